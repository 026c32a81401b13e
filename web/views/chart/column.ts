import type { Scalar } from "../../engine/value.js";
import { recordOf } from "../base/cursor.js";
import type { Cursor } from "../base/cursor.js";
import { isScalar } from "../base/format.js";
import { nth } from "../base/marks.js";
import type { Marks } from "../drawing.js";
import type { Shapes } from "./shapes.js";

/** One field of each of a chart's points or bars. */
export interface Column {
  /** Undefined where an optional field is left out. */
  scalars: (Scalar | undefined)[];
  /** Where one of them is, for a message. */
  at(index: number): Cursor;
}

function read(rows: Cursor[], names: string[], required: boolean): Column {
  const at = (index: number): Cursor => nth(rows, index).need(nth(names, 0), ...names.slice(1));
  // The records of a list share their keys, so the field's place is seldom looked up again.
  let keys: readonly string[] | undefined;
  let place = -1;
  const scalars = rows.map((row, index) => {
    const record = recordOf(row.value);
    if (!record || record.keys !== keys) {
      const own = (keys = row.keys());
      place = own.findIndex((key) => names.includes(key));
    }
    const value = place < 0 ? undefined : record?.values[place];
    if (value && isScalar(value) && value.kind !== "function") return value;
    return value || required ? at(index).scalar() : undefined;
  });
  return { scalars, at };
}

export const column = (rows: Cursor[], name: string): Column => read(rows, [name], true);

/** Undefined if no row has the field. */
export function optionalColumn(rows: Cursor[], ...names: string[]): Column | undefined {
  let seen: readonly string[] | undefined;
  const anywhere = rows.some(({ value }) => {
    const keys = recordOf(value)?.keys;
    return keys !== seen && (seen = keys)?.some((key) => names.includes(key));
  });
  if (!anywhere) return undefined;
  return read(rows, names, false);
}

export const columnOf = (cells: Cursor[]): Column => ({
  scalars: cells.map((cell) => cell.scalar()),
  at: (index) => nth(cells, index),
});

/** For marks that each draw one of some rows: their paths and boxes, and the scalars they select. */
export function rowMarks(
  shapes: Shapes,
  rows: Cursor[],
  principal: Column,
  others: (Column | undefined)[],
): Omit<Marks, "describe" | "neighbour"> {
  const columns = [principal, ...others].filter((own) => own !== undefined);
  return {
    count: shapes.count,
    path: (mark) => nth(rows, shapes.row(mark)).path,
    scalars(mark) {
      const ids: number[] = [];
      for (const { scalars } of columns) {
        const scalar = scalars[shapes.row(mark)];
        if (scalar) ids.push(scalar.id);
      }
      return ids.sort((a, b) => a - b);
    },
    principal: (mark) => principal.scalars[shapes.row(mark)]?.id ?? 0,
    box: shapes.box,
  };
}
