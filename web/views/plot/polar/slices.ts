/** How the rows of a pie share out its turn. Angles are in radians, clockwise from the top. */
import { sum } from "d3-array";
import { numberAt } from "../number-at.js";
import type { Layer } from "../types.js";

export interface Slice {
  row: number;
  from: number;
  to: number;
  /** Its part of the whole, from 0 to 1. */
  share: number;
}

/** The first of a row's angle and radius that cannot be drawn, if either cannot. */
export function undrawable({ columns }: Layer, row: number): number | undefined {
  return [columns.angle, columns.radius]
    .map((column) => (column ? numberAt(column, row) : 1))
    .find((value) => !(value >= 0 && value < Infinity));
}

/** Without an `angle`, the slices are equal. A part of a turn is centred on the top. */
export function slicesOf(layer: Layer, rows: Iterable<number>, sweep: number): Slice[] {
  const { angle } = layer.columns;
  const kept = [...rows].filter((row) => undrawable(layer, row) === undefined);
  const weight = (row: number): number => (angle ? numberAt(angle, row) : 1);
  const total = sum(kept, weight) || 1;
  let to = sweep < 1 ? -Math.PI * sweep : 0;
  return kept.map((row) => {
    const [from, share] = [to, weight(row) / total];
    return { row, from, to: (to += 2 * Math.PI * sweep * share), share };
  });
}
