/** Reads a sheet's XML into rows of cells. */
import { RichText, textCell } from "./book.js";
import type { Book } from "./book.js";
import { mostCells, tooManyCells } from "./limits.js";
import { textOf } from "./number-formats.js";
import { attribute, isSet, unescape } from "./xml.js";
import type { Visitor } from "./xml.js";

/** Rows and columns count from 0. */
export interface Place {
  row: number;
  column: number;
}

/** A number is bare and anything else is in quotes. An empty cell is a hole. */
export type Row = (string | undefined)[];

export const isNumber = (cell: string | undefined): boolean =>
  cell !== undefined && !cell.startsWith('"');

const [mostRows, mostColumns] = [1 << 22, 1 << 14];

/** "C14". */
function placeOf(address: string): Place {
  let column = 0;
  let at = 0;
  for (; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  const row = Number(address.slice(at));
  if (!(
    column > 0 &&
    column <= mostColumns &&
    Number.isInteger(row) &&
    row > 0 &&
    row <= mostRows
  )) {
    throw new Error("a cell has no proper address");
  }
  return { row: row - 1, column: column - 1 };
}

export function letterOf(column: number): string {
  return (
    (column < 26 ? "" : letterOf(Math.floor(column / 26) - 1)) +
    String.fromCharCode(65 + (column % 26))
  );
}

/** Nearly every program writes a cell's attributes in this order, which one match can take. */
const usualAttributes = /^ r="(\w+)"(?: s="(\d+)")?(?: t="(\w+)")?$/;

const shortNumber = /^(?=.{1,12}$)(0|-?[1-9]\d*|-?(0|[1-9]\d*)\.\d*[1-9])$/;

export class Cells implements Visitor {
  readonly rows: (Row | undefined)[] = [];
  readonly merges: [Place, Place][] = [];
  readonly hiddenRows: number[] = [];
  readonly hiddenColumns = new Set<number>();
  /** The columns with a number that is shown as a percentage. */
  readonly percentages = new Set<number>();
  /** The formulas that were saved without their value. */
  readonly uncalculated: Place[] = [];
  /** How many links lead to other sheets, as those of a contents page do. */
  links = 0;

  private place: Place = { row: -1, column: -1 };
  private count = 0;
  private type: string | undefined;
  private style: string | undefined;
  private value = "";
  private formula = false;
  private readonly inline = new RichText();

  constructor(private readonly book: Book) {}

  open(name: string, attributes: string, text: string): void {
    if (name === "c") this.startCell(attributes);
    else if (name === "v") this.value = text;
    else if (name === "f") this.formula = true;
    else if (name === "row") {
      const row = Number(attribute(attributes, "r") ?? this.place.row + 2);
      this.place = { row: placeOf(`A${row}`).row, column: -1 };
      if (isSet(attributes, "hidden")) this.hiddenRows.push(this.place.row);
    } else if (name === "col" && isSet(attributes, "hidden")) {
      const last = Math.min(Number(attribute(attributes, "max")), mostColumns);
      for (
        let column = Math.max(Number(attribute(attributes, "min")), 1);
        column <= last;
        column++
      ) {
        this.hiddenColumns.add(column - 1);
      }
    } else if (name === "mergeCell") {
      const [from, to] = (attribute(attributes, "ref") ?? "").replaceAll("$", "").split(":");
      if (from && to) this.merges.push([placeOf(from), placeOf(to)]);
    } else if (name === "hyperlink") this.links += attribute(attributes, "location") ? 1 : 0;
    else this.inline.open(name, text);
  }

  close(name: string): void {
    if (name === "row" || name === "mergeCell") this.charge(name === "row" ? 1 : 10);
    if (name !== "c") return;
    const cell = this.cell();
    if (cell) this.put(this.place, cell);
    else if (this.formula && this.type !== "str") {
      this.uncalculated.push(this.place);
      this.charge(4);
    }
  }

  put({ row, column }: Place, cell: string): void {
    const cells = (this.rows[row] ??= []);
    this.charge(Math.max(column + 1 - cells.length, 1));
    cells[column] = cell;
  }

  /** All that is kept counts toward the limit, as about so many cells. */
  private charge(cells: number): void {
    if ((this.count += cells) > mostCells) throw tooManyCells();
  }

  private startCell(attributes: string): void {
    const usual = usualAttributes.exec(attributes);
    const address = usual ? usual[1] : attribute(attributes, "r");
    this.style = usual ? usual[2] : attribute(attributes, "s");
    this.type = usual ? usual[3] : attribute(attributes, "t");
    this.place = placeOf(address ?? `${letterOf(this.place.column + 1)}${this.place.row + 1}`);
    this.value = "";
    this.formula = false;
  }

  private cell(): string {
    const { type, value, book } = this;
    if (type === "inlineStr") return textCell(this.inline.take() || unescape(value));
    if (value.trim() === "") return "";
    if (type === "s") {
      const shared = book.strings[Number(value)];
      if (shared === undefined) throw new Error("a cell refers to a text that is not there");
      return shared;
    }
    if (type === "b") return /1|true/.test(value) ? '"TRUE"' : '"FALSE"';
    const number = type === undefined || type === "n" ? Number(value) : NaN;
    if (!Number.isFinite(number)) return textCell(unescape(value));
    const meaning = book.meanings[Number(this.style ?? 0)] ?? "number";
    if (meaning === "percent") this.percentages.add(this.place.column);
    const text = textOf(number, meaning, book.from1904);
    if (text !== undefined) return `"${text}"`;
    // Printing a number is slow, and a short plain one is spelled well already.
    return shortNumber.test(value) ? value : String(number);
  }
}
