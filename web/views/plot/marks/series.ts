/** The strokes and fills of one series of a line or an area. */
import { range } from "d3-array";
import { curveLinear } from "d3-shape";
import { nth } from "../../base/marks.js";
import { tag } from "../../base/tag.js";
import type { Attributes, Child } from "../../base/tag.js";
import { coloured, paletteSize } from "../../base/theme.js";
import type { Colour } from "../../base/theme.js";
import { upTo } from "../columns.js";
import { value2Of } from "../orientation.js";
import { pathData } from "../paint/outline.js";
import { muted } from "../scales/colour.js";
import type { Facet, Placed, Scaled } from "../types.js";
import { readCurve } from "./curves.js";
import { boundsOf, pointsOf, spans, valuePixels, xy } from "./geometry.js";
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
export function pixelsOf(layer: Placed, facet: Facet) {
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
export function traces(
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
