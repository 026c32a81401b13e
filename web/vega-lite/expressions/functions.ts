/** Vega's functions, each as code in Limpid's library. */
import { call, type Code, literal, name, no, operator } from "../code/code.js";
import { all, not } from "../code/logic.js";
import type { Part } from "../spec/part.js";
import type { Arguments, Functions } from "./arguments.js";
import { compare, offset } from "./operators.js";
import {
  constant,
  constantIn,
  convert,
  filled,
  isAbsent,
  isTruthy,
  type Kind,
  nothing,
  toNumber,
  toText,
  truth,
  type Value,
} from "./value.js";

export const constants: Record<string, Code> = {
  PI: name("pi"),
  E: call("exp", literal(1)),
  LN2: call("log", literal(2)),
  LN10: call("log", literal(10)),
  LOG2E: literal(Math.LOG2E),
  LOG10E: literal(Math.LOG10E),
  SQRT2: call("sqrt", literal(2)),
  SQRT1_2: call("sqrt", literal(0.5)),
  MIN_VALUE: literal(Number.MIN_VALUE),
  MAX_VALUE: literal(Number.MAX_VALUE),
};

const same = "abs acos asin atan atan2 cos exp floor hypot log sin sqrt tan".split(" ");
const renamed = (word: string) => (a: Arguments) =>
  a.gives("number", call(word, ...a.values.map((_, i) => a.number(i))));

const extreme = (word: string) => (a: Arguments) => {
  const numbers = [a.number(0), ...a.values.slice(1).map((_, i) => a.number(i + 1))];
  return a.gives(
    "number",
    numbers.reduce((best, next) => call(word, best, next)),
  );
};

/** For a normal distribution with a mean and a deviation, if they are given. */
function standardised(a: Arguments): Code {
  if (a.values.length < 2) return a.number(0);
  return operator(operator(a.number(0), "-", a.number(1)), "/", a.number(2, 1));
}

function stretched(a: Arguments, unit: Code, start: Code, width: Code): Value {
  return a.gives(
    "number",
    a.values.length < 2 ? unit : operator(start, "+", operator(width, "*", unit)),
  );
}

const numbers: Functions = {
  ...Object.fromEntries(same.map((word) => [word, renamed(word)])),
  ceil: renamed("ceiling"),
  min: extreme("min"),
  max: extreme("max"),
  pow: (a) => a.gives("number", operator(a.number(0), "**", a.number(1))),
  // JavaScript rounds halves up, and Limpid's `round` away from zero.
  round: (a) => a.gives("number", call("floor", operator(a.number(0), "+", literal(0.5)))),
  clamp: (a) => a.gives("number", call("clamp", a.number(1), a.number(2), a.number(0))),
  cumulativeNormal: (a) => a.gives("number", call("normalCumulative", standardised(a))),
  densityNormal: (a) => {
    const unit = call("normalDensity", standardised(a));
    return a.gives("number", a.values[2] ? operator(unit, "/", a.number(2)) : unit);
  },
  quantileNormal: (a) =>
    stretched(a, call("normalQuantile", a.number(0)), a.number(1, 0), a.number(2, 1)),
  quantileUniform: (a) => {
    if (!a.values[2]) return stretched(a, a.number(0), literal(0), a.number(1, 1));
    return stretched(a, a.number(0), a.number(1), operator(a.number(2), "-", a.number(1)));
  },
};

/** A position that counts from the end if it is negative. */
function position(a: Arguments, i: number, length: Code): Code {
  const known = a.values[i] && constantIn(a.any(i));
  if (known === undefined) return a.values[i] ? a.number(i) : length;
  return Number(known) < 0 && a.callee === "slice" ? offset(length, Number(known)) : a.number(i);
}

const lengthOf = (a: Arguments): Code =>
  a.any(0).item ? call("length", a.any(0).code) : call("strLength", a.text(0));

function slice(a: Arguments): Value {
  const ends = [1, 2].map((i) => position(a, i, lengthOf(a)));
  if (a.any(0).item) return { ...a.any(0), code: call("slice", ...ends, a.any(0).code) };
  return a.gives("text", call("substring", ...ends, a.text(0)));
}

const onText = (word: string) => (a: Arguments) => a.gives("text", call(word, a.text(0)));

const texts: Functions = {
  upper: onText("toUpper"),
  lower: onText("toLower"),
  trim: onText("trim"),
  substring: slice,
  slice,
  length: (a) => a.gives("number", lengthOf(a)),
  indexof: (a) => {
    const { item, code } = a.any(0);
    const operands = item
      ? [convert(a.any(1), item.kind, a.at).code, code]
      : [a.text(1), a.text(0)];
    const index = call("ifMissing", literal(-1), call("indexOf", ...operands));
    return { kind: "number", code: index, isFound: call(item ? "elem" : "contains", ...operands) };
  },
  replace: (a) => a.gives("text", call("replaceFirst", a.text(1), a.text(2), a.text(0))),
  split: (a) => {
    const pieces = call("split", a.text(1), a.text(0));
    const code = a.values[2] ? call("take", a.number(2), pieces) : pieces;
    return { ...a.gives("list", code), item: { kind: "text" } };
  },
  join: (a) => {
    const { item, code } = a.any(0);
    const pieces = item?.kind === "text" ? code : call("map", name("toText"), code);
    return a.gives("text", call("joinWith", a.values[1] ? a.text(1) : literal(","), pieces));
  },
  pad: (a) => {
    const side = a.values[3] ? constantIn(a.any(3)) : "right";
    if (side !== "left" && side !== "right")
      a.at.refuse("pad can only pad on the left or the right.");
    const filler = a.values[2] ? a.text(2) : literal(" ");
    return a.gives(
      "text",
      call(side === "left" ? "padStart" : "padEnd", a.number(1), filler, a.text(0)),
    );
  },
  format: (a) => a.gives("text", call("format", a.text(1), toNumber(a.any(0), a.at).code)),
};

function isKind(kind: Kind) {
  return (a: Arguments): Value => {
    const value = a.any(0);
    if (value.kind === "mixed")
      a.at.refuse(`${a.callee} is not supported on values of several kinds.`);
    return truth((value.unparsed ? "text" : value.kind) === kind ? not(isAbsent(value)) : no);
  };
}

const parseNumber = (a: Arguments): Value => toNumber(a.any(0), a.at);

const kinds: Functions = {
  isValid: (a) => (a.any(0).gap === "empty" ? constant(true) : truth(not(isAbsent(a.any(0))))),
  isDefined: (a) =>
    a.any(0).gap === "undefined" ? truth(not(isAbsent(a.any(0)))) : constant(true),
  isNaN: (a) => truth(operator(filled(0, parseNumber(a)), "/=", filled(0, parseNumber(a)))),
  isFinite: (a) => truth(operator(call("abs", parseNumber(a).code), "<", literal(Infinity))),
  isNumber: isKind("number"),
  isString: isKind("text"),
  isBoolean: isKind("boolean"),
  isArray: isKind("list"),
  toNumber: parseNumber,
  parseFloat: parseNumber,
  parseInt: (a) => a.gives("number", call("truncate", parseNumber(a).code)),
  toString: (a: Arguments) => toText(a.any(0), a.at),
  toBoolean: (a) => truth(isTruthy(a.any(0))),
  inrange: (a) => truth(between(a.any(0), a.items(1), a.at, a.values.slice(2).map(constantIn))),
};

/** The ends may be given in either order. `closed` says whether each of them counts as inside. */
export function between(value: Value, ends: Value[], at: Part, closed: unknown[] = []): Code {
  const [first = nothing, last = nothing] = [ends[0], ends.at(-1)];
  const [low, high] =
    Number(constantIn(first)) > Number(constantIn(last)) ? [last, first] : [first, last];
  return all([
    compare(closed[0] === false ? ">" : ">=", value, low, at),
    compare(closed[1] === false ? "<" : "<=", value, high, at),
  ]);
}

export const functions: Functions = { ...numbers, ...texts, ...kinds };
