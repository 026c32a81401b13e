/** The programs that a new table may start from. `t` is the dataset's name. */
import type { Column } from "./columns.js";
import { isName } from "./language.js";
import { quote } from "./project.js";

/** The most lines, and the most bars, that a first chart shows. */
export const mostLines = 10;
export const mostBars = 20;

/** Each channel's column, or its code. */
type Channels = Record<string, Column | string | false | undefined>;

function cell({ name }: Column): string {
  return isName(name) ? `r.${name}` : `r.[${quote(name)}]`;
}

function words({ name }: Column): string {
  const spaced = (_: string, end: string, capital: string) => `${end} ${capital.toLowerCase()}`;
  return name.replaceAll("_", " ").replace(/([a-z]{2})([A-Z])(?=[a-z])/g, spaced);
}

/** The rows in which a column has a value. */
function having(t: string, column: Column): string {
  return column.hasGaps ? `[r | r <- ${t}, ${cell(column)} /= Missing]` : t;
}

function indented(lines: string[]): string {
  return lines.map((line) => `  ${line.replaceAll("\n", "\n  ")},\n`).join("");
}

function mark(form: string, rows: string, channels: Channels): string {
  const fields = Object.entries(channels).flatMap(([channel, value]) =>
    value ? `${channel}: ${typeof value === "string" ? value : quote(value.name)}` : [],
  );
  return `${form} ${rows} {${fields.length > 0 ? ` ${fields.join(", ")} ` : ""}}`;
}

function plot(title: string, ...marks: string[]): string {
  const heading = quote(title.charAt(0).toUpperCase() + title.slice(1));
  const oneLine = `[${marks.join(", ")}]`;
  const list = oneLine.length <= 60 ? oneLine : `[\n${indented(marks)}]`;
  return `Plot {\n${indented([`title: ${heading}`, `marks: ${list}`])}}`;
}

function program(definitions: string, result: string): string {
  return `let ${definitions}\n\nin ${result}`;
}

const mean = (y: Column): string => `meanOf ${quote(y.name)}`;
const byTime = quote("x");

export function together(views: Record<string, string>): string {
  return `MultiView {\n${indented(Object.entries(views).map((entry) => entry.join(": ")))}}`;
}

export function lineForEachColumn(t: string, x: Column, measures: [Column, ...Column[]]): string {
  const lines = measures.map((y) => mark("lines", having(t, x), { x, y, sort: byTime }));
  return plot(`${measures.map(words).join(", ")} by ${words(x)}`, ...lines);
}

export function lineForEachGroup(t: string, x: Column, y: Column, color: Column): string {
  const title = `${words(y)} by ${words(color)}`;
  const lines = (rows: string) => mark("lines", rows, { x, y, color, sort: byTime });
  if (color.distinct <= mostLines) return plot(title, lines(having(t, x)));
  return program(
    `shown = take ${mostLines} (nub (column ${quote(color.name)} ${t}));
    rows = [r | r <- ${having(t, x)}, elem ${cell(color)} shown]`,
    plot(`${title} (the first ${mostLines} of ${color.distinct})`, lines("rows")),
  );
}

export function lineOfMeans(t: string, x: Column, y: Column): string {
  const line = mark("lines", having(t, x), { x, y: mean(y), sort: byTime });
  return plot(`mean ${words(y)} by ${words(x)}`, line);
}

/** For a table with a column for each year. */
export function lineForEachRow(t: string, name: Column): string {
  const isCut = name.cells.length > mostLines;
  const scope = isCut ? ` (the first ${mostLines} of ${name.cells.length})` : "";
  return program(
    `rows =
      [ { name: ${cell(name)}, year: parseNumber key, value: r.[key] }
      | r <- ${isCut ? `take ${mostLines} ${t}` : t}, key <- keys r, parseNumber key /= Missing ]`,
    plot(`${words(name)} by year${scope}`, 'lines rows { x: "year", y: "value", color: "name" }'),
  );
}

export function scatter(t: string, x: Column, y: Column, color?: Column, label?: Column): string {
  return plot(`${words(y)} and ${words(x)}`, mark("dots", t, { x, y, color, label }));
}

/** Bars lie down if their names are many or long, and are ranked if some must be left out. */
function bars(title: string, t: string, key: Column, length: Column | string): string {
  const lying = key.distinct > 8 || key.cells.some((value) => String(value).length > 12);
  const isCut = key.distinct > mostBars;
  const channels = lying ? { x: length, y: key } : { x: key, y: length };
  const ranked = { sort: isCut && quote("-x"), limit: isCut && String(mostBars) };
  return plot(
    isCut ? `${title} (the highest ${mostBars})` : title,
    mark("bars", t, { ...channels, ...ranked }),
  );
}

export function barForEachRow(t: string, key: Column, y: Column): string {
  return bars(`${words(y)} by ${words(key)}`, t, key, y);
}

/** The mean of `y` in each group, or without `y` the number of rows. */
export function barForEachGroup(t: string, key: Column, y?: Column): string {
  const subject = y ? `mean ${words(y)}` : "rows";
  return bars(`${subject} by ${words(key)}`, t, key, y ? mean(y) : "countOf");
}

export function histogram(t: string, x: Column): string {
  return plot(`distribution of ${words(x)}`, mark("histogram", having(t, x), { x }));
}

export function map(t: string, color?: Column, name?: Column): string {
  const tip = name && `[${quote(name.name)}]`;
  return plot(color ? words(color) : "map", mark("regions", t, { color, tip }));
}
