/**
 * Nested data laid out as a pivot table is. Scalars whose paths differ only in their positions in
 * lists share a column, and each further item of a list starts a row. A list of scalars therefore
 * comes out as one column, a list of records as a table, and a matrix as itself.
 */
import { isoDate } from "../../engine/packed.js";
import type { TreeDataset } from "../../engine/types.js";
import { childPath, type Scalar, unpack, type Value } from "../../engine/value.js";
import { firstWhere } from "../../interaction/ids.js";
import { locate, type Parts, partsOf } from "../../interaction/positions.js";
import type { Column, Sheet } from "./sheet.js";

function spell(scalar: Scalar): string {
  if (scalar.kind === "date") return isoDate(scalar.value);
  return "value" in scalar ? String(scalar.value) : "name" in scalar ? scalar.name : "";
}

/** Whether a value's parts go down the rows rather than across the columns. */
function runsDown(value: Value, { items }: Parts, outer: "nothing" | "rows" | "columns"): boolean {
  if (value.kind === "list") return outer !== "rows" || items.some(partsOf);
  if (value.kind === "tuple") return false;
  if (value.kind === "matrix") return true;
  // A record whose keys are data, such as one entry for each country.
  const shape = (item: Value) => {
    const parts = partsOf(item);
    return parts ? parts.keys?.join() : "scalar";
  };
  const first = items[0] && shape(items[0]);
  const many = outer === "nothing" || (outer === "columns" && items.length > 12);
  return many && first !== undefined && items.every((item) => shape(item) === first);
}

function compare(a: Scalar | undefined, b: Scalar | undefined, sign: number): number {
  const [x, y] = [a, b].map((scalar) => (scalar && "value" in scalar ? scalar.value : undefined));
  if (x === undefined || y === undefined) return Number(x === undefined) - Number(y === undefined);
  return sign * (x < y ? -1 : x > y ? 1 : 0);
}

export function treeSheet(dataset: TreeDataset): Sheet {
  const { first, end } = dataset;
  const root = unpack(dataset.tree, first);
  const scalars: Scalar[] = [];
  const columnOf = new Uint32Array(end - first);
  const columns: Column[] = [];
  const columnsByRoute = new Map<string, number>();
  const starts: number[] = [];
  const labels: string[] = [];
  let rowIsOver = true;

  const lay = (
    value: Value,
    route: string,
    name: string,
    label: string,
    outer: "nothing" | "rows" | "columns",
  ): void => {
    const parts = partsOf(value);
    if (!parts) {
      if (rowIsOver) starts.push(value.id);
      rowIsOver = false;
      labels[starts.length - 1] = label;
      const column = columnsByRoute.get(route) ?? columns.length;
      // The places in nested tuples, such as 2.2.1, make a poor heading.
      const heading = /^[\d.]+\.\d+$/.test(name) ? String(column + 1) : name || "value";
      const { kind } = value;
      const type = kind === "number" || kind === "date" || kind === "boolean" ? kind : "text";
      columns[column] ??= { name: heading, type };
      columnsByRoute.set(route, column);
      columnOf[value.id - first] = column;
      scalars.push(value as Scalar);
      return;
    }
    const down = runsDown(value, parts, outer);
    const join = (start: string, step: string) => (start ? `${start}.${step}` : step);
    parts.items.forEach((item, index) => {
      const step = parts.keys?.[index] ?? String(index + 1);
      if (!down) return lay(item, childPath(route, step), join(name, step), label, "columns");
      lay(item, `${route}/~*`, name, join(label, step), "rows");
      rowIsOver = true;
    });
  };
  lay(root, "", "", "", "nothing");

  const start = (row: number) => starts[row] ?? end;
  const id = (row: number, column: number): number | undefined => {
    const from = start(row) - first;
    const run = columnOf.subarray(from, start(row + 1) - first);
    const offset = run[column] === column ? column : run.indexOf(column);
    return offset < 0 ? undefined : start(row) + offset;
  };
  const scalarAt = (row: number, column: number) => scalars[(id(row, column) ?? -1) - first];

  return {
    dataset,
    rows: starts.length,
    columns,
    matrix: columns.every(
      ({ name, type }, index) => type === "number" && name === String(index + 1),
    ),
    start,
    rowOf: (input) => firstWhere(starts.length, (row) => start(row + 1) > input),
    columnOf: (input) => columnOf[input - first] ?? 0,
    id,
    path: (input) => locate(root, input, childPath("", dataset.name)).path,
    label: (row) => labels[row] || String(row + 1),
    keyColumns: () => Promise.resolve(columns[0]?.type === "text" ? [0] : []),
    read: (rows) => {
      const cells = Array.from(rows, (row) => {
        const texts = columns.map(() => "");
        for (const scalar of scalars.slice(start(row) - first, start(row + 1) - first)) {
          texts[columnOf[scalar.id - first] ?? 0] = spell(scalar);
        }
        return texts;
      });
      return Promise.resolve({ cells, lines: cells.map(() => 0) });
    },
    order: (column, descending) => {
      const keys = starts.map((_, row) => scalarAt(row, column));
      const rows = [...keys.keys()].sort((a, b) => compare(keys[a], keys[b], descending ? -1 : 1));
      return Promise.resolve(Uint32Array.from(rows));
    },
  };
}
