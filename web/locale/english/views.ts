/** What maps, tables, prose and the frames around charts say. */
import type { Phrase } from "../words.js";

export const views = {
  source: "Source: {source}",
  valueTrue: "True",
  valueFalse: "False",
  valueMissing: "Missing",
  valueName: "Value",
  resultName: "Result",
  emptyText: "Empty text",
  interactiveChart: "interactive chart",
  markNumber: "Mark {n}",
  tableRow: "Row {n}",
  tableLabel: "Table: {summary}",
  tableRows: { one: "{n} row", other: "{n} rows" },
  tableColumns: { one: "{n} column", other: "{n} columns" },
  printedValues: { one: "{n} value", other: "{n} values" },
  firstRowsShown: "Showing the first {shown} of {n} rows.",
  firstColumnsShown: "Showing the first {shown} of {n} columns.",
  firstValuesShown: "Showing the first {shown} of {n} values.",
  firstPartsShown: "Showing the first {shown} of {n} parts.",
  graphicLabel: "Graphic: {summary}",
  graphicShapes: { one: "{n} shape", other: "{n} shapes" },
  graphicLeftOut: {
    one: "{n} value not drawn (missing).",
    other: "{n} values not drawn (missing).",
  },
  shapeWidth: "Width",
  shapeHeight: "Height",
  shapeRadius: "Radius",
  shapeText: "Text",
  shapeFrom: "From",
  shapeTo: "To",
  sliceShare: "Share",
  slicesBelowZero: {
    one: "{n} value is below zero and has no slice. Shares are of the rest.",
    other: "{n} values are below zero and have no slice. Shares are of the rest.",
  },
  regionsWithoutShape: {
    one: "{n} row has no shape to draw on the map.",
    other: "{n} rows have no shape to draw on the map.",
  },
  regionsOffMap: {
    one: "{n} region is outside this map.",
    other: "{n} regions are outside this map.",
  },
} satisfies Record<string, Phrase>;
