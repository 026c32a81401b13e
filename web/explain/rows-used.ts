/** Says which rows some outputs were computed from, and which columns decided that. */
import type { ColumnCells, Ids, Session } from "../engine/types.js";
import type { Locale } from "../locale/locale.js";
import { type Cells, codesOf, type Footprint } from "./cells.js";

/** Whether a row is like the used ones in a column: one of their texts, or within their range. */
function likeness(cells: ColumnCells, used: readonly number[]): (row: number) => boolean {
  const codes = codesOf(cells);
  const seen = new Set(used.map((row) => codes[row] ?? NaN));
  if ("texts" in cells) return (row) => seen.has(codes[row] ?? NaN);
  const least = [...seen].reduce((a, b) => Math.min(a, b));
  const most = [...seen].reduce((a, b) => Math.max(a, b));
  return (row) => (codes[row] ?? NaN) >= least && (codes[row] ?? NaN) <= most;
}

/**
 * The columns whose influence reaches beyond the rows used. A value's own numbers are among them
 * whenever it was sorted into its place, so they are left out if the others account for the rows.
 */
async function choosers(used: Footprint, influences: Ids, cells: Cells): Promise<number[]> {
  const { index, table } = used;
  const isUsed = new Set(used.rows);
  const beyond = influences.filter(
    (id) => !isUsed.has(Math.floor((id - table.first) / table.columns.length)),
  );
  const steering = cells.footprints(beyond).find((other) => other.index === index);
  const all = [...(steering?.columns ?? [])].sort((a, b) => a - b);
  const measured = (column: number) =>
    used.columns.has(column) && table.columns[column]?.type === "number";
  const others = all.filter((column) => !measured(column));
  // Any date accounts for one row, though it may have won by its number.
  if (others.length === 0 || others.length === all.length || used.rows.length === 1) return all;

  const read = (columns: Iterable<number>) =>
    Promise.all([...columns].map((column) => cells.column(index, column)));
  const tests = (await read(others)).map((column) => likeness(column, used.rows));
  const own = await read(all.filter(measured));
  const hasValue = (row: number) =>
    own.some((column) =>
      "texts" in column ? column.codes[row] : !isNaN(column.numbers[row] ?? 0),
    );
  for (let row = 0; row < table.rows; row++) {
    if (!isUsed.has(row) && tests.every((test) => test(row)) && hasValue(row)) return all;
  }
  return others;
}

/** A sentence for each table, such as "Uses 31 of 1,461 rows, chosen by date." */
export async function rowsUsed(
  session: Session,
  { outputs, used: inputs }: { outputs: Ids; used: Ids },
  cells: Cells,
  locale: Locale,
): Promise<string[]> {
  const steered = inputs.length === 0;
  const footprints = cells.footprints(
    steered ? await session.query("influences", outputs) : inputs,
  );
  const sentenceOf = async (used: Footprint) => {
    const { rows: n, columns } = used.table;
    const list = (indices: number[]) => locale.list(indices.map((i) => columns[i]?.name ?? ""));
    if (steered) return locale.say("usesNoRow", { columns: list([...used.columns]) });
    if (used.rows.length === n) return locale.say("usesAllRows", { n });
    const chosenBy = await choosers(used, await session.query("influences", outputs), cells);
    const values = { n, used: used.rows.length, columns: list(chosenBy) };
    return locale.say(chosenBy.length > 0 ? "usesChosenRows" : "usesRows", values);
  };
  return Promise.all(
    footprints.map(async (used) => {
      const sentence = await sentenceOf(used);
      const values = { table: used.table.name, sentence };
      return session.datasets.length > 1 ? locale.say("ofTable", values) : sentence;
    }),
  );
}
