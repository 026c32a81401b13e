/** A list of records read as columns, without making a Value for each of a million scalars. */
import { hasNumber, Kind } from "./packed.js";
import { itemAt, lengthOf } from "./value.js";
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
  /** Whether any row is of a `Kind`, or `absent`. */
  has(kind: number): boolean;
  /** The id of the first scalar in a row's field, or -1 if it lacks the field. */
  id(row: number): number;
  value(row: number): Value | undefined;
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

/** The rows of one form of list. `fill` writes a field into a column, and gives its ids. */
interface Source extends Pick<Rows, "names" | "notRecord"> {
  fill(name: string, column: Pick<Column, "kinds" | "numbers" | "labels">): Column["id"];
}

const labelled = (kind: number): boolean => kind === Kind.text || kind === Kind.atom;

/** Gives each distinct key a place in `labels`. */
function coder<Key>(labels: string[], spell: (key: Key) => string): (key: Key) => number {
  const codes = new Map<Key, number>();
  return (key) => {
    let code = codes.get(key);
    if (code === undefined) codes.set(key, (code = labels.push(spell(key)) - 1));
    return code;
  };
}

function unpackedSource(items: readonly Value[]): Source {
  const records = items.map(recordOf);
  return {
    names: [...new Set(records.flatMap((record) => record?.keys ?? []))],
    notRecord: records.indexOf(undefined),
    fill(name, { kinds, numbers, labels }) {
      const code = coder(labels, String);
      const cells = records.map((record) => record?.values[record.keys.indexOf(name)]);
      cells.forEach((cell, row) => {
        if (!cell) return;
        kinds[row] = Kind[cell.kind];
        if (cell.kind === "text") numbers[row] = code(cell.value);
        else if (cell.kind === "atom") numbers[row] = code(cell.name);
        else if ("value" in cell) numbers[row] = Number(cell.value);
      });
      return (row) => cells[row]?.id ?? -1;
    },
  };
}

function packedSource({ nodes, starts, first }: PackedList): Source {
  const seen = new Uint8Array(nodes.labels.length);
  const keys: number[] = [];
  let notRecord = -1;
  for (let row = 0; row < starts.length; row++) {
    const record = nodes.record(starts[row] ?? 0);
    if (record < 0 && notRecord < 0) notRecord = row;
    const end = record < 0 ? 0 : nodes.end(record);
    for (let field = record + 1; field < end; field = nodes.end(field)) {
      const key = nodes.keyNumber(field);
      if (!seen[key]) keys.push(key);
      seen[key] = 1;
    }
  }
  const names = keys.map((key) => nodes.labels[key] ?? "");
  const fieldOf = (row: number, key: number): number => {
    const record = nodes.record(starts[row] ?? 0);
    const end = record < 0 ? 0 : nodes.end(record);
    for (let field = record + 1; field < end; field = nodes.end(field)) {
      if (nodes.keyNumber(field) === key) return field;
    }
    return -1;
  };
  return {
    names,
    notRecord,
    fill(name, { kinds, numbers, labels }) {
      const key = keys[names.indexOf(name)] ?? -1;
      const code = coder(labels, (label: number) => nodes.labels[label] ?? "");
      const idOf = (row: number): number => {
        const field = fieldOf(row, key);
        return field < 0 ? -1 : first + nodes.scalarsBefore(field);
      };
      // Where the rows are all alike, as they mostly are, ids go up in even steps.
      const [start, stride] = [idOf(0), idOf(1) - idOf(0)];
      let even = true;
      for (let row = 0; row < starts.length; row++) {
        const field = fieldOf(row, key);
        even &&= field >= 0 && first + nodes.scalarsBefore(field) === start + row * stride;
        if (field < 0) continue;
        const kind = (kinds[row] = nodes.kind(field));
        if (hasNumber(kind)) numbers[row] = nodes.number(field);
        else if (labelled(kind)) numbers[row] = code(nodes.labelNumber(field));
      }
      return even ? (row) => start + row * stride : idOf;
    },
  };
}

function readColumn(list: ListValue, source: Source, name: string): Column {
  const kinds = new Uint8Array(lengthOf(list)).fill(absent);
  const cells = { kinds, numbers: new Float64Array(kinds.length).fill(NaN), labels: [] };
  return {
    ...cells,
    id: source.fill(name, cells),
    has: (kind) => kinds.includes(kind),
    value(row) {
      const item = itemAt(list, row);
      const record = item && recordOf(item);
      return record?.values[record.keys.indexOf(name)];
    },
  };
}

/** A chart is drawn again at each width, and its columns need be read only once. */
const known = new WeakMap<ListValue, Rows>();

/** The columns are shared by all who ask, so none may write to them. */
export function rowsOf(list: ListValue): Rows {
  const found = known.get(list);
  if (found) return found;
  const source = list.packed ? packedSource(list.packed) : unpackedSource(list.items);
  const columns = new Map<string, Column>();
  const rows: Rows = {
    length: lengthOf(list),
    names: source.names,
    notRecord: source.notRecord,
    column(name) {
      if (!columns.has(name) && source.names.includes(name))
        columns.set(name, readColumn(list, source, name));
      return columns.get(name);
    },
  };
  known.set(list, rows);
  return rows;
}
