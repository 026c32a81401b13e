/** JavaScript values as datasets. They are taken as they are: nothing is inferred from a string. */
import type { WasmTable } from "#wasm";
import { LimpidError } from "./error.js";
import { bytesOf } from "./local-boundary.js";

type Row = Record<string, unknown>;

/** In the order of data::ColumnType. */
const types = ["number", "string", "date", "boolean"];
const text = types.indexOf("string");

function typeOf(cell: unknown): number {
  return types.indexOf(typeof cell === "object" && cell instanceof Date ? "date" : typeof cell);
}

function isPlain(value: unknown): value is Row {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** The distinct strings of a table, end to end in UTF-8. */
class TextPool {
  private readonly places = new Map<string, number>();
  private readonly encoder = new TextEncoder();
  private readonly spans: number[] = [];
  private bytes = new Uint8Array(1024);
  private size = 0;

  /** Writes the string's offset and length at `at`. */
  refer(cell: string, refs: Uint32Array, at: number): void {
    const place = this.places.get(cell) ?? this.add(cell);
    refs[at] = this.spans[place] ?? 0;
    refs[at + 1] = this.spans[place + 1] ?? 0;
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.size);
  }

  private add(cell: string): number {
    const most = this.size + cell.length * 3;
    if (most > this.bytes.length) {
      const grown = new Uint8Array(most * 2);
      grown.set(this.bytes);
      this.bytes = grown;
    }
    const { written } = this.encoder.encodeInto(cell, this.bytes.subarray(this.size));
    const place = this.spans.push(this.size, written) - 2;
    this.size += written;
    // A Map has a limit, and a column of unique values gains nothing from it anyway.
    if (this.places.size < 1e5) this.places.set(cell, place);
    return place;
  }
}

/** One column, whose type is that of its first cell that is not missing. */
class ColumnWriter {
  readonly name: string;
  private type = -1;
  private readonly pool: TextPool;
  /** Two views of the same cells, each of which is a double, or a text's offset and length. */
  private readonly numbers: Float64Array;
  private readonly refs: Uint32Array;

  constructor(name: string, rows: number, pool: TextPool) {
    this.name = name;
    this.pool = pool;
    this.numbers = new Float64Array(rows);
    // All ones is both a NaN and the length of a missing text.
    this.refs = new Uint32Array(this.numbers.buffer).fill(0xffffffff);
  }

  /** Returns whether the cell fits. */
  write(row: number, cell: unknown): boolean {
    if (typeof cell === "number" && this.type === 0) this.numbers[row] = cell;
    else if (typeof cell === "string" && this.type === text)
      this.pool.refer(cell, this.refs, 2 * row);
    else if (cell !== null && cell !== undefined) {
      const type = typeOf(cell);
      if (type < 0 || (this.type >= 0 && type !== this.type)) return false;
      this.type = type;
      if (type === text) return this.write(row, cell);
      this.numbers[row] = Number(cell);
    }
    return true;
  }

  finish(): WasmTable["columns"][0] {
    return { name: this.name, type: Math.max(this.type, 0), cells: bytesOf(this.numbers) };
  }
}

/** A list of records as columns, if all have the same fields and each field has one scalar type. */
export function toColumns(value: unknown): WasmTable | undefined {
  if (!Array.isArray(value) || !isPlain(value[0])) return undefined;
  const pool = new TextPool();
  const columns = Object.keys(value[0]).map((name) => new ColumnWriter(name, value.length, pool));
  if (columns.length === 0) return undefined;
  for (let index = 0; index < value.length; index++) {
    const row: unknown = value[index];
    if (typeof row !== "object" || row === null || Array.isArray(row)) return undefined;
    let count = 0;
    // Engines read `row[key]` far faster inside `for ... in` than with a key from elsewhere.
    for (const key in row) {
      const column = columns[count++];
      if (column?.name !== key || !column.write(index, (row as Row)[key])) return undefined;
    }
    if (count !== columns.length) return undefined;
  }
  return {
    rows: value.length,
    columns: columns.map((column) => column.finish()),
    text: pool.finish(),
  };
}

/** Any other value as JSON, with the marks for dates and infinities that the core's reader knows. */
export function toLiteralJson(name: string, value: unknown): string {
  function mark(this: Row, key: string, item: unknown): unknown {
    if (typeof item === "number")
      return Math.abs(item) === Infinity ? `\0number:${String(item)}` : item;
    const original = this[key];
    if (original instanceof Date) return item === null ? null : `\0date:${String(+original)}`;
    if (ArrayBuffer.isView(item)) return Array.from(item as Float64Array);
    if (typeof item !== "object" || item === null || Array.isArray(item) || isPlain(item)) {
      if (typeof item !== "function" && typeof item !== "symbol") return item ?? null;
    }
    throw new TypeError(`it holds ${Object.prototype.toString.call(item)}`);
  }
  try {
    return JSON.stringify(value, mark);
  } catch (error) {
    throw new LimpidError(
      `the dataset \`${name}\` is not a JSON value: ${(error as Error).message}`,
    );
  }
}
