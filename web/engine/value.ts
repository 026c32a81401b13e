import { Kind, Nodes } from "./packed.js";
import type { PackedTree } from "./types.js";

/** The scalars at or below a value have the ids from `id` up to, but not including, `end`. */
interface Extent {
  id: number;
  end: number;
}

export type Scalar = Extent &
  (
    | { kind: "number"; value: number }
    | { kind: "text"; value: string }
    | { kind: "boolean"; value: boolean }
    /** Milliseconds since 1970, to be read in UTC. */
    | { kind: "date"; value: number }
    | { kind: "missing" | "function" }
    /** A constructor without arguments. */
    | { kind: "atom"; name: string }
  );

/** Reading `items` unpacks all of a long list. `lengthOf`, `itemAt` and `rowsOf` do not. */
export type ListValue = Extent & {
  kind: "list" | "tuple";
  readonly items: Value[];
  packed?: PackedList;
};
export type RecordValue = Extent & { kind: "record"; keys: readonly string[]; values: Value[] };
export type MatrixValue = Extent & { kind: "matrix"; rows: Value[][] };
/** With one argument that is a record, paths go straight to its fields; otherwise `/args/0`. */
export type ConstructorValue = Extent & { kind: "constructor"; name: string; args: Value[] };

/** A value as the views read it. Unlike the JSON form it keeps types, field order and ids. */
export type Value = Scalar | ListValue | RecordValue | MatrixValue | ConstructorValue;

/** Extends a JSON Pointer by one step. */
export function childPath(path: string, step: string | number): string {
  if (typeof step === "number") return `${path}/${String(step)}`;
  return `${path}/${step.replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

/** A long list that is still in its packed tree. */
export interface PackedList {
  nodes: Nodes;
  /** The node of each item. */
  starts: Uint32Array;
  /** The id of the tree's first scalar. */
  first: number;
  read(node: number): Value;
}

export const lengthOf = (list: ListValue): number =>
  list.packed ? list.packed.starts.length : list.items.length;

export function itemAt(list: ListValue, index: number): Value | undefined {
  if (!list.packed) return list.items[index];
  const node = list.packed.starts[index];
  return node === undefined ? undefined : list.packed.read(node);
}

/** Up to `limit` items from the start of a list. */
export function firstItems(list: ListValue, limit: number): Value[] {
  const { packed } = list;
  if (!packed || limit >= packed.starts.length) return list.items.slice(0, limit);
  return Array.from(packed.starts.subarray(0, limit), (node) => packed.read(node));
}

/** A list with more items than this is unpacked only when it is asked for. */
const mostEager = 1000;

function lazyList(packed: PackedList, id: number, end: number): ListValue {
  let items: Value[] | undefined;
  return {
    kind: "list",
    id,
    end,
    packed,
    get items() {
      return (items ??= Array.from(packed.starts, (node) => packed.read(node)));
    },
  };
}

/** Reads a packed tree whose first scalar has the id `first`. */
export function unpack(tree: PackedTree, first = 0): Value {
  const nodes = new Nodes(tree);
  let lastKeys: readonly string[] = [];

  // The records of a list share one array of keys.
  const keysOf = (node: number): readonly string[] => {
    const keys = nodes.mapChildren(node, (child) => nodes.key(child));
    const same = keys.length === lastKeys.length && keys.every((key, i) => key === lastKeys[i]);
    return same ? lastKeys : (lastKeys = keys);
  };

  const read = (node: number): Value => {
    const id = first + nodes.scalarsBefore(node);
    const end = first + nodes.scalarsBefore(nodes.end(node));
    switch (nodes.kind(node)) {
      case Kind.number:
        return { kind: "number", value: nodes.number(node), id, end };
      case Kind.text:
        return { kind: "text", value: nodes.label(node), id, end };
      case Kind.boolean:
        return { kind: "boolean", value: nodes.number(node) !== 0, id, end };
      case Kind.date:
        return { kind: "date", value: nodes.number(node), id, end };
      case Kind.missing:
        return { kind: "missing", id, end };
      case Kind.function:
        return { kind: "function", id, end };
      case Kind.atom:
        return { kind: "atom", name: nodes.label(node), id, end };
      case Kind.record: {
        const values = nodes.mapChildren(node, read);
        return { kind: "record", keys: keysOf(node), values, id, end };
      }
      case Kind.matrix: {
        const rows = nodes.mapChildren(node, (row) => nodes.mapChildren(row, read));
        return { kind: "matrix", rows, id, end };
      }
      case Kind.constructor: {
        const args = nodes.mapChildren(node, read);
        return { kind: "constructor", name: nodes.label(node), args, id, end };
      }
      case Kind.tuple:
        return { kind: "tuple", items: nodes.mapChildren(node, read), id, end };
      default:
        return nodes.childCount(node) > mostEager
          ? lazyList({ nodes, starts: nodes.children(node), first, read }, id, end)
          : { kind: "list", items: nodes.mapChildren(node, read), id, end };
    }
  };

  return read(0);
}
