/** The transforms that replace each group's rows by points on a curve. */
import {
  asField,
  call,
  type Code,
  entries,
  flag,
  lambda,
  list,
  literal,
  maybe,
  name,
  pipe,
  record,
  tuple,
} from "../code/code.js";
import type { Context } from "../context.js";
import { columnOf, keyOf, type Table } from "../data/table.js";
import { valueOrExpression } from "../expressions/expression.js";
import { toNumber, type Type } from "../expressions/value.js";
import type { Part } from "../spec/part.js";
import type { Key } from "./aggregates.js";
import { asColumns, keptColumns, texts } from "./reshaping.js";

interface Curve {
  steps: Code[];
  /** The spec's name and the library's for each column that the steps give. */
  columns: [key: string, given: string, type?: Type][];
}

function inGroups(table: Table, keys: Key[], { steps, columns }: Curve): Table {
  const [ready, by] = asColumns(table, keys);
  const isRenamed = columns.some(([key, given]) => key !== given);
  const renaming = call("select", entries(columns.map(([key, given]) => [key, literal(given)])));
  const all = isRenamed ? [...steps, renaming] : steps;
  const made = columns.map(
    ([key, , type]) => [key, columnOf(key, type ?? { kind: "number" })] as const,
  );
  const [first, second] = all;
  const perGroup = call(
    "perGroup",
    texts(by),
    first && !second ? first : lambda("rows", pipe(name("rows"), ...all)),
  );
  const piped = by.length > 0 ? [perGroup] : all;
  return piped.reduce(
    (so, step) => so.reshape(step, [...keptColumns(ready, keys), ...made]),
    ready,
  );
}

const numberAt = (field: Part, table: Table): Code =>
  asField(toNumber(table.field(field), field).code);

function setting(step: Part, key: string, context: Context): Code | undefined {
  const given = step.given(key);
  return given && given.value !== 0 ? valueOrExpression(given, context.scope()).code : undefined;
}

function extentOf(step: Part, context: Context): Code | undefined {
  const ends = step.given("extent")?.items();
  return (
    ends && tuple(...ends.map((end) => toNumber(valueOrExpression(end, context.scope()), end).code))
  );
}

const outputs = (step: Part, first: string, second: string): [string, string] => {
  const [a = first, b = second] = step.all("as").map((part) => part.text());
  return [a, b];
};

export function density(step: Part, table: Table, keys: Key[], context: Context): Table {
  const field = step.need("density");
  const number = toNumber(table.field(field), field);
  const isShared = step.given("resolve")?.among({ shared: true, independent: false }) ?? true;
  const source = context.named(table);
  const whole = isShared && keys.length > 0 ? call("extent", source.column(number)) : undefined;
  step.get("minsteps");
  const how = record({
    bandwidth: setting(step, "bandwidth", context),
    extent: extentOf(step, context) ?? whole,
    steps: setting(step, "steps", context) ?? setting(step, "maxsteps", context),
    cumulative: flag(step.given("cumulative")?.flag()),
    counts: flag(step.given("counts")?.flag()),
  });
  const [value, height] = outputs(step, "value", "density");
  const steps = [call("column", asField(number.code)), call("density", how)];
  return inGroups(source, keys, {
    steps,
    columns: [
      [value, "value"],
      [height, "density"],
    ],
  });
}

export function quantile(step: Part, table: Table, keys: Key[]): Table {
  const gap = step.given("step")?.number() ?? 0.01;
  const given = step
    .given("probs")
    ?.items()
    .map((share) => literal(share.number()));
  const shares = given ? list(given) : call("sequence", literal(gap / 2), literal(1), literal(gap));
  const [share, value] = outputs(step, "prob", "value");
  const steps = [call("column", numberAt(step.need("quantile"), table)), call("quantiles", shares)];
  return inGroups(table, keys, {
    steps,
    columns: [
      [share, "share"],
      [value, "value"],
    ],
  });
}

export function methodOf(step: Part): Code {
  const degree = step.given("order")?.number() ?? 3;
  const methods = {
    constant: 0,
    linear: "linear",
    log: "log",
    exp: "weightedExp",
    pow: "pow",
    quad: "quadratic",
    poly: degree,
  };
  return literal(step.given("method")?.among<string | number>(methods) ?? "linear");
}

export const spanOf = (step: Part, context: Context): Code | undefined =>
  setting(step, "bandwidth", context);

/** The two fields of a fit, and the columns of its points. */
function fitted(
  step: Part,
  kind: string,
  table: Table,
): { fields: Code[]; columns: Curve["columns"] } {
  const [x, y] = [step.need("on"), step.need(kind)];
  const [xName, yName] = outputs(step, keyOf(x), keyOf(y));
  // The library fits dates as days and Vega as milliseconds, which alters only the coefficients.
  const on = table.field(x);
  const along = on.kind === "date" && step.peek("params") !== true ? on : toNumber(on, x);
  const columns: Curve["columns"] = [
    [xName, "x", { kind: along.kind }],
    [yName, "y"],
  ];
  return { fields: [asField(along.code), numberAt(y, table)], columns };
}

export function loess(step: Part, table: Table, keys: Key[], context: Context): Table {
  const { fields, columns } = fitted(step, "loess", table);
  const span = spanOf(step, context) ?? literal(0.3);
  return inGroups(table, keys, { steps: [call("loess", span, ...fields)], columns });
}

export function regression(step: Part, table: Table, keys: Key[], context: Context): Table {
  const { fields, columns } = fitted(step, "regression", table);
  const method = methodOf(step);
  const extent = extentOf(step, context);
  if (!step.given("params")?.flag()) {
    const how = record({
      method: maybe(method.word === "linear" ? undefined : method.word),
      extent,
    });
    return inGroups(table, keys, { steps: [call("fittedCurve", how, ...fields)], columns });
  }
  const fit = lambda("rows", list([call("regression", method, ...fields, name("rows"))]));
  const coefficients = { kind: "list", item: { kind: "number" } } as const;
  return inGroups(table, keys, {
    steps: [fit],
    columns: [
      ["coef", "coefficients", coefficients],
      ["rSquared", "rSquared"],
    ],
  });
}
