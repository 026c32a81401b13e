/** `LineChart`, as one layer of lines or of stacked areas. */
import type { Cursor } from "../../base/cursor.js";
import { nth } from "../../base/marks.js";
import { readColour } from "../../base/theme.js";
import { checkFields, commonFields } from "../chart.js";
import type { Reader } from "../chart.js";
import { listColumn, numbered, Rows } from "../columns.js";
import { layerOf } from "../layers.js";
import { areas, lines } from "../marks/lines.js";
import { referenceLines } from "../read-plot.js";
import { contentOf } from "../scales/axis-type.js";
import type { Spec } from "../types.js";
import { boundsIn, goesWithoutSaying, present, setting } from "./common.js";

/** Fields that a plot may set for itself, or the chart for all of its plots. */
const styleFields = ["area", "markers", "curve"];

export function lineChart(at: Cursor, reader: Reader): Spec {
  checkFields(at, [...commonFields, "plots", "data", "stacked", "absent", ...styleFields], reader);
  const plots = at.need("plots", "data").items();
  const rows = new Rows(plots.map((plot) => plot.need("points", "data")));
  for (const plot of plots)
    checkFields(plot, ["name", "points", "data", "color", "dashed", ...styleFields], reader);
  const names = plots.map((plot) => plot.option("name")?.text() ?? "");
  const stacked = at.option("stacked")?.flag() ?? false;
  const style = (name: string, plot: Cursor): Cursor | undefined =>
    styleFields.includes(name)
      ? (plot.option(name) ?? at.option(name))
      : name === "dashed"
        ? plot.option(name)
        : undefined;
  const filled = stacked || plots.some((plot) => style("area", plot)?.flag());

  const owners = new Float64Array(rows.count);
  plots.forEach((_, i) => owners.fill(i, rows.starts[i], rows.starts[i + 1]));
  const [x, y, bounds] = [rows.need("x"), rows.need("y"), boundsIn(rows)];
  const layer = layerOf({
    ...(stacked ? { type: areas, kind: "Areas" } : { type: lines, kind: "Lines" }),
    ...{ at, count: rows.count, row: rows.at },
    columns: { x, y, ...bounds, color: numbered(owners, at) },
    selects: present(y, x, bounds.low, bounds.high),
    option(name, row = -1) {
      if (row >= 0) return style(name, nth(plots, rows.listOf(row)));
      return name === "area" ? setting(filled) : name === "absent" ? at.option(name) : undefined;
    },
  });
  const obvious = goesWithoutSaying(at, names) && !at.option("legend")?.flag();
  return {
    at,
    kind: filled ? "areaChart" : "lineChart",
    layers: [layer, ...referenceLines(at, reader)],
    axes: {
      // Text where a line needs a height is a misread column far more often than a category.
      y: { type: contentOf(y) === "date" ? "date" : "number" },
      color: { names: listColumn(names.map(setting)), hidden: obvious },
    },
    colours: plots
      .map((plot) => plot.option("color", "colour"))
      .map((own) => own && readColour(own)),
    mayTurn: false,
  };
}
