/** What a figure's data can tell its charts: the columns behind their channels, and any time zones. */
import { Kind } from "../../engine/packed.js";
import type { ColumnType, Session, TableDataset } from "../../engine/types.js";
import type { Prepared } from "../drawing.js";
import type { Column } from "./columns.js";
import type { Layer, Spec } from "./types.js";

export type Data = Pick<Session, "datasets" | "query" | "rows" | "column">;

/** Each channel costs a query, so a figure with hundreds of charts is not named throughout. */
const mostAsked = 60;

/** A longer column is not fetched only to check a title. */
const mostRows = 2e5;

interface Origin {
  id: number;
  name: string;
  /** How many of the column's cells the channel's sample depends on. */
  cells: number;
  /** Whether its values are the cells themselves. */
  direct: boolean;
}

const tablesOf = ({ datasets }: Data): TableDataset[] =>
  datasets.filter((own) => own.kind === "table");

/** The types of column that values of each kind are named after. A year comes from a date. */
const sources: Record<number, ColumnType[] | undefined> = {
  [Kind.number]: ["number", "date"],
  [Kind.date]: ["date"],
  [Kind.text]: ["text"],
  [Kind.boolean]: ["boolean"],
};

/** The one column that the first, middle and last values of a channel all depend on. */
async function originOf(column: Column, data: Data): Promise<Origin[]> {
  const last = column.kinds.length - 1;
  const rows = [0, last >> 1, last];
  const sample = [...new Set(rows.map((row) => column.id(row)))].filter((id) => id >= 0);
  const inputs = await data.query("demands", Uint32Array.from(sample).sort());
  const [first = -1] = inputs;
  const table = tablesOf(data).find((own) => first >= own.first && first < own.end);
  if (!table) return [];
  const indexOf = (input: number): number =>
    input < table.end ? (input - table.first) % table.columns.length : -1;
  const source = table.columns[indexOf(first)];
  const kind = column.kinds.find((own) => own in sources) ?? -1;
  if (
    !source ||
    !sources[kind]?.includes(source.type) ||
    inputs.some((input) => indexOf(input) !== indexOf(first))
  )
    return [];
  // A number made from many dates is a count or a span, and no date itself.
  if (kind === Kind.number && source.type === "date" && inputs.length > sample.length) return [];
  const own =
    inputs.length <= sample.length &&
    table.rows <= mostRows &&
    (await data.column(data.datasets.indexOf(table), indexOf(first)));
  const cell = (input: number): unknown => {
    const row = Math.floor((input - table.first) / table.columns.length);
    return own && ("numbers" in own ? own.numbers[row] : own.texts[own.codes[row] ?? 0]);
  };
  const cells = Array.from(inputs, cell);
  const direct = rows.every((row) => {
    const number = column.numbers[row] ?? NaN;
    return isNaN(number) || cells.includes(kind === Kind.text ? column.labels[number] : number);
  });
  return [{ id: column.id(0), name: source.name, cells: inputs.length, direct }];
}

const unnamed = ({ columns, names, inert }: Layer): Column[] =>
  (
    [
      "x",
      "y",
      "x2",
      "y2",
      "color",
      "size",
      "opacity",
      "shape",
      "angle",
      "radius",
      "facet",
      "row",
      "column",
    ] as const
  ).flatMap((channel) => {
    const column = columns[channel];
    return column?.kinds.length && !inert && names[channel] === undefined && column.id(0) >= 0
      ? [column]
      : [];
  });

/** The name for each unnamed channel, by the output id of its first value. */
export async function columnNames(
  specs: readonly Spec[],
  data: Data,
): Promise<Pick<Prepared, "names" | "titles">> {
  let asked = 0;
  const layers = specs
    .flatMap((spec) => spec.layers)
    .map(unnamed)
    .filter(({ length }) => (asked += length) <= mostAsked);
  const found = await Promise.all(
    layers.map(async (columns) =>
      (await Promise.all(columns.map((column) => originOf(column, data)))).flat(),
    ),
  );
  // A count of the rows in each year depends on the years too, but it is not the year.
  const nearest = (origins: Origin[]): Origin[] =>
    origins.filter(
      (own) => !origins.some((other) => other.name === own.name && other.cells < own.cells),
    );
  const byId = (origins: Origin[]) => new Map(origins.map(({ id, name }) => [id, name]));
  const all = found.flatMap(nearest);
  return { names: byId(all), titles: byId(all.filter(({ direct }) => direct)) };
}

/** Whether a table's dates were written with an offset from UTC, going by its first and last rows. */
export async function hasZones(data: Data): Promise<boolean> {
  for (const table of tablesOf(data)) {
    if (!table.rows || !table.columns.some(({ type }) => type === "date")) continue;
    const ends = Uint32Array.from(new Set([0, table.rows >> 1, table.rows - 1]));
    const { cells } = await data.rows(data.datasets.indexOf(table), ends);
    const zoned = (cell: string, i: number): boolean =>
      table.columns[i]?.type === "date" &&
      /:\d\d[\d.]* ?[+-](?!00(:?00)?$)\d\d(:?\d\d)?$/.test(cell.trim());
    if (cells.some((row) => row.some(zoned))) return true;
  }
  return false;
}
