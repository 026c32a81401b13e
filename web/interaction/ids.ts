/** Sets of ids, held as sorted arrays without repeats. */
import type { Ids, Selection } from "../engine/types.js";

export { toIds, union } from "../engine/ids.js";

export const noIds: Ids = new Uint32Array(0);
export const nothing: Selection = { inputs: noIds, outputs: noIds };

export function isEmpty(selection: Selection): boolean {
  return selection.inputs.length + selection.outputs.length === 0;
}

/** The first index below `length` that passes `test`, which must fail and then pass. */
export function firstWhere(length: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How many of the ids are less than `id`. */
export function rank(ids: Ids, id: number): number {
  return firstWhere(ids.length, (index) => (ids[index] ?? 0) >= id);
}

export function has(ids: Ids, id: number): boolean {
  return ids[rank(ids, id)] === id;
}

/** The ids from `first` up to, but not including, `end`. */
export function within(ids: Ids, first: number, end: number): Ids {
  return ids.subarray(rank(ids, first), rank(ids, end));
}

export function without(a: Ids, b: Ids): Ids {
  if (!b.length) return a;
  const kept = new Uint32Array(a.length);
  let count = 0;
  let next = 0;
  for (const id of a) {
    while (next < b.length && (b[next] ?? 0) < id) next++;
    if (b[next] !== id) kept[count++] = id;
  }
  return kept.subarray(0, count);
}

export function same(a: Selection, b: Selection): boolean {
  const equal = (x: Ids, y: Ids) => x.length === y.length && x.every((id, i) => id === y[i]);
  return equal(a.inputs, b.inputs) && equal(a.outputs, b.outputs);
}

/** Applies a set operation to the inputs and to the outputs. */
export function combine(a: Selection, b: Selection, operation: (a: Ids, b: Ids) => Ids): Selection {
  return { inputs: operation(a.inputs, b.inputs), outputs: operation(a.outputs, b.outputs) };
}
