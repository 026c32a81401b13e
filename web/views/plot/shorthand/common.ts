/** What the shorthand charts share. */
import { Cursor } from "../../base/cursor.js";
import { readCaptions } from "../chart.js";
import type { Column, Rows } from "../columns.js";

/** A value that a shorthand sets itself, and which has no place in the result. */
export const setting = (value: string | boolean): Cursor =>
  new Cursor(
    typeof value === "string"
      ? { kind: "text", value, id: 0, end: 0 }
      : { kind: "boolean", value, id: 0, end: 0 },
  );

export const present = (...columns: (Column | undefined)[]): Column[] =>
  columns.filter((column) => column !== undefined);

export const boundsIn = (rows: Rows): Record<"low" | "high", Column | undefined> => ({
  low: rows.column("low"),
  high: rows.column("high"),
});

/** Whether a legend of one series would only repeat the axis title or the heading. */
export function goesWithoutSaying(chart: Cursor, names: readonly string[]): boolean {
  const heading = Object.values(readCaptions(chart)).join(" ").toLowerCase();
  const [name = ""] = names;
  const repeated = name.length > 2 && heading.includes(name.toLowerCase());
  return names.length === 1 && (!!chart.option("ylabel")?.text() || repeated);
}
