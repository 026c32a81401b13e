/** Cells and rows out of the columns that the WebAssembly gives. */
import { json } from "./local-boundary.js";
import { isoDate } from "./packed.js";
import type { ColumnCells, ColumnType, TableContents, TableDataset } from "./types.js";

type Cell = TableContents["rows"][0][0];
type Part = Uint8Array<ArrayBuffer>;

export function toCells([about = new Uint8Array(), cells = new Uint8Array()]: Part[]): ColumnCells {
  const { texts, ...spelling } = json(about) as { texts?: (string | null)[] };
  return texts
    ? { texts, codes: new Uint32Array(cells.buffer), spelling }
    : { numbers: new Float64Array(cells.buffer), spelling };
}

function columnReader(type: ColumnType, cells: ColumnCells): (row: number) => Cell {
  if ("texts" in cells) return (row) => cells.texts[cells.codes[row] ?? 0] ?? null;
  // Dates repeat, and spelling one is slow.
  const dates = new Map<number, string>();
  return (row) => {
    const number = cells.numbers[row] ?? NaN;
    if (Number.isNaN(number)) return null;
    if (type !== "date") return type === "number" ? number : number !== 0;
    const date = dates.get(number) ?? isoDate(number);
    if (dates.size < 1e5) dates.set(number, date);
    return date;
  };
}

export function toContents([description = new Uint8Array(), ...parts]: Part[]): TableContents {
  const [{ columns, notes, rows: count, sheet }] = json(description) as [TableDataset];
  const readers = columns.map(({ type }) => columnReader(type, toCells(parts.splice(0, 2))));
  const rows = new Array<Cell[]>(count);
  for (let row = 0; row < count; row++) rows[row] = readers.map((read) => read(row));
  return {
    columns: columns.map(({ name, type }) => ({ name, type })),
    rows,
    notes,
    ...(sheet && { sheet }),
  };
}
