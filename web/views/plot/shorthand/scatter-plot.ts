/** `ScatterPlot`, as one layer of dots. */
import type { Cursor } from "../../base/cursor.js";
import { checkFields, commonFields } from "../chart.js";
import type { Reader } from "../chart.js";
import { Rows } from "../columns.js";
import { layerOf } from "../layers.js";
import { dots } from "../marks/dots.js";
import { liesDown } from "../orientation.js";
import { referenceLines } from "../read-plot.js";
import type { Spec } from "../types.js";
import { boundsIn, present } from "./common.js";

const fields = [
  ...commonFields,
  "points",
  "data",
  "colorlabel",
  "sizelabel",
  "coloraxis",
  "sizeaxis",
];

export function scatterPlot(at: Cursor, reader: Reader): Spec {
  checkFields(at, fields, reader);
  const rows = new Rows([at.need("points", "data")]);
  const columns = {
    y: rows.need("y"),
    x: rows.need("x"),
    color: rows.column("color", "colour"),
    size: rows.column("size"),
    label: rows.column("label"),
    ...boundsIn(rows),
  };
  const named = (axis: string): boolean =>
    at.option(`${axis}axis`)?.option("type")?.text() === "category";
  const horizontal = liesDown({ kind: "Dots", columns }, named);
  const layer = layerOf({
    ...{ type: dots, kind: "Dots", at, columns, horizontal, count: rows.count, row: rows.at },
    option: () => undefined,
    selects: [...new Set(present(horizontal ? columns.x : undefined, ...Object.values(columns)))],
  });
  return {
    at,
    kind: "scatterPlot",
    layers: [layer, ...referenceLines(at, reader)],
    axes: {},
    mayTurn: false,
  };
}
