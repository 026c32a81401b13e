import { sum, transpose } from "d3-array";
import { arrange, columnWidth, gutter } from "../base/block.js";
import type { Block, LegendEntry } from "../base/block.js";
import { nth } from "../base/marks.js";
import { paragraph } from "../base/paragraph.js";
import { moved, svg, tag } from "../base/tag.js";
import type { Attributes, Child, Picture } from "../base/tag.js";
import { bold, fontSize, label, truncate } from "../base/text.js";
import type { Measure } from "../base/text.js";
import type { Tag } from "../drawing.js";
import { looks } from "./looks.js";

export interface Setting {
  measure: Measure;
  fontFamily: string;
  colour: (property: string) => string;
}

export const padding = 16;

const space = (height: number): Picture => ({ width: 0, height, content: [] });

function stack(parts: Picture[]): Picture {
  const whole = space(0);
  for (const { width, height, content } of parts) {
    if (content.length)
      whole.content = whole.content.concat(
        whole.height ? moved(0, whole.height, content) : content,
      );
    whole.width = Math.max(whole.width, width);
    whole.height += height;
  }
  return whole;
}

function legend(entries: LegendEntry[], width: number, measure: Measure): Picture {
  const leading = Math.max(20, ...entries.map(({ glyph }) => glyph?.height ?? 0));
  const whole = space(entries.length ? leading : 0);
  let x = 0;
  for (const { glyph, label: name } of entries) {
    if (x && !glyph) x += 14;
    const indent = glyph ? glyph.width + 5 : 0;
    const text = truncate(name, width - indent, measure);
    const needed = indent + measure(text) * (glyph ? 1 : bold);
    if (x > 0 && x + needed > width) [x, whole.height] = [0, whole.height + leading];
    const y = whole.height - leading / 2;
    whole.content.push(
      glyph && moved(x, y - glyph.height / 2, glyph.content),
      !!text &&
        label(text, x + indent, y, { class: glyph ? "lv-text" : "lv-text lv-strong" }, name),
    );
    whole.width = Math.max(whole.width, x + needed);
    x += needed + 14;
  }
  return whole;
}

/** Sets blocks in a row, level with one another at the start of each of their parts. */
function sideBySide(blocks: Picture[][], column: number): Picture {
  const heights = transpose(blocks).map((parts) => Math.max(...parts.map(({ height }) => height)));
  const whole = space(sum(heights));
  let x = 0;
  for (const parts of blocks) {
    const { width, content } = stack(
      parts.map((part, i) => ({ ...part, height: nth(heights, i) })),
    );
    whole.content.push(moved(x, 0, content));
    whole.width = x + width;
    x += Math.max(column, width) + gutter;
  }
  return whole;
}

/** A block's heading, legend, body and foot. */
function compose(block: Block, width: number, measure: Measure, titleSize: number): Picture[] {
  const { title, subtitle, caption, source } = arrange(block.captions);
  const card = "panel" in block ? block : undefined;
  const text = (words: string | undefined, size: number, classes: string): Picture =>
    paragraph(words, size, classes, width, measure);
  const head = stack([
    text(
      card?.name?.replace(/^./, (first) => first.toUpperCase()),
      14,
      "lv-text lv-strong",
    ),
    text(title, titleSize, "lv-text lv-strong"),
    text(subtitle, 14, "lv-quiet"),
  ]);
  const foot = stack([
    text(caption, 13, "lv-text"),
    text(card?.notes.join(" "), 12, "lv-quiet"),
    text(source, 12, "lv-quiet"),
  ]);
  const key = legend(card?.legend ?? [], width, measure);
  const body =
    "panel" in block
      ? [block.picture()]
      : block.rows.flatMap((row, i) => {
          const column = columnWidth(width, row.length);
          const parts = row.map((part) => compose(part, column, measure, title ? 14 : titleSize));
          return [space(i ? gutter : 0), sideBySide(parts, column)];
        });
  return [
    stack([head, space(head.height && (card ? 8 : 16))]),
    stack([key, space(key.height && 6)]),
    stack(body),
    stack([space(foot.height && 8), foot]),
  ];
}

/** Turns classes into attributes with plain colours, and drops what only a selection shows. */
function resolve(node: Tag | string, colour: Setting["colour"], inherited: string): Child {
  if (typeof node === "string") return node;
  const classes = String(node.attributes.class ?? "").split(" ");
  if (classes.some((name) => ["lv-halo", "lv-pen", "lv-unseen"].includes(name))) return undefined;
  const all: Attributes = { ...node.attributes };
  for (const name of classes) Object.assign(all, looks[name]);
  const plain = (value: string | number | undefined): string =>
    String(value).replace(/^var\((.*)\)$/, (_, property: string) => colour(property));
  const current = all.color === undefined ? inherited : plain(all.color);
  const attributes: Attributes = {};
  for (const [name, value] of Object.entries(all)) {
    if (/^(class|color|role|aria-.*|data-.*)$/.test(name)) continue;
    const paints = name === "fill" || name === "stroke";
    attributes[name] = !paints ? value : value === "currentColor" ? current : plain(value);
  }
  return tag(
    node.name,
    attributes,
    node.children.map((child) => resolve(child, colour, current)),
  );
}

function labels(block: Block): string[] {
  return "panel" in block ? [block.panel.label] : block.rows.flat().flatMap(labels);
}

/** Sets a block as one SVG that needs no stylesheet, script or HTML. */
export function toPicture(block: Block, width: number, setting: Setting): Tag {
  const { measure, fontFamily, colour } = setting;
  const inner = stack(compose(block, width, measure, 16));
  const size = {
    width: Math.ceil(inner.width) + 2 * padding,
    height: Math.ceil(inner.height) + 2 * padding,
  };
  const content = [
    tag("title", {}, [labels(block).join("; ")]),
    tag("rect", { ...size, fill: colour("--lv-background") }),
    resolve(moved(padding, padding, inner.content), colour, colour("--lv-ink")),
  ];
  return svg(
    { ...size, content },
    {
      xmlns: "http://www.w3.org/2000/svg",
      role: "img",
      "font-family": fontFamily,
      "font-size": fontSize,
    },
  );
}
