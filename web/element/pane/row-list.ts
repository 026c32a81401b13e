import { rank } from "../../interaction/ids.js";

/** The rows that a table shows, filtered and sorted. A row's position is its index in this list. */
export class RowList {
  readonly length: number;
  /** Absent for all the rows in their own order, which then costs nothing however many. */
  private readonly rows?: Uint32Array;
  /** When sorted, each row's position counted from 1, or 0 if it is hidden. */
  private readonly positions?: Uint32Array;

  constructor(total: number, kept?: Uint32Array, order?: Uint32Array) {
    this.rows = order ?? kept;
    if (order) {
      const positions = (this.positions = new Uint32Array(total));
      if (kept) {
        for (const row of kept) positions[row] = 1;
        this.rows = order.filter((row) => positions[row]);
      }
      this.rows?.forEach((row, position) => (positions[row] = position + 1));
    }
    this.length = this.rows?.length ?? total;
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
    const shown = rows.map((row) => this.positionOf(row) ?? this.length);
    return shown.filter((position) => position < this.length).sort();
  }
}
