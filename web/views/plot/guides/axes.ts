/** What is drawn around the marks: gridlines, axes, titles and the headings of facets. */
import { crisp, pair, segment, tag } from "../../base/tag.js";
import type { Attributes, Child } from "../../base/tag.js";
import { centred, label, widest } from "../../base/text.js";
import type { Measure } from "../../base/text.js";
import type { Box, Tag } from "../../drawing.js";
import { titleOf } from "../layout/frame.js";
import type { FittedFacet, Frame } from "../layout/frame.js";
import { gap } from "../layout/rows.js";
import type { FittedSide } from "../layout/sides.js";
import type { Axes } from "../scales/positions.js";
import { namesOf } from "../scales/text.js";

const level = (box: Box, y: number, look: string): Tag =>
  segment(box.x, crisp(box.y + y), box.x + box.width, crisp(box.y + y), { class: look });

const upright = (box: Box, x: number, look: string): Tag =>
  segment(crisp(box.x + x), box.y, crisp(box.x + x), box.y + box.height + 0.5, { class: look });

const pixels = ({ labels, scale }: FittedSide): number[] =>
  labels.ticks.map(({ place }) => scale(place));

/** Names are what the reader came for, so they are darker than numbers. */
const tickGroup = ({ axis }: FittedSide, anchor: string, texts: Tag[]): Tag =>
  tag(
    "g",
    {
      class: `lv-ticks ${axis.type === "category" ? "lv-text" : "lv-quiet"}`,
      "text-anchor": anchor,
    },
    texts,
  );

function labelsBelow(side: FittedSide, box: Box, { lineHeight }: Measure): Tag {
  const { ticks, angle } = side.labels;
  const top = box.y + box.height + lineHeight / 2;
  const texts = ticks.map(({ place, lines }) => {
    const [x, full] = [box.x + side.scale(place), namesOf(side.axis)[place]];
    if (!angle) return label(lines, x, top + lineHeight / 2, {}, full, lineHeight);
    const pivot = angle === 45 ? pair(x + 2, top + 4) : pair(x, top);
    return label(lines, 0, 0, { transform: `translate(${pivot}) rotate(${-angle})` }, full);
  });
  return tickGroup(side, angle ? "end" : "middle", texts);
}

/** `sign` is -1 for the left of the box, and 1 for its right. */
function labelsBeside(side: FittedSide, box: Box, sign: number, { lineHeight }: Measure): Tag {
  const { ticks, angle } = side.labels;
  const x = sign < 0 ? box.x - gap : box.x + box.width + gap;
  const texts = ticks.map(({ place, lines }) => {
    const [y, full] = [box.y + side.scale(place), namesOf(side.axis)[place]];
    if (!angle) return label(lines, x, centred(y, lines, lineHeight), {}, full, lineHeight);
    const pivot = pair(x + (sign * lineHeight) / 2, y);
    return label(lines, 0, 0, { transform: `translate(${pivot}) rotate(-90)` });
  });
  return tickGroup(side, angle ? "middle" : sign < 0 ? "end" : "start", texts);
}

/** What goes behind the marks of one facet. */
export function axesOf({ box, sides, labelled }: FittedFacet, measure: Measure): Child[] {
  const { x, y, right } = sides;
  const xs = x ? pixels(x) : [];
  const everyName = x?.axis.type === "category" && xs.length === x.axis.categories.length;
  const ticked = !!x && !x.grid && !everyName && !x.bare && !x.hidden;
  const gridded = y?.grid ? y : !y && right?.grid ? right : undefined;
  const bottom = box.y + box.height;
  const tick = (at: number): Tag =>
    segment(crisp(box.x + at), bottom, crisp(box.x + at), bottom + 5, { class: "lv-axis" });
  return [
    ...(gridded ? pixels(gridded).map((at) => level(box, at, "lv-grid")) : []),
    ...(x?.grid ? xs.map((at) => upright(box, at, "lv-grid")) : []),
    ...(ticked ? xs.map(tick) : []),
    ticked && level(box, box.height, y?.axis.amounts && y.domain[0] < 0 ? "lv-grid" : "lv-axis"),
    x && labelled.x && labelsBelow(x, box, measure),
    y && labelled.y && labelsBeside(y, box, -1, measure),
    right && labelled.right && labelsBeside(right, box, 1, measure),
  ];
}

/** The titles of the axes, which the facets share, and each facet's heading. */
export function titlesOf(
  { width, height, titles, headings, facets }: Frame,
  axes: Axes,
  measure: Measure,
): Child[] {
  const { lineHeight } = measure;
  const text = (lines: string[], x: number, top: number, look: Attributes, full?: string): Child =>
    lines.length > 0 &&
    label(lines, x, top + lineHeight / 2, { class: "lv-text", ...look }, full, lineHeight);
  const [from, to] = [
    facets[0]?.box.x ?? 0,
    Math.max(...facets.map(({ box }) => box.x + box.width)),
  ];
  const half = widest(titles.x, measure) / 2;
  const middle = Math.max(half, Math.min((from + to) / 2, width - half));
  return [
    text(titles.y, 0, 0, {}, titleOf(axes.y)),
    text(titles.right, width, 0, { "text-anchor": "end" }, titleOf(axes.right)),
    text(
      titles.x,
      middle,
      height - 1 - titles.x.length * lineHeight,
      { "text-anchor": "middle" },
      titleOf(axes.x),
    ),
    ...headings.map((own) =>
      text(
        own.lines,
        own.x,
        own.y,
        { class: "lv-text lv-strong", "text-anchor": own.centred ? "middle" : undefined },
        own.text,
      ),
    ),
  ];
}

/** A firmer line at zero, on axes that cross it or measure from it. */
export function zeroLines({ box, sides: { x, y } }: FittedFacet): Child[] {
  const marked = ({ axis, domain, grid, hidden }: FittedSide): boolean => {
    const ends = Math.sign(domain[0]) * Math.sign(domain[1]);
    return axis.numeric && grid && !hidden && (ends < 0 || (ends === 0 && axis.amounts));
  };
  return [
    y && marked(y) && level(box, y.scale(0), "lv-axis lv-notes"),
    x && marked(x) && upright(box, x.scale(0), "lv-axis lv-notes"),
  ];
}

export function clipped({ box, sides }: FittedFacet, content: Child[]): Child[] {
  const fixed = [sides.x, sides.y, sides.right].some(
    (side) => side && !side.axis.fixed.every(isNaN),
  );
  if (!fixed || !content.some(Boolean)) return content;
  const view = { x: box.x - 1, y: box.y - 1, width: box.width + 2, height: box.height + 2 };
  // A nested viewport clips without the id that a clip path needs, and ids clash between figures.
  return [tag("svg", { ...view, viewBox: Object.values(view).join(" ") }, content)];
}

export const emptyNotice = ({ x, y, width, height }: Box, text: string): Tag =>
  tag("g", {}, [
    tag("rect", { class: "lv-fill lv-in-surface", x, y: y - 1, width, height: height + 2 }),
    label(text, x + width / 2, y + height / 2, { class: "lv-quiet", "text-anchor": "middle" }),
  ]);
