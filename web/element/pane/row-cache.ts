import { formatCount } from "../dom.js";
import type { Sheet } from "./sheet.js";

export interface Row {
  cells: string[];
  /** Its line in the file, or 0. */
  line: number;
}

const mostCells = 100_000;
const padding = 20;
const sortArrow = 10;
const widest = 260;

/** The rows of a sheet that have been read lately, and the widths that they call for. */
export class RowCache {
  /** Whether rows are known by their lines in the file. */
  lined = false;
  private readonly rows = new Map<number, Row>();
  /** The longest text seen in the gutter, and then in each column. */
  private readonly longest: string[] = [];

  constructor(private readonly sheet: Sheet) {}

  get(row: number): Row | undefined {
    return this.rows.get(row);
  }

  holds(rows: Uint32Array): boolean {
    return rows.every((row) => this.rows.has(row));
  }

  label(row: number): string {
    return String(this.rows.get(row)?.line || this.sheet.label(row));
  }

  /** Such as "line 54" or "row 3". */
  place(row: number): string {
    const line = this.rows.get(row)?.line;
    return line ? `line ${formatCount(line)}` : `row ${this.sheet.label(row)}`;
  }

  async load(rows: Uint32Array): Promise<void> {
    if (this.holds(rows)) return;
    const { cells, lines } = await this.sheet.read(rows);
    if (this.rows.size * this.sheet.columns.length > mostCells) this.clear();
    rows.forEach((row, index) => {
      const read = { cells: cells[index] ?? [], line: lines[index] ?? 0 };
      this.rows.set(row, read);
      this.lined ||= read.line > 0;
      [this.label(row), ...read.cells].forEach((text, column) => {
        if (text.length > (this.longest[column]?.length ?? 0)) this.longest[column] = text;
      });
    });
  }

  clear(): void {
    this.rows.clear();
  }

  /** The right edges of the gutter and the columns, spread to fill `room` if they fall short. */
  edges(measure: (text: string) => number, room: number): number[] {
    const { columns, matrix } = this.sheet;
    // The digits of a table are all as wide as a zero.
    const fit = (text = "") => Math.min(widest, measure(text.replace(/\d/g, "0")) + padding);
    const gutter = Math.ceil(Math.max(fit(this.longest[0]), fit("Line")) * 0.92);
    let widths = columns.map(({ name }, column) =>
      Math.max(fit(this.longest[column + 1]), matrix ? 0 : fit(name) + sortArrow, 36),
    );
    if (matrix) widths = widths.fill(widths.reduce((a, b) => Math.max(a, b)));
    const spare = room - widths.reduce((a, b) => a + b, gutter);
    const extra = Math.min(Math.max(0, spare) / widths.length, matrix ? 12 : Infinity);
    let edge = gutter;
    return [gutter, ...widths.map((width) => Math.floor((edge += width + extra)))];
  }
}
