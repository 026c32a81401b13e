/** The types of JSON that Limpid takes as written. */
import { isIsoDate } from "../expressions/instants.js";
import type { Kind, Type } from "../expressions/value.js";
import { isList, isObject, member } from "../spec/json.js";

function kindOf(value: unknown): Kind {
  if (typeof value === "string") return isIsoDate(value) ? "date" : "text";
  if (typeof value === "number") return "number";
  if (typeof value === "boolean") return "boolean";
  return isList(value) ? "list" : "record";
}

export function gapOf(cells: unknown[]): Type["gap"] {
  if (cells.includes(null)) return "null";
  return cells.includes(undefined) ? "undefined" : undefined;
}

export function keysOf(records: unknown[]): string[] {
  const keys = new Set<string>();
  for (const record of records) {
    if (isObject(record)) for (const key of Object.keys(record)) keys.add(key);
  }
  return [...keys];
}

/** The one type of all of these values. */
export function typeOf(values: unknown[]): Type {
  const present = values.filter((value) => value !== null && value !== undefined);
  const [first = "nothing", second] = new Set(present.map(kindOf));
  const type: Type = { kind: second ? "mixed" : first, gap: gapOf(values) };
  if (type.kind === "list") return { ...type, item: typeOf(present.flat()) };
  if (type.kind !== "record") return type;
  const fields = keysOf(present).map((key) => {
    const cells = present.map((record) => member(record, key));
    return [key, { ...typeOf(cells), optional: cells.includes(undefined) }] as const;
  });
  return { ...type, fields: new Map(fields) };
}
