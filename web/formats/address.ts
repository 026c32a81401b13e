/** Cells as a spreadsheet names them. */
import type { Dataset } from "../engine/types.js";

/** A sheet's name as a formula spells it: in single quotes, unless it is one word. */
export function sheetReference(sheet: string): string {
  return /^[\p{L}_][\p{L}\d_.]*$/u.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`;
}

/** "Data1!C14" for a row's line and a column's index, or nothing unless the dataset is a sheet. */
export function cellAddress(dataset: Dataset, line: number, column: number): string | undefined {
  if (dataset.kind !== "table" || dataset.sheet === undefined) return undefined;
  return `${sheetReference(dataset.sheet)}!${dataset.columns[column]?.letter ?? ""}${line}`;
}
