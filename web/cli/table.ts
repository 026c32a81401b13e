import { loadOrExplain, nodeEngine } from "../engine/disk.js";
import type { TableContents } from "../engine/types.js";
import { isCount } from "./arguments.js";
import type { Arguments } from "./arguments.js";
import { readerOptions } from "./options.js";
import { columns, count, say, sayJson, visible } from "./print.js";

const widestCell = 40;

function cellText(cell: TableContents["rows"][number][number]): string {
  if (cell === null) return "Missing";
  const characters = Array.from(
    visible(String(cell)).replaceAll("\n", "\\n").replaceAll("\t", "\\t"),
  );
  return characters.length > widestCell
    ? `${characters.slice(0, widestCell - 1).join("")}…`
    : characters.join("");
}

function tableText(file: string, table: TableContents, most: number): string {
  const { rows, notes } = table;
  const grid = [
    // Names are never cut short, since the author has to type them.
    table.columns.map(({ name }) => name),
    table.columns.map(({ type }) => `(${type})`),
    ...rows.slice(0, most).map((row) => row.map(cellText)),
  ];
  const more =
    rows.length > most
      ? `\n… and ${count(rows.length - most, "more row")} (--rows all shows them)`
      : "";
  return [
    `${file}: ${count(rows.length, "row")}, ${count(table.columns.length, "column")}`,
    columns(grid, (i) => table.columns[i]?.type === "number") + more,
    ...(notes.length > 0 ? [`Notes:\n${notes.map((note) => `- ${note}`).join("\n")}`] : []),
  ].join("\n\n");
}

export async function table(args: Arguments): Promise<void> {
  const [file = ""] = args.positionals;
  const options = readerOptions(args);
  const most =
    args.text("rows") === "all" ? Infinity : args.number("rows", 'a number or "all"', isCount);
  const content = await loadOrExplain(file);
  const contents = await (await nodeEngine()).readTable({ file, content }, options);
  if (args.has("json")) sayJson({ ...contents, rows: contents.rows.slice(0, most) });
  else say(tableText(file, contents, most ?? 20));
}
