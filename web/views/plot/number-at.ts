import { absent } from "../../engine/columns.js";
import { Kind } from "../../engine/packed.js";
import type { Column } from "./types.js";

/** A row's number in a channel that takes nothing else. NaN if it is missing. */
export function numberAt(column: Column, row: number): number {
  const kind = column.kinds[row];
  if (kind === Kind.number) return column.numbers[row] ?? NaN;
  return kind === Kind.missing || kind === absent ? NaN : column.at(row).expected("a number");
}
