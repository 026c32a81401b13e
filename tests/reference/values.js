/**
 * Raw values. Graph.fresh gives one its address. Besides those made here there are closures
 * (evaluate.js) and matrices, which are `{ rows, columns, cells }`.
 */
import { Fault } from "./graph.js";

export const number = (value) => ({ type: "number", value });
export const text = (value) => ({ type: "text", value });
export const date = (value) => ({ type: "date", value });
export const construct = (name, ...args) => ({ type: "constructor", name, args });
export const boolean = (truth) => construct(truth ? "True" : "False");
export const missing = construct("Missing");

/** `fields` maps a name to `{ value, key }`, where `key` lists the addresses that named it. */
export const record = (fields) => ({ type: "record", fields });

export const tupleName = (size) => (size === 2 ? "Pair" : `Tuple${size}`);
export const isTuple = (v) => /^(Pair|Tuple\d+)$/.test(v.name);
export const isList = (v) => v.name === "Nil" || v.name === "Cons";
export const isMissing = (v) => v.name === "Missing";

export const addresses = (values) => values.map((value) => value.address);

export function expectType(type, value) {
  if (value.type !== type) throw new Fault(`expected a ${type}, found a ${value.type}`);
  return value;
}

/** A list's cells and, last, its end. */
export function spineOf(list) {
  const spine = [list];
  while (spine.at(-1).name === "Cons") spine.push(spine.at(-1).args[1]);
  if (spine.at(-1).name !== "Nil") throw new Fault("expected a list");
  return spine;
}

export function itemsOf(list) {
  return spineOf(list).flatMap((cell) => cell.args.slice(0, 1));
}

/** A list whose cells and end all depend on V. */
export function listOf(G, items, V) {
  const cons = (rest, item) => G.fresh(construct("Cons", item, rest), V);
  return items.reduceRight(cons, G.fresh(construct("Nil"), V));
}

export function recordOf(entries) {
  const fields = new Map(entries);
  if (fields.size < entries.length) throw new Fault("a key is repeated");
  return record(fields);
}
