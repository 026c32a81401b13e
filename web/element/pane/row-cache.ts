import type { Locale } from "../../locale/locale.js";
import type { ColumnList } from "./column-list.js";
import { cellName, type Sheet } from "./sheet.js";

export interface Row {
  /** As they are shown. */
  cells: string[];
  /** Its line in the file, or 0. */
  line: number;
  /** The columns in which a trimmed table has no cell. */
  withheld: Set<number>;
}

const mostCells = 100_000;
const padding = 20;
const sortArrow = 10;
const widest = 260;
const narrowText = 112;

/** A geometry can be megabytes of numbers, of which a reader wants none. */
function brief(geometry: string, locale: Locale): string {
  return geometry && locale.say("geometryCell", { n: geometry.match(/\[\s*[-\d]/g)?.length ?? 0 });
}

/** The rows of a sheet that have been read lately, and the widths that they call for. */
export class RowCache {
  private lined = false;
  private readonly rows = new Map<number, Row>();
  /** The longest text seen in the gutter, and then in each column. */
  private readonly longest: string[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly locale: Locale,
  ) {}

  /** Rows are known by their lines if they are in a file of text. */
  get gutterHeading(): string {
    const inWorkbook = this.sheet.columns[0]?.letter !== undefined;
    return this.locale.say(this.lined && !inWorkbook ? "lineHeading" : "rowHeading");
  }

  get(row: number): Row | undefined {
    return this.rows.get(row);
  }

  holds(rows: Uint32Array): boolean {
    return rows.every((row) => this.rows.has(row));
  }

  label(row: number): string {
    return String(this.rows.get(row)?.line || this.sheet.label(row));
  }

  place(row: number, column: number): string {
    return cellName(this.sheet, row, column, this.rows.get(row)?.line, this.locale);
  }

  async load(rows: Uint32Array): Promise<void> {
    if (this.holds(rows)) return;
    const { sheet, locale } = this;
    const { cells, lines, withheld } = await sheet.read(rows);
    const absent = new Set(withheld);
    if (this.rows.size * sheet.columns.length > mostCells) this.clear();
    rows.forEach((row, index) => {
      const read: Row = { cells: [], line: lines[index] ?? 0, withheld: new Set() };
      read.cells = (cells[index] ?? []).map((text, column) => {
        if (!absent.size || !absent.has(sheet.id(row, column) ?? -1))
          return sheet.columns[column]?.type === "geometry" ? brief(text, locale) : text;
        read.withheld.add(column);
        return locale.say("withheld");
      });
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
  widths({ columns }: ColumnList, measure: (text: string) => number): number[] {
    const { matrix } = this.sheet;
    // The digits of a table are all as wide as a zero.
    const fit = (text = "") => Math.min(widest, measure(text.replace(/\d/g, "0")) + padding);
    const gutter = Math.ceil(Math.max(fit(this.longest[0]), fit(this.gutterHeading)) * 0.92);
    const widths = columns.map((column) => {
      const { name = "", letter = "" } = this.sheet.columns[column] ?? {};
      const heading = matrix ? 0 : fit(`${letter} ${name}`.trim()) + sortArrow;
      return Math.max(fit(this.longest[column + 1]), heading, 30);
    });
    if (matrix) widths.fill(widths.reduce((a, b) => Math.max(a, b), 0));
    return [gutter, ...widths];
  }
}

/** The far edges of the gutter and the columns. Columns spread to fill the room, and text gives way. */
export function fitEdges(
  [gutter = 0, ...widths]: number[],
  isText: boolean[],
  room: number,
): number[] {
  const total = (sizes: number[]) => sizes.reduce((a, b) => a + b, 0);
  const spare = room - gutter - total(widths);
  const gives = widths.map((width, place) =>
    spare > 0 ? 1 : isText[place] ? Math.max(0, width - narrowText) : 0,
  );
  const share = Math.max(-1, spare / (total(gives) || 1));
  let edge = gutter;
  return [
    gutter,
    ...widths.map((width, c) => Math.floor((edge += width + share * (gives[c] ?? 0)))),
  ];
}
