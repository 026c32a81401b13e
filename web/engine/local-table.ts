/** Rows out of the columns that the WebAssembly's `readTable` gives. */
import { json } from "./local-boundary.js";
import { isoDate } from "./packed.js";
import type { ColumnType, TableContents, TableDataset } from "./types.js";

type Cell = TableContents["rows"][0][0];
type Part = Uint8Array<ArrayBuffer>;

function columnReader(type: ColumnType, next: () => Part): (row: number) => Cell {
  if (type === "text") {
    const texts = json(next()) as (string | null)[];
    const codes = new Uint32Array(next().buffer);
    return (row) => texts[codes[row] ?? 0] ?? null;
  }
  const numbers = new Float64Array(next().buffer);
  // Dates repeat, and spelling one is slow.
  const dates = new Map<number, string>();
  return (row) => {
    const number = numbers[row] ?? NaN;
    if (Number.isNaN(number)) return null;
    if (type !== "date") return type === "number" ? number : number !== 0;
    const date = dates.get(number) ?? isoDate(number);
    if (dates.size < 1e5) dates.set(number, date);
    return date;
  };
}

export function toContents(parts: Part[]): TableContents {
  let taken = 0;
  const next = (): Part => parts[taken++] ?? new Uint8Array();
  const [{ columns, notes, rows: count }] = json(next()) as [TableDataset];
  const readers = columns.map(({ type }) => columnReader(type, next));
  const rows = new Array<Cell[]>(count);
  for (let row = 0; row < count; row++) rows[row] = readers.map((read) => read(row));
  return { columns, rows, notes };
}
