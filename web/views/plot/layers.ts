/** Reads one mark as a layer: its rows' channels, its constants and its options. */
import { Kind } from "../../engine/packed.js";
import type { WordKey } from "../../locale/words.js";
import { quoted } from "../base/cursor.js";
import type { Cursor } from "../base/cursor.js";
import { nth } from "../base/marks.js";
import { readColour } from "../base/theme.js";
import { checkFields } from "./chart.js";
import type { Reader } from "./chart.js";
import { constant, isBlank, Rows } from "./columns.js";
import type { Column } from "./columns.js";
import { holdsNumbers, liesDown, oriented } from "./orientation.js";
import { symbolNames } from "./paint/symbols.js";
import { channels } from "./types.js";
import type { Channel, Layer, MarkType } from "./types.js";

const commonChannels: Channel[] = ["color", "opacity", "label", "series", "facet", "row", "column"];
const commonOptions = ["data", "names", "aggregates", "name", "tip", "literal", "sort"];
const cartesianOptions = ["axis", "stack", "stackOrder", "horizontal"];

const aggregates = {
  sum: "sumOf",
  mean: "meanOf",
  median: "medianOf",
  min: "minOf",
  max: "maxOf",
  stdev: "stdevOf",
  distinct: "distinctOf",
  count: "count",
} satisfies Record<string, WordKey>;

const share = (at: Cursor): number =>
  at.number() >= 0 && at.number() <= 1 ? at.number() : at.expected("from 0 to 1");

const looks = {
  color: readColour,
  opacity: share,
  size: (at: Cursor) => Math.min(500, Math.abs(at.number())),
  shape: (at: Cursor) => at.choice(symbolNames),
};
type Look = keyof typeof looks;

const spellings = (name: string): [string, ...string[]] =>
  name === "color" ? [name, "colour"] : [name];

/** Reads each distinct value of a column once. */
export function literally<T>(
  column: Column,
  read: (at: Cursor) => T,
): (row: number) => T | undefined {
  const [texts, others] = [new Map<number, T>(), new Map<number, T>()];
  return (row) => {
    if (isBlank(column, row)) return undefined;
    const [known, number] = [
      column.kinds[row] === Kind.text ? texts : others,
      nth(column.numbers, row),
    ];
    if (!known.has(number)) known.set(number, read(column.at(row)));
    return known.get(number);
  };
}

/** A layer with nothing but what is given. */
export function layerOf(
  given: Pick<Layer, "type" | "kind" | "at" | "columns"> & Partial<Layer>,
): Layer {
  return {
    option: (name) => given.at.option(name),
    count: 1,
    row: () => given.at,
    literal: {},
    names: {},
    tips: [],
    horizontal: false,
    selects: [],
    ...given,
  };
}

/**
 * Keys such as a bar's band or a line's series are left out: each comes from one row of its group,
 * or is shared by many marks, and would link them all. So would a value that is set for all rows.
 */
function selectedColumns(layer: Layer, shared: Set<Channel>): Column[] {
  const { type, columns } = layer;
  const principal = typeof type.principal === "function" ? type.principal(layer) : type.principal;
  const measured = (["color", "size", "opacity", "rotate"] as const).filter(
    (name) => holdsNumbers(columns[name]) && (type.glyph === "dot" || !columns.x || !columns.y),
  );
  const all = [...new Set([...principal, "low", "high", ...measured] as const)]
    .map((name) => oriented(layer, name))
    .filter((name) => columns[name]);
  const own = all.filter((name) => !shared.has(name));
  return (own.length && layer.count > 1 ? own : all).flatMap((name) => columns[name] ?? []);
}

/** `plot` is the record of the plot that the mark is in. */
export function readLayer(
  at: Cursor,
  kind: string,
  type: MarkType,
  plot: Cursor,
  reader: Reader,
  horizontal?: boolean,
): Layer {
  const own = [...new Set([...type.channels, ...commonChannels])];
  const options = [
    ...commonOptions,
    ...type.options,
    ...(own.includes("x") ? cartesianOptions : []),
  ];
  checkFields(at, [...own, ...options], reader);
  const data = at.get("data");
  const rows = data && new Rows([data]);
  const count = rows?.count ?? 1;
  const typeOfAxis = (name: string): string | undefined =>
    plot
      .option(...spellings(name).map((spelt) => `${spelt}axis`))
      ?.option("type")
      ?.text();
  const asGiven = at
    .option("literal")
    ?.items()
    .map((item) => item.choice(Object.keys(looks)));

  const columns: Layer["columns"] = {};
  const literal: Record<string, (row: number) => unknown> = {};
  const shared = new Set<Channel>();
  for (const name of own) {
    const [column, given] = [rows?.column(...spellings(name)), at.option(...spellings(name))];
    if (name in looks) {
      const read: (at: Cursor) => unknown = looks[name as Look];
      const usual = given && read(given);
      const unscaled = column && (asGiven?.includes(name) ?? typeOfAxis(name) === "literal");
      const each = unscaled ? literally(column, read) : undefined;
      if (each) literal[name] = (row) => each(row) ?? usual;
      else if (column) columns[name] = column;
      if (given && !each)
        literal[name] = (row) => (column && !isBlank(column, row) ? undefined : usual);
    } else if (column) {
      columns[name] = column;
    } else if (at.get(name) && (given || !rows)) {
      columns[name] = constant(at.need(name), count);
      shared.add(name);
    }
  }
  if (kind === "Arcs" && !columns.color && !literal.color && columns.label)
    columns.color = columns.label;

  const nameOf = (field: string): string | undefined => {
    const name = at
      .option("names")
      ?.option(...spellings(field))
      ?.text();
    const aggregate = at.option("aggregates")?.option(...spellings(field));
    const word = aggregate?.choice(Object.keys(aggregates) as (keyof typeof aggregates)[]);
    return word && (name ?? word === "count")
      ? reader.locale.say(aggregates[word], { name: name ?? "" })
      : name;
  };
  for (const name of channels) {
    if (!own.includes(name) && at.option("names")?.get(name) && rows?.column(name))
      reader.warn(at.path, `${kind} has no channel ${quoted(name)}, so it was ignored.`);
  }
  const tip = at.option("tip");
  const tips = (tip?.value.kind === "text" ? [tip] : (tip?.items() ?? [])).flatMap((field) => {
    const column = rows?.column(field.text());
    if (!column && count) reader.warn(field.path, `No row has a field ${quoted(field.text())}.`);
    return column ? [{ name: nameOf(field.text()) ?? field.text(), column }] : [];
  });
  const layer = layerOf({
    ...{ type, kind, at, count, columns, literal, tips },
    ...(rows && { row: rows.at }),
    names: Object.fromEntries(
      own.map((name) => [
        name,
        nameOf(name) ??
          (rows?.count ? reader.prepared?.titles.get(columns[name]?.id(0) ?? -1) : undefined),
      ]),
    ),
    horizontal:
      horizontal ??
      (!!columns.x && liesDown({ kind, columns }, (axis) => typeOfAxis(axis) === "category")),
  });
  return { ...layer, selects: selectedColumns(layer, shared) };
}
