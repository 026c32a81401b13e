/** A value's children by their places, without unpacking all of a long list. */
import type { Ids } from "../engine/types.js";
import { itemAt, lengthOf, type Value } from "../engine/value.js";
import { firstWhere, rank } from "./ids.js";
import { partsOf } from "./positions.js";

export interface Children {
  length: number;
  at(index: number): Value | undefined;
  /** Their names, unless they are numbered. */
  keys?: readonly string[];
}

/** Undefined for a scalar. */
export function childrenOf(value: Value): Children | undefined {
  if (value.kind === "list" || value.kind === "tuple")
    return { length: lengthOf(value), at: (index) => itemAt(value, index) };
  const parts = partsOf(value);
  return parts && { length: parts.items.length, at: (i) => parts.items[i], keys: parts.keys };
}

/** The children that hold any of the ids, each with its place. */
export function childrenHolding(value: Value, ids: Ids): [index: number, child: Value][] {
  const children = childrenOf(value);
  const found: [number, Value][] = [];
  let [id, index] = [ids[rank(ids, value.id)], -1];
  while (children && id !== undefined && id < value.end) {
    const wanted = id;
    const reaches = (place: number) => (children.at(place)?.end ?? 0) > wanted;
    index = reaches(index + 1) ? index + 1 : firstWhere(children.length, reaches);
    const child = children.at(index);
    if (!child) break;
    found.push([index, child]);
    id = ids[rank(ids, child.end)];
  }
  return found;
}
