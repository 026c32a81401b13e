/** Lays out an explanation as a formula, for the command line and the page alike. */
import type { Explanation, Json } from "./types.js";

/** A part of a formula, with the part of the explanation that it stands for. */
export interface Term {
  explanation: Explanation;
  parts: (string | Term)[];
  /** It is summed up in words or by its value, and its `args` or its `ref` can open it. */
  closed?: boolean;
}

export interface FormulaOptions {
  /** How many operations deep to go before a part is given as its value. */
  depth?: number;
}

const application = 8;
const atom = 9;

/** How tightly each operator binds, as in the language. */
const operators = new Map(
  [
    ["when"],
    ["||"],
    ["&&"],
    ["==", "/=", "<", "<=", ">", ">="],
    ["++"],
    ["+", "-"],
    ["*", "/"],
    ["**"],
  ].flatMap((names, level) => names.map((name) => [name, level] as const)),
);
const comparison = operators.get("==");

/** A number is rounded to two decimals or four significant digits, whichever keeps more. */
export function valueText(value: Json): string {
  if (typeof value === "number") {
    if (!Number.isFinite(value) || Number.isInteger(value)) return String(value);
    return String(Number(Math.abs(value) < 10 ? value.toPrecision(4) : value.toFixed(2)));
  }
  if (value === null) return "Missing";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "object" && "$" in value && typeof value.$ === "string") return value.$;
  return JSON.stringify(value);
}

/** An input or a constant is quoted in full, since a reader will check it against its source. */
function leafText(value: Json): string {
  return typeof value === "number" ? String(Number(value.toPrecision(15))) : valueText(value);
}

function summary(op: string, terms: number): string {
  const name = { "+": "sum", "*": "product", "++": "text" }[op] ?? op;
  return `${name} of ${terms.toLocaleString("en")} values`;
}

function separated(terms: (string | Term)[][], separator: string): (string | Term)[] {
  return terms.flatMap((term, i) => (i === 0 ? term : [separator, ...term]));
}

/** A sum of one term is that term. */
function peeled(explanation: Explanation): Explanation {
  const { op, args = [], terms = args.length } = explanation;
  return op === "+" && terms === 1 && args[0] ? peeled(args[0]) : explanation;
}

/** Gives the term, and how tightly it binds. */
function layOut(whole: Explanation, depth: number): [Term, number] {
  const explanation = peeled(whole);
  const { value, op, args = [], folded, terms } = explanation;
  const closed = (text: string, binding = atom): [Term, number] => [
    { explanation, parts: [text], closed: true },
    binding,
  ];
  if (folded && !folded.repeat && folded.terms > 2)
    return closed(summary(folded.op, folded.terms), 3);
  if (folded || (op !== undefined && depth <= 0)) return closed(valueText(value));
  if (op === undefined) return [{ explanation, parts: [leafText(value)] }, atom];
  if (terms !== undefined && terms > args.length) return closed(summary(op, terms), 3);

  const operand = (arg: Explanation, least: number, signed = false): (string | Term)[] => {
    const [term, binding] = layOut(arg, depth - 1);
    const negative = binding === atom && typeof arg.value === "number" && arg.value < 0;
    return binding < least || (negative && signed) ? ["(", term, ")"] : [term];
  };

  const level = operators.get(op);
  const [first, ...rest] = args;
  if (op === "when" && first) {
    const tests = rest.map((test) =>
      test.value === true
        ? operand(test, 3)
        : test.value === false
          ? ["not ", ...operand(test, application)]
          : [...operand(test, 4), " matched"],
    );
    const parts = [...operand(first, 1), " because ", ...separated(tests, " and ")];
    return [{ explanation, parts }, 0];
  }
  if (level === undefined || args.length < 2) {
    const list = separated(
      args.map((arg) => operand(arg, 1)),
      ", ",
    );
    return [{ explanation, parts: [`${op}(`, ...list, ")"] }, application];
  }
  // Floating-point arithmetic is not associative, so the brackets keep the order of the work.
  const loose = op === "**" ? args.length - 1 : level === comparison ? -1 : 0;
  const arithmetic = level > 4;
  const operands = args.map((arg, i) =>
    operand(
      arg,
      i === loose || op === "++" ? level : level + 1,
      arithmetic && (i > 0 || op === "**"),
    ),
  );
  return [{ explanation, parts: separated(operands, ` ${op} `) }, level];
}

export function formula(explanation: Explanation, options: FormulaOptions = {}): Term {
  return layOut(explanation, options.depth ?? Infinity)[0];
}

export function termText(term: Term): string {
  return term.parts.map((part) => (typeof part === "string" ? part : termText(part))).join("");
}

/** Such as `(18.17 + 22.13 + 37.14) / 3 = 25.81`. */
export function formulaText(explanation: Explanation, options?: FormulaOptions): string {
  const text = termText(formula(explanation, options));
  const { folded, op = folded?.op, value } = peeled(explanation);
  if (op === undefined || op === "when") return text;
  return `${text} ${typeof value === "boolean" ? "is" : "="} ${valueText(value)}`;
}
