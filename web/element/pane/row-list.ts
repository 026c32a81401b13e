import { rank, toIds } from "../../interaction/ids.js";

/** The rows that a table shows, filtered and sorted. A row's position is its index in this list. */
export class RowList {
  readonly length: number;
  /** Absent for all the rows in their own order, which then costs nothing however many. */
  private readonly rows?: Uint32Array;
  /** When sorted, each row's position counted from 1, or 0 if it is hidden. */
  private readonly positions?: Uint32Array;

  /** Indexed loops throughout: over ten million rows, typed `filter` and `map` take seconds. */
  constructor(total: number, kept?: Uint32Array, order?: Uint32Array) {
    this.length = kept?.length ?? total;
    this.rows = this.length < total ? kept : undefined;
    if (!order) return;
    const rows = (this.rows = new Uint32Array(this.length));
    const positions = (this.positions = new Uint32Array(total).fill(kept ? 0 : 1));
    for (let i = 0; kept && i < kept.length; i++) positions[kept[i] ?? 0] = 1;
    for (let i = 0, count = 0; i < total; i++) {
      const row = order[i] ?? 0;
      if (!positions[row]) continue;
      rows[count++] = row;
      positions[row] = count;
    }
  }

  at(position: number): number {
    return this.rows?.[position] ?? position;
  }

  /** The rows from one position up to, but not including, another. */
  slice(from: number, to: number): Uint32Array {
    return this.rows?.slice(from, to) ?? new Uint32Array(to - from).map((_, i) => from + i);
  }

  positionOf(row: number): number | undefined {
    if (!this.rows) return row;
    const position = this.positions ? (this.positions[row] ?? 0) - 1 : rank(this.rows, row);
    return this.rows[position] === row ? position : undefined;
  }

  /** The positions of those of the rows that are shown, from the top. */
  positionsOf(rows: Uint32Array): Uint32Array {
    if (!this.rows) return rows;
    const shown = new Uint32Array(rows.length);
    let count = 0;
    for (let i = 0; i < rows.length; i++) {
      const position = this.positionOf(rows[i] ?? 0);
      if (position !== undefined) shown[count++] = position;
    }
    return toIds(shown.subarray(0, count));
  }
}
