/**
 * Limpid's readers guess at titles, totals, missing marks and types, and Vega's guess at nothing.
 * This finds the reader options under which both hold the same cells.
 */
import { utcParse } from "d3-time-format";
import type { ColumnType, ReaderOptions, TableContents } from "../../engine/types.js";
import { instantOf, isIsoDate } from "../expressions/instants.js";
import type { Part } from "../spec/part.js";
import { gapOf } from "./json-types.js";
import type { Column } from "./table.js";
import type { Usage } from "./usage.js";
import type { FlatRows } from "./vega-reading.js";

type Cell = TableContents["rows"][number][number];
export type Reader = (options: ReaderOptions) => Promise<TableContents>;

/** How Vega has a column parsed: `number`, `boolean`, `string`, `date`, or `date:` and a format. */
type Parse = string | undefined;

const isBlank = (raw: unknown): boolean => raw === null || raw === undefined || raw === "";

function parseOf(name: string, raw: unknown[], stated: Part | undefined, usage: Usage): Parse {
  const own = stated?.given(name);
  if (own) {
    const isKnown = /^(number|boolean|string|date|(date|utc):.+)$/.test(own.text());
    return isKnown ? own.text() : own.refuse("it is not a type that Vega parses.");
  }
  const spellsDate = (cell: unknown) => typeof cell === "string" && instantOf(cell) !== undefined;
  if (usage.dates.has(name) && raw.some(spellsDate)) return "date";
  const spellsNumber = (cell: unknown) => !isBlank(cell) && Number.isFinite(Number(cell));
  return usage.numbers.has(name) && raw.some(spellsNumber) ? "number" : undefined;
}

/** For each type that Limpid might give the column, whether one of its cells is the one that Vega has. */
function matcher(
  type: ColumnType,
  parse: Parse,
): ((cell: Cell, raw: unknown) => boolean) | undefined {
  const pattern = /^(?:date|utc):['"]?(.*?)['"]?$/.exec(parse ?? "")?.[1];
  if (pattern !== undefined || parse === "date") {
    const parser = utcParse(pattern ?? "");
    const read = (raw: unknown) =>
      pattern ? parser(String(raw))?.getTime() : instantOf(raw as string | number);
    if (type === "number" && !pattern) return (cell, raw) => cell === raw;
    return type === "date" ? (cell, raw) => instantOf(String(cell)) === read(raw) : undefined;
  }
  if (type === "text") {
    if (parse === "number") return undefined;
    return (cell, raw) =>
      (typeof cell === "string" && cell === String(raw).normalize()) || cell === raw;
  }
  if (parse === "string") return undefined;
  if (type === "number")
    return (cell, raw) => cell === (Number.isNaN(Number(raw)) ? null : Number(raw));
  if (type === "boolean") {
    return (cell, raw) =>
      cell === (parse === "boolean" ? !["false", "0"].includes(String(raw)) : raw);
  }
  return (cell, raw) =>
    isIsoDate(String(raw)) && instantOf(String(cell)) === instantOf(String(raw));
}

/** The column as Limpid has read it, if that agrees with Vega. */
function agreed(
  table: TableContents,
  name: string,
  raw: unknown[],
  parse: Parse,
): Column | undefined {
  const index = table.columns.findIndex((column) => column.name === name);
  const type = table.columns[index]?.type;
  const matches = type && matcher(type, parse);
  const cells = table.rows.map((row) => row[index] ?? null);
  const isSame = (cell: Cell, i: number) =>
    isBlank(raw[i]) ? cell === null || cell === "" : matches?.(cell, raw[i]);
  if (!matches || cells.length !== raw.length || !cells.every(isSame)) return undefined;

  const present = cells.filter((cell) => cell !== null);
  const unique = new Set(cells).size === cells.length;
  if (present.length === 0) return { name, kind: "nothing", gap: "null" };
  const unparsed = !parse && type !== "text" && raw.some((cell) => typeof cell === "string");
  const lost = raw.filter((_, i) => cells[i] === null);
  const blank = type === "text" && !parse ? "empty" : "null";
  const gap =
    gapOf(lost) ?? (lost.length === 0 ? undefined : lost.includes("") ? blank : "undefined");
  const sortsAsText = unparsed && type === "number" && !risesAsText(raw);
  return { name, kind: type, gap, unparsed, sortsAsText, unique };
}

function risesAsText(raw: unknown[]): boolean {
  const numbers = [...new Set(raw.filter((cell) => !isBlank(cell)).map(String))].sort().map(Number);
  return numbers.every((number, i) => !(number < (numbers[i - 1] ?? -Infinity)));
}

function unparsable(raw: unknown[], parse: Parse): string[] {
  const texts = raw.filter((cell): cell is string => typeof cell === "string" && cell !== "");
  if (parse === "number") return texts.filter((text) => Number.isNaN(Number(text)));
  return parse === "date" ? texts.filter((text) => instantOf(text) === undefined) : [];
}

function attempts(
  options: ReaderOptions,
  name: string,
  raw: unknown[],
  parse: Parse,
): ReaderOptions[] {
  if (options.types === "text") return [];
  const typed = (type: "text" | "date" | "boolean" | "number"): ReaderOptions => ({
    ...options,
    types: { ...(typeof options.types === "object" && options.types), [name]: type },
  });
  if (parse === "boolean") return [typed(parse)];
  // What Vega cannot parse is no value to it.
  const missing = [...new Set([options.missing ?? [], unparsable(raw, parse)].flat())];
  const lenient = (attempt: ReaderOptions) =>
    missing.length < 10 ? [attempt, { ...attempt, missing }] : [attempt];
  if (parse === "number") return lenient(typed(parse));
  if (!/^(date|utc)/.test(parse ?? "")) return [typed("text")];
  const orders = options.dates ? [] : (["mdy", "dmy", "ymd"] as const);
  return [...lenient(typed("date")), ...orders.map((dates) => ({ ...typed("date"), dates }))];
}

export async function agree(
  data: Part,
  rows: FlatRows,
  read: Reader,
  usage: Usage,
): Promise<{ options: ReaderOptions; columns: Map<string, Column> }> {
  const stated = data.given("format")?.given("parse");
  const used = [...rows.columns].filter(
    ([name]) => name && (usage.mentions(name) || stated?.has(name)),
  );
  const isWhole = (table?: TableContents) =>
    table?.rows.length === rows.count &&
    used.every(([name, raw]) => raw.every(isBlank) || table.columns.some((c) => c.name === name));

  let { options } = rows;
  let table = await read(options).catch(() => undefined);
  if (!table || !isWhole(table)) {
    options = { ...options, ...rows.literally };
    table = await read(options).catch((error: unknown) => data.refuse((error as Error).message));
  }
  if (table.rows.length !== rows.count) {
    // Where all is text, a last row called "Total" is kept.
    options = { ...options, types: "text" };
    table = await read(options).catch((error: unknown) => data.refuse((error as Error).message));
  }
  if (table.rows.length !== rows.count) {
    const counts = `Vega finds ${rows.count} rows in it and Limpid ${table.rows.length}.`;
    data.refuse([counts, ...table.notes].join(" "));
  }

  const columns = new Map<string, Column>(
    table.columns.map(({ name, type }) => [name, { name, kind: type }]),
  );
  for (const [name, raw] of used) {
    const parse = parseOf(name, raw, stated, usage);
    let column = agreed(table, name, raw, parse);
    for (const attempt of attempts(options, name, raw, parse)) {
      if (column) break;
      const other = await read(attempt).catch(() => undefined);
      column = other && agreed(other, name, raw, parse);
      if (column) options = attempt;
    }
    if (!column && parse === "number" && options.types === "text") {
      column = {
        name,
        kind: "number",
        gap: raw.some(isBlank) ? "null" : undefined,
        isSpelled: true,
      };
    }
    const example = JSON.stringify(raw.find((cell) => !isBlank(cell)) ?? "");
    const fault = `Limpid cannot read all of the column ${JSON.stringify(name)}, which starts with ${example}, as Vega does.`;
    const advice = /^(date|utc)/.test(parse ?? "") ? " Write its dates as 2024-03-01." : "";
    if (column ?? !raw.every(isBlank))
      columns.set(name, column ?? { name, kind: "text", fault: fault + advice });
  }
  stated?.whole();
  return { options, columns };
}
