/** JavaScript's binary operators. */
import { call, choose, type Code, literal, no, operator } from "../code/code.js";
import { not, operands } from "../code/logic.js";
import type { Part } from "../spec/part.js";
import {
  constant,
  constantIn,
  convert,
  derived,
  filled,
  isAbsent,
  type Kind,
  ordered,
  parseAdvice,
  toOperand,
  toText,
  truth,
  type Value,
} from "./value.js";

const isTextInVega = ({ kind, unparsed }: Value): boolean => kind === "text" || unparsed === true;

function arithmetic(word: string, left: Value, right: Value, at: Part): Value {
  const [a, b] = [toOperand(left, at), toOperand(right, at)];
  const code = word === "%" ? call("rem", a.code, b.code) : operator(a.code, word, b.code);
  return derived("number", code, a, b);
}

function plus(left: Value, right: Value, at: Part): Value {
  if (left.kind !== "text" && right.kind !== "text") {
    if (![left, right].some(isTextInVega)) return arithmetic("+", left, right, at);
    at.refuse(`Vega would join these as text, and not add them. ${parseAdvice}`);
  }
  const pieces = [left, right]
    .map((side) => filled(side.gap === "empty" ? "" : (side.gap ?? ""), toText(side, at)))
    .flatMap((code) => operands("++", code))
    .filter(({ form, word }) => form !== "literal" || word !== "");
  if (pieces.length === 0) return constant("");
  return { code: pieces.reduceRight((rest, piece) => operator(piece, "++", rest)), kind: "text" };
}

/** The kind in which to compare two values. */
function commonKind(left: Value, right: Value): Kind {
  const kinds = [left.kind, right.kind];
  if (left.kind === right.kind) return left.kind;
  return kinds.includes("date") ? "date" : kinds.includes("mixed") ? "text" : "number";
}

export function equal(left: Value, right: Value, strict: boolean, at: Part): Code {
  if (left.kind === "nothing" && right.kind !== "nothing") return equal(right, left, strict, at);
  if (right.kind === "nothing") {
    const isOtherGap = strict && left.gap !== undefined && left.gap !== right.gap;
    return isOtherGap || left.gap === "empty" ? no : isAbsent(left);
  }
  const known = [constantIn(left), constantIn(right)];
  if (known[1] === "" && (left.gap === "empty" || left.unparsed)) return isAbsent(left);
  const kind = commonKind(left, right);
  if (strict && isTextInVega(left) !== isTextInVega(right) && kind === "number") {
    const advice = left.unparsed || right.unparsed ? ` ${parseAdvice}` : "";
    at.refuse(`it compares a number with a text, which Vega never finds equal.${advice}`);
  }
  const [a, b] = [convert(left, kind, at), convert(right, kind, at)];
  const [x, y] = [constantIn(a), constantIn(b)];
  if (Number.isNaN(x) || Number.isNaN(y)) return no;
  return x === undefined || y === undefined ? operator(a.code, "==", b.code) : literal(x === y);
}

const orders: Record<string, ((a: number, b: number) => boolean) | undefined> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

export function compare(word: string, left: Value, right: Value, at: Part): Code {
  if (isTextInVega(left) && isTextInVega(right)) [left, right].forEach((side) => ordered(side, at));
  const kind = commonKind(left, right);
  let [a, b] = [convert(left, kind, at), convert(right, kind, at)];
  // Null counts as 0, which needs saying unless 0 fails the test, as Missing does.
  const [x = 0, y = 0] = [constantIn(a), constantIn(b)].map((known) => known ?? undefined);
  const hasConstant = a.code.form === "literal" || b.code.form === "literal";
  if (kind === "number" && (!hasConstant || orders[word]?.(Number(x), Number(y)))) {
    [a, b] = [toOperand(a, at), toOperand(b, at)];
  }
  return operator(a.code, word, b.code);
}

export function binary(word: string, left: Value, right: Value, at: Part): Value {
  if (word === "+") return plus(left, right, at);
  if (["-", "*", "/", "%"].includes(word)) return arithmetic(word, left, right, at);
  if (orders[word]) return truth(compare(word, left, right, at));
  if (!/^[=!]==?$/.test(word)) at.refuse(`the operator ${word} is not supported.`);
  const test = equal(left, right, word.length === 3, at);
  return truth(word.startsWith("!") ? not(test) : test);
}

/** Values that must have one type, being the branches of a choice or the items of a list. */
export function unify(values: Value[], at: Part): { codes: Code[]; type: Omit<Value, "code"> } {
  const known = values.filter(({ kind }) => kind !== "nothing");
  const kinds = new Set(known.map(({ kind }) => kind));
  const [only = "nothing"] = kinds;
  const kind =
    kinds.size < 2 ? only : kinds.has("text") ? "text" : kinds.has("date") ? "date" : "number";
  const converted = values.map((value) => (kinds.size < 2 ? value : convert(value, kind, at)));
  const gap = converted.find((value) => value.gap)?.gap;
  const { item, fields } = known[0] ?? {};
  return { codes: converted.map(({ code }) => code), type: { kind, gap, item, fields } };
}

export function conditional(test: Code, then: Value, otherwise: Value, at: Part): Value {
  if (test.form === "literal") return test.word ? then : otherwise;
  const {
    codes: [a = then.code, b = otherwise.code],
    type,
  } = unify([then, otherwise], at);
  return { ...type, code: choose(test, a, b) };
}

/** Adds a whole number, folding it into one that was just added or taken away. */
export function offset(code: Code, by: number): Code {
  if (typeof code.word === "number" && code.form === "literal") return literal(code.word + by);
  const [left, right] = code.parts;
  const sign = code.form !== "operator" ? 0 : code.word === "+" ? 1 : code.word === "-" ? -1 : 0;
  if (sign && left && typeof right?.word === "number") return offset(left, by + sign * right.word);
  return by === 0 ? code : operator(code, by > 0 ? "+" : "-", literal(Math.abs(by)));
}
