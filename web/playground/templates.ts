/** The programs that a new table may start from. `t` is the dataset's name. */
import { tickStep } from "d3-array";
import type { Column } from "./columns.js";
import { isName } from "./language.js";
import { quote } from "./project.js";

/** The most lines, and the most bars, that a first chart shows. */
export const mostLines = 10;
export const mostBars = 20;

function cell({ name }: Column): string {
  return isName(name) ? `r.${name}` : `r.[${quote(name)}]`;
}

function words({ name }: Column): string {
  return name
    .replaceAll("_", " ")
    .replace(
      /([a-z]{2})([A-Z])(?=[a-z])/g,
      (_, end: string, capital: string) => `${end} ${capital.toLowerCase()}`,
    );
}

/** The rows in which a column has a value. */
function having(t: string, column: Column): string {
  return column.hasGaps ? `[r | r <- ${t}, ${cell(column)} /= Missing]` : t;
}

function sentence(text: string): string {
  return quote(text.charAt(0).toUpperCase() + text.slice(1));
}

function indented(lines: string[]): string {
  return lines.map((line) => `  ${line.replaceAll("\n", "\n  ")},\n`).join("");
}

function chart(kind: string, title: string, [x, y]: [string, string], ...rest: string[]): string {
  const labels = Object.entries({ title, xlabel: x, ylabel: y }).filter(([, text]) => text);
  const fields = labels.map(([field, text]) => `${field}: ${sentence(text)}`);
  return `${kind} {\n${indented([...fields, ...rest])}}`;
}

function program(definitions: string, result: string): string {
  return `let ${definitions}\n\nin ${result}`;
}

export function together(views: Record<string, string>): string {
  return `MultiView {\n${indented(Object.entries(views).map((entry) => entry.join(": ")))}}`;
}

export function lineForEachColumn(
  t: string,
  time: Column,
  measures: [Column, ...Column[]],
): string {
  const plots = measures.map(
    (y) =>
      `LinePlot {\n${indented([`name: ${sentence(words(y))}`, `points: [{ x: ${cell(time)}, y: ${cell(y)} } | r <- rows]`])}}`,
  );
  const subject = measures.length > 1 ? "" : words(measures[0]);
  const title = `${measures.map(words).join(", ")} by ${words(time)}`;
  return program(
    `rows = sortBy (fun r -> ${cell(time)}) ${having(t, time)}`,
    chart("LineChart", title, [words(time), subject], `plots: [\n${indented(plots)}]`),
  );
}

export function lineForEachGroup(t: string, time: Column, y: Column, series: Column): string {
  const groups = `groupBy (fun r -> ${cell(series)}) rows`;
  const isCut = series.distinct > mostLines;
  const scope = isCut ? ` (the first ${mostLines} of ${series.distinct})` : "";
  return program(
    `rows = sortBy (fun r -> ${cell(time)}) ${having(t, time)};
    groups = ${isCut ? `take ${mostLines} (${groups})` : groups}`,
    chart(
      "LineChart",
      `${words(y)} by ${words(series)}${scope}`,
      [words(time), words(y)],
      `plots:
  [ LinePlot {
      name: toText g.key,
      points: [{ x: ${cell(time)}, y: ${cell(y)} } | r <- g.rows],
    }
  | g <- groups ]`,
    ),
  );
}

export function lineOfMeans(t: string, time: Column, y: Column): string {
  return chart(
    "LineChart",
    `mean ${words(y)} by ${words(time)}`,
    [words(time), `mean ${words(y)}`],
    `plots: [
  LinePlot {
    name: "Mean",
    points:
      [ { x: g.key, y: mean [${cell(y)} | r <- g.rows] }
      | g <- sortBy (fun g -> g.key)
               (groupBy (fun r -> ${cell(time)}) ${having(t, time)}) ],
  },
]`,
  );
}

/** For a table with a column for each year. */
export function lineForEachRow(t: string, name: Column): string {
  const isCut = name.cells.length > mostLines;
  const scope = isCut ? ` (the first ${mostLines} of ${name.cells.length})` : "";
  const rows = isCut ? `take ${mostLines} ${t}` : t;
  return program(
    `points r =
      [ { x: parseNumber column, y: r.[column] }
      | column <- keys r, parseNumber column /= Missing ]`,
    chart(
      "LineChart",
      `${words(name)} by year${scope}`,
      ["year", ""],
      `plots:\n  [ LinePlot { name: toText ${cell(name)}, points: points r }\n  | r <- ${rows} ]`,
    ),
  );
}

export function scatter(t: string, x: Column, y: Column, color?: Column, label?: Column): string {
  const channels = Object.entries({ x, y, color, label }).flatMap(([channel, column]) =>
    column ? `${channel}: ${cell(column)}` : [],
  );
  return chart(
    "ScatterPlot",
    `${words(y)} and ${words(x)}`,
    [words(x), words(y)],
    `points:\n  [ { ${channels.join(", ")} }\n  | r <- ${t} ]`,
  );
}

function bars(title: string, x: Column, y: string, bar: string, from: string): string {
  const isWordy = x.distinct > 8 || x.cells.some((value) => String(value).length > 12);
  return chart(
    "BarChart",
    title,
    [words(x), y],
    ...(isWordy ? ["horizontal: True"] : []),
    `stackedBars:\n  [ ${bar}\n  | ${from} ]`,
  );
}

export function barForEachRow(t: string, x: Column, y: Column): string {
  const isCut = x.cells.length > mostBars;
  return bars(
    `${words(y)} by ${words(x)}${isCut ? ` (the highest ${mostBars})` : ""}`,
    x,
    words(y),
    `{ x: toText ${cell(x)}, bars: [{ y: ${sentence(words(y))}, z: ${cell(y)} }] }`,
    `r <- ${isCut ? `take ${mostBars} (sortByDescending (fun r -> ${cell(y)}) ${t})` : t}`,
  );
}

/** The mean of `y` in each group, or without `y` the number of rows. */
export function barForEachGroup(t: string, x: Column, y?: Column): string {
  const subject = y ? `mean ${words(y)}` : "rows";
  const height = y ? `mean [${cell(y)} | r <- g.rows]` : "length g.rows";
  const groups = `groupBy (fun r -> ${cell(x)}) ${having(t, x)}`;
  const isCut = x.distinct > mostBars;
  return bars(
    `${subject} by ${words(x)}${isCut ? ` (the ${mostBars} most common)` : ""}`,
    x,
    subject,
    `{ x: toText g.key,\n      bars: [{ y: ${y ? '"Mean"' : '"Rows"'}, z: ${height} }] }`,
    `g <- ${isCut ? `take ${mostBars} (sortByDescending (fun g -> length g.rows) (${groups}))` : groups}`,
  );
}

export function histogram(t: string, x: Column): string {
  const width = x.high > x.low ? tickStep(x.low, x.high, 15) : 1;
  return chart(
    "BarChart",
    `distribution of ${words(x)}`,
    [`${words(x)}, in steps of ${width}`, "rows"],
    `stackedBars:
  [ { x: b.low, bars: [{ y: "Rows", z: length b.rows }] }
  | b <- bins ${width} (fun r -> ${cell(x)}) ${t} ]`,
  );
}
