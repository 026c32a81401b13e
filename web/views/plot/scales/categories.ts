/** The distinct values of some columns. */
import { isoDate, Kind } from "../../../engine/packed.js";
import { exactNumber } from "../../base/format.js";
import { nth } from "../../base/marks.js";
import { datumAt } from "../columns.js";
import type { Column, Datum } from "../columns.js";

/** A value as an author would type it. The number 2020 and the text "2020" are one category. */
export function spelling(datum: Datum): string {
  if (typeof datum === "number") return exactNumber(datum);
  if (typeof datum === "boolean") return datum ? "True" : "False";
  return datum instanceof Date ? isoDate(+datum) : (datum ?? "\0");
}

export class Categories {
  readonly values: Datum[] = [];
  private readonly places = new Map<string, number>();

  constructor(values: readonly Datum[] = []) {
    for (const value of values) this.add(value);
  }

  /** -1 for a value that is not among them. */
  placeOf(datum: Datum): number {
    return this.places.get(spelling(datum)) ?? -1;
  }

  add(datum: Datum): number {
    const place = this.placeOf(datum);
    if (place >= 0) return place;
    this.places.set(spelling(datum), this.values.length);
    return this.values.push(datum) - 1;
  }

  /** The place of each of some rows. `find` is asked once for each distinct value. */
  encode(
    column: Column,
    rows: Int32Array,
    find = (datum: Datum): number => this.add(datum),
  ): Int32Array {
    const { kinds, numbers } = column;
    const byLabel: (number | undefined)[] = [];
    const byKind: Map<number, number>[] = [];
    return rows.map((row) => {
      const [kind = 0, number = NaN] = [kinds[row], numbers[row]];
      if (kind === Kind.text) return (byLabel[number] ??= find(datumAt(column, row)));
      const known = (byKind[kind] ??= new Map());
      let place = known.get(number);
      if (place === undefined) known.set(number, (place = find(datumAt(column, row))));
      return place;
    });
  }
}

/** Numbers the groups of some rows that agree in each of the columns, and counts them. */
export function groupCodes(
  columns: readonly (Column | undefined)[],
  rows: Int32Array,
): [codes: Int32Array, count: number] {
  let [codes, count] = [new Int32Array(rows.length), Math.min(1, rows.length)];
  for (const column of columns) {
    if (!column) continue;
    const own = new Categories().encode(column, rows);
    const pairs = new Map<number, number>();
    codes = codes.map((code, i) => {
      const pair = nth(own, i) * count + code;
      return pairs.get(pair) ?? pairs.set(pair, pairs.size).size - 1;
    });
    count = pairs.size;
  }
  return [codes, count];
}

/** The members of each of those groups, as indexes into `rows`. */
export const groupsOf = (
  columns: readonly (Column | undefined)[],
  rows: Int32Array,
): Int32Array[] => bucketed(...groupCodes(columns, rows));

/** For each code from 0 up to `count`, the indexes that have it. */
export function bucketed(codes: ArrayLike<number>, count: number): Int32Array[] {
  const sizes = new Int32Array(count);
  const tally = (code: number): number => (sizes[code] = (sizes[code] ?? 0) + 1) - 1;
  for (let i = 0; i < codes.length; i++) tally(codes[i] ?? -1);
  const buckets = Array.from(sizes, (size) => new Int32Array(size));
  sizes.fill(0);
  for (let i = 0; i < codes.length; i++) {
    const code = codes[i] ?? -1;
    const bucket = buckets[code];
    if (bucket) bucket[tally(code)] = i;
  }
  return buckets;
}
