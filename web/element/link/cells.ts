/** Pinned cells as text, and back. A cell's fingerprint covers its row, which says what it is about. */
import { groups } from "d3-array";
import type { Ids } from "../../engine/types.js";
import { childPath } from "../../engine/value.js";
import { idsIn, type Sheet } from "../pane/sheet.js";
import type { Sheets } from "../pane/sheets.js";
import { fingerprint, mostApart, readPlaces, splitPin, writePlaces } from "./format.js";

async function printOf(sheet: Sheet, rows: number[]): Promise<string> {
  const { cells } = await sheet.read(Uint32Array.from(rows));
  return fingerprint(cells.map((row) => row.join("\t")));
}

export function writeCells(sheets: Sheets, inputs: Ids): Promise<string[]> {
  const pins = sheets.holdingAny(inputs).flatMap((sheet) => {
    const ids = [...idsIn(sheet, inputs)];
    const sets = groups(ids, (id) => (ids.length > mostApart ? sheet.columnOf(id) : id));
    return sets.map(async ([, set]) => {
      const rows = set.map((id) => sheet.rowOf(id));
      const column = sheet.columns[sheet.columnOf(set[0] ?? 0)]?.name ?? "";
      const path = [sheet.dataset.name, writePlaces(rows), column].reduce(childPath, "");
      return `${path}~${await printOf(sheet, rows)}`;
    });
  });
  return Promise.all(pins);
}

/** The inputs that a pin stands for, if their rows are as they were when it was written. */
export async function readCell(sheets: Sheets, pin: string): Promise<number[]> {
  const { steps, print } = splitPin(pin);
  const [dataset = "", places = "", name] = steps;
  const sheet = sheets.named(dataset);
  const column = sheet?.columns.findIndex((other) => other.name === name) ?? -1;
  if (!sheet || column < 0) return [];
  const rows = readPlaces(places, sheet.rows);
  if ((await printOf(sheet, rows)) !== print) return [];
  return rows.flatMap((row) => sheet.id(row, column) ?? []);
}
