import { nth } from "../base/marks.js";
import type { Axis } from "./axis.js";

/**
 * Piles up the values that share a key: gains upwards from zero and losses downwards, so that
 * neither hides the other. Gives where each starts, and widens the axis to hold where each ends.
 */
export function stackUp(keys: ArrayLike<number>, values: Float64Array, axis: Axis): Float64Array {
  const [gains, losses] = [new Map<number, number>(), new Map<number, number>()];
  return values.map((value, row) => {
    const totals = value < 0 ? losses : gains;
    const key = nth(keys, row);
    const base = totals.get(key) ?? 0;
    if (isNaN(value + key)) return base;
    totals.set(key, base + value);
    axis.include(base + value);
    return base;
  });
}
