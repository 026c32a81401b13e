/** The order of an axis's categories. */
import { asField, call, type Code, list, literal, pipe, record, same } from "../code/code.js";
import type { Context } from "../context.js";
import { pathOf } from "../data/table.js";
import { dataValue } from "../expressions/time-units.js";
import { convert } from "../expressions/value.js";
import { isList, isObject } from "../spec/json.js";
import type { Part } from "../spec/part.js";
import { aggregate, countOf } from "../transforms/aggregates.js";
import { isDescending } from "../transforms/sorting.js";
import { type Channel, fieldCode } from "./channel.js";
import type { Mark } from "./mark.js";

/** One mark's channel on a scale. */
export interface Use {
  mark: Mark;
  channel: Channel;
}

/** Values that a spec lists for a channel, as the kind that the channel holds. */
export function valuesFor({ value }: Channel, items: Part[], context: Context): Code[] {
  return items.map(
    (item) => convert(dataValue(item, context.scope(), value.unit), value.kind, item).code,
  );
}

const isStacked = ({ draft, axis }: Mark): boolean => draft.stacks(axis);

/** The aggregate to rank the categories by. */
function rankedBy(sort: Part, byChannel: string | undefined, { mark }: Use): Code | undefined {
  const usual = isStacked(mark) ? "sum" : "min";
  if (byChannel !== undefined) {
    const other =
      mark.draft.drawn.find(({ role }) => role === byChannel) ??
      sort.refuse(`there is no field for ${byChannel} to sort by.`);
    return other.form === "aggregate"
      ? other.value.code
      : other.form === "row"
        ? aggregate(sort, () => other.value, other.value.kind === "number" ? usual : "min").code
        : undefined;
  }
  const [op, field] = [sort.given("op"), sort.given("field")];
  if (!field || op?.value === "count") return op && countOf.code;
  const value = mark.unit.table.find(pathOf(field), field);
  if (!value) {
    field.note("the data has no such field, so it does not sort the categories.");
    return undefined;
  }
  const isKey = mark.draft.drawn.some(
    ({ key, form, measure }) => key === field.value && form === "row" && measure !== "quantitative",
  );
  return aggregate(
    op ?? sort,
    () => ({ ...value, sortsAsText: false }),
    op?.text() ?? (isKey || value.kind !== "number" ? "min" : usual),
  ).code;
}

/** Whether the aggregate is the total of what the plot's bars show, which Limpid can rank by itself. */
function isTotal(by: Code, { mark, channel }: Use, uses: Use[]): boolean {
  const amount = mark.draft.channels.get(channel.role === "x" ? "y" : "x");
  if (!amount || !/^[xy]$/.test(channel.role) || mark.draft.word !== "bars" || !isStacked(mark))
    return false;
  const total =
    amount.form === "row" ? call("sumOf", asField(amount.value.code)) : amount.value.code;
  const adds = ["sumOf", "countOf"].includes(String(total.parts[0]?.word ?? total.word));
  const isWhole =
    adds ||
    mark.draft.drawn
      .filter(({ form }) => form !== "aggregate")
      .every(({ key }) => key === channel.key);
  return uses.length === 1 && isWhole && same(total, by);
}

function byData(sort: Part, uses: Use[], use: Use, context: Context): Code {
  const [, minus, shorthand] = /^(-?)(.*)$/s.exec(isObject(sort.value) ? "" : sort.text()) ?? [];
  const descending = Boolean(minus) || isDescending(sort.given("order"));
  const by = rankedBy(sort, shorthand || sort.given("encoding")?.text(), use);
  if (!by) return literal(sort.has("field") ? "given" : descending ? "falling" : "rising");
  if (isTotal(by, use, uses)) return literal(descending ? "largest" : "smallest");
  const { mark, channel } = use;
  const totals = call("summarise", record({ category: fieldCode(channel), by }));
  const ranked = call("orderBy", descending ? call("descending", literal("by")) : literal("by"));
  const categories = pipe(
    mark.unit.table.code,
    totals,
    ranked,
    call("column", literal("category")),
  );
  return context.define(`${channel.title ?? channel.role} order`, categories);
}

/** Vega-Lite sorts categories unless it is told not to, where Limpid sorts only numbers and dates. */
export function orderOf(uses: Use[], context: Context): Code | undefined {
  const use = uses.find(({ channel }) => channel.def.has("sort")) ?? uses[0];
  for (const { channel } of uses)
    if (channel.def !== use?.channel.def) channel.def.get("sort")?.whole();
  if (!use) return undefined;
  const { channel } = use;
  const sort = channel.def.get("sort");
  const risesAnyway = ["number", "date"].includes(channel.value.kind);
  if (!sort || sort.value === "ascending") return risesAnyway ? undefined : literal("rising");
  if (sort.value === "descending") return literal("falling");
  if (sort.value === null) return literal("given");
  if (!isList(sort.value)) return byData(sort, uses, use, context);
  return list(valuesFor(channel, sort.items(), context));
}
