import { barChart } from "./bar-chart.js";
import type { View } from "./base/block.js";
import { lineChart } from "./line-chart.js";
import { linkedText } from "./linked-text.js";
import { multiView } from "./multi-view.js";
import { printed } from "./printed.js";
import { scatterPlot } from "./scatter-plot.js";
import { isTable, table } from "./table.js";

/** The view for each constructor. A new kind of chart is one file, and one line here. */
const views = new Map<string, View>([
  ["LineChart", lineChart],
  ["BarChart", barChart],
  ["ScatterPlot", scatterPlot],
  ["LinkedText", linkedText],
  ["MultiView", (at, context) => multiView(at, context, view)],
  ["MultiPlot", (at, context) => multiView(at, context, view)],
]);

/** Draws any value with the view that suits it. */
export const view: View = (at, context) => {
  const { value } = at;
  if (value.kind === "constructor") return (views.get(value.name) ?? printed)(at, context);
  return (isTable(value) ? table : printed)(at, context);
};
