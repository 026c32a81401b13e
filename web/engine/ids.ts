/** Makes sets of ids: sorted arrays without repeats. */
import type { Ids } from "./types.js";

/** Plain loops: a hover can light thousands, and typed `filter` is slow. */
export function toIds(numbers: ArrayLike<number>): Ids {
  const ids = new Uint32Array(numbers);
  let ordered = true;
  for (let i = 1; ordered && i < ids.length; i++) ordered = (ids[i - 1] ?? 0) <= (ids[i] ?? 0);
  if (!ordered) ids.sort();
  let count = 0;
  for (const id of ids) if (count === 0 || id !== ids[count - 1]) ids[count++] = id;
  return ids.subarray(0, count);
}

export function union(a: Ids, b: Ids): Ids {
  if (!a.length || !b.length) return a.length ? a : b;
  const both = new Uint32Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return toIds(both);
}
