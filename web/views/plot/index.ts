/** The values that the plot pipeline draws. */
import { recordOf } from "../../engine/columns.js";
import type { Value } from "../../engine/value.js";
import type { View } from "../base/block.js";
import type { Cursor } from "../base/cursor.js";
import { closest } from "../base/suggest.js";
import type { Reader } from "./chart.js";
import { markTypes } from "./marks/index.js";
import { drawPlot } from "./plot.js";
import { readMarksAlone, readPlot } from "./read-plot.js";
import { barChart } from "./shorthand/bar-chart.js";
import { heatMap, readHeatMap } from "./shorthand/heat-map.js";
import { lineChart } from "./shorthand/line-chart.js";
import { scatterPlot } from "./shorthand/scatter-plot.js";
import type { Spec } from "./types.js";

export { matrix } from "./shorthand/heat-map.js";

type Read = (at: Cursor, reader: Reader) => Spec;

const shorthands = new Map<string, Read>([
  ["LineChart", lineChart],
  ["BarChart", barChart],
  ["ScatterPlot", scatterPlot],
  ["HeatMap", readHeatMap],
]);

/** The fields of a mark, or of every mark in a list of nothing else. */
function markFields(value: Value): readonly string[] | undefined {
  if (value.kind === "constructor")
    return markTypes.has(value.name) ? recordOf(value)?.keys : undefined;
  if (value.kind !== "list" || value.packed) return undefined;
  const all = value.items.map(markFields);
  return all.every((own) => own !== undefined) ? all.flat() : undefined;
}

/**
 * How to read a value as a chart, if it is one. An author may have a `Plot` or a `Lines` of their
 * own, so a constructor's name does not decide it alone.
 */
export function readerOf(value: Value): Read | undefined {
  if (markFields(value)?.includes("data")) return readMarksAlone;
  if (value.kind !== "constructor") return undefined;
  if (value.name !== "Plot") return shorthands.get(value.name);
  const charted = (key: string): boolean =>
    !!closest(key, ["marks"]) || /^(data|[xy](axis|label))$/.test(key);
  const meant =
    recordOf(value)?.keys.some(charted) ?? value.args.some((own) => markFields(own)?.length);
  return meant ? readPlot : undefined;
}

export function plotView(value: Value): View | undefined {
  const read = readerOf(value);
  if (read === readHeatMap) return heatMap;
  return read && ((at, context) => drawPlot(at, read(at, context), context));
}
