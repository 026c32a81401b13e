import { range } from "d3-array";
import type { Ids } from "../../engine/types.js";
import { idsIn, type Sheet } from "./sheet.js";

/** A table with no more columns than this is shown as the file has it. */
const mostPlain = 5;
const mostIdentifying = 3;
const sampleRows = 400;

/** The columns that a table shows, in order. A column's place is its index in this list. */
export class ColumnList {
  private readonly places: Map<number, number>;

  /** The first `leading` say which row is which, and stay in view while the others scroll. */
  constructor(
    readonly columns: readonly number[],
    readonly leading = 0,
  ) {
    this.places = new Map(columns.map((column, place) => [column, place]));
  }

  get length(): number {
    return this.columns.length;
  }

  at(place: number): number {
    return this.columns[place] ?? 0;
  }

  placeOf(column: number): number | undefined {
    return this.places.get(column);
  }
}

/** Of the columns of names, dates, years and codes, the first few that tell some rows apart. */
function identifying(sheet: Sheet, cells: string[][]): number[] {
  const found: number[] = [];
  let [names, distinct] = [cells.map(() => ""), 1];
  for (const [column, { name, type }] of sheet.columns.entries()) {
    const texts = cells.map((row) => row[column] ?? "");
    const filled = texts.filter(Boolean);
    const counts =
      (column === 0 || /year|month|week|day|^id$/i.test(name) || filled.every(isYear)) &&
      filled.every((text) => /^\d+$/.test(text));
    if (type === "geometry" || (type === "number" && !counts)) continue;
    if (filled.length * 2 <= texts.length || filled.some((text) => text.length > 80)) continue;
    const longer = names.map((start, row) => `${start}\t${texts[row] ?? ""}`);
    const size = new Set(longer).size;
    // The first column usually says what the rows are about, even if these all have one value.
    if (size > distinct || (column === 0 && type !== "number")) found.push(column);
    [names, distinct] = [longer, size];
    if ((found.length && distinct === cells.length) || found.length === mostIdentifying) break;
  }
  return found;
}

const isYear = (text: string): boolean => /^(1[6-9]|2[01])\d\d$/.test(text);

/** Decides which of a sheet's columns are worth their room. */
export class ColumnChoice {
  private keys?: number[];
  /** It only grows, so that columns keep still while a control changes what is used. */
  private readonly wanted = new Set<number>();

  constructor(private readonly sheet: Sheet) {}

  /** How many can be folded away. One alone is not worth a button. */
  get unused(): number {
    const count = this.sheet.columns.length - this.wanted.size;
    return this.isWide && count > 1 && this.wanted.size ? count : 0;
  }

  /** Looks at some of the rows, spread evenly, to learn what identifies one. */
  async learn(rows: Uint32Array): Promise<void> {
    const { sheet } = this;
    if (this.keys || sheet.matrix || sheet.columns.length < 3) return;
    const total = rows.length || sheet.rows;
    const count = Math.min(total, sampleRows, Math.ceil(20_000 / sheet.columns.length));
    // In runs, since a sorted file's neighbours are the rows that are hardest to tell apart.
    const run = 20;
    const start = (i: number) => Math.floor((Math.floor(i / run) * run * total) / count);
    const sample = Uint32Array.from(range(count), (i) => start(i) + (i % run));
    const { cells } = await sheet.read(sample.map((place) => rows[place] ?? place));
    this.keys = identifying(sheet, cells);
    for (const column of this.keys) this.wanted.add(column);
  }

  /** Keeps the columns of some cells in view, and says whether any of them was not. */
  want(inputs: Ids): boolean {
    const { sheet, wanted } = this;
    const [ids, before] = [idsIn(sheet, inputs), wanted.size];
    if (!this.isWide) return false;
    for (let i = 0; i < ids.length && wanted.size < sheet.columns.length; i++)
      wanted.add(sheet.columnOf(ids[i] ?? 0));
    return wanted.size > before;
  }

  list(folded: boolean): ColumnList {
    const { keys = [], wanted } = this;
    const all = range(this.sheet.columns.length);
    if (!this.isWide) return new ColumnList(all, keys.filter((key, place) => key === place).length);
    const folds = folded && this.unused > 0;
    const rest = all.filter((column) => !keys.includes(column) && (!folds || wanted.has(column)));
    return new ColumnList([...keys, ...rest], keys.length);
  }

  private get isWide(): boolean {
    return !this.sheet.matrix && this.sheet.columns.length > mostPlain;
  }
}
