/** The cells of a matrix or a heat map, read but not yet placed. */
import { max, range } from "d3-array";
import type { Scalar } from "../../engine/value.js";
import { Cursor } from "../base/cursor.js";
import { counted, isScalar } from "../base/format.js";
import { nth } from "../base/marks.js";
import { Axis } from "./axis.js";
import { nameBands } from "./bands.js";
import { column, columnOf } from "./column.js";
import type { Column } from "./column.js";

export interface Cells {
  rows: number;
  columns: number;
  zs: Column;
  /** For each of `zs`, its row times the number of columns, plus its column. NaN for none. */
  places: Float64Array;
  /** For the columns and the rows, if either has names. */
  axes?: [Axis, Axis];
  path(index: number): string;
  name(row: number, column: number): string;
}

/** A matrix, or a list of lists. */
export function readMatrix(at: Cursor): Cells {
  if (at.value.kind !== "matrix" && at.value.kind !== "list")
    at.expected("a matrix or a list of lists");
  const lines = at.items();
  const lists = lines.map((line) =>
    "items" in line.value ? line.value.items : line.expected("a list"),
  );
  const columns = max(lists, (list) => list.length) ?? 0;
  const places = Float64Array.from(
    lists.flatMap((list, row) => list.map((_, i) => row * columns + i)),
  );
  const cursor = (index: number): Cursor => {
    const [row, i] = [Math.floor(nth(places, index) / columns), nth(places, index) % columns];
    return new Cursor(nth(nth(lists, row), i), nth(lines, row), i);
  };
  const scalars = lists
    .flat()
    .map((value, index): Scalar => (isScalar(value) ? value : cursor(index).scalar()));
  return {
    rows: lists.length,
    columns,
    zs: { scalars, at: cursor },
    places,
    path: (index) => cursor(index).path,
    name: (row, i) => `Row ${row + 1}, column ${i + 1}`,
  };
}

const bandAxis = (chart: Cursor, name: string): Axis =>
  new Axis(chart, name, { type: "category", allowed: ["category"] });

const namer = (x: Axis, y: Axis) => (row: number, i: number) =>
  `${nth(x.categories, i)}, ${nth(y.categories, row)}`;

function namedMatrix(chart: Cursor, cells: Cells): Cells {
  const axis = (name: string, field: "rows" | "columns"): Axis => {
    const [own, given, count] = [bandAxis(chart, name), chart.option(field), cells[field]];
    const names = given && columnOf(given.items());
    if (names && names.scalars.length !== count) {
      given.fail(`should have ${counted(count, "name")}, but it has ${names.scalars.length}.`);
    }
    own.categories.splice(0, Infinity, ...range(count).map((i) => String(i + 1)));
    if (names) nameBands(own, names, Float64Array.from(range(count)));
    return own;
  };
  const [x, y] = [axis("x", "columns"), axis("y", "rows")];
  return { ...cells, axes: [x, y], name: namer(x, y) };
}

export function readCells(chart: Cursor): Cells {
  const list = chart.option("cells")?.items();
  if (!list) {
    const cells = readMatrix(chart.need("values"));
    return chart.option("rows", "columns", "xlabel", "ylabel") ? namedMatrix(chart, cells) : cells;
  }
  const read = (name: string): [Axis, Float64Array] => {
    const [axis, names] = [bandAxis(chart, name), column(list, name)];
    const places = axis.encode(names);
    nameBands(axis, names, places);
    return [axis, places];
  };
  const [[x, across], [y, down]] = [read("x"), read("y")];
  const columns = x.categories.length;
  return {
    rows: y.categories.length,
    columns,
    zs: column(list, "z"),
    places: across.map((place, i) => nth(down, i) * columns + place),
    axes: [x, y],
    path: (index) => nth(list, index).path,
    name: namer(x, y),
  };
}
