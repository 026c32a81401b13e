import { asField, call, type Code } from "../code/code.js";
import { not } from "../code/logic.js";
import type { Table } from "../data/table.js";
import { isAbsent, ordered, type Value } from "../expressions/value.js";
import type { Part } from "../spec/part.js";

export const isDescending = (order: Part | undefined): boolean =>
  order?.among({ ascending: false, descending: true }) ?? false;

/** Keys for `orderBy`. Vega takes null for the least of values, where Limpid always puts it last. */
export function sortKeys(value: Value, descending: boolean, at: Part): Code[] {
  const key = asField(ordered(value, at).code);
  if (descending) return [call("descending", key)];
  return value.gap ? [asField(not(isAbsent(value))), key] : [key];
}

/** For a transform's list of `{ field, order }`. */
export const sortOf = (step: Part, table: Table): Code[] =>
  step
    .all("sort")
    .flatMap((by) => sortKeys(table.field(by.need("field")), isDescending(by.given("order")), by));
