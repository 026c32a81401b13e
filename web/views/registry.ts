import type { Value } from "../engine/value.js";
import type { View } from "./base/block.js";
import { isScalar } from "./base/format.js";
import { graphics } from "./graphics.js";
import { shapeNames } from "./graphics/flatten.js";
import { linkedText } from "./linked-text.js";
import { holdsChart, multiView } from "./multi-view.js";
import { matrix, plotView } from "./plot/index.js";
import { printed } from "./printed.js";
import { isTable, table } from "./table.js";

/** The view for each constructor that is not a plot. A new kind of view is one file, and one line here. */
const views = new Map<string, View>([
  ["LinkedText", linkedText],
  ["MultiView", (at, context) => multiView(at, context, view, isChart)],
  ["MultiPlot", (at, context) => multiView(at, context, view, isChart)],
  ...shapeNames.map((name): [string, View] => [name, graphics]),
]);

/** A lone shape or a paragraph may be data, which is better printed. */
const isChart = (value: Value): boolean =>
  !!plotView(value) ||
  (value.kind === "constructor" && ["MultiView", "MultiPlot", "Viewport"].includes(value.name));

/** Draws any value with the view that suits it. */
export const view: View = (at, context) => {
  const { value } = at;
  const plot = plotView(value);
  if (plot) return plot(at, context);
  if (value.kind === "constructor") return (views.get(value.name) ?? printed)(at, context);
  if (
    value.kind === "matrix" &&
    value.end > value.id &&
    value.rows.every((row) => row.every(isScalar))
  )
    return matrix(at, context);
  if (holdsChart(value, isChart)) return multiView(at, context, view, isChart);
  return (isTable(value) ? table : printed)(at, context);
};
