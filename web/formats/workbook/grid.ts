/**
 * A sheet as a packed part: a line for each row, with the unit separator between its cells. The
 * core finds the table there as it does in any delimited text.
 */
import { sheetReference } from "../address.js";
import { pacer } from "../pacing.js";
import { mostUnpackedBytes, tooLarge } from "../packed.js";
import type { Part } from "../packed.js";
import { listOf } from "../wording.js";
import { letterOf } from "./cells.js";
import type { Cells, Place } from "./cells.js";
import { mostCells, sizeAdvice, tooManyCells } from "./limits.js";
import { repeatMergedCells } from "./merges.js";

/** A wider gap is no part of a table, and a stray cell far to the right would swell every row. */
const widestGap = 8;

/** From the first column with a cell to the last, with each wide gap narrowed. */
function columnsInUse(cells: Cells): number[] {
  const used: boolean[] = [];
  cells.rows.forEach((row) => row?.forEach((_, column) => (used[column] = true)));
  const columns: number[] = [];
  used.forEach((_, column) => {
    const next = (columns.at(-1) ?? column) + 1;
    for (let gap = next; gap < Math.min(column, next + widestGap); gap++) columns.push(gap);
    columns.push(column);
  });
  return columns;
}

async function encodeRows({ rows }: Cells, columns: number[]): Promise<Uint8Array[]> {
  if (rows.filter(Boolean).length * columns.length > mostCells) throw tooManyCells();
  const encoder = new TextEncoder();
  const giveWay = pacer();
  const blocks: Uint8Array[] = [];
  let [text, size] = ["", 0];
  for (const row of rows) {
    if (row) {
      // One shared string can fill every cell, so the size is known only here.
      const cells = columns.map((column) => row[column] ?? "");
      size += cells.reduce((sum, cell) => sum + cell.length + 1, 0);
      if (size > mostUnpackedBytes) throw tooLarge(sizeAdvice);
      text += cells.join("\x1F");
    }
    text += "\n";
    if (text.length < 1 << 16) continue;
    blocks.push(encoder.encode(text));
    text = "";
    await giveWay();
  }
  return [...blocks, encoder.encode(text)];
}

/** "3, 7 to 9 and 12". */
function runsOf(indexes: number[], name: (index: number) => string): string {
  const runs: [number, number][] = [];
  for (const index of indexes) {
    const last = runs.at(-1);
    if (last?.[1] === index - 1) last[1] = index;
    else runs.push([index, index]);
  }
  return listOf(
    runs.map(([from, to]) => (from === to ? name(from) : `${name(from)} to ${name(to)}`)),
    6,
  );
}

function notesOn(sheet: string, cells: Cells, columns: number[], repeated: Place[]): string[] {
  const addresses = (places: Place[]) =>
    `${sheetReference(sheet)}!${listOf(
      places.map(({ row, column }) => `${letterOf(column)}${row + 1}`),
      4,
    )}`;
  const hiddenRows = cells.hiddenRows.filter((row) => cells.rows[row]);
  const hiddenColumns = columns.filter((column) => cells.hiddenColumns.has(column));
  const notes = [];
  if (hiddenRows.length > 0) {
    notes.push(
      `The sheet's hidden rows are read like the others: ${runsOf(hiddenRows, (row) => String(row + 1))}.`,
    );
  }
  if (hiddenColumns.length > 0) {
    notes.push(
      `The sheet's hidden columns are read like the others: ${runsOf(hiddenColumns, letterOf)}.`,
    );
  }
  if (repeated.length > 0) {
    notes.push(
      `A cell that is merged down is repeated in each of its rows: ${addresses(repeated)}.`,
    );
  }
  if (cells.uncalculated.length > 0) {
    notes.push(
      `A formula that was saved without its value is missing: ${addresses(cells.uncalculated)}. ` +
        "Open the workbook in a spreadsheet and save it again.",
    );
  }
  return notes;
}

export async function sheetPart(sheet: string, cells: Cells, notes: string[]): Promise<Part> {
  const repeated = repeatMergedCells(cells);
  const columns = columnsInUse(cells);
  return {
    description: {
      sheet,
      sheetReference: sheetReference(sheet),
      letters: columns.map(letterOf),
      percentages: [...cells.percentages].map(letterOf),
      notes: [...notes, ...notesOn(sheet, cells, columns, repeated)],
    },
    blocks: await encodeRows(cells, columns),
  };
}
