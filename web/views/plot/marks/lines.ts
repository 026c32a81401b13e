/** Lines and areas: series of points that are joined, with optional bands and markers. */
import { range, sort } from "d3-array";
import { curveLinear } from "d3-shape";
import { nth } from "../../base/marks.js";
import { tag } from "../../base/tag.js";
import type { Attributes, Child } from "../../base/tag.js";
import { coloured, paletteSize } from "../../base/theme.js";
import type { Colour } from "../../base/theme.js";
import { isBlank, upTo } from "../columns.js";
import { value2Of } from "../orientation.js";
import { pathData } from "../paint/outline.js";
import { Shapes } from "../paint/shapes.js";
import { muted } from "../scales/colour.js";
import { labelsFor } from "../scales/text.js";
import type { Drawn, Facet, LabelRequest, Layer, MarkType, Placed, Scaled } from "../types.js";
import { readCurve } from "./curves.js";
import { boundsOf, omissionAt, pointsOf, spans, valuePixels, xy } from "./geometry.js";
import { alongLines } from "./neighbours.js";
import { fillData, simplified, strokeData } from "./traces.js";
import type { Course } from "./traces.js";

/** Tints of one colour are too alike in a thin line, so series past the palette are dashed too. */
export function dashesOf(layer: Scaled, row: number, colour: Colour): string | undefined {
  const dashed = layer.option("dashed", row)?.flag();
  if (dashed !== undefined) return dashed ? "5 5" : undefined;
  if (layer.dashes) return row < 0 ? undefined : layer.dashes(row);
  const number = Number(/^--lv-series-(\d+)/.exec(colour)?.[1] ?? 1) - 1;
  return layer.kind === "Lines"
    ? [undefined, "6 5", "1 4"][Math.floor(number / paletteSize)]
    : undefined;
}

/** A line is thinner where it has more detail to show, or is one of a crowd. */
function weightOf(pointsPerPixel: number, inCrowd: boolean): number {
  if (pointsPerPixel > 4) return 1;
  return inCrowd || pointsPerPixel > 0.5 ? 1.5 : 2.25;
}

const trace = (d: string, colour: Colour, kind: "fill" | "line", look: Attributes): Child =>
  !!d && tag("path", { ...coloured(colour, `lv-${kind} lv-trace`), ...look, d });

/** The pixels of a layer's rows. A log axis has no zero, so there an area reaches the plot's foot. */
function pixelsOf(layer: Placed, facet: Facet) {
  const [xs, ys] = pointsOf(layer, facet);
  const [keys, values] = xy(layer, xs, ys);
  const ruler = facet.ruler(layer.valueAxis);
  const [, [start, end]] = spans(layer, facet);
  const foot = layer.horizontal ? start : end;
  const level = (place: number): number =>
    ruler && (place || ruler.axis.type !== "log") ? ruler.scale(place) : isNaN(place) ? NaN : foot;
  const bound = (side: 0 | 1): Float64Array | undefined =>
    (layer.low ?? layer.high) &&
    valuePixels(
      layer,
      facet,
      values.map((_, i) => boundsOf(layer, i)?.[side] ?? NaN),
    );
  const filled = layer.kind === "Areas" || layer.valueAxis?.amounts;
  const bases = filled ? values.map((_, i) => level(layer.value2?.[i] ?? 0)) : undefined;
  return { xs, ys, keys, values, level, bases, lows: bound(0), highs: bound(1) };
}

/** A series' fills, and its strokes. */
function traces(
  layer: Placed,
  index: number,
  pixels: ReturnType<typeof pixelsOf>,
  facet: Facet,
): [Child[], Child[]] {
  const { rows, series = [], horizontal, kind } = layer;
  const { keys, values, bases, lows, highs } = pixels;
  const own = nth(series, index);
  const row = nth(rows, nth(own, 0));
  const option = (name: string) => layer.option(name, row);
  const colour = layer.colour(row);
  const points = option("closed")?.flag() ? [...own, nth(own, 0)] : own;
  const course: Course = {
    keys,
    points,
    horizontal,
    curve: readCurve(option("curve"), horizontal),
  };
  const opacity = layer.opacity?.(row);
  const band =
    lows && highs && trace(fillData(course, lows, highs), colour, "fill", { "fill-opacity": 0.18 });
  const ribbon = layer.ribbons?.[index];
  const piled = kind === "Areas" && layer.stacked && series.length > 1;
  const usual = weightOf(
    own.length / facet.box.width,
    colour === muted || series.length > 8 || facet.box.width < 200,
  );
  const look = {
    "stroke-width": option("width")?.positive() ?? (piled ? 1 : usual),
    "stroke-dasharray": dashesOf(layer, row, colour),
    "stroke-opacity": kind === "Lines" ? opacity : undefined,
  };
  const shade = { "fill-opacity": opacity ?? (piled ? 0.82 : kind === "Areas" ? 0.3 : 0.2) };

  const keyScale = facet.ruler(layer.keyAxis)?.scale;
  if (ribbon && keyScale) {
    const straight = {
      keys: ribbon.keys.map(keyScale),
      points: upTo(ribbon.keys.length),
      horizontal,
      curve: curveLinear,
    };
    const [lower, upper] = [ribbon.bases.map(pixels.level), ribbon.tops.map(pixels.level)];
    // An edge where a layer has no thickness would paint a stripe of its colour on another.
    const thin = (i: number): boolean => !(Math.abs((upper[i] ?? 0) - (lower[i] ?? 0)) > 0.01);
    const edge = piled
      ? upper.map((top, i) => (thin(i - 1) && thin(i) && thin(i + 1) ? NaN : top))
      : upper;
    const fill = kind === "Areas" && trace(fillData(straight, lower, upper), colour, "fill", shade);
    return [[fill, band], [trace(strokeData(straight, edge), colour, "line", look)]];
  }
  const under =
    bases && (kind === "Areas" || option("area")?.flag()) && fillData(course, bases, values);
  const route =
    layer.columns.lon &&
    facet.projected?.route?.(
      layer,
      Array.from(points, (i) => nth(rows, i)),
      false,
    );
  const inside = option("filled")?.flag() && (route ? pathData(route) : strokeData(course, values));
  const fills = [trace(under || inside || "", colour, "fill", shade), band];
  if (kind === "Areas" && value2Of(layer)) return [fills, []];
  if (route) return [fills, [trace(pathData(route), colour, "line", look)]];
  facet.labels.avoidLine(pixels.xs, pixels.ys, () => simplified(course, values));

  // A line whose colour or width changes along it is drawn a stretch at a time.
  const lookAt = (at: number): [Colour, number] => {
    const here = nth(rows, nth(points, at));
    return [
      layer.colour(here),
      layer.columns.size ? Math.round(8 * layer.radius(here)) / 4 : look["stroke-width"],
    ];
  };
  const varies =
    points.length <= 5000 && (layer.columns.size ?? layer.columns.color ?? layer.literal.color);
  const starts = varies
    ? range(points.length).filter((at) => !at || lookAt(at).join() !== lookAt(at - 1).join())
    : [0];
  const strokes = starts.map((from, i) => {
    const [shown, width] = lookAt(from);
    const stretch = { ...course, points: points.slice(from, (starts[i + 1] ?? points.length) + 1) };
    return trace(strokeData(stretch, values), shown, "line", { ...look, "stroke-width": width });
  });
  return [fills, strokes];
}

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
