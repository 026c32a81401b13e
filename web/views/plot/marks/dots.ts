/** Points, with optional size, shape, label and bounds. */
import { range, sort } from "d3-array";
import { nth } from "../../base/marks.js";
import { tag } from "../../base/tag.js";
import type { Child } from "../../base/tag.js";
import { coloured } from "../../base/theme.js";
import type { Colour } from "../../base/theme.js";
import { isBlank } from "../columns.js";
import { allSides } from "../layout/label-request.js";
import { Shapes } from "../paint/shapes.js";
import { muted } from "../scales/colour.js";
import type { Drawn, Facet, LabelRequest, MarkType, Placed } from "../types.js";
import { boundsOf, coincident, omissionAt, pointsOf, setOpacities, whisker } from "./geometry.js";

/** More labels than this could not fit on a chart, so the rest are not tried. */
const mostTried = 300;
/** Up to this many are opaque. More show through one another. */
const mostOpaque = 60;

/** An area cannot show a size that is below zero or missing, so the dot's shape does. */
function setSymbols(shapes: Shapes, layer: Placed, facet: Facet): void {
  const { size, rotate } = layer.columns;
  if (!size && !rotate && !layer.symbol) return;
  let odd = 0;
  for (let shape = 0; shape < shapes.count; shape++) {
    const row = shapes.row(shape);
    const amount = size && layer.literal.size?.(row) === undefined ? nth(size.numbers, row) : 0;
    const usual = isNaN(amount) ? "cross" : amount < 0 ? "triangle-down" : undefined;
    if (size && amount < 0 && !odd)
      facet.context.warn(
        size.at(row).path,
        "A size below zero has no area, so it is drawn as large as if it were above zero.",
      );
    if (usual && (amount < 0 || layer.symbol)) odd++;
    const symbol = layer.symbol?.(row) ?? usual ?? (rotate && "arrow");
    if (symbol) shapes.setSymbol(shape, symbol, rotate?.numbers[row] || 0);
  }
  if (layer.symbol) facet.count("sizesUnclear", odd);
}

function labelsOf(shapes: Shapes, layer: Placed): LabelRequest[] {
  const { label, size } = layer.columns;
  if (!label || layer.option("labels")?.flag() === false) return [];
  const named = range(shapes.count).filter(
    (shape) =>
      !isBlank(label, shapes.row(shape)) &&
      label.labels[nth(label.numbers, shapes.row(shape))] !== "",
  );
  // Large points have the first claim to a label.
  const ranked = size ? sort(named, (shape) => -shapes.box(shape).width) : named;
  return ranked.slice(0, mostTried).map((shape, rank) => ({
    text: layer.text("label", shapes.row(shape)),
    beside: shapes.box(shape),
    sides: allSides,
    // A few labels were chosen by the author, and matter more than the points they may cover. So do
    // those of the few largest bubbles.
    required: named.length <= 12,
    covers: rank < 5 && shapes.box(shape).width > 16 && named.length > 12 ? 3 : 0,
    // Among many points, labels packed as tightly as they could be would bury the data.
    spacing: named.length > 40 ? 11 : 1.5,
  }));
}

function draw(layer: Placed, rows: Int32Array, facet: Facet): Drawn {
  const [xs, ys] = pointsOf(layer, facet);
  const scale = facet.ruler(layer.valueAxis)?.scale;
  const shapes = new Shapes("dot", rows.length);
  const whiskers = new Map<Colour, string>();
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i] ?? 0;
    const x = xs[i] ?? NaN;
    const y = ys[i] ?? NaN;
    const reason = omissionAt(layer, i, x);
    if (reason) {
      facet.omit(reason);
      continue;
    }
    const colour = layer.colour(row);
    shapes.addDot(row, x, y, layer.radius(row), colour);
    const bounds = boundsOf(layer, i);
    if (!bounds || !scale) continue;
    const bar = whisker(
      layer,
      layer.horizontal ? y : x,
      scale(bounds[0]),
      scale(bounds[1]),
      rows.length > 100 ? 0 : 3,
    );
    whiskers.set(colour, (whiskers.get(colour) ?? "") + bar);
  }
  setSymbols(shapes, layer, facet);
  shapes.hollow = layer.option("filled")?.flag() === false;
  shapes.strokeWidth = layer.option("width")?.positive() ?? shapes.strokeWidth;

  const { size } = layer.columns;
  if (size ?? layer.count > mostOpaque)
    shapes.opacity = Math.min(0.78, Math.max(0.2, 45 / Math.sqrt(shapes.count)));
  setOpacities(shapes, layer);
  if (shapes.opacity === 1 && shapes.count <= mostOpaque)
    facet.count("marksCovered", coincident(shapes));
  // Muted points go behind the others, and large ones behind small ones.
  if (size ?? (shapes.colours.length > 1 && shapes.colours.includes(muted))) {
    const depth = (shape: number): number =>
      (shapes.colour(shape) === muted ? 0 : 2000) - nth(shapes.boxes, 4 * shape + 2);
    shapes.order = sort(range(shapes.count), depth);
  }
  const bars = [...whiskers].map(([colour, d]): Child =>
    tag("path", { ...coloured(colour, "lv-line lv-trace"), "stroke-width": 1.25, d }),
  );
  return { shapes, behind: facet.clip(bars), labels: labelsOf(shapes, layer) };
}

export const dots: MarkType = {
  channels: [
    "x",
    "y",
    "x2",
    "y2",
    "low",
    "high",
    "lon",
    "lat",
    "angle",
    "radius",
    "group",
    "size",
    "shape",
    "rotate",
  ],
  options: ["filled", "width", "thickness", "labels", "frame"],
  principal: ["y", "x", "lat", "lon", "angle", "color", "shape", "label"],
  glyph: "dot",
  needs(layer) {
    let largest = 0;
    for (const row of layer.columns.size || layer.literal.size ? layer.rows : [])
      largest = Math.max(largest, layer.radius(row));
    const inset = Math.max(10, largest * 0.8);
    const side = {
      nice: 2.5,
      inset: [inset, inset] as [number, number],
      pitch: layer.slots
        ? Math.max(44, layer.slots.count * 12)
        : layer.rows.length > 20 * (layer.keyAxis?.categories.length ?? 0)
          ? 44
          : 26,
    };
    return { key: side, value: side };
  },
  draw,
};
