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

export type ListValue = Extent & { kind: "list" | "tuple"; items: Value[] };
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

/** Reads a packed tree whose first scalar has the id `first`. */
export function unpack(tree: PackedTree, first = 0): Value {
  const nodes = new Nodes(tree);
  let next = first;
  let lastKeys: readonly string[] = [];

  // The records of a long list share one array of keys.
  const keysOf = (node: number): readonly string[] => {
    const keys = nodes.mapChildren(node, (child) => nodes.key(child));
    const same = keys.length === lastKeys.length && keys.every((key, i) => key === lastKeys[i]);
    return same ? lastKeys : (lastKeys = keys);
  };

  const read = (node: number): Value => {
    const id = next;
    switch (nodes.kind(node)) {
      case Kind.number:
        return { kind: "number", value: nodes.number(node), id, end: ++next };
      case Kind.text:
        return { kind: "text", value: nodes.label(node), id, end: ++next };
      case Kind.boolean:
        return { kind: "boolean", value: nodes.number(node) !== 0, id, end: ++next };
      case Kind.date:
        return { kind: "date", value: nodes.number(node), id, end: ++next };
      case Kind.missing:
        return { kind: "missing", id, end: ++next };
      case Kind.function:
        return { kind: "function", id, end: ++next };
      case Kind.atom:
        return { kind: "atom", name: nodes.label(node), id, end: ++next };
      case Kind.record: {
        const values = nodes.mapChildren(node, read);
        return { kind: "record", keys: keysOf(node), values, id, end: next };
      }
      case Kind.matrix: {
        const rows = nodes.mapChildren(node, (row) => nodes.mapChildren(row, read));
        return { kind: "matrix", rows, id, end: next };
      }
      case Kind.constructor: {
        const args = nodes.mapChildren(node, read);
        return { kind: "constructor", name: nodes.label(node), args, id, end: next };
      }
      default: {
        const items = nodes.mapChildren(node, read);
        return { kind: nodes.kind(node) === Kind.tuple ? "tuple" : "list", items, id, end: next };
      }
    }
  };

  return read(0);
}
