/** The charts that the plot pipeline draws, by constructor. */
import type { View } from "../base/block.js";
import type { Cursor } from "../base/cursor.js";
import type { Reader } from "./chart.js";
import { drawPlot } from "./plot.js";
import { readPlot } from "./read-plot.js";
import { barChart } from "./shorthand/bar-chart.js";
import { heatMap, readHeatMap } from "./shorthand/heat-map.js";
import { lineChart } from "./shorthand/line-chart.js";
import { scatterPlot } from "./shorthand/scatter-plot.js";
import type { Spec } from "./types.js";

export { matrix } from "./shorthand/heat-map.js";

export const specReaders = new Map<string, (at: Cursor, reader: Reader) => Spec>([
  ["Plot", readPlot],
  ["LineChart", lineChart],
  ["BarChart", barChart],
  ["ScatterPlot", scatterPlot],
  ["HeatMap", readHeatMap],
]);

export const plotViews = [...specReaders].map(([name, read]): [string, View] => [
  name,
  name === "HeatMap" ? heatMap : (at, context) => drawPlot(at, read(at, context), context),
]);
