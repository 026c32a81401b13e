/** Vega's aggregate operations as the library's aggregates. */
import {
  asField,
  call,
  choose,
  type Code,
  missing,
  entries,
  lambda,
  literal,
  name,
  operator,
  pipe,
  project,
} from "../code/code.js";
import { columnOf, keyOf, type Table } from "../data/table.js";
import { ordered, toNumber, type Value } from "../expressions/value.js";
import { member } from "../spec/json.js";
import type { Part } from "../spec/part.js";

const values = name("xs");
const rows = name("rows");

const hasNone = operator(call("count", values), "==", literal(0));

const by =
  (word: string, ...first: Code[]) =>
  (field: Code) =>
    call(word, ...first, field);
const of = (word: string) => by("aggregateOf", name(word));
const bound = (end: string) =>
  by("aggregateOf", lambda("xs", call(end, call("confidenceInterval", literal(0.95), values))));

const ofNumbers: Record<string, (field: Code) => Code> = {
  sum: by("sumOf"),
  mean: by("meanOf"),
  average: by("meanOf"),
  median: by("medianOf"),
  q1: by("quantileOf", literal(0.25)),
  q3: by("quantileOf", literal(0.75)),
  stdev: by("stdevOf"),
  stdevp: of("populationStdev"),
  variance: of("variance"),
  variancep: of("populationVariance"),
  stderr: of("standardError"),
  product: by("aggregateOf", lambda("xs", choose(hasNone, missing, call("product", values)))),
  ci0: bound("fst"),
  ci1: bound("snd"),
};

const counts: Record<string, (field: Code) => Code> = {
  valid: of("count"),
  missing: by(
    "aggregateOf",
    lambda("xs", operator(call("length", values), "-", call("count", values))),
  ),
  // Vega counts null as one more value.
  distinct: by("aggregateOf", lambda("xs", call("length", call("nub", values)))),
};

export const countOf: Value = { code: name("countOf"), kind: "number" };

/** The row with the least or the greatest of a field, or else one value of that row. */
export function extremeRow(op: string, field: Part, table: Table, wanted?: Value): Value {
  const key = asField(ordered(table.field(field), field).code);
  const pick = op === "argmin" ? "minBy" : "maxBy";
  const types = [...table.columns.values()].map((column) => [column.name, column] as const);
  if (!wanted)
    return { code: call("aggregate", call(pick, key)), kind: "record", fields: new Map(types) };
  const take = asField(wanted.code);
  const found = call(pick, key, rows);
  const body = take.form === "literal" ? project(found, take) : pipe(found, take);
  return { ...wanted, code: call("aggregate", lambda("rows", body)) };
}

/** @param value Is asked for only if the operation needs a field. */
export function aggregate(op: Part, value: () => Value, word = op.text()): Value {
  if (word === "count") return countOf;
  const input = value();
  if (word === "min" || word === "max") {
    const { kind, gap, unparsed, code } = ordered(input, op);
    return { code: call(`${word}Of`, asField(code)), kind, unparsed, gap: gap && "undefined" };
  }
  if (word === "distinct" && !input.gap)
    return { ...countOf, code: call("distinctOf", asField(input.code)) };
  const counter = member(counts, word) as (typeof counts)[string] | undefined;
  if (counter) return { ...countOf, code: counter(asField(input.code)) };

  const make = member(ofNumbers, word) as (typeof ofNumbers)[string] | undefined;
  if (!make) return op.refuse(`the aggregate "${word}" is not supported.`);
  if (word.startsWith("ci")) {
    op.note(
      "the 95% interval is Student's t, where Vega draws random resamples, so the two differ slightly.",
    );
  }
  const number = toNumber(input, op);
  const needsTwo = /^(stdev|variance|stderr|ci[01])$/.test(word);
  return {
    code: make(asField(number.code)),
    kind: "number",
    gap: number.gap || needsTwo ? "undefined" : undefined,
  };
}

/** The name of the column that `{ op, field, as }` makes. */
export function outputOf(def: Part): string {
  const [op, field] = [def.need("op").text(), def.given("field")];
  return def.given("as")?.text() ?? (field && op !== "count" ? `${op}_${keyOf(field)}` : op);
}

export function aggregateIn(def: Part, table: Table): Value {
  const op = def.need("op");
  if (op.value === "argmin" || op.value === "argmax")
    return extremeRow(op.value, def.need("field"), table);
  return aggregate(op, () => table.field(def.need("field")));
}

/** A column to group by, under the spec's name for it. */
export type Key = readonly [string, Value];

/** The keys of a transform's `groupby`, after those of the facets that it is inside. */
export function keysOf(step: Part, table: Table, facets: readonly string[]): Key[] {
  const outer = facets.flatMap((key): Key[] => {
    const value = table.find([key], step);
    return value ? [[key, value]] : [];
  });
  const own = step.all("groupby").map((field): Key => [keyOf(field), table.field(field)]);
  return [...new Map([...outer, ...own])];
}

export const fieldsOf = (keys: Key[]): Code[] => keys.map(([, { code }]) => asField(code));

/** One row for each group. The values are the library's fields and aggregates. */
export function summarise(table: Table, columns: readonly Key[]): Table {
  const made = [...new Map(columns)];
  // Vega-Lite's own name for a count.
  const nameOf = (key: string) =>
    key === "__count" && !made.some(([own]) => own === "count") ? "count" : key;
  return table.reshape(
    call("summarise", entries(made.map(([key, { code }]) => [nameOf(key), code]))),
    made.map(([key, value]) => [key, columnOf(nameOf(key), value)]),
  );
}

export const asKeys = (keys: Key[]): Key[] =>
  keys.map(([key, value]) => [key, { ...value, code: asField(value.code) }]);
