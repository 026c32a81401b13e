/** The rows that a mark is given: summarised, completed and ordered as Vega would have them. */
import { call, type Code, missing, ofRow, operator, pipe } from "../code/code.js";
import { all } from "../code/logic.js";
import type { Context } from "../context.js";
import { columnOf, type Table } from "../data/table.js";
import type { Value } from "../expressions/value.js";
import type { Key } from "../transforms/aggregates.js";
import { impute } from "../transforms/reshaping.js";
import { type Channel, isDiscrete } from "./channel.js";
import { splitting } from "./draft.js";
import type { Painting } from "./painting.js";
import { rowOrder } from "./row-order.js";
import { nestedAmount, spelledOut } from "./spelled-stack.js";

export interface Rows {
  table: Table;
  /** A channel as it is to be taken from these rows. */
  over: (channel: Channel) => Channel;
}

const isKey = ({ form }: Channel): boolean => form === "row" || form === "bins";

/** A short form groups by the channels that it is given, so those must be all that Vega groups by. */
function needsSummary({ draft, mark, encoding }: Painting): boolean {
  const drawn = draft.drawn;
  const hasAll = encoding.channels
    .filter(isKey)
    .every(({ key }) => drawn.some((own) => own.key === key));
  const isSimple =
    hasAll && drawn.some(({ form }) => form === "aggregate") && encoding.all("order").length === 0;
  const isImputed = encoding.all("x", "y").some(({ def }) => def.peek("impute"));
  // The short form would drop the rows that fall in no bin, which Vega keeps in a line or as a category.
  const isBroken = drawn.some(
    (own) => own.form === "bins" && own.value.gap && (mark.isPath || isDiscrete(own)),
  );
  return encoding.isAggregated && (isBroken || !isSimple || encoding.testsTotals || isImputed);
}

function summarised({ draft, encoding }: Painting, source: Table): Rows {
  const ends = encoding.channels
    .filter(({ form }) => form === "bins")
    .map(({ key, value }) => [`${key}2`, columnOf(`${key}2`, value)] as const);
  const table = encoding.summary().alias(ends).named(`${source.hint} summary`);
  const column = (channel: Channel, key: string): Channel => {
    const value = table.find([key], channel.def) ?? channel.value;
    return channel.form === "datum"
      ? channel
      : { ...channel, form: "row", isTotal: channel.form === "aggregate", value };
  };
  for (const axis of ["x", "y"]) {
    const bins = draft.channels.get(axis);
    if (bins?.form === "bins") draft.set(`${axis}2`, { ...bins, key: `${bins.key}2` });
  }
  return { table, over: (channel) => column(channel, channel.key) };
}

function imputed({ draft, encoding }: Painting, rows: Rows, context: Context): Rows {
  const [x, y] = [encoding.channel("x"), encoding.channel("y")];
  const [field, key] = x?.def.peek("impute") ? [x, y] : [y, x];
  const how = field?.def.given("impute");
  if (!how || !field || !key) return rows;
  const groups = [
    ...splitting.flatMap((name) => draft.channels.get(name) ?? []),
    ...draft.series,
  ].filter(isKey);
  const keyed = (channel: Channel): Key => {
    if (rows.over(channel).form === "bins") channel.def.refuse("bins cannot be imputed.");
    return [channel.key, rows.over(channel).value];
  };
  const table = impute(
    how,
    rows.table,
    [keyed(field), keyed(key)],
    groups.map(keyed),
    context,
  ).named("completed");
  const over = (channel: Channel): Channel => {
    if (![field, key, ...groups].includes(channel)) return rows.over(channel);
    return { ...rows.over(channel), value: table.find([channel.key], how) as Value };
  };
  return { table, over };
}

/** Vega leaves out a mark that has no value for a continuous scale. Limpid does for x and y, and says so. */
function complete({ draft, mark }: Painting, rows: Rows): Code[] {
  const invalid = mark.get("invalid");
  if (
    invalid &&
    (invalid.value === null || invalid.value === "show") &&
    draft.drawn.some(({ value }) => value.gap)
  ) {
    invalid.note(
      "Vega draws a missing value as the least one. Limpid draws no mark for it, and counts it in a note.",
    );
  }
  const skipsGaps = mark.isPath && invalid?.value === "filter";
  const names = skipsGaps
    ? ["x", "y"]
    : mark.isPath || mark.is("geoshape")
      ? []
      : ["color", "size", "opacity"];
  const gapped = names
    .flatMap((name) => draft.channels.get(name) ?? [])
    .map(rows.over)
    .filter((channel) => channel.form === "row" && channel.value.gap && !isDiscrete(channel));
  const tests = gapped.map(({ value }) => operator(value.code, "/=", missing));
  return tests.length > 0 ? [call("filter", ofRow(all(tests)))] : [];
}

export function rowsFor(
  painting: Painting,
  source: Table,
  axis: "x" | "y",
  context: Context,
): Rows {
  const grouped = needsSummary(painting)
    ? summarised(painting, source)
    : { table: source, over: (channel: Channel) => channel };
  const rows = imputed(painting, grouped, context);
  const [kept, order] = [complete(painting, rows), rowOrder(painting, rows.over, axis)];
  const { table } = rows;
  const isOwn = table.code === source.code && kept.length + order.length > 0;
  const hint = !isOwn ? table.hint : order.length > 0 ? "ordered" : "measured";
  const ready = table.as(pipe(table.code, ...kept, ...order)).named(hint);
  const amount = nestedAmount(painting, axis);
  if (!amount) return { ...rows, table: context.named(ready) };
  const spelled = spelledOut(painting, amount, ready, axis);
  const over = (channel: Channel): Channel => {
    const own = rows.over(channel);
    return { ...own, value: spelled.ends.get(channel) ?? own.value };
  };
  return { table: context.named(spelled.table), over };
}
