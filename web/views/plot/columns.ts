/** Reads the rows of a mark as columns. Nothing here makes an object for each row. */
import { bisectRight, cumsum } from "d3-array";
import { absent, rowsOf } from "../../engine/columns.js";
import type { Rows as ListRows } from "../../engine/columns.js";
import { Kind } from "../../engine/packed.js";
import { lengthOf } from "../../engine/value.js";
import type { ListValue, Value } from "../../engine/value.js";
import type { Cursor } from "../base/cursor.js";
import { nth } from "../base/marks.js";

/** One channel of all of a layer's rows, laid out as in engine/columns.ts. */
export interface Column {
  kinds: Uint8Array;
  /** A number, a date or a boolean; for text, its index in `labels`; otherwise NaN. */
  numbers: Float64Array;
  labels: readonly string[];
  /** A row's output id, or -1 if the row leaves the channel out. */
  id(row: number): number;
  /** Where a row's value is, for a message. */
  at(row: number): Cursor;
}

type Cells = Omit<Column, "at">;

/** One value of a column. Null is Missing, or a channel that the row leaves out. */
export type Datum = number | string | boolean | Date | null;

export function datumAt({ kinds, numbers, labels }: Column, row: number): Datum {
  const [kind, number = NaN] = [kinds[row], numbers[row]];
  if (kind === Kind.number) return number;
  if (kind === Kind.date) return new Date(number);
  if (kind === Kind.boolean) return number !== 0;
  return labels[number] ?? null;
}

export const isBlank = ({ kinds }: Column, row: number): boolean =>
  kinds[row] === Kind.missing || kinds[row] === absent;

export const leavesOut = ({ kinds }: Column, row: number): boolean => kinds[row] === absent;

/** The numbers from 0 up to, but not including, `count`. */
export function upTo(count: number): Int32Array {
  const all = new Int32Array(count);
  for (let i = 0; i < count; i++) all[i] = i;
  return all;
}

const blank = (count: number) => ({
  kinds: new Uint8Array(count).fill(absent),
  numbers: new Float64Array(count).fill(NaN),
});

/** Refuses a list, a record or a function where a row should have one value. */
function checked(column: Column): Column {
  const { kinds } = column;
  for (let row = 0; row < kinds.length; row++) {
    const kind = kinds[row] ?? absent;
    if (kind > Kind.missing && kind !== Kind.atom && kind !== absent) column.at(row).scalar();
  }
  return column;
}

/** A column of values that stand anywhere, such as the cells of a matrix. */
export function columnOf(values: readonly Value[], at: Column["at"]): Column {
  const { kinds, numbers } = blank(values.length);
  const codes = new Map<string, number>();
  values.forEach((value, row) => {
    kinds[row] = Kind[value.kind];
    const text = value.kind === "text" ? value.value : value.kind === "atom" && value.name;
    if (text !== false && !codes.has(text)) codes.set(text, codes.size);
    numbers[row] = text !== false ? (codes.get(text) ?? 0) : "value" in value ? +value.value : NaN;
  });
  return checked({
    kinds,
    numbers,
    labels: [...codes.keys()],
    id: (row) => nth(values, row).id,
    at,
  });
}

export const listColumn = (items: readonly Cursor[]): Column =>
  columnOf(
    items.map(({ value }) => value),
    (row) => nth(items, row),
  );

/** Numbers that stand for no output, such as the index of each row's series. */
export const numbered = (numbers: ArrayLike<number>, at: Cursor): Column => ({
  kinds: new Uint8Array(numbers.length).fill(Kind.number),
  numbers: Float64Array.from(numbers),
  labels: [],
  id: () => -1,
  at: () => at,
});

/** A column's values at some of its rows, which may repeat. */
export const picked = (column: Column, rows: Int32Array): Column => ({
  kinds: Uint8Array.from(rows, (row) => nth(column.kinds, row)),
  numbers: Float64Array.from(rows, (row) => nth(column.numbers, row)),
  labels: column.labels,
  id: (row) => column.id(nth(rows, row)),
  at: (row) => column.at(nth(rows, row)),
});

export const constant = (at: Cursor, count: number): Column =>
  picked(listColumn([at]), new Int32Array(count));

/** The columns of lists that follow one another. Each list may spell the field in several ways. */
function joined(parts: ListRows[], names: string[]): Cells | undefined {
  const found = parts.map((part) => names.flatMap((name) => part.column(name) ?? []));
  const all = found.flat();
  if (!all.length || (parts.length === 1 && all.length === 1)) return all[0];
  const starts = [0, ...cumsum(parts, (part) => part.length)];
  const { kinds, numbers } = blank(nth(starts, parts.length));
  const labels = [...new Set(all.flatMap((own) => own.labels))];
  const codes = new Map(labels.map((text, code) => [text, code]));
  found.forEach((columns, part) => {
    for (const own of columns) {
      own.kinds.forEach((kind, i) => {
        if (kind === absent) return;
        const [row, number] = [nth(starts, part) + i, nth(own.numbers, i)];
        const text = kind === Kind.text || kind === Kind.atom;
        kinds[row] = kind;
        numbers[row] = text ? (codes.get(nth(own.labels, number)) ?? 0) : number;
      });
    }
  });
  const id = (row: number): number => {
    const part = bisectRight(starts, row) - 1;
    return Math.max(-1, ...nth(found, part).map((own) => own.id(row - nth(starts, part))));
  };
  return { kinds, numbers, labels, id };
}

/** The records of some lists, one list after another. */
export class Rows {
  readonly count: number;
  /** The first row of each list, and then `count`. */
  readonly starts: number[];
  private readonly parts: ListRows[];

  constructor(private readonly lists: readonly Cursor[]) {
    const values = lists.map((list) => list.list());
    this.starts = [0, ...cumsum(values, lengthOf)];
    this.count = nth(this.starts, lists.length);
    // Thousands of short lists, as in a bar chart's stacks, are quicker to read as one.
    const asOne = (): ListValue[] => [
      { kind: "list", items: values.flatMap(({ items }) => items), id: 0, end: 0 },
    ];
    const short = values.length > 1 && !values.some(({ packed }) => packed);
    this.parts = (short ? asOne() : values).map(rowsOf);
    let start = 0;
    for (const { notRecord, length } of this.parts) {
      if (notRecord >= 0) this.at(start + notRecord).keys();
      start += length;
    }
  }

  /** The index of the list that holds a row. */
  readonly listOf = (row: number): number => bisectRight(this.starts, row) - 1;

  readonly at = (row: number): Cursor => {
    const list = this.listOf(row);
    return nth(this.lists, list).item(row - nth(this.starts, list));
  };

  /** Undefined if no row has the field. */
  column(name: string, ...aliases: string[]): Column | undefined {
    const cells = joined(this.parts, [name, ...aliases]);
    return cells && checked({ ...cells, at: (row) => this.at(row).need(name, ...aliases) });
  }

  /** A field that every row must have. */
  need(name: string): Column {
    const at = (row: number): Cursor => this.at(row).need(name);
    const column = this.column(name) ?? { ...blank(this.count), labels: [], id: () => -1, at };
    const lacking = column.kinds.indexOf(absent);
    if (lacking >= 0) at(lacking);
    return column;
  }
}
