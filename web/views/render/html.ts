import { arrange } from "../base/block.js";
import type { Block, PanelBlock, LegendEntry } from "../base/block.js";
import { svg, tag } from "../base/tag.js";
import type { Child } from "../base/tag.js";
import type { Drawing, Panel, Tag } from "../drawing.js";

const line = (kind: string, text?: string): Child => !!text && tag("div", { class: kind }, [text]);

const part = (kind: string, children: Child[]): Child =>
  children.some(Boolean) && tag("div", { class: kind }, children);

const legendEntry = ({ label, glyph }: LegendEntry): Tag =>
  tag("span", { class: glyph ? "lv-entry" : "lv-key" }, [
    glyph && svg(glyph, { "aria-hidden": "true" }),
    label,
  ]);

/** A heading wraps together with the entries that follow it. */
function legendGroups(entries: LegendEntry[]): Tag[] {
  const groups: Tag[] = [];
  for (const entry of entries) {
    if (!entry.glyph || !groups.length) groups.push(tag("div"));
    groups.at(-1)?.children.push(legendEntry(entry));
  }
  return groups;
}

function body(card: PanelBlock, index: number): Tag {
  const panel = { "data-panel": index, role: "group", "aria-label": card.panel.label };
  if (card.html)
    return tag(card.html.name, { ...card.html.attributes, ...panel }, card.html.children);
  const plot = svg(card.picture(), { "data-plot": "" });
  return tag("div", { class: card.compact ? "lv-plot" : "lv-plot lv-chart", ...panel }, [plot]);
}

/** Sets a block for a page, where the browser wraps the text around each plot. */
export function toDrawing(whole: Block): Omit<Drawing, "warnings"> {
  const panels: Panel[] = [];

  const set = (block: Block): Tag => {
    const { title, subtitle, caption, source } = arrange(block.captions);
    const card = "panel" in block ? block : undefined;
    const middle =
      "panel" in block
        ? [
            part("lv-legend", legendGroups(block.legend ?? [])),
            body(block, panels.push(block.panel) - 1),
          ]
        : block.rows.map((row) => part("lv-row", row.map(set)));
    return tag("div", { class: !card && title ? "lv-block lv-whole" : "lv-block" }, [
      part("lv-head", [
        line("lv-name", card?.name),
        line("lv-title", title),
        line("lv-subtitle", subtitle),
      ]),
      ...middle,
      part("lv-foot", [
        line("lv-caption", caption),
        line("lv-note", card?.notes.join(" ")),
        line("lv-source", source),
      ]),
    ]);
  };

  return { root: tag("div", { class: "limpid-view" }, [set(whole)]), panels };
}
