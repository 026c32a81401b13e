/** What the primitives on scalars compute, over JSON values and Dates. Missing is null. */
import { Fault } from "./graph.js";

const day = 86_400_000;
const round = (x) => Math.sign(x) * Math.round(Math.abs(x));

/** Moves the decimal point without the error that multiplying would bring. */
function shift(x, places) {
  const [digits, exponent] = x.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

const roundTo = (places, x) => (isFinite(x) ? shift(round(shift(x, places)), -places) : x);

function remainder(a, b, euclidean) {
  if (b === 0) throw new Fault("division by zero");
  return euclidean && a % b < 0 ? (a % b) + Math.abs(b) : a % b;
}

export function toText(x) {
  if (typeof x === "boolean") return x ? "True" : "False";
  return x instanceof Date ? x.toISOString().replace("T00:00:00.000Z", "") : String(x);
}

export const scalars = {
  "+": (a, b) => (a instanceof Date ? new Date(+a + b * day) : a + b),
  "-": (a, b) => {
    if (!(a instanceof Date)) return a - b;
    return b instanceof Date ? (a - b) / day : new Date(a - b * day);
  },
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
  div: (a, b) => round((a - remainder(a, b, true)) / b),
  // Adding zero turns a negative zero into zero, which shows in the sign of `1 / mod -2 2`.
  mod: (a, b) => remainder(a, b, true) + 0,
  quot: (a, b) => round((a - remainder(a, b, false)) / b),
  rem: (a, b) => remainder(a, b, false) + 0,
  negate: (x) => 0 - x,
  abs: Math.abs,
  floor: Math.floor,
  ceiling: Math.ceil,
  round,
  roundTo,
  sqrt: Math.sqrt,
  exp: Math.exp,
  log: Math.log,
  sin: Math.sin,
  cos: Math.cos,

  appendText: (a, b) => a + b,
  numToStr: String,
  toText,
  format: (places, x) => (isFinite(x) ? (roundTo(places, x) + 0).toFixed(places) : String(x)),
  parseNumber: (s) => (/^-?\d+$/.test(s) ? Number(s) : null),
  strLength: (s) => [...s].length,
  substring: (from, to, s) => [...s].slice(Math.max(from, 0), Math.max(to, 0)).join(""),
  toUpper: (s) => s.toUpperCase(),
  toLower: (s) => s.toLowerCase(),
  trim: (s) => s.trim(),
  contains: (part, s) => s.includes(part),
  startsWith: (part, s) => s.startsWith(part),
  endsWith: (part, s) => s.endsWith(part),
  replace: (old, replacement, s) => s.split(old).join(replacement),

  date: (y, m, d) => new Date(Date.UTC(y, m - 1, d)),
  parseDate: (s) => new Date(s),
  year: (d) => d.getUTCFullYear(),
  month: (d) => d.getUTCMonth() + 1,
  day: (d) => d.getUTCDate(),
  weekday: (d) => d.getUTCDay() || 7,
  dayOfYear: (d) => Math.floor((d - Date.UTC(d.getUTCFullYear(), 0, 0)) / day),
  hour: (d) => d.getUTCHours(),
};

/** Missing spreads through every primitive but the tests, which it fails. */
export function compute(name, operands) {
  if (!operands.includes(null)) return scalars[name](...operands);
  return ["contains", "startsWith", "endsWith"].includes(name) ? false : null;
}

export const comparisons = {
  "==": (order) => order === 0,
  "/=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};
