import { sum, transpose } from "d3-array";
import { arrange, gutter } from "../base/block.js";
import type { Block, Context, LegendEntry } from "../base/block.js";
import { nth } from "../base/marks.js";
import { paragraph } from "../base/paragraph.js";
import { moved, svg, tag } from "../base/tag.js";
import type { Picture } from "../base/tag.js";
import { bold, fontSize, label, truncate } from "../base/text.js";
import type { Tag } from "../drawing.js";
import { paintOf, portable } from "./portable.js";

export interface Setting {
  fontFamily: string;
  colour: (property: string) => string;
  /** More lines for the foot of the picture. */
  notes: readonly string[];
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

function legend(entries: LegendEntry[], { width, measure, locale }: Context): Picture {
  const leading = Math.max(
    20,
    measure.lineHeight,
    ...entries.map(({ glyph }) => glyph?.height ?? 0),
  );
  const whole = space(entries.length ? leading : 0);
  const rtl = locale.direction === "rtl";
  let x = 0;
  for (const { glyph, label: name } of entries) {
    if (x && !glyph) x += 14;
    const indent = glyph ? glyph.width + 5 : 0;
    const text = truncate(name, width - indent, measure);
    const needed = indent + measure(text) * (glyph ? 1 : bold);
    if (x > 0 && x + needed > width) [x, whole.height] = [0, whole.height + leading];
    const y = whole.height - leading / 2;
    const look = {
      class: glyph ? "lv-text" : "lv-text lv-strong",
      "text-anchor": rtl ? "end" : undefined,
    };
    whole.content.push(
      glyph && moved(rtl ? width - x - glyph.width : x, y - glyph.height / 2, glyph.content),
      !!text && label(text, rtl ? width - x - indent : x + indent, y, look, name),
    );
    whole.width = Math.max(whole.width, rtl ? width : x + needed);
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

/** A block's heading, its legend, and its body with its foot. */
function compose(block: Block, context: Context, titleSize: number): Picture[] {
  const { title, subtitle, caption, source } = arrange(block.captions, context.locale);
  const single = "panel" in block ? block : undefined;
  const text = (words: string | undefined, size: number, classes: string): Picture =>
    paragraph(words, size, classes, context);
  const head = stack([
    text(
      single?.name?.replace(/^./, (first) => first.toUpperCase()),
      14,
      "lv-text lv-strong",
    ),
    text(title, titleSize, "lv-text lv-strong"),
    text(subtitle, 14, "lv-quiet"),
  ]);
  const foot = stack([
    text(caption, 13, "lv-text"),
    text(single?.notes.join(" "), 12, "lv-quiet"),
    text(source, 12, "lv-quiet"),
  ]);
  const key = legend(single?.legend ?? [], context);
  const body =
    "panel" in block
      ? [block.picture()]
      : block.rows.flatMap(({ blocks, width }, i) => {
          const parts = blocks.map((part) =>
            compose(part, { ...context, width }, title ? 14 : titleSize),
          );
          if (context.locale.direction === "rtl") parts.reverse();
          return [space(i ? gutter : 0), sideBySide(parts, width)];
        });
  return [
    stack([head, space(head.height && (single ? 8 : 16))]),
    stack([key, space(key.height && 6)]),
    stack([...body, space(foot.height && 8), foot]),
  ];
}

function labels(block: Block): string[] {
  return "panel" in block
    ? [block.panel.label]
    : block.rows.flatMap(({ blocks }) => blocks.flatMap(labels));
}

/** Sets a block as one SVG that needs no stylesheet, script or HTML. */
export function toPicture(block: Block, context: Context, setting: Setting): Tag {
  const { fontFamily, colour, notes } = setting;
  const foot = notes.map((note) => paragraph(note, 12, "lv-quiet", context));
  const inner = stack([...compose(block, context, 16), space(foot.length && 4), ...foot]);
  const size = {
    width: Math.ceil(inner.width) + 2 * padding,
    height: Math.ceil(inner.height) + 2 * padding,
  };
  const content = [
    tag("title", {}, [labels(block).join("; ")]),
    tag("rect", { ...size, ...paintOf("fill", colour("--lv-background")) }),
    ...portable(moved(padding, padding, inner.content), colour, colour("--lv-ink")),
  ];
  return svg(
    { ...size, content },
    {
      xmlns: "http://www.w3.org/2000/svg",
      role: "img",
      direction: "ltr",
      "font-family": fontFamily,
      "font-size": fontSize,
    },
  );
}
