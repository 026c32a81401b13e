/** Writes one operation, given its operands: its sign, and the brackets that it needs. */
import type { Explanation } from "../engine/types.js";
import type { Locale } from "../locale/locale.js";
import { type Part, phrase, plainText, separated } from "./text.js";

/** Text, and how tightly it binds. */
export interface Written {
  parts: Part[];
  binding: number;
}

export const binding = { phrase: 0, test: 1, text: 2, sum: 3, product: 4, power: 5, whole: 6 };

const operators = new Map<string, [sign: string, binding: number]>([
  ["/=", ["≠", binding.test]],
  ["<", ["<", binding.test]],
  ["<=", ["≤", binding.test]],
  [">", [">", binding.test]],
  [">=", ["≥", binding.test]],
  ["++", ["&", binding.text]],
  ["+", ["+", binding.sum]],
  ["-", ["−", binding.sum]],
  ["*", ["×", binding.product]],
  ["/", ["/", binding.product]],
  ["**", ["^", binding.power]],
]);

const opposites = new Map(
  [
    ["==", "/="],
    ["<", ">="],
    [">", "<="],
  ].flatMap(([a = "", b = ""]): [string, string][] => [
    [a, b],
    [b, a],
  ]),
);

export const isComparison = ({ op = "" }: Explanation): boolean => opposites.has(op);

/** The comparison that holds, if this one does not. Nothing is above or below a missing value. */
export function opposite({ op = "", args = [] }: Explanation): string | undefined {
  const ordered = args.every(({ value }) => value !== null && !Number.isNaN(value));
  return ordered || op === "==" || op === "/=" ? opposites.get(op) : undefined;
}

export function bracketed({ parts, binding }: Written, least: number): Part[] {
  return binding < least ? ["(", ...parts, ")"] : parts;
}

export function writeOperation(op: string, operands: Written[], locale: Locale): Written {
  const whole = (...parts: Part[]): Written => ({ parts, binding: binding.whole });
  const last = operands.at(-1) ?? whole();
  if (op === "abs") return whole("|", ...last.parts, "|");
  if (op === "sqrt") return whole("√", ...bracketed(last, binding.whole));
  if (op === "negate")
    return { parts: ["−", ...bracketed(last, binding.power)], binding: binding.sum };
  if (op === "round" || op === "roundTo") {
    return { parts: phrase(locale, "roundedValue", { what: last.parts }), binding: binding.phrase };
  }
  if (op === "**" && operands[0] && plainText(last.parts) === "2") {
    return { parts: [...bracketed(operands[0], binding.whole), "²"], binding: binding.power };
  }
  if (op === "==") {
    // Its sign would be taken for one of those between a formula's steps.
    const [what = [], value = []] = operands.map((operand) => bracketed(operand, binding.text));
    return { parts: phrase(locale, "testIs", { what, value }), binding: binding.test };
  }
  const [sign, level] = operators.get(op) ?? [];
  if (level === undefined) {
    const list = operands.map((operand) => bracketed(operand, binding.test));
    return whole(`${op}(`, ...separated(list, ", "), ")");
  }
  // Floating-point arithmetic is not associative, so the brackets keep the order of the work.
  const loose = (i: number) => op === "++" || (i === 0 && op !== "**" && level !== binding.test);
  const terms = operands.map((operand, i) => bracketed(operand, loose(i) ? level : level + 1));
  return { parts: separated(terms, ` ${sign ?? op} `), binding: level };
}
