import type { ColumnType, Dataset, Ids, Rows, Session, TableDataset } from "../../engine/types.js";
import { childPath } from "../../engine/value.js";
import { cellAddress } from "../../formats/address.js";
import { firstWhere, union, within } from "../../interaction/ids.js";
import type { Selections } from "../../interaction/selections.js";
import type { Locale } from "../../locale/locale.js";

export interface Column {
  name: string;
  type: ColumnType;
  /** In a workbook. */
  letter?: string;
}

/** A dataset of any shape as rows and columns. Each row holds a run of consecutive input ids. */
export interface Sheet {
  readonly dataset: Dataset;
  readonly rows: number;
  readonly columns: readonly Column[];
  /** A matrix has even columns that are known by their numbers. */
  readonly matrix: boolean;

  /** The first id of a row. For the row after the last, it is the end of the dataset. */
  start(row: number): number;
  rowOf(id: number): number;
  columnOf(id: number): number;
  /** Undefined where nested data leaves a gap. */
  id(row: number, column: number): number | undefined;
  path(id: number): string;
  /** What to call a row that has no line in a file. */
  label(row: number): string;
  /** The columns that say which row is which, the most telling first. */
  keyColumns(): Promise<number[]>;
  read(rows: Uint32Array): Promise<Rows>;
  order(column: number, descending: boolean): Promise<Uint32Array>;
}

export function tableSheet(session: Session, dataset: TableDataset): Sheet {
  const index = session.datasets.indexOf(dataset);
  const { first, rows, columns } = dataset;
  const rowOf = (id: number) => Math.floor((id - first) / columns.length);
  const columnOf = (id: number) => (id - first) % columns.length;
  const root = childPath("", dataset.name);
  return {
    dataset,
    rows,
    columns,
    matrix: false,
    start: (row) => first + row * columns.length,
    rowOf,
    columnOf,
    id: (row, column) => first + row * columns.length + column,
    path: (id) => childPath(childPath(root, rowOf(id)), columns[columnOf(id)]?.name ?? ""),
    label: (row) => String(row + 1),
    keyColumns: async () => (await session.keyColumns(index)).columns,
    read: (wanted) => session.rows(index, wanted),
    order: (column, descending) => session.order(index, column, descending),
  };
}

/** Where to find a cell: "Data1!C14", "line 54", or "row 3" if it has no line in a file. */
export function cellName(
  sheet: Sheet,
  row: number,
  column: number,
  line: number | undefined,
  locale: Locale,
): string {
  if (!line) return locale.say("rowNumber", { number: sheet.label(row) });
  const address = cellAddress(sheet.dataset, line, column);
  return address ?? locale.say("lineNumber", { number: String(line) });
}

export function idsIn({ dataset }: Pick<Sheet, "dataset">, ids: Ids): Ids {
  return within(ids, dataset.first, dataset.end);
}

/** The cells that the pinned selection lights. */
export function pinnedIds(sheet: Pick<Sheet, "dataset">, selections: Selections): Ids {
  const { picked, linked } = selections.pinned.shown;
  return union(idsIn(sheet, picked.inputs), idsIn(sheet, linked.inputs));
}

/** The rows that hold any of the ids, in order. */
export function rowsOf(sheet: Sheet, ids: Ids): Uint32Array {
  const own = idsIn(sheet, ids);
  const rows = new Uint32Array(Math.min(own.length, sheet.rows));
  let count = 0;
  let next = 0;
  for (let i = 0; i < own.length; i++) {
    const id = own[i] ?? 0;
    if (id >= next) next = sheet.start((rows[count++] = sheet.rowOf(id)) + 1);
  }
  return rows.subarray(0, count);
}

/** The index of the dataset that holds an input. */
export function datasetOf(datasets: readonly Dataset[], id: number): number {
  return firstWhere(datasets.length, (index) => (datasets[index]?.end ?? 0) > id);
}
