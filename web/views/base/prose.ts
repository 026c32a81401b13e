/** Scalars as they read in a sentence. The exact value of one that is rounded goes in its tooltip. */
import type { Scalar } from "../../engine/value.js";
import type { Locale } from "../../locale/locale.js";
import { clock, exactNumber, numberText, readable, withoutResidue } from "./format.js";

/** A number of up to this many digits was probably typed, or measured to that precision. */
const mostDigits = 9;

/** Keeps two decimals, or four significant digits if that is more. */
function rounded(value: number): number {
  const exact = Number(exactNumber(withoutResidue(value)));
  const whole = Number.isSafeInteger(exact);
  if (whole || Number(exact.toPrecision(mostDigits)) === exact) return exact;
  const size = Math.abs(exact);
  return Number(size >= 10 && size < 2 ** 53 ? exact.toFixed(2) : exact.toPrecision(4));
}

function numberInProse(value: number, locale: Locale): string {
  const number = Number.isFinite(value) ? rounded(value) : value;
  const [digits = "", exponent] = String(number).split("e");
  if (exponent === undefined) return numberText(number, locale);
  const power = Number(exponent);
  const places = (digits.split(".")[1]?.length ?? 0) - power;
  if (power < 0 && power >= -9) return locale.isolate(locale.digits(number.toFixed(places), false));
  const raised = String(power).replace(/./g, (sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻");
  return locale.isolate(`${locale.digits(digits, false)}\u00a0×\u00a010${raised}`);
}

function dateInProse(time: number, locale: Locale): string {
  // English of no region puts the day first, which none misreads.
  if (locale.tag === "en" && time % 864e5 === 0) return locale.timeFormat("%-d %B %Y")(time);
  if (locale.tag === "en") return readable({ kind: "date", value: time, id: 0, end: 0 });
  return locale.date(time, { year: "numeric", month: "long", day: "numeric", ...clock(time) });
}

export function inProse(scalar: Scalar, locale: Locale): string {
  if (scalar.kind === "number") return numberInProse(scalar.value, locale);
  return scalar.kind === "date" ? dateInProse(scalar.value, locale) : readable(scalar, locale);
}

/** What goes before each item of "a, b and c". Some languages choose it by the item's first sound. */
export function separators(items: readonly string[], locale: Locale): string[] {
  const words = items.map((item) => item.replaceAll("\0", ""));
  const pieces = locale.list(words.map((word) => `${word}\0`)).split("\0");
  // In "1,5, 2,5 und 3" the commas would mean two things.
  const decimals = locale.symbols.decimal === "," && words.some((word) => /\d,\d/.test(word));
  return words.map((word, i) => {
    const piece = pieces[i] ?? "";
    const before = piece.slice(0, piece.length - word.length);
    return decimals && before === ", " ? "; " : before;
  });
}
