import { rowName, type Sheet } from "./sheet.js";

export interface Row {
  cells: string[];
  /** Its line in the file, or 0. */
  line: number;
}

const mostCells = 100_000;
const padding = 20;
const sortArrow = 10;
const widest = 260;
const narrowText = 112;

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

  place(row: number): string {
    return rowName(this.sheet, row, this.rows.get(row)?.line);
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

  /** The widths that the gutter and then the columns would like. */
  widths(measure: (text: string) => number): number[] {
    const { columns, matrix } = this.sheet;
    // The digits of a table are all as wide as a zero.
    const fit = (text = "") => Math.min(widest, measure(text.replace(/\d/g, "0")) + padding);
    const gutter = Math.ceil(Math.max(fit(this.longest[0]), fit("Line")) * 0.92);
    const widths = columns.map(({ name }, column) =>
      Math.max(fit(this.longest[column + 1]), matrix ? 0 : fit(name) + sortArrow, 30),
    );
    if (matrix) widths.fill(widths.reduce((a, b) => Math.max(a, b), 0));
    return [gutter, ...widths];
  }
}

/** The right edges of the gutter and the columns. Columns spread to fill the room, and text gives way. */
export function fitEdges([gutter = 0, ...widths]: number[], sheet: Sheet, room: number): number[] {
  const total = (sizes: number[]) => sizes.reduce((a, b) => a + b, 0);
  const spare = room - gutter - total(widths);
  const gives = widths.map((width, column) =>
    spare > 0 ? 1 : sheet.columns[column]?.text ? Math.max(0, width - narrowText) : 0,
  );
  const share = Math.max(-1, spare / (total(gives) || 1));
  let edge = gutter;
  return [
    gutter,
    ...widths.map((width, c) => Math.floor((edge += width + share * (gives[c] ?? 0)))),
  ];
}
