import type { Locale } from "../../locale/locale.js";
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

function body(single: PanelBlock, index: number): Tag {
  const panel = { "data-panel": index, role: "group", "aria-label": single.panel.label };
  if (single.html)
    return tag(single.html.name, { ...single.html.attributes, ...panel }, single.html.children);
  const plot = svg(single.picture(), { "data-plot": "" });
  return tag("div", { class: single.compact ? "lv-plot" : "lv-plot lv-chart", ...panel }, [plot]);
}

const needsRoom = (block: Block): boolean =>
  "panel" in block &&
  (block.html ? String(block.html.attributes.class).includes("lv-scroll") : !block.compact);

/** Sets a block for a page, where the browser wraps the text around each plot. */
export function toDrawing(whole: Block, locale: Locale): Omit<Drawing, "warnings"> {
  const panels: Panel[] = [];

  const set = (block: Block): Tag => {
    const { title, subtitle, caption, source } = arrange(block.captions, locale);
    const single = "panel" in block ? block : undefined;
    const middle =
      "panel" in block
        ? [body(block, panels.push(block.panel) - 1)]
        : block.rows.map(({ blocks, columns, width }) => {
            const gaps = Array.from({ length: columns - blocks.length }, () => tag("div"));
            const roomy = width >= 280 && blocks.some(needsRoom);
            return part(roomy ? "lv-row lv-roomy" : "lv-row", [...blocks.map(set), ...gaps]);
          });
    const kind = single ? (single.html ? "" : " lv-unbroken") : title ? " lv-whole" : "";
    return tag("div", { class: `lv-block${kind}` }, [
      part("lv-head", [
        line("lv-name", single?.name),
        line("lv-title", title),
        line("lv-subtitle", subtitle),
      ]),
      part("lv-legend", legendGroups(single?.legend ?? [])),
      part(single && !single.html && !single.compact ? "lv-body" : "lv-body lv-early", [
        ...middle,
        part("lv-foot", [
          line("lv-caption", caption),
          line("lv-note", single?.notes.join(" ")),
          line("lv-source", source),
        ]),
      ]),
    ]);
  };

  return {
    root: tag("div", { class: "limpid-view", dir: locale.direction }, [set(whole)]),
    panels,
  };
}
