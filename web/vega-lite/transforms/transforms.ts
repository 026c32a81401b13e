/** A view's `transform` as a pipeline of the library's functions. */
import { call, type Code, columnIn, list, literal, name, no, ofRow, same } from "../code/code.js";
import { operands } from "../code/logic.js";
import type { Context } from "../context.js";
import { keyOf, type Table } from "../data/table.js";
import { expression } from "../expressions/expression.js";
import { predicate } from "../expressions/predicate.js";
import { timeUnitIn, truncated } from "../expressions/time-units.js";
import { toNumber, type Value } from "../expressions/value.js";
import type { Part } from "../spec/part.js";
import {
  aggregateIn,
  asKeys,
  fieldsOf,
  type Key,
  keysOf,
  outputOf,
  summarise,
} from "./aggregates.js";
import { bin } from "./bins.js";
import { density, loess, quantile, regression } from "./curves.js";
import { lookup } from "./lookup.js";
import { flatten, fold, impute, pivot } from "./reshaping.js";
import { stack, window } from "./windows.js";

/** Words for the rows that pass a test: `symbol == "GOOG"` gives "GOOG". */
function hintFor(test: Code, { hint }: Table): string {
  const [, wanted] = test.word === "==" ? test.parts : [];
  if (wanted?.form !== "literal" || wanted.word === null)
    return /^chosen/.test(hint) ? hint : `chosen ${hint}`;
  return typeof wanted.word === "string" && /^[a-z]/i.test(wanted.word)
    ? wanted.word
    : `${hint} ${String(wanted.word)}`;
}

function filter(step: Part, table: Table, context: Context): Table {
  const test = predicate(step.need("filter"), context.scope(table, "rows"));
  if (test.form === "literal") return same(test, no) ? table.as(list([])) : table;
  // After `x /= Missing`, nothing more need be said of a missing x.
  const present = operands("&&", test)
    .filter(
      ({ word, parts }) => word === "/=" && parts[1]?.form === "literal" && parts[1].word === null,
    )
    .map(({ parts: [left] }) => left && columnIn(left));
  const known = [...table.columns].filter(([, column]) => present.includes(column.name));
  const columns = known.map(([key, column]) => [key, { ...column, gap: undefined }] as const);
  return table.step(call("filter", ofRow(test)), columns).named(hintFor(test, table));
}

function calculate(step: Part, table: Table, context: Context): Table {
  const key = step.need("as").text();
  const source = step.need("calculate");
  let ready = table;
  const random = (): Value => {
    const column = /^\s*random\(\s*\)\s*$/.test(String(source.value))
      ? key
      : ready.freshName("chance");
    const code = call("along", call("randoms", literal(context.nextSeed())), name("id"));
    ready = ready.derive([[column, { code, kind: "number" }]]);
    return ready.find([column], step) as Value;
  };
  const value = expression(source, { ...context.scope(table), random });
  return ready !== table && columnIn(value.code) === ready.nameFor(key)
    ? ready
    : ready.calculate(key, value);
}

function timeUnit(step: Part, table: Table): Table {
  const field = step.need("field");
  const unit = timeUnitIn(step) ?? step.refuse("it needs a time unit.");
  return table.calculate(step.need("as").text(), truncated(unit, table.field(field), field));
}

function extent(step: Part, table: Table, context: Context): Table {
  const field = step.need("extent");
  const source = context.named(table);
  const values = source.column(toNumber(table.field(field), field));
  const code = list([call("minimum", values), call("maximum", values)]);
  context.parameters.define(step.need("param").text(), {
    code,
    kind: "list",
    item: { kind: "number" },
  });
  return source;
}

const aggregatesIn = (step: Part, key: string, table: Table): Key[] =>
  step.all(key).map((def) => [outputOf(def), aggregateIn(def, table)]);

type Transform = (step: Part, table: Table, context: Context, keys: () => Key[]) => Table;

/** In the order in which Vega-Lite tells them apart. */
const transforms: Record<string, Transform> = {
  calculate,
  filter,
  bin,
  timeUnit,
  aggregate: (step, table, _, keys) => {
    const summary = summarise(table, [
      ...asKeys(keys()),
      ...aggregatesIn(step, "aggregate", table),
    ]);
    return summary.named(
      keys()[0]
        ? `by ${keys()
            .slice(0, 2)
            .map(([key]) => key)
            .join(" and ")}`
        : "summary",
    );
  },
  lookup: (step, table, context) => lookup(step, table, context).named("joined"),
  window: (step, table, _, keys) => window(step, table, keys()),
  joinaggregate: (step, table, _, keys) =>
    table.derive(aggregatesIn(step, "joinaggregate", table), fieldsOf(keys())),
  stack: (step, table, _, keys) => stack(step, table, keys()).named("stacked"),
  fold: (step, table) => fold(step, table).named("long"),
  flatten: (step, table) => flatten(step, table).named(keyOf(step.all("flatten")[0] ?? step)),
  pivot: (step, table, _, keys) => pivot(step, table, keys()).named("wide"),
  impute: (step, table, context, keys) => {
    const keyed = (key: string): Key => [keyOf(step.need(key)), table.field(step.need(key))];
    return impute(step, table, [keyed("impute"), keyed("key")], keys(), context).named("completed");
  },
  density: (step, table, context, keys) => density(step, table, keys(), context).named("densities"),
  quantile: (step, table, _, keys) => quantile(step, table, keys()).named("quantile points"),
  regression: (step, table, context, keys) => regression(step, table, keys(), context).named("fit"),
  loess: (step, table, context, keys) => loess(step, table, keys(), context).named("smoothed"),
  extent,
  sample: (step) =>
    step
      .need("sample")
      .refuse("a random sample would not be the one that Vega drew. Use a filter."),
};

/** @param facets The keys of the facets that the view is inside, within which its transforms work. */
export function transformed(
  steps: Part[],
  source: Table,
  facets: readonly string[],
  context: Context,
): Table {
  const result = steps.reduce((table, step) => {
    const [, transform] = Object.entries(transforms).find(([key]) => step.has(key)) ?? [];
    if (!transform) return step.refuse("this is not a transform that Limpid knows.");
    return transform(step, table, context, () => keysOf(step, table, facets));
  }, source);
  if (result.code === source.code || result.code.form === "list") return result;
  const added = [...result.columns.keys()].filter((key) => !source.columns.has(key));
  const hint = added.length > 0 && added.length < 3 ? `with ${added.join(" and ")}` : "prepared";
  return context.named(result.hint === source.hint ? result.named(hint) : result);
}
