/** Lines and areas: series of points that are joined, with optional bands and markers. */
import { range, sort } from "d3-array";
import { nth } from "../../base/marks.js";
import type { Colour } from "../../base/theme.js";
import { isBlank } from "../columns.js";
import { value2Of } from "../orientation.js";
import { Shapes } from "../paint/shapes.js";
import { muted } from "../scales/colour.js";
import { labelsFor } from "../scales/text.js";
import type { Drawn, Facet, LabelRequest, Layer, MarkType, Placed } from "../types.js";
import { omissionAt, spans, xy } from "./geometry.js";
import { alongLines } from "./neighbours.js";
import { pixelsOf, traces } from "./series.js";

/** Values at the points, and the `label` of any that has one. One label for a whole series goes last. */
function pointLabels(
  layer: Placed,
  shapes: Shapes,
  firstMarks: number[],
  indexes: Int32Array,
): LabelRequest[] {
  const {
    columns: { label },
    value,
    valueAxis,
  } = layer;
  const all = range(shapes.count <= 3000 || label ? shapes.count : 0);
  const write =
    !label &&
    value &&
    valueAxis &&
    layer.option("labels")?.flag() &&
    labelsFor(valueAxis, [...value].filter(isFinite));
  const amount = (shape: number): number =>
    nth(value ?? [], nth(indexes, shape)) -
    (layer.stacked ? nth(layer.value2 ?? [], nth(indexes, shape)) : 0);
  const code = (shape: number): number | undefined => label?.numbers[shapes.row(shape)];
  const last = (shape: number): boolean =>
    shape + 1 === shapes.count || firstMarks.includes(shape + 1) || code(shape + 1) !== code(shape);
  const chosen = label
    ? all.filter((shape) => !isBlank(label, shapes.row(shape)) && last(shape))
    : write
      ? all
      : [];
  return chosen.slice(0, 300).map((shape) => ({
    text: write ? write(amount(shape)) : layer.text("label", shapes.row(shape)),
    beside: shapes.box(shape),
    sides: [
      [0, -1],
      [0, 1],
      [1, -1],
      [-1, -1],
      [1, 1],
      [-1, 1],
      [1, 0],
      [-1, 0],
    ],
    required: chosen.length <= 12,
  }));
}

function draw(layer: Placed, rows: Int32Array, facet: Facet): Drawn {
  const { series = [] } = layer;
  const pixels = pixelsOf(layer, facet);
  const { xs, ys, keys, values, bases } = pixels;
  const [[from, to]] = spans(layer, facet);
  const shapes = new Shapes("dot", rows.length);
  const indexes = new Int32Array(rows.length);
  const firstMarks = series.map((points) => {
    const first = shapes.count;
    const row = nth(rows, nth(points, 0));
    const roomy = (to - from) / points.length >= 14 && (series.length <= 8 || points.length <= 2);
    const usual =
      roomy && layer.kind === "Lines" && !layer.columns.size && layer.colour(row) !== muted;
    const shown = layer.option("markers", row)?.flag() ?? usual;
    const gap = (at: number): boolean =>
      isNaN((xs[points[at] ?? -1] ?? NaN) + (ys[points[at] ?? -1] ?? NaN));
    let joined = false;
    points.forEach((i, at) => {
      const reason = omissionAt(layer, i, nth(xs, i));
      if (reason) {
        joined = false;
        return facet.omit(reason);
      }
      const radius = shown && roomy && to - from > 200 ? 3.75 : shown && to - from <= 200 ? 2.5 : 3;
      const shape = shapes.addDot(
        nth(rows, i),
        nth(xs, i),
        nth(ys, i),
        radius,
        layer.colour(nth(rows, i)),
      );
      indexes[shape] = i;
      // A point with a gap on both sides has no line to show it.
      shapes.unseen[shape] = Number(!shown && !(gap(at - 1) && gap(at + 1)));
      if (joined) shapes.join(shape);
      joined = true;
      if (layer.kind !== "Areas" || !bases || rows.length > 20000) return;
      const [a, b] = [at - 1, at + 1].map(
        (near) => (nth(keys, i) + (gap(near) ? nth(keys, i) : nth(keys, nth(points, near)))) / 2,
      ) as [number, number];
      const [top, base] = [nth(values, i), nth(bases, i)];
      const [[x, y], [width, height]] = [
        xy(layer, Math.min(a, b), Math.min(top, base)),
        xy(layer, Math.abs(a - b), Math.abs(top - base)),
      ];
      if (!isNaN(base)) shapes.setCover(shape, { x, y, width, height });
    });
    return first;
  });

  // Muted lines are context, so they go behind the others.
  const depth = (colour: Colour): number => Number(colour !== muted);
  if (shapes.colours.includes(muted))
    shapes.order = sort(range(shapes.count), (shape) => depth(shapes.colour(shape)));
  const drawn = sort(range(series.length), (index) =>
    depth(layer.colour(nth(rows, nth(nth(series, index), 0)))),
  ).map((index) => traces(layer, index, pixels, facet));
  return {
    shapes,
    behind: facet.clip([
      ...drawn.flatMap(([fills]) => fills),
      ...drawn.flatMap(([, strokes]) => strokes),
    ]),
    labels: pointLabels(layer, shapes, firstMarks, indexes),
    neighbour: alongLines(shapes, firstMarks, layer.horizontal),
  };
}

const fillsDown = (layer: Layer): boolean =>
  layer.kind === "Areas" ? !value2Of(layer) : !!layer.option("area")?.flag();

export const lines: MarkType = {
  channels: ["x", "y", "x2", "y2", "low", "high", "lon", "lat", "dash", "size"],
  options: [
    "curve",
    "dashed",
    "markers",
    "width",
    "labels",
    "ends",
    "absent",
    "area",
    "closed",
    "filled",
  ],
  principal: ({ kind }) => ["y", ...(kind === "Areas" ? (["y2"] as const) : []), "x", "lat", "lon"],
  title: ["label", "series", "color"],
  glyph: "line",
  roles: (layer) => ["path", fillsDown(layer) ? "amount" : "point"],
  needs(layer, { context }) {
    const inset = fillsDown(layer) || layer.kind === "Areas" ? 0 : 6;
    const labelled = layer.option("labels")?.flag() ? context.measure.lineHeight + 6 : 0;
    return {
      key: { grid: false, nice: 0, inset: [inset, inset] },
      value: { nice: 1, lifted: true, inset: [0, labelled] },
    };
  },
  draw,
};

export const areas: MarkType = {
  ...lines,
  channels: ["x", "y", "x2", "y2", "low", "high"],
  options: ["curve", "dashed", "markers", "width", "labels", "ends", "absent"],
  glyph: "square",
};
