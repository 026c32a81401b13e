/** JavaScript values as datasets. They are taken as they are: nothing is inferred from a string. */
import type { WasmTable } from "#wasm";
import { LimpidError } from "./error.js";
import { bytesOf } from "./local-boundary.js";

type Row = Record<string, unknown>;

/** In the order of data::ColumnType. */
const types = ["number", "string", "date", "boolean"];
const text = types.indexOf("string");
const missingLength = 0xffffffff;

function typeOf(cell: unknown): number {
  return types.indexOf(typeof cell === "object" && cell instanceof Date ? "date" : typeof cell);
}

function isPlain(value: unknown): value is Row {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function haveKeys(rows: unknown[], keys: string[]): rows is Row[] {
  return rows.every((row) => {
    if (typeof row !== "object" || row === null || Array.isArray(row)) return false;
    let count = 0;
    for (const key in row) if (key !== keys[count++]) return false;
    return count === keys.length;
  });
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

function toColumn(rows: Row[], name: string, pool: TextPool): WasmTable["columns"][0] | undefined {
  const sample = rows.find((row) => row[name] !== null && row[name] !== undefined);
  const type = sample ? typeOf(sample[name]) : 0;
  if (type < 0) return undefined;
  const cells = type === text ? new Uint32Array(rows.length * 2) : new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const cell = rows[i]?.[name];
    if (cell === null || cell === undefined) {
      if (type === text) cells[2 * i + 1] = missingLength;
      else cells[i] = NaN;
    } else if (typeof cell === "number" && type === 0) cells[i] = cell;
    else if (typeof cell === "string" && cells instanceof Uint32Array)
      pool.refer(cell, cells, 2 * i);
    else if (typeOf(cell) === type) cells[i] = Number(cell);
    else return undefined;
  }
  return { name, type, cells: bytesOf(cells) };
}

/** A list of records as columns, if all have the same fields and each field has one scalar type. */
export function toColumns(value: unknown): WasmTable | undefined {
  if (!Array.isArray(value) || !isPlain(value[0])) return undefined;
  const names = Object.keys(value[0]);
  if (names.length === 0 || !haveKeys(value, names)) return undefined;
  const pool = new TextPool();
  const columns: WasmTable["columns"] = [];
  for (const name of names) {
    const column = toColumn(value, name, pool);
    if (!column) return undefined;
    columns.push(column);
  }
  return { rows: value.length, columns, text: pool.finish() };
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
