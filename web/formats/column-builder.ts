/** Gathers JavaScript values into a packed column, whose type is the one that they share. */
import { plainly } from "./columns.js";
import type { Dictionary, PackedColumn, ValueType } from "./columns.js";

const withoutBigInts = (_: string, value: unknown): unknown =>
  typeof value !== "bigint"
    ? value
    : Number.isSafeInteger(Number(value))
      ? Number(value)
      : String(value);

export class ColumnBuilder {
  /** Some cell was a list or an object, and is kept as JSON text. */
  nested = false;
  private type?: PackedColumn["description"]["type"];
  private cells?: Float64Array | Uint32Array;

  constructor(
    readonly name: string,
    private readonly rows: number,
    private readonly dictionary: Dictionary,
  ) {}

  /** A row that is never set is missing. */
  set(row: number, value: unknown): void {
    if (typeof value === "number") this.setValue(row, "number", value);
    else if (typeof value === "string") this.setText(row, "text", value);
    else if (typeof value === "boolean") this.setValue(row, "boolean", Number(value));
    else if (value instanceof Date) this.setValue(row, "date", value.getTime());
    else if (typeof value === "bigint") {
      if (Number.isSafeInteger(Number(value))) this.setValue(row, "number", Number(value));
      else this.setText(row, "mixed", String(value));
    } else if (value !== null && value !== undefined) {
      this.nested = true;
      this.setText(row, "text", JSON.stringify(value, withoutBigInts));
    }
  }

  setGeometry(row: number, geometry: unknown): void {
    if (geometry) this.setText(row, "geometry", JSON.stringify(geometry));
  }

  /** `type` is for a column in which every cell is missing. */
  finish(type: "text" | "geometry" = "text"): PackedColumn {
    return {
      description: { name: this.name, type: this.type ?? type },
      cells: this.cells ?? new Uint32Array(this.rows),
    };
  }

  private setValue(row: number, type: ValueType, value: number): void {
    this.cells ??= new Float64Array(this.rows).fill(NaN);
    if ((this.type ??= type) === type) this.cells[row] = value;
    else this.setText(row, "mixed", plainly(type, value));
  }

  private setText(row: number, type: "text" | "geometry" | "mixed", text: string): void {
    const before = this.type as ValueType;
    if (this.cells instanceof Float64Array) {
      this.cells = Uint32Array.from(this.cells, (value) =>
        Number.isNaN(value) ? 0 : this.dictionary.codeOf(plainly(before, value)),
      );
    }
    if ((this.type ??= type) !== type) this.type = "mixed";
    (this.cells ??= new Uint32Array(this.rows))[row] = this.dictionary.codeOf(text);
  }
}

export function nestedNotes(columns: ColumnBuilder[]): string[] {
  return columns.some((column) => column.nested)
    ? ["Lists and objects inside the cells are kept as JSON text."]
    : [];
}
