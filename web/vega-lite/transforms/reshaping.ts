/** The transforms that make more rows, or more columns. */
import {
  asField,
  call,
  type Code,
  columnIn,
  entries,
  list,
  literal,
  record,
} from "../code/code.js";
import type { Context } from "../context.js";
import { sequence } from "../data/generators.js";
import { type Column, columnOf, keyOf, type Table } from "../data/table.js";
import { valueOrExpression } from "../expressions/expression.js";
import { unify } from "../expressions/operators.js";
import { convert, toText, type Value } from "../expressions/value.js";
import { isList } from "../spec/json.js";
import type { Part } from "../spec/part.js";
import { aggregate, type Key } from "./aggregates.js";
import { framed, frameOf, overWindow } from "./windows.js";

/** Gives each value a column under its key, for functions that take only columns' names. */
export function asColumns(table: Table, keys: readonly Key[]): [Table, string[]] {
  const isReady = ([key, { code }]: Key) => columnIn(code) === table.nameFor(key);
  const ready = keys.reduce((so, key) => (isReady(key) ? so : so.calculate(...key)), table);
  return [ready, keys.map(([key]) => ready.nameFor(key))];
}

export const keptColumns = (table: Table, keys: Key[]): [string, Column][] =>
  keys.map(([key, value]) => [key, columnOf(table.nameFor(key), value)]);

export const texts = (words: string[]): Code => list(words.map(literal));

export function fold(step: Part, table: Table): Table {
  const fields = step.all("fold");
  const { codes, type } = unify(
    fields.map((field) => table.field(field)),
    step,
  );
  const unparsed = fields.some((field) => table.field(field).unparsed);
  // The key holds the spec's name for each column.
  const values = fields.map((field, i): Key => [keyOf(field), { ...type, code: codes[i] as Code }]);
  const odd = values.filter(([key, { code }]) => columnIn(code) !== key);
  const ready = odd.length
    ? table.step(call("derive", entries(odd.map(([key, { code }]) => [key, asField(code)]))))
    : table;
  const [key = "key", value = "value"] = step.all("as").map((part) => part.text());
  const [keyName, valueName] = [table.nameFor(key), table.nameFor(value)];
  return ready
    .repeated()
    .step(call("fold", texts(values.map(([own]) => own)), literal(keyName), literal(valueName)), [
      [key, columnOf(keyName, { kind: "text" })],
      [value, columnOf(valueName, { ...type, unparsed })],
    ]);
}

export function flatten(step: Part, table: Table): Table {
  const names = step.all("as").map((part) => part.text());
  const lists = step.all("flatten").map((field, i): Key => {
    const value = table.field(field);
    if (!value.item) field.refuse("this field does not hold lists.");
    return [names[i] ?? keyOf(field), value];
  });
  const [ready, columns] = asColumns(table, lists);
  const items = lists.map(([key, { item = { kind: "nothing" as const } }]) => {
    const gap = item.gap ?? (lists.length > 1 ? "null" : undefined);
    return [key, columnOf(ready.nameFor(key), { ...item, gap })] as const;
  });
  return ready.repeated().step(call("unnest", texts(columns)), items);
}

export function pivot(step: Part, table: Table, keys: Key[]): Table {
  const [ready, kept] = asColumns(table, keys);
  const names = step.need("pivot");
  const op = step.given("op");
  const cell = aggregate(op ?? step, () => table.field(step.need("value")), op?.text() ?? "sum");
  step.get("value");
  if (step.peek("limit") === 0) step.get("limit");
  const heading = asField(toText(table.field(names), names).code);
  const others = { kind: cell.kind, gap: "undefined" } as const;
  if (op?.value === "count")
    step.note("a combination that has no rows counts as missing, and not as 0.");
  return ready.reshape(
    call("pivot", texts(kept), heading, cell.code),
    keptColumns(ready, keys),
    others,
  );
}

/**
 * Adds a row for each key that a group lacks.
 * @param how The transform, or an encoding's `impute`.
 */
export function impute(
  how: Part,
  table: Table,
  [field, key]: [Key, Key],
  groups: Key[],
  context: Context,
): Table {
  const [ready, [fieldName = "", keyName = "", ...by]] = asColumns(table, [field, key, ...groups]);
  const given = how.given("keyvals");
  const keyValue = (part: Part): Code =>
    convert(valueOrExpression(part, context.scope()), key[1].kind, part).code;
  const keys = given && (isList(given.value) ? list(given.items().map(keyValue)) : sequence(given));
  const method = how.given("method");
  const isEstimate = method !== undefined && method.value !== "value";
  const value = how.get("value");
  const filler = isEstimate ? null : value ? value.scalar() : 0;
  const fill = filler === null ? undefined : entries([[fieldName, literal(filler)]]);
  const settings = record({
    by: by.length ? texts(by) : undefined,
    key: literal(keyName),
    keys,
    fill,
  });

  const known = [key, ...groups, ...(fill ? [field] : [])].map(([own]) => own);
  const gapped = [...ready.columns].map(([own, column]): [string, Column] => {
    const gap = known.includes(own)
      ? column.gap
      : own === field[0]
        ? "null"
        : (column.gap ?? "undefined");
    return [own, { ...column, gap, unique: false }];
  });
  const whole = ready.step(call("complete", settings), gapped);
  const frame = frameOf(how, [Infinity, Infinity]);
  if (!isEstimate) return whole;

  const current = ([own]: Key): Value => whole.find([own], how) as Value;
  const estimate = aggregate(method, () => current(field));
  const spare = whole.freshName("estimate");
  const grouped = groups.map((group): Key => [group[0], current(group)]);
  const estimated = overWindow(
    whole,
    [[spare, { ...estimate, code: framed(frame, estimate.code) }]],
    grouped,
  );
  const code = call("ifMissing", (estimated.find([spare], how) as Value).code, current(field).code);
  return estimated.calculate(field[0], { ...estimate, code });
}
