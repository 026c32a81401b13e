/** A line chart's data, read and stacked but not yet placed. */
import type { Cursor } from "../base/cursor.js";
import { nth } from "../base/marks.js";
import { paletteSize, readColour } from "../base/theme.js";
import { Axis, typeOf } from "./axis.js";
import { readBounds } from "./bounds.js";
import type { Bounds } from "./bounds.js";
import { column } from "./column.js";
import type { Column } from "./column.js";
import { seriesInks } from "./options.js";
import type { Chart } from "./options.js";
import { stackUp } from "./stack.js";
import type { Stroke } from "./traces.js";

/** Its points are the rows from `from` up to `to` of the chart's columns. */
export interface Series extends Stroke {
  name: string;
  markers: boolean | undefined;
  from: number;
  to: number;
}

/** Fields that a plot may set for itself, or the chart for all of its plots. */
export const styleFields = ["area", "markers", "curve"];

/** A line is thinner where it has more detail to show, or is one of a crowd. */
function weightOf(pointsPerPixel: number, inCrowd: boolean): number {
  if (pointsPerPixel > 4) return 1;
  return inCrowd || pointsPerPixel > 0.5 ? 1.5 : 2.25;
}

/** The series, and all of their points in one list. */
function readSeries(chart: Chart, stacked: boolean): [Series[], Cursor[]] {
  const plots = chart.at.need("plots", "data").items();
  const names = plots.map((plot) => plot.option("name")?.text() ?? "");
  const inks = seriesInks(chart, names);
  const lists = plots.map((plot) => plot.need("points", "data").items());
  let to = 0;
  const series = plots.map((plot, i): Series => {
    chart.notes.push(...plot.strays(["name", "points", "data", "color", "dashed", ...styleFields]));
    const style = (name: string): Cursor | undefined => plot.option(name) ?? chart.at.option(name);
    const own = plot.option("color", "colour");
    const ink = own ? readColour(own) : nth(inks, i);
    // Tints of one colour are too alike in a thin line, so series past the palette are dashed too.
    const later =
      own || stacked ? undefined : [undefined, "6 5", "1 4"][Math.floor(i / paletteSize) % 3];
    const dashed = plot.option("dashed")?.flag();
    const count = nth(lists, i).length;
    return {
      name: nth(names, i),
      ink,
      curve: style("curve")?.choice(["linear", "smooth", "step"]) ?? "linear",
      dashes: dashed === undefined ? later : dashed ? "5 5" : undefined,
      weight: stacked ? 1 : weightOf(count / chart.width, ink === "--lv-faint" || plots.length > 8),
      fill: stacked ? 0.82 : style("area")?.flag() ? 0.2 : 0,
      markers: style("markers")?.flag(),
      from: to,
      to: (to += count),
    };
  });
  return [series, lists.flat()];
}

/** The columns and arrays have an item for each point, series after series. */
export interface Lines {
  series: Series[];
  stacked: boolean;
  points: Cursor[];
  xs: Column;
  ys: Column;
  x: Axis;
  y: Axis;
  across: Float64Array;
  values: Float64Array;
  bases: Float64Array;
  bounds: Bounds;
}

export function readLines(chart: Chart): Lines {
  const stacked = chart.at.option("stacked")?.flag() ?? false;
  const [series, points] = readSeries(chart, stacked);
  const [xs, ys] = [column(points, "x"), column(points, "y")];
  const x = new Axis(chart.at, "x", { type: typeOf(xs) });
  const amounts = series.some(({ fill }) => fill);
  // Text where a line needs a height is a misread column far more often than a category.
  const y = new Axis(chart.at, "y", { type: typeOf(ys) === "date" ? "date" : "number", amounts });
  const [across, values] = [x.encode(xs), y.encode(ys)];
  const bases = stacked ? stackUp(across, values, y) : new Float64Array(points.length);
  const bounds = readBounds(points, y, bases);
  return { series, stacked, points, xs, ys, x, y, across, values, bases, bounds };
}
