/** Bars over a value inside nested data, such as `ranges[2]`, get columns for where they start and end. */
import {
  asField,
  call,
  list,
  literal,
  missing,
  ofRow,
  operator,
  record,
  tuple,
} from "../code/code.js";
import { columnOf, pathOf, type Table } from "../data/table.js";
import type { Value } from "../expressions/value.js";
import { member } from "../spec/json.js";
import type { Channel } from "./channel.js";
import type { Painting } from "./painting.js";

const across = (axis: "x" | "y"): string => (axis === "x" ? "y" : "x");

/** The channel whose stack is to be spelled out, if there is one. */
export function nestedAmount({ draft, encoding }: Painting, axis: "x" | "y"): Channel | undefined {
  const [amount, band] = [axis, across(axis)].map((name) => draft.channels.get(name));
  const isPlainStack = draft.word === "bars" && draft.stacks(axis) && !draft.options.has("stack");
  // Bins and a ranking of the bands both need the amounts themselves.
  if (!isPlainStack || encoding.isAggregated || band?.form === "bins" || band?.def.peek("sort"))
    return undefined;
  if (member(draft.channels.get("color")?.def.peek("scale"), "domain")) return undefined;
  return amount?.form === "row" && pathOf(amount.def.need("field")).length > 1 ? amount : undefined;
}

/** @param table Its rows are in the order of their stacks. */
export function spelledOut(
  { draft }: Painting,
  amount: Channel,
  table: Table,
  axis: "x" | "y",
): { table: Table; ends: Map<Channel, Value> } {
  const by = [across(axis), "group", "facet", "row", "column"]
    .flatMap((name) => draft.channels.get(name) ?? [])
    .map(({ value }) => asField(value.code));
  const { code, gap } = amount.value;
  const kept = gap ? table.step(call("filter", ofRow(operator(code, "/=", missing)))) : table;
  const names = ["from", "to"].map((name) => table.freshName(name));
  const stacked = kept.step(
    call("stackRows", record({ by: list(by) }), asField(code), tuple(...names.map(literal))),
    names.map((name) => [name, columnOf(name, { kind: "number" })]),
  );
  const [from, to] = names.map((name) => stacked.find([name], amount.def) as Value) as [
    Value,
    Value,
  ];
  const start = { ...amount, role: `${axis}2`, key: `${amount.key} start` };
  draft.set(start.role, start);
  draft.options.delete("stackOrder");
  return {
    table: stacked.named(amount.key),
    ends: new Map([
      [start, from],
      [amount, to],
    ]),
  };
}
