/** Where scalars sit in a value: their paths, and their counterparts in another value. */
import type { Ids } from "../engine/types.js";
import { childPath, itemAt, lengthOf, type Scalar, type Value } from "../engine/value.js";
import { firstWhere } from "./ids.js";

/** A value's children as its paths see them. `keys` names them unless they are numbered. */
export interface Parts {
  items: readonly Value[];
  keys?: readonly string[];
}

function list(items: Value[], { id, end }: Pick<Value, "id" | "end">): Value {
  return { kind: "list", items, id: items[0]?.id ?? id, end: items.at(-1)?.end ?? end };
}

/** Undefined for a scalar. */
export function partsOf(value: Value): Parts | undefined {
  switch (value.kind) {
    case "list":
    case "tuple":
      return value;
    case "record":
      return { items: value.values, keys: value.keys };
    case "matrix":
      return { items: value.rows.map((row) => list(row, value)) };
    case "constructor": {
      const [only] = value.args;
      if (value.args.length === 1 && only?.kind === "record") return partsOf(only);
      return { items: [list(value.args, value)], keys: ["args"] };
    }
    default:
      return undefined;
  }
}

/** As `partsOf`, for those who want one part at a time: a long list stays packed. */
function childrenOf(value: Value | undefined) {
  if (value?.kind === "list")
    return {
      length: lengthOf(value),
      at: (index: number) => itemAt(value, index),
      keys: undefined,
    };
  const parts = value && partsOf(value);
  return (
    parts && {
      length: parts.items.length,
      at: (index: number) => parts.items[index],
      keys: parts.keys,
    }
  );
}

/** The scalar with an id, and its path below `path`. */
export function locate(root: Value, id: number, path = ""): { scalar: Scalar; path: string } {
  const parts = childrenOf(root);
  if (!parts) return { scalar: root as Scalar, path };
  const { length, at, keys } = parts;
  const index = firstWhere(length, (i) => (at(i)?.end ?? 0) > id);
  const child = at(index);
  if (!child) throw new RangeError(`No scalar has the id ${id}.`);
  return locate(child, id, childPath(path, keys?.[index] ?? index));
}

/** Visits each scalar of `after` with the scalar, if any, at the same path in `before`. */
function pair(
  before: Value | undefined,
  after: Value,
  visit: (before: Scalar | undefined, after: Scalar) => void,
): void {
  const [old, parts] = [childrenOf(before), childrenOf(after)];
  if (!parts) return visit(old ? undefined : (before as Scalar | undefined), after as Scalar);
  for (let index = 0, item; (item = parts.at(index)); index++) {
    const key = parts.keys?.[index];
    const place = key === undefined || old?.keys?.[index] === key ? index : old?.keys?.indexOf(key);
    pair(old?.at(place ?? -1), item, visit);
  }
}

const content = (scalar: Scalar): unknown =>
  "value" in scalar ? scalar.value : "name" in scalar ? scalar.name : undefined;

/** The scalars of `after` that are new or different. */
export function changedIds(before: Value, after: Value): Ids {
  const changed: number[] = [];
  pair(before, after, (old, now) => {
    if (old?.kind !== now.kind || !Object.is(content(old), content(now))) changed.push(now.id);
  });
  return Uint32Array.from(changed);
}
