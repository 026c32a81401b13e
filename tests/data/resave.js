/** Saves a plain CSV file again as other programs, countries and people would. */
import { csvParseRows } from "d3-dsv";

/** A code with a leading zero is no number. */
const isNumber = (cell) => /^-?(0|[1-9]\d*)(\.\d+)?$/.test(cell);
const isDate = (cell) => /^\d{4}-\d\d-\d\d$/.test(cell);
const isYear = (cell) => /^(1[5-9]|20)\d\d$/.test(cell);

function write(rows, { delimiter = ",", lineEnd = "\n", quoteAll = false } = {}) {
  const field = (cell) =>
    quoteAll || cell.includes(delimiter) || /["\n]/.test(cell)
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  return rows.map((row) => row.map(field).join(delimiter) + lineEnd).join("");
}

const respell = ([header, ...rows], applies, spell) => [
  header,
  ...rows.map((row) => row.map((cell) => (applies(cell) ? spell(cell) : cell))),
];

function numbers(rows, group, decimal) {
  return respell(
    rows,
    (cell) => isNumber(cell) && !isYear(cell),
    (cell) => {
      const [whole, fraction] = cell.split(".");
      return whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction ? decimal + fraction : "");
    },
  );
}

const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const dates = (rows, spell) => respell(rows, isDate, (cell) => spell(...cell.split("-")));
const padded = (text, rows) => rows[0].map((_, i) => (i === 0 ? text : ""));

function records([header, ...rows]) {
  const value = (cell) => (cell === "" ? null : isNumber(cell) ? Number(cell) : cell);
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name, value(row[i])])));
}

/** Each gives the content of a CSV file, or a name and content. */
const forms = {
  "a byte-order mark and CR LF": (rows) => `\uFEFF${write(rows, { lineEnd: "\r\n" })}`,
  "CR alone, every cell quoted": (rows) => write(rows, { lineEnd: "\r", quoteAll: true }),
  "UTF-16 with tabs": (rows) => Buffer.from(`\uFEFF${write(rows, { delimiter: "\t" })}`, "utf16le"),
  "Windows-1252 with a credit": (rows) => Buffer.from(`${write(rows)}\n© Müller\n`, "latin1"),
  "a sep= line": (rows) => `sep=|\n${write(rows, { delimiter: "|" })}`,
  "thousands commas": (rows) => ({
    content: write(numbers(rows, ",", ".")),
    options: { decimal: "." },
  }),
  "decimal commas and thin spaces": (rows) =>
    write(numbers(rows, "\u202F", ","), { delimiter: ";" }),
  "typographic minuses": (rows) => write(respell(rows, isNumber, (cell) => cell.replace("-", "−"))),
  "days first": (rows) => write(dates(rows, (y, m, d) => `${d}/${m}/${y}`)),
  "months first": (rows) => write(dates(rows, (y, m, d) => `${Number(m)}/${Number(d)}/${y}`)),
  "month names": (rows) => write(dates(rows, (y, m, d) => `${months[m - 1]} ${Number(d)}, ${y}`)),
  "a title, a gap, footnotes and trailing separators": (rows) =>
    write(
      [padded("Table 1", rows), padded("", rows), ...rows, padded("Source: a survey", rows)].map(
        (row) => [...row, ""],
      ),
    ),
  "N/A for missing": (rows) =>
    write(
      respell(
        rows,
        (cell) => cell === "",
        () => "N/A",
      ),
    ),
  "JSON records": (rows) => ({
    file: "data.json",
    content: JSON.stringify(records(rows), null, 1),
  }),
  "JSON columns": (rows) => {
    const all = records(rows);
    const columns = rows[0].map((name) => [name, all.map((record) => record[name])]);
    return { file: "data.json", content: JSON.stringify(Object.fromEntries(columns)) };
  },
  "JSON Lines": (rows) => ({
    file: "data.jsonl",
    content: records(rows)
      .map((record) => JSON.stringify(record))
      .join("\n"),
  }),
};

export const formNames = Object.keys(forms);

export function resave(csv, form) {
  const saved = forms[form](csvParseRows(csv));
  return { file: "data.csv", ...(saved.content === undefined ? { content: saved } : saved) };
}
