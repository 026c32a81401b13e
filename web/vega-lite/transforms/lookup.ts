import { asField, call, columnIn, entries, literal, name, pipe } from "../code/code.js";
import { unused } from "../code/names.js";
import type { Context } from "../context.js";
import { type Column, columnOf, keyOf, type Table } from "../data/table.js";
import { filled, toText, type Value } from "../expressions/value.js";
import type { Part } from "../spec/part.js";
import type { Key } from "./aggregates.js";

/** The other table's values that are wanted, under the spec's names for them. */
function wanted(step: Part, from: Part, other: Table, context: Context): Key[] {
  const names = step.all("as").map((part) => part.text());
  const fields = from
    .all("fields")
    .map((field, i): Key => [names[i] ?? keyOf(field), other.field(field)]);
  if (fields.length > 0) return fields;
  // The whole row goes under one name. A shape is its geometry.
  const [whole = "_lookup"] = names;
  return [...other.columns].flatMap(([key, { fault }]): Key[] => {
    const path = key === "geometry" ? whole : `${whole}.${key}`;
    const value = !fault && context.sources.usage.mentions(path) && other.find([key], step);
    return value ? [[path, value]] : [];
  });
}

export function lookup(step: Part, table: Table, context: Context): Table {
  const from = step.need("from");
  if (!from.has("data")) from.refuse("a lookup in a selection is not supported.");
  const other = context.sources.table(from.need("data"));
  const [own, theirs] = [step.need("lookup"), from.need("key")];
  let [left, right] = [table.field(own), other.field(theirs)];
  // Vega matches keys by their text.
  if (left.kind !== right.kind) [left, right] = [toText(left, own), toText(right, theirs)];

  const taken = new Set([...table.columns.values()].map((column) => column.name));
  const fresh = (word: string): string => {
    const free = unused(word, (each) => taken.has(each), "_");
    taken.add(free);
    return free;
  };
  const key = columnIn(left.code) ?? fresh("key");
  const brought = wanted(step, from, other, context).map(([path, value]) => ({
    path,
    value,
    as: fresh(path),
  }));
  const columns = entries([
    [key, asField(right.code)],
    ...brought.map(({ as, value }) => [as, asField(value.code)] as const),
  ]);
  // Of rows with the same key, Vega takes the last.
  const once = other.columns.get(keyOf(theirs))?.unique
    ? []
    : [name("reverse"), call("distinctBy", literal(key))];
  const offered = context.define(
    `${other.hint} by ${keyOf(own)}`,
    pipe(other.code, call("select", columns), ...once),
  );

  const added = brought.map(({ path, value, as }): [string, Column] => [
    path,
    columnOf(as, { ...value, gap: "null" }),
  ]);
  const joined = table
    .as(call("leftJoin", asField(left.code), literal(key), context.named(table).code, offered))
    .alias(added);
  const fallback = step.given("default")?.scalar();
  // Vega-Lite passes over a default of 0 or false.
  if (!fallback) return joined;
  return brought.reduce((so, { path }) => {
    const value = so.find([path], step) as Value;
    const like = typeof fallback === "string" ? toText(value, step) : value;
    return so.calculate(path, { kind: like.kind, code: filled(fallback, like) });
  }, joined);
}
