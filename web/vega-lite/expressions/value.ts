/**
 * Code with what is known of its type. JavaScript converts values as it needs them and Limpid does
 * not, so each conversion is written out, and only where the data calls for it.
 */
import {
  call,
  choose,
  type Code,
  literal,
  missing,
  no,
  operator,
  type Scalar,
  yes,
} from "../code/code.js";
import type { Part } from "../spec/part.js";
import { dateCode, instantOf } from "./instants.js";

export type Kind =
  "number" | "text" | "date" | "boolean" | "list" | "record" | "geometry" | "nothing" | "mixed";

export interface TimeUnit {
  parts: string[];
  /** The data has been rounded already. */
  binned: boolean;
  step: number;
}

export interface Type {
  kind: Kind;
  /** What Vega has where Limpid has `Missing`. In arithmetic null is 0, and undefined is no number. */
  gap?: "null" | "undefined" | "empty";
  /** Vega holds it as text, since nothing in the spec has the column parsed. */
  unparsed?: boolean;
  /** Unparsed, and in another order as text than as numbers. */
  sortsAsText?: boolean;
  /** No two rows of the file have the same value. */
  unique?: boolean;
  /** The time unit that a date was rounded to. */
  unit?: TimeUnit;
  item?: Type;
  fields?: Map<string, Type & { optional?: boolean }>;
}

export interface Value extends Type {
  code: Code;
  /** All that it can be, if it is a constant or a reader's choice. */
  choices?: Scalar[];
  /** For the result of `indexof`, the test that it is not -1. */
  isFound?: Code;
}

export const nothing: Value = { code: missing, kind: "nothing", gap: "undefined" };
export const truth = (code: Code): Value => ({ code, kind: "boolean" });

export function constant(value: Scalar): Value {
  if (value === null) return { ...nothing, gap: "null" };
  const kind =
    typeof value === "string" ? "text" : typeof value === "number" ? "number" : "boolean";
  return { code: literal(value), kind, choices: [value] };
}

export const constantIn = ({ code }: Value): Scalar | undefined =>
  code.form === "literal" ? code.word : undefined;

/** A result that is missing whenever one of its operands is. */
export function derived(kind: Kind, code: Code, ...operands: Type[]): Value {
  return { code, kind, gap: operands.some(({ gap }) => gap) ? "undefined" : undefined };
}

export const filled = (fallback: Scalar, { code, gap }: Value): Code =>
  gap ? call("ifMissing", literal(fallback), code) : code;

function unfit({ kind }: Value, wanted: string, at: Part): never {
  const found = kind === "mixed" ? "values of several kinds" : `a ${kind}`;
  return at.refuse(`it uses ${found} as ${wanted}.`);
}

/** As a channel or an aggregate takes it: what is missing stays so. */
export function toNumber(value: Value, at: Part): Value {
  const { code, kind, gap } = value;
  const known = constantIn(value);
  if (known !== undefined && known !== null) return constant(Number(known));
  if (kind === "number" || kind === "nothing") return { code, kind: "number", gap };
  if (kind === "date") return { code: call("toMilliseconds", code), kind: "number", gap };
  if (kind === "boolean") {
    const count = choose(isTruthy(value), literal(1), literal(0));
    return { code: gap ? choose(isAbsent(value), missing, count) : count, kind: "number", gap };
  }
  if (kind !== "text") unfit(value, "a number", at);
  return { code: call("parseNumber", code), kind: "number", gap: gap ?? "undefined" };
}

/** As arithmetic takes it. */
export function toOperand(value: Value, at: Part): Value {
  const number = toNumber(value, at);
  if (!number.gap || number.gap === "undefined") return number;
  return value.kind === "nothing" ? constant(0) : { code: filled(0, number), kind: "number" };
}

export function toText(value: Value, at: Part): Value {
  const { code, kind, gap } = value;
  const known = constantIn(value);
  if (known !== undefined && known !== null) return constant(String(known));
  if (kind === "text" || kind === "nothing") return { code, kind: "text", gap };
  if (kind === "boolean") {
    return { code: choose(isTruthy(value), literal("true"), literal("false")), kind: "text" };
  }
  if (["list", "record", "geometry"].includes(kind)) unfit(value, "a text", at);
  return { code: call("toText", code), kind: "text", gap };
}

export function toDate(value: Value, at: Part): Value {
  const { code, kind, gap } = value;
  const known = constantIn(value);
  if (typeof known === "string" || typeof known === "number") {
    const instant = instantOf(known) ?? at.refuse(`${JSON.stringify(known)} is not a date.`);
    return { code: dateCode(instant), kind: "date" };
  }
  if (kind === "date" || kind === "nothing") return { code, kind: "date", gap, unit: value.unit };
  if (kind === "text") return { code: call("parseDate", code), kind: "date", gap };
  if (kind !== "number") unfit(value, "a date", at);
  const [callee, inner] = code.parts;
  const undone = code.form === "call" && callee?.word === "toMilliseconds" && inner;
  return { code: undone || call("fromMilliseconds", code), kind: "date", gap };
}

export function convert(value: Value, kind: Kind, at: Part): Value {
  if (kind === "number") return toNumber(value, at);
  if (kind === "date") return toDate(value, at);
  return kind === "text" ? toText(value, at) : value;
}

export function isAbsent({ code, kind }: Value): Code {
  if (kind === "nothing") return yes;
  return code.form === "literal" ? no : operator(code, "==", missing);
}

export function isTruthy(value: Value): Code {
  const { code, kind, gap, unparsed } = value;
  const known = constantIn(value);
  if (known !== undefined) return literal(Boolean(known));
  if (kind === "boolean") return gap ? operator(code, "==", yes) : code;
  if (kind === "number" && !unparsed) return operator(filled(0, value), "/=", literal(0));
  if (kind === "text") return operator(filled("", value), "/=", literal(""));
  return operator(code, "/=", missing);
}

/** For a value that is about to be sorted or compared by size. */
export function ordered<T extends Type>(value: T, at: Part): T {
  if (!value.sortsAsText) return value;
  return at.refuse(`Vega would order these numbers as text, with 10 before 9. ${parseAdvice}`);
}

export const parseAdvice = `Give the column the type "number" under "parse" in the data's "format".`;
