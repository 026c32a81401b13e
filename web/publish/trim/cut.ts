/** One dataset with only the cells that are needed. */
import { range } from "d3-array";
import { isoDate } from "../../engine/packed.js";
import type {
  Content,
  Json,
  ReaderOptions,
  Session,
  TableDataset,
  TreeDataset,
} from "../../engine/types.js";
import { unpack } from "../../engine/value.js";
import type { Value } from "../../engine/value.js";
import { packTable } from "../../formats/pack-table.js";

/** Whether a column or a field with no needed cell may go, name and all. Otherwise it stays, empty. */
export type MayDrop = (name: string) => boolean;

export interface Cut {
  content: Content;
  options?: ReaderOptions;
  /** For each of its inputs in turn, the id that it had. */
  origins: number[];
  /** How many of those are blank. */
  withheld: number;
  /** Columns and fields that are gone, and columns with every cell withheld. */
  unused: string[];
}

export function neededColumns(
  { columns, first, end }: TableDataset,
  needed: Uint8Array,
): boolean[] {
  const found = columns.map(() => false);
  for (let id = first; id < end; id++) if (needed[id]) found[(id - first) % columns.length] = true;
  return found;
}

export async function cutTable(
  session: Session,
  table: TableDataset,
  needed: Uint8Array,
  mayDrop: MayDrop,
): Promise<Cut> {
  const { columns, rows, first } = table;
  const isNeeded = neededColumns(table, needed);
  const kept = columns.flatMap(({ name }, i) => (isNeeded[i] || !mayDrop(name) ? i : []));
  // A table needs a column to have rows.
  const keepColumns = kept.length > 0 ? kept : range(Math.min(columns.length, 1));
  const origins = range(rows).flatMap((row) =>
    keepColumns.map((i) => first + row * columns.length + i),
  );
  const withheld = Uint32Array.from(origins.filter((id) => !needed[id]));
  return {
    content: await packTable(session, session.datasets.indexOf(table), { keepColumns, withheld }),
    origins,
    withheld: withheld.length,
    unused: columns.flatMap(({ name }, i) => (isNeeded[i] ? [] : name)),
  };
}

/** Nested data becomes JSON with nulls. What JSON cannot say then fails the proof. */
export function cutTree({ tree, first }: TreeDataset, needed: Uint8Array, mayDrop: MayDrop): Cut {
  const origins: number[] = [];
  const unused = new Set<string>();

  function write(value: Value): Json {
    if ("items" in value) return value.items.map(write);
    if ("rows" in value) return value.rows.map((row) => row.map(write));
    if ("args" in value) return value.args.map(write);
    if ("keys" in value) {
      const fields = value.values.flatMap((field, i): [string, Json][] => {
        const key = value.keys[i] ?? "";
        if (needed.subarray(field.id, field.end).includes(1) || !mayDrop(key))
          return [[key, write(field)]];
        unused.add(key);
        return [];
      });
      return Object.fromEntries(fields);
    }
    origins.push(value.id);
    if (!needed[value.id] || !("value" in value)) return null;
    return value.kind === "date" ? isoDate(value.value) : value.value;
  }

  const content = JSON.stringify(write(unpack(tree, first)));
  const withheld = origins.filter((id) => !needed[id]).length;
  return { content, options: { shape: "value" }, origins, withheld, unused: [...unused] };
}
