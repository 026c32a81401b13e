/** A list of records read as columns, without making a Value for each of a million scalars. */
import { Kind } from "./packed.js";
import { lengthOf } from "./value.js";
import type { ListValue, PackedList, RecordValue, Value } from "./value.js";

/** Stands among a column's kinds for a row that lacks the field. */
export const absent = 31;

/** One field of every row. */
export interface Column {
  /** For each row a `Kind`, or `absent`. */
  kinds: Uint8Array;
  /** A number, a date or a boolean; for text or an atom, its place in `labels`; otherwise NaN. */
  numbers: Float64Array;
  /** The distinct texts, in the order that they first appear. */
  labels: string[];
  /** The id of the first scalar in a row's field, or -1 if it lacks the field. */
  id(row: number): number;
}

/** The items of a list. A constructor around a record, such as `Point { ... }`, counts as one. */
export interface Rows {
  length: number;
  /** The fields that any row has, in the order that they first appear. */
  names: readonly string[];
  /** The first item that is not a record, or -1. Such an item lacks every field. */
  notRecord: number;
  /** Undefined if no row has the field. */
  column(name: string): Column | undefined;
}

/** The record of a record, or of a constructor such as `LinePlot { ... }`. */
export function recordOf(value: Value): RecordValue | undefined {
  const inner = value.kind === "constructor" && value.args.length === 1 ? value.args[0] : value;
  return inner?.kind === "record" ? inner : undefined;
}

/** Gives each distinct key a place in `labels`. */
function coder<Key>(labels: string[], spell: (key: Key) => string): (key: Key) => number {
  const codes = new Map<Key, number>();
  return (key) => {
    let code = codes.get(key);
    if (code === undefined) codes.set(key, (code = labels.push(spell(key)) - 1));
    return code;
  };
}

function unpackedCells(records: (RecordValue | undefined)[], name: string): Column {
  const kinds = new Uint8Array(records.length).fill(absent);
  const numbers = new Float64Array(records.length).fill(NaN);
  const labels: string[] = [];
  const code = coder(labels, String);
  const cells = records.map((record) => record?.values[record.keys.indexOf(name)]);
  cells.forEach((cell, row) => {
    if (!cell) return;
    kinds[row] = Kind[cell.kind];
    if (cell.kind === "text") numbers[row] = code(cell.value);
    else if (cell.kind === "atom") numbers[row] = code(cell.name);
    else if ("value" in cell) numbers[row] = Number(cell.value);
  });
  return { kinds, numbers, labels, id: (row) => cells[row]?.id ?? -1 };
}

/** A column of nothing but numbers or dates is the engine's own array. */
function packedCells(packed: PackedList, first: number, name: string): Column {
  const [index, width] = [packed.keys.indexOf(name), packed.keys.length];
  const own = packed.column(index);
  const labels: string[] = [];
  const code = coder(labels, (label: number) => own.labels[label] ?? "");
  const { kinds } = own;
  let { numbers } = own;
  for (let row = 0; row < kinds.length; row++) {
    const kind = kinds[row];
    if (kind !== Kind.text && kind !== Kind.atom && kind !== Kind.missing) continue;
    if (numbers === own.numbers) numbers = numbers.slice();
    numbers[row] = kind === Kind.missing ? NaN : code(numbers[row] ?? 0);
  }
  return { kinds, numbers, labels, id: (row) => first + row * width + index };
}

/** A chart is drawn again at each width, and its columns need be read only once. */
const known = new WeakMap<ListValue, Rows>();

/** The columns are shared by all who ask, so none may write to them. */
export function rowsOf(list: ListValue): Rows {
  const found = known.get(list);
  if (found) return found;
  const { packed } = list;
  const records = packed ? [] : list.items.map(recordOf);
  const names = packed?.keys ?? [...new Set(records.flatMap((record) => record?.keys ?? []))];
  const columns = new Map<string, Column>();
  const rows: Rows = {
    length: lengthOf(list),
    names,
    notRecord: records.indexOf(undefined),
    column(name) {
      if (!columns.has(name) && names.includes(name)) {
        const cells = packed ? packedCells(packed, list.id, name) : unpackedCells(records, name);
        columns.set(name, cells);
      }
      return columns.get(name);
    },
  };
  known.set(list, rows);
  return rows;
}
