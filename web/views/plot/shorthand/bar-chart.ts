/** `BarChart`, as one layer of bars. Its `x` is their key, `y` their colour and `z` their length. */
import { ChartError } from "../../base/cursor.js";
import type { Cursor } from "../../base/cursor.js";
import { nth } from "../../base/marks.js";
import { readColour } from "../../base/theme.js";
import type { Colour } from "../../base/theme.js";
import { checkFields, commonFields } from "../chart.js";
import type { Reader } from "../chart.js";
import { picked, Rows, upTo } from "../columns.js";
import type { Column } from "../columns.js";
import { layerOf, literally } from "../layers.js";
import { bars } from "../marks/bars.js";
import { turned } from "../orientation.js";
import { referenceLines } from "../read-plot.js";
import { bucketed, Categories, spelling } from "../scales/categories.js";
import { dataOf } from "../scales/order.js";
import type { Spec } from "../types.js";
import { boundsIn, goesWithoutSaying, present, setting } from "./common.js";

/** A bar may carry any field, so a `color` that is no colour is passed over. */
function ownColours(column: Column, reader: Reader): (row: number) => Colour | undefined {
  let warned = false;
  return literally(column, (at) => {
    try {
      return readColour(at);
    } catch (error) {
      if (!(error instanceof ChartError)) throw error;
      if (!warned)
        reader.warn(
          at.path,
          "This `color` is not a colour, and was ignored. A bar's `y` names its series.",
        );
      warned = true;
      return undefined;
    }
  });
}

export function barChart(at: Cursor, reader: Reader): Spec {
  checkFields(
    at,
    [...commonFields, "stackedBars", "data", "grouped", "horizontal", "labels"],
    reader,
  );
  const list = at.need("stackedBars", "data");
  const keys = new Rows([list]).need("x");
  const rows = new Rows(list.items().map((stack) => stack.need("bars")));
  const all = upTo(rows.count);
  const [x, series, z, bounds] = [
    picked(keys, all.map(rows.listOf)),
    rows.need("y"),
    rows.need("z"),
    boundsIn(rows),
  ];
  const categories = new Categories();
  const codes = categories.encode(series, all);
  const names = categories.values.map(spelling);

  // Where every series is named after its stack, a legend would only repeat the axis.
  const stackNames = dataOf(x).map(spelling);
  const selfNamed =
    names.length === rows.count && stackNames.every((name, row) => name === names[row]);
  const obvious = selfNamed || goesWithoutSaying(at, names);
  const legend = at.option("legend")?.flag();
  const uniform = selfNamed && !legend && !at.option("colors", "colours");
  const given = rows.column("color", "colour");
  const own = given && ownColours(given, reader);
  const options: Record<string, Cursor | undefined> = {
    stack: setting(at.option("grouped")?.flag() ? "group" : "sum"),
    stackOrder: setting("given"),
    labels: at.option("labels"),
  };
  const layer = layerOf({
    ...{ type: bars, kind: "Bars", at, count: rows.count, row: rows.at, alone: true },
    columns: { x, y: z, ...bounds, color: uniform ? undefined : series },
    literal: { color: own },
    selects: present(z, given, bounds.low, bounds.high),
    title: obvious ? ["x"] : undefined,
    unlisted: ["color"],
    option: (name) => options[name],
  });
  // A series whose bars all have one colour of their own has it in the legend too.
  const colourOf = (members: Int32Array): Colour | undefined =>
    members.every((row) => own?.(row) === own?.(nth(members, 0)))
      ? own?.(nth(members, 0))
      : undefined;
  const horizontal = at.option("horizontal")?.flag();
  const spec: Spec = {
    at,
    kind: "barChart",
    layers: [layer, ...referenceLines(at, reader)],
    axes: {
      x: { known: keys, order: "given" },
      y: { allowed: ["number", "log", "sqrt", "symlog"] },
      color: { type: "category", hidden: obvious && !legend },
    },
    colours:
      own && !uniform
        ? bucketed(codes, names.length)
            .filter((_, i) => categories.values[i] !== null)
            .map(colourOf)
        : [],
    mayTurn: horizontal === undefined,
  };
  return horizontal ? turned(spec) : spec;
}
