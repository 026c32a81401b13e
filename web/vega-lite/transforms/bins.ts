import { asField, call, type Code, maybe, no, options, tuple } from "../code/code.js";
import type { Context } from "../context.js";
import { columnOf, keyOf, type Table } from "../data/table.js";
import { valueOrExpression } from "../expressions/expression.js";
import { toNumber, type Value } from "../expressions/value.js";
import { unused } from "../code/names.js";
import type { Part } from "../spec/part.js";

/** The spec says only that the data is in bins already. */
export const isPrebinned = (bin: Part | undefined): boolean =>
  bin?.value === "binned" || bin?.peek("binned") === true;

export interface Binning {
  /** How many bins at most, unless the spec says. */
  most: number;
  /** The ends to cover unless the spec says, if they are not those of the values. */
  extent?: Code;
}

/** The library's `binned` of a number in each row. */
export function binned(bin: Part, number: Value, usual: Binning, context: Context): Code {
  const step = bin.given("step");
  const most = bin.given("maxbins")?.number() ?? usual.most;
  const extent = bin.given("extent");
  if (extent?.has("param") || extent?.has("selection"))
    extent.refuse("bins cannot follow a selection.");
  const ends = extent?.items().map((end) => valueOrExpression(end, context.scope()).code);
  if (bin.peek("base") === 10) bin.get("base");
  const how = options({
    most: maybe(most === 10 || step ? undefined : most),
    step: step && valueOrExpression(step, context.scope()).code,
    leastStep: maybe(bin.given("minstep")?.number()),
    extent: ends ? tuple(...ends) : usual.extent,
    nice: bin.given("nice")?.flag() === false ? no : undefined,
  });
  const field = asField(number.code);
  return how ? call("binnedBy", how, field) : call("binned", field);
}

/** Adds the two ends of each row's bin. The library names the second after the first. */
export function withBins(table: Table, [start, end]: [string, string], bins: Value): Table {
  const isTaken = (word: string) => [word, `${word}2`].some((own) => table.freshName(own) !== own);
  const own = unused(start, isTaken, "_");
  const type = { kind: "number", gap: bins.gap && "null" } as const;
  return table.derive([[own, bins]]).alias([
    [start, columnOf(own, type)],
    [end, columnOf(`${own}2`, type)],
  ]);
}

export function bin(step: Part, table: Table, context: Context): Table {
  const field = step.need("field");
  const number = toNumber(table.field(field), field);
  const [start = `bin_${keyOf(field)}`, end = `${start}_end`] = step
    .all("as")
    .map((part) => part.text());
  const code = binned(step.need("bin"), number, { most: 10 }, context);
  return withBins(table, [start, end], { ...number, code });
}
