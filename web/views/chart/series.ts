/** A line chart's plots, with the style of each. */
import type { Cursor } from "../base/cursor.js";
import { nth } from "../base/marks.js";
import { paletteSize, readInk } from "../base/theme.js";
import { seriesInks } from "./options.js";
import type { Chart } from "./options.js";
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

/** The series, and all of their points in one list. */
export function readSeries(chart: Chart, stacked: boolean): [Series[], Cursor[]] {
  const plots = chart.at.need("plots", "data").items();
  const names = plots.map((plot) => plot.option("name")?.text() ?? "");
  const inks = seriesInks(chart, names);
  const lists = plots.map((plot) => plot.need("points", "data").items());
  let to = 0;
  const series = plots.map((plot, i): Series => {
    chart.notes.push(...plot.strays(["name", "points", "data", "color", "dashed", ...styleFields]));
    const style = (name: string): Cursor | undefined => plot.option(name) ?? chart.at.option(name);
    const own = plot.option("color", "colour");
    const ink = own ? readInk(own) : nth(inks, i);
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
      weight:
        stacked || count > 4 * chart.width
          ? 1
          : ink === "--lv-faint" || plots.length > 8 || count > chart.width / 2
            ? 1.5
            : 2.25,
      fill: stacked ? 0.82 : style("area")?.flag() ? 0.2 : 0,
      markers: style("markers")?.flag(),
      from: to,
      to: (to += count),
    };
  });
  return [series, lists.flat()];
}
