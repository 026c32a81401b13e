import { range } from "d3-array";
import type { Ids } from "../../engine/types.js";
import { idsIn, type Sheet } from "./sheet.js";

/** A table with no more columns than this is shown as the file has it. */
const mostPlain = 5;
const mostIdentifying = 3;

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

  /** Finds the columns that identify a row. */
  async learn(): Promise<void> {
    if (this.keys || this.sheet.columns.length < 3) return;
    this.keys = (await this.sheet.keyColumns()).slice(0, mostIdentifying);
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
    if (!this.isWide)
      return new ColumnList(
        all,
        Math.max(
          0,
          all.findIndex((c) => !keys.includes(c)),
        ),
      );
    const folds = folded && this.unused > 0;
    const rest = all.filter((column) => !keys.includes(column) && (!folds || wanted.has(column)));
    return new ColumnList([...keys, ...rest], keys.length);
  }

  private get isWide(): boolean {
    return !this.sheet.matrix && this.sheet.columns.length > mostPlain;
  }
}
