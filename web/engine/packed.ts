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
} as const;

export const hasNumber = (kind: number): boolean =>
  kind === Kind.number || kind === Kind.boolean || kind === Kind.date;

/**
 * Copies the core's 32-byte data::Node records into half the room. Each becomes four words: its
 * number, or else its label and its end; its key with its kind; and the scalars before it.
 */
export function narrowed({ buffer, byteOffset, length }: Uint8Array): ArrayBuffer {
  const wide = new Uint32Array(buffer, byteOffset, length / 4);
  const words = new Uint32Array(wide.length / 2);
  for (let from = 0, to = 0; to < words.length; from += 8, to += 4) {
    const kind = wide[from + 2] ?? 0;
    const numeric = hasNumber(kind);
    words[to] = wide[numeric ? from : from + 3] ?? 0;
    words[to + 1] = wide[numeric ? from + 1 : from + 6] ?? 0;
    words[to + 2] = ((wide[from + 4] ?? 0) << 4) | kind;
    words[to + 3] = wide[from + 7] ?? 0;
  }
  return words.buffer;
}

/** Reads the nodes of a packed tree in place. */
export class Nodes {
  private readonly words: Uint32Array;
  private readonly doubles: Float64Array;
  readonly labels: readonly string[];

  constructor(tree: PackedTree) {
    this.words = new Uint32Array(tree.nodes);
    this.doubles = new Float64Array(tree.nodes);
    this.labels = tree.labels;
  }

  number(node: number): number {
    return this.doubles[node * 2] ?? NaN;
  }

  kind(node: number): number {
    return this.word(node, 2) & 15;
  }

  label(node: number): string {
    return this.labels[this.labelNumber(node)] ?? "";
  }

  /** Equal texts have the same number. */
  labelNumber(node: number): number {
    return this.word(node, 0);
  }

  key(node: number): string {
    return this.labels[this.keyNumber(node)] ?? "";
  }

  keyNumber(node: number): number {
    return this.word(node, 2) >>> 4;
  }

  /** The node after this one's descendants, which is its next sibling if it has one. */
  end(node: number): number {
    return this.kind(node) <= Kind.atom ? node + 1 : this.word(node, 1);
  }

  /** For the node past the last, all of the tree's scalars. */
  scalarsBefore(node: number): number {
    if (node * 4 < this.words.length) return this.word(node, 3);
    return this.word(node - 1, 3) + Number(this.kind(node - 1) <= Kind.atom);
  }

  /** The record of a record, or of a constructor that holds nothing else. Otherwise -1. */
  record(node: number): number {
    const wraps = this.kind(node) === Kind.constructor && this.end(node + 1) === this.end(node);
    const inner = wraps ? node + 1 : node;
    return this.kind(inner) === Kind.record ? inner : -1;
  }

  childCount(node: number): number {
    let count = 0;
    for (let child = node + 1, end = this.end(node); child < end; child = this.end(child)) count++;
    return count;
  }

  children(node: number): Uint32Array {
    const children = new Uint32Array(this.childCount(node));
    for (let i = 0, child = node + 1; i < children.length; child = this.end(child)) {
      children[i++] = child;
    }
    return children;
  }

  mapChildren<T>(node: number, read: (child: number) => T): T[] {
    const out: T[] = [];
    for (let child = node + 1, end = this.end(node); child < end; child = this.end(child)) {
      out.push(read(child));
    }
    return out;
  }

  private word(node: number, offset: number): number {
    return this.words[node * 4 + offset] ?? 0;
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
        return nodes.record(node) >= 0
          ? fields(node + 1, { $: nodes.label(node) })
          : { $: nodes.label(node), args: nodes.mapChildren(node, read) };
      default:
        return nodes.mapChildren(node, read);
    }
  };

  return read(0);
}
