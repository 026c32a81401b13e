/** What is drawn around the marks: gridlines, axes and titles. */
import { crisp, pair, segment, tag } from "../base/tag.js";
import type { Child } from "../base/tag.js";
import { centred, label, lineHeight } from "../base/text.js";
import type { Tag } from "../drawing.js";
import { gap } from "./frame.js";
import type { FittedSide, Frame } from "./frame.js";
import type { Chart } from "./options.js";

const gridded = ({ axis, grid }: FittedSide): boolean => axis.grid ?? grid ?? false;

/** Names are what the reader came for, so they are darker than numbers. */
const tone = ({ axis }: FittedSide): string => (axis.type === "category" ? "lv-text" : "lv-quiet");

export const level = (frame: Frame, y: number, look: string): Tag =>
  segment(frame.left, crisp(y), frame.right, crisp(y), { class: look });

export const upright = (frame: Frame, x: number, look: string): Tag =>
  segment(crisp(x), frame.top, crisp(x), frame.bottom + 0.5, { class: look });

function labelsBelow({ x, bottom }: Frame): Tag {
  const { ticks, angle } = x.labels;
  const texts = ticks.map(({ place, lines }) => {
    const full = x.axis.categories[place];
    if (!angle) return label(lines, x.scale(place), bottom + gap.below + lineHeight / 2, {}, full);
    const pivot = pair(
      x.scale(place) + (angle === 45 ? 2 : 0),
      bottom + gap.below + (angle === 45 ? 4 : 0),
    );
    return label(lines, 0, 0, { transform: `translate(${pivot}) rotate(${-angle})` }, full);
  });
  return tag("g", { class: `lv-ticks ${tone(x)}`, "text-anchor": angle ? "end" : "middle" }, texts);
}

function labelsBeside({ y, left }: Frame): Tag {
  const { ticks, angle } = y.labels;
  const texts = ticks.map(({ place, lines }) => {
    const middle = y.scale(place);
    if (!angle)
      return label(lines, left - gap.beside, centred(middle, lines), {}, y.axis.categories[place]);
    const pivot = pair(left - gap.beside - lineHeight / 2, middle);
    return label(lines, 0, 0, { transform: `translate(${pivot}) rotate(-90)` });
  });
  return tag("g", { class: `lv-ticks ${tone(y)}`, "text-anchor": angle ? "middle" : "end" }, texts);
}

/** What goes behind the marks. */
export function guides(frame: Frame, chart: Chart): Tag {
  const { x, y, left, right, bottom } = frame;
  const xs = x.labels.ticks.map(({ place }) => x.scale(place));
  const everyName = x.axis.type === "category" && xs.length === x.axis.categories.length;
  const ticked = !gridded(x) && !everyName && !x.bare;
  const reach = Math.max(0, ...x.title.map((line) => chart.measure(line))) / 2;
  const middle = Math.min((left + right) / 2, frame.width - reach);
  return tag("g", { "aria-hidden": "true" }, [
    ...(gridded(y)
      ? y.labels.ticks.map(({ place }) => level(frame, y.scale(place), "lv-grid"))
      : []),
    ...(gridded(x) ? xs.map((at) => upright(frame, at, "lv-grid")) : []),
    ...(ticked
      ? xs.map((at) => segment(crisp(at), bottom, crisp(at), bottom + 5, { class: "lv-axis" }))
      : []),
    ticked && level(frame, bottom, y.axis.amounts && y.domain[0] < 0 ? "lv-grid" : "lv-axis"),
    labelsBelow(frame),
    labelsBeside(frame),
    y.title.length > 0 && label(y.title, 0, lineHeight / 2, { class: "lv-text" }, y.axis.title),
    x.title.length > 0 &&
      label(
        x.title,
        middle,
        frame.height - 1 - (x.title.length - 0.5) * lineHeight,
        { class: "lv-text", "text-anchor": "middle" },
        x.axis.title,
      ),
  ]);
}

/** A firmer line at zero, on axes that cross it or measure from it. */
export function zeroLines(frame: Frame): Child[] {
  const marked = (side: FittedSide): boolean => {
    const ends = Math.sign(side.domain[0]) * Math.sign(side.domain[1]);
    return (
      side.axis.type === "number" &&
      gridded(side) &&
      (ends < 0 || (ends === 0 && side.axis.amounts))
    );
  };
  return [
    marked(frame.y) && level(frame, frame.y.scale(0), "lv-axis"),
    marked(frame.x) && upright(frame, frame.x.scale(0), "lv-axis"),
  ];
}

/** Hides what strays past an axis whose ends the author fixed. */
export function clipped(frame: Frame, content: Child[]): Child[] {
  if ([...frame.x.axis.fixed, ...frame.y.axis.fixed].every(isNaN)) return content;
  const box = {
    x: frame.left - 1,
    y: frame.top - 1,
    width: frame.right - frame.left + 2,
    height: frame.bottom - frame.top + 2,
  };
  // A nested viewport clips without the id that a clip path needs, and ids clash between figures.
  return [tag("svg", { ...box, viewBox: Object.values(box).join(" ") }, content)];
}

export const emptyNotice = ({ left, right, top, bottom }: Frame): Tag =>
  tag("g", {}, [
    tag("rect", {
      class: "lv-fill lv-in-surface",
      x: left,
      y: top - 1,
      width: right - left,
      height: bottom - top + 2,
    }),
    label("No data to show", (left + right) / 2, (top + bottom) / 2, {
      class: "lv-quiet",
      "text-anchor": "middle",
    }),
  ]);

/** An error bar with a cap at each end, as path data. */
export function whisker(at: number, from: number, to: number, cap: number, lying = false): string {
  const point = (along: number, offset: number): string =>
    lying ? pair(along, at + offset) : pair(at + offset, along);
  const caps = [from, to].map((end) => `M${point(end, -cap)}L${point(end, cap)}`);
  return `M${point(from, 0)}L${point(to, 0)}${cap ? caps.join("") : ""}`;
}
