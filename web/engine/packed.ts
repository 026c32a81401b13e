import type { Json, PackedTree } from "./types.js";

/** Mirrors data::Kind in core/data/tree.h. */
export const Kind = {
  number: 0,
  text: 1,
  boolean: 2,
  date: 3,
  missing: 4,
  function: 5,
  atom: 6,
  list: 7,
  tuple: 8,
  record: 9,
  matrix: 10,
  matrixRow: 11,
  constructor: 12,
  rows: 13,
} as const;

/**
 * Reads the 32-byte data::Node records of a packed tree in place. A cell of a `Kind.rows` has no
 * node, and goes by the complement of its index.
 */
export class Nodes {
  private readonly words: Uint32Array;
  private readonly doubles: Float64Array;

  constructor(readonly tree: PackedTree) {
    this.words = new Uint32Array(tree.nodes);
    this.doubles = new Float64Array(tree.nodes);
  }

  number(node: number): number {
    return (node < 0 ? this.tree.numbers[~node] : this.doubles[node * 4]) ?? NaN;
  }

  kind(node: number): number {
    return node < 0 ? (this.tree.kinds[~node] ?? 0) : this.word(node, 2);
  }

  label(node: number): string {
    return this.tree.labels[node < 0 ? this.number(node) : this.word(node, 3)] ?? "";
  }

  key(node: number): string {
    return this.tree.labels[this.word(node, 4)] ?? "";
  }

  /** The node after this one's descendants, which is its next sibling if it has one. */
  end(node: number): number {
    return this.word(node, 6);
  }

  keys(record: number): string[] {
    return this.mapChildren(record, (field) => this.key(field));
  }

  /** The index of a cell of a `Kind.rows`. Those of one column follow one another. */
  cell(rows: number, row: number, column: number): number {
    return this.word(rows, 3) + column * this.number(rows) + row;
  }

  mapChildren<T>(node: number, read: (child: number) => T): T[] {
    const out: T[] = [];
    for (let child = node + 1, end = this.end(node); child < end; child = this.end(child)) {
      out.push(read(child));
    }
    return out;
  }

  private word(node: number, offset: number): number {
    return this.words[node * 8 + offset] ?? 0;
  }
}

/** A date as ISO text in UTC: the day alone at midnight, otherwise with the time. */
export function isoDate(milliseconds: number): string {
  return new Date(milliseconds).toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z$)/, "");
}

/** The JSON form of a value, as docs/api.md describes it. */
export function toJson(tree: PackedTree): Json {
  const nodes = new Nodes(tree);

  const fields = (node: number, object: Record<string, Json>): Json => {
    for (let child = node + 1, end = nodes.end(node); child < end; child = nodes.end(child)) {
      const key = nodes.key(child);
      const value = read(child);
      // Plain assignment to this one key would set the object's prototype.
      if (key !== "__proto__") object[key] = value;
      else Object.defineProperty(object, key, { value, enumerable: true, writable: true });
    }
    return object;
  };

  const read = (node: number): Json => {
    switch (nodes.kind(node)) {
      case Kind.number:
        return nodes.number(node);
      case Kind.text:
        return nodes.label(node);
      case Kind.boolean:
        return nodes.number(node) !== 0;
      case Kind.date:
        return isoDate(nodes.number(node));
      case Kind.missing:
        return null;
      case Kind.function:
        return { $: "function" };
      case Kind.atom:
        return { $: nodes.label(node) };
      case Kind.record:
        return fields(node, {});
      case Kind.constructor:
        return nodes.kind(node + 1) === Kind.record && nodes.end(node + 1) === nodes.end(node)
          ? fields(node + 1, { $: nodes.label(node) })
          : { $: nodes.label(node), args: nodes.mapChildren(node, read) };
      case Kind.rows: {
        const keys = nodes.keys(node + 1);
        return Array.from({ length: nodes.number(node) }, (_, row) =>
          Object.fromEntries(keys.map((key, i) => [key, read(~nodes.cell(node, row, i))])),
        );
      }
      default:
        return nodes.mapChildren(node, read);
    }
  };

  return read(0);
}
