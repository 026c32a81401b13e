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

/** A long list of flat records that is still in the columns of its packed tree. */
export interface PackedList {
  length: number;
  keys: readonly string[];
  /** A text's number is its index in `labels`. */
  column(index: number): { kinds: Uint8Array; numbers: Float64Array; labels: readonly string[] };
  item(row: number): Value;
}

export const lengthOf = (list: ListValue): number => (list.packed ?? list.items).length;

export function itemAt(list: ListValue, index: number): Value | undefined {
  if (!list.packed) return list.items[index];
  return index >= 0 && index < list.packed.length ? list.packed.item(index) : undefined;
}

/** Up to `limit` items from the start of a list. */
export function firstItems(list: ListValue, limit: number): Value[] {
  const { packed } = list;
  if (!packed || limit >= packed.length) return list.items.slice(0, limit);
  return Array.from({ length: limit }, (_, row) => packed.item(row));
}

function scalarAt(nodes: Nodes, node: number, id: number): Scalar {
  const end = id + 1;
  switch (nodes.kind(node)) {
    case Kind.number:
      return { kind: "number", value: nodes.number(node), id, end };
    case Kind.text:
      return { kind: "text", value: nodes.label(node), id, end };
    case Kind.boolean:
      return { kind: "boolean", value: nodes.number(node) !== 0, id, end };
    case Kind.date:
      return { kind: "date", value: nodes.number(node), id, end };
    case Kind.atom:
      return { kind: "atom", name: nodes.label(node), id, end };
    default:
      return { kind: nodes.kind(node) === Kind.missing ? "missing" : "function", id, end };
  }
}

function packedList(nodes: Nodes, node: number, first: number): ListValue {
  const [length, keys] = [nodes.number(node), nodes.keys(node + 1)];
  const item = (row: number): Value => {
    const id = first + row * keys.length;
    const values = keys.map((_, i) => scalarAt(nodes, ~nodes.cell(node, row, i), id + i));
    return { kind: "record", keys, values, id, end: id + keys.length };
  };
  const column: PackedList["column"] = (index) => {
    const { kinds, numbers, labels } = nodes.tree;
    const span = [nodes.cell(node, 0, index), nodes.cell(node, length, index)] as const;
    return { kinds: kinds.subarray(...span), numbers: numbers.subarray(...span), labels };
  };
  let items: Value[] | undefined;
  return {
    kind: "list",
    id: first,
    end: first + length * keys.length,
    packed: { length, keys, column, item },
    get items() {
      return (items ??= Array.from({ length }, (_, row) => item(row)));
    },
  };
}

/** Reads a packed tree whose first scalar has the id `first`. */
export function unpack(tree: PackedTree, first = 0): Value {
  const nodes = new Nodes(tree);
  let next = first;
  let lastKeys: readonly string[] = [];

  // The records of a list share one array of keys.
  const keysOf = (node: number): readonly string[] => {
    const keys = nodes.keys(node);
    const same = keys.length === lastKeys.length && keys.every((key, i) => key === lastKeys[i]);
    return same ? lastKeys : (lastKeys = keys);
  };

  const read = (node: number): Value => {
    const [id, kind] = [next, nodes.kind(node)];
    if (kind <= Kind.atom) return scalarAt(nodes, node, next++);
    if (kind === Kind.rows) {
      const list = packedList(nodes, node, id);
      next = list.end;
      return list;
    }
    if (kind === Kind.matrix) {
      const rows = nodes.mapChildren(node, (row) => nodes.mapChildren(row, read));
      return { kind: "matrix", rows, id, end: next };
    }
    const parts = nodes.mapChildren(node, read);
    if (kind === Kind.record)
      return { kind: "record", keys: keysOf(node), values: parts, id, end: next };
    if (kind === Kind.constructor)
      return { kind: "constructor", name: nodes.label(node), args: parts, id, end: next };
    return { kind: kind === Kind.tuple ? "tuple" : "list", items: parts, id, end: next };
  };

  return read(0);
}
