import type { Cursor } from "../base/cursor.js";
import type { Description } from "../drawing.js";
import type { Axis } from "./axis.js";
import { optionalColumn } from "./column.js";
import type { Column } from "./column.js";

/** The optional `low` and `high` of a chart's points or bars. */
export interface Bounds {
  columns: (Column | undefined)[];
  /** A row's two places, if it has either. The one that it lacks is at `middle`. */
  span(row: number, middle: number): [number, number] | undefined;
  fields(row: number): Description["fields"];
}

/** In a stack, bounds rise with the `bases` of their values, and the axis widens to hold them. */
export function readBounds(rows: Cursor[], axis: Axis, bases?: Float64Array): Bounds {
  const columns = [optionalColumn(rows, "low"), optionalColumn(rows, "high")];
  const [lows, highs] = columns.map((column) => column && axis.encode(column));
  for (const places of [lows, highs]) {
    places?.forEach((place, row) => axis.include(place + (bases?.[row] ?? 0)));
  }
  return {
    columns,
    span(row, middle) {
      const low = lows?.[row] ?? NaN;
      const high = highs?.[row] ?? NaN;
      if (isNaN(low) && isNaN(high)) return undefined;
      return [isNaN(low) ? middle : low, isNaN(high) ? middle : high];
    },
    fields: (row) =>
      columns.flatMap((column, i): Description["fields"] => {
        const scalar = column?.scalars[row];
        return scalar ? [[i ? "High" : "Low", axis.exact(scalar)]] : [];
      }),
  };
}

/** A line of a tooltip, if the row has that field. */
export function field(
  axis: Axis,
  name: string,
  column: Column | undefined,
  row: number,
): Description["fields"] {
  const scalar = column?.scalars[row];
  return scalar ? [[axis.title ?? name, axis.exact(scalar)]] : [];
}
