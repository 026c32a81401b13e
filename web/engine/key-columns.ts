/** Finds the columns that say which row is which, as a country and a year do. */
import type { ColumnCells, KeyColumns, TableDataset } from "./types.js";

/** A longer table is judged by this many runs of neighbouring rows. */
const [runs, runLength] = [10, 3000];
const mostColumns = 4;
const mostCandidates = 12;
/** Longer text is a remark, and no name. */
const longestName = 60;

/** In the order in which a reader would rather have them. */
const roles = ["name", "time", "code"] as const;

interface Candidate {
  column: number;
  role: (typeof roles)[number];
  /** For each row of the sample, the number of its value among the column's. */
  values: number[];
}

function sampleOf(rows: number): number[] {
  const stride = Math.max(runLength, Math.floor(rows / runs));
  return Array.from(
    { length: Math.min(rows, runs * runLength) },
    (_, i) => Math.floor(i / runLength) * stride + (i % runLength),
  );
}

function numbered(items: readonly number[]): number[] {
  const numbers = new Map<number, number>();
  return items.map((item) => numbers.get(item) ?? numbers.set(item, numbers.size).size - 1);
}

/** Whole numbers count only if they are years, or if their place or name says that they number things. */
function roleOf(
  cells: ColumnCells,
  sample: number[],
  numbering: boolean,
): Candidate["role"] | null {
  if ("texts" in cells) {
    const texts = sample.flatMap((row) => cells.texts[cells.codes[row] ?? 0] ?? []);
    const length = texts.reduce((sum, text) => sum + text.length, 0);
    if (texts.length < sample.length / 2 || length > longestName * texts.length) return null;
    return texts.every((text) => /^[A-Z\d_-]+$/.test(text)) ? "code" : "name";
  }
  const numbers = sample.map((row) => cells.numbers[row] ?? NaN);
  if (!numbers.every(Number.isInteger)) return null;
  if (numbers.every((year) => year >= 1500 && year <= 2200)) return "time";
  return numbering ? "code" : null;
}

function distinctRows(candidates: Candidate[], rows: number): number {
  let groups = Array<number>(rows).fill(0);
  for (const { values } of candidates) {
    groups = numbered(groups.map((group, row) => group * rows + (values[row] ?? 0)));
  }
  return new Set(groups).size;
}

export async function keyColumns(
  table: TableDataset,
  cellsOf: (column: number) => Promise<ColumnCells>,
): Promise<KeyColumns> {
  const sample = sampleOf(table.rows);
  const candidates: Candidate[] = [];
  for (const [column, { name, type }] of table.columns.entries()) {
    if (type === "geometry" || type === "boolean" || candidates.length === mostCandidates) continue;
    const cells = await cellsOf(column);
    const ordinal = /(^|[\W_])(id|code|no|number|month|week|day|hour|quarter|age)$/i.test(name);
    const first = column === 0 && table.columns.length > 1;
    const role = type === "date" ? "time" : roleOf(cells, sample, ordinal || first);
    const raw = "texts" in cells ? cells.codes : cells.numbers;
    if (role) candidates.push({ column, role, values: numbered(sample.map((i) => raw[i] ?? 0)) });
  }
  candidates.sort((a, b) => roles.indexOf(a.role) - roles.indexOf(b.role));

  // Each is taken if it tells more rows apart. Then each that the others make needless is dropped.
  let [chosen, distinct] = [candidates.slice(0, 1), 0];
  for (const candidate of candidates) {
    if (distinct === sample.length) break;
    const more = [...new Set([...chosen, candidate])];
    const count = distinctRows(more, sample.length);
    if (count > distinct) [chosen, distinct] = [more, count];
  }
  for (const candidate of [...chosen].reverse()) {
    const fewer = chosen.filter((other) => other !== candidate);
    if (fewer.length > 0 && distinctRows(fewer, sample.length) === distinct) chosen = fewer;
  }
  const unique = distinct === sample.length && chosen.length <= mostColumns;
  return { columns: chosen.slice(0, unique ? mostColumns : 2).map(({ column }) => column), unique };
}
