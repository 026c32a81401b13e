/** The extent and the SVG of shapes that are already in pixels. */
import { line } from "d3-shape";
import { crisp, tag } from "../base/tag.js";
import type { Attributes } from "../base/tag.js";
import { fontSize, label } from "../base/text.js";
import type { Measure } from "../base/text.js";
import { coloured } from "../base/theme.js";
import type { Box, Tag } from "../drawing.js";
import { boxElement } from "../plot/paint/elements.js";
import { baselines } from "./flatten.js";
import type { Pixel, Shape } from "./flatten.js";

const finite = ([x, y]: Pixel): boolean => Math.abs(x) + Math.abs(y) < 1e9;

function around(points: Pixel[]): Box | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  return points.length && points.every(finite)
    ? { x: left, y: top, width: right - left, height: bottom - top }
    : undefined;
}

const corners = ({ x, y, width, height }: Box): Pixel[] => [
  [x, y],
  [x + width, y + height],
];

export const union = (boxes: (Box | undefined)[]): Box | undefined =>
  around(boxes.flatMap((box) => (box ? corners(box) : [])));

/** Undefined for a shape with a missing measurement. */
export function extentOf(shape: Shape, measure: Measure): Box | undefined {
  if (shape.kind === "rect") return around([shape.from, shape.to]);
  if (shape.kind === "line") return around(shape.points.filter(finite));
  const [x, y] = shape.at;
  if (shape.kind === "circle") {
    return around([-shape.radius, shape.radius].map((reach) => [x + reach, y + reach]));
  }
  const width = measure(shape.text) + (shape.anchor === "end" ? 2 : 0);
  const { lineHeight } = measure;
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[shape.anchor];
  const top = y + baselines[shape.baseline] * fontSize - lineHeight / 2;
  return around(corners({ x: left, y: top, width, height: lineHeight }));
}

function pathOf(shape: Shape & { kind: "line" }, box: Box, look: Attributes): Tag {
  // Thin level and upright lines, such as axes, are sharp only in the middle of a pixel.
  const snap = (pixel: number): number =>
    shape.weight <= 1 && !(box.width && box.height) ? crisp(pixel) : pixel;
  const path = line<Pixel>(
    ([x]) => snap(x),
    ([, y]) => snap(y),
  )
    .defined(finite)
    .digits(2);
  return tag("path", { ...look, d: path(shape.points) ?? "" });
}

export function shapeElement(shape: Shape, box: Box): Tag {
  if (shape.kind === "line") {
    // Half a pixel is drawn as a whole one at half strength, as a screen would show it.
    const look = {
      "stroke-width": Math.max(1, shape.weight),
      "stroke-opacity": shape.weight < 1 ? shape.weight : undefined,
    };
    return pathOf(shape, box, { ...coloured(shape.ink, "lv-line"), ...look });
  }
  if (shape.kind !== "text")
    return boxElement(shape.kind === "circle", box, 0, coloured(shape.ink, "lv-fill"));
  // Text that ends at the tip of a tick would otherwise touch it.
  const x = shape.at[0] - (shape.anchor === "end" ? 2 : 0);
  return label(shape.text, x, box.y + box.height / 2, {
    class: "lv-text",
    "text-anchor": shape.anchor,
  });
}

/** A mark's classes, and what shows behind it when it is hovered or pinned. */
export function trimmings(shapes: Shape[], box: Box): [classes: string, Tag[]] {
  const only = shapes.length === 1 ? shapes[0] : undefined;
  if (only?.kind === "circle")
    return ["lv-mark lv-dot lv-dims", [boxElement(true, box, 5.5, { class: "lv-halo" })]];
  if (only?.kind === "rect")
    return ["lv-mark lv-dims", [boxElement(false, box, 4, { class: "lv-halo" })]];
  const parts = ["lv-halo", "lv-pen"].map((part, i) =>
    only?.kind === "line"
      ? pathOf(only, box, { class: `${part} lv-along` })
      : boxElement(false, box, i ? 1.5 : 2.5, { class: part }),
  );
  return ["lv-mark", parts];
}

/** The box of a slanting line is mostly empty, so the pointer is drawn only to a spot on it. */
export function target(shapes: Shape[], box: Box): Box {
  const [only] = shapes;
  if (shapes.length > 1 || only?.kind !== "line" || Math.min(box.width, box.height) < 4) return box;
  const points = only.points.filter(finite);
  const middle = around(points.slice(Math.floor(points.length / 2) - 1).slice(0, 2)) ?? box;
  return { x: middle.x + middle.width / 2, y: middle.y + middle.height / 2, width: 0, height: 0 };
}
