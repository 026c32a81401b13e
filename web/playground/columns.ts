/** What each of a table's columns is good for in a chart. */
import type { TableContents } from "../engine/types.js";

type Cell = TableContents["rows"][number][number];

export interface Column {
  name: string;
  role: "time" | "measure" | "category" | "identifier";
  cells: Cell[];
  /** How many different values it has, leaving out missing ones. */
  distinct: number;
  hasGaps: boolean;
  /** The least and greatest of a measure. */
  low: number;
  high: number;
}

export function isYear(value: unknown): boolean {
  return Number.isInteger(value) && Number(value) >= 1500 && Number(value) <= 2200;
}

/** Texts like `2024 Q1` or `2023/24`, which sort into order of time. */
function arePeriods(texts: string[]): boolean {
  const pattern = /^(19|20)\d\d[ /-]?[A-Z]?\d\d?$/;
  return texts.every((text) => pattern.test(text) && text.length === texts[0]?.length);
}

function roleOf(name: string, type: string, present: Cell[], isFirst: boolean): Column["role"] {
  if (type === "date") return "time";
  if (type === "geometry") return "identifier";
  if (type !== "number") return arePeriods(present.map(String)) ? "time" : "category";
  if (/(^|[\W_])(year|yr|jahr|ann[ée]e|año)$/i.test(name) && present.every(Number.isInteger)) {
    // "Visits per year" is a measure.
    if (present.every((cell) => Number(cell) >= 1000 && Number(cell) < 3000)) return "time";
  }
  if (isFirst && present.every(isYear)) return "time";
  const isRowNumber =
    present.length > 9 && present.every((cell, i) => cell === Number(present[0]) + i);
  const isCode = /(^|[\W_])(id|code|zip|index)$/i.test(name) || /[a-z]I[dD]$/.test(name);
  return isCode || (isFirst && isRowNumber) ? "identifier" : "measure";
}

/** The columns that hold any value. */
export function profile({ columns, rows }: TableContents): Column[] {
  return columns.flatMap(({ name, type }, index) => {
    const cells = rows.map((row) => row[index] ?? null);
    const present = cells.filter((cell) => cell !== null);
    if (present.length === 0) return [];
    const numbers = present.filter((cell) => typeof cell === "number");
    return {
      name,
      role: roleOf(name, type, present, index === 0),
      cells,
      distinct: new Set(present).size,
      hasGaps: present.length < cells.length,
      low: numbers.reduce((a, b) => Math.min(a, b), Infinity),
      high: numbers.reduce((a, b) => Math.max(a, b), -Infinity),
    };
  });
}

/** Whether the columns together tell every row from every other. */
export function isKey(...columns: [Column, ...Column[]]): boolean {
  const keys = columns[0].cells.map((_, row) => JSON.stringify(columns.map((c) => c.cells[row])));
  return new Set(keys).size === keys.length;
}

/** Whether two measures can share an axis without one of them lying flat. */
export function areComparable(a: Column, b: Column): boolean {
  const size = ({ low, high }: Column): number => Math.max(-low, high);
  return size(a) <= size(b) * 5 && size(b) <= size(a) * 5;
}
