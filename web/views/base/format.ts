import { range } from "d3-array";
import { isoDate } from "../../engine/packed.js";
import type { Scalar, Value } from "../../engine/value.js";
import { defaultLocale } from "../../locale/locale.js";

export function isScalar(value: Value): value is Scalar {
  return !("items" in value || "keys" in value || "rows" in value || "args" in value);
}

/**
 * A number with all of its digits, less the noise of binary arithmetic: 0.1 + 0.2 is 0.3. Whole
 * numbers, and any number short enough to have been typed, are never rounded.
 */
export function exactNumber(value: number): string {
  const typed = Number.isInteger(value) || Number(value.toPrecision(15)) === value;
  return String(typed ? value : Number(value.toPrecision(Math.abs(value) < 1e9 ? 12 : 15)));
}

/**
 * Zero in place of what is left when sums cancel, as in 0.3 - 0.1 - 0.2. Such a residue is tiny, and
 * a small multiple of a power of two, which a measurement or a constant never is.
 */
export function withoutResidue(value: number): number {
  const size = Math.abs(value);
  if (!(size < 1e-13 && size > 2 ** -64)) return value;
  return Number.isInteger(size * 2 ** (11 - Math.floor(Math.log2(size)))) ? 0 : value;
}

/** Puts commas between the thousands of a number's text. */
export const grouped = (digits: string): string =>
  digits.replace(/^-?\d{4,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));

/** A scalar's exact value as a program would write it, in any language. */
export function formatScalar(scalar: Scalar): string {
  switch (scalar.kind) {
    case "number":
      return exactNumber(scalar.value);
    case "text":
      return scalar.value;
    case "boolean":
      return scalar.value ? "True" : "False";
    case "date":
      return isoDate(scalar.value);
    case "atom":
      return scalar.name;
    case "missing":
      return "Missing";
    case "function":
      return "<function>";
  }
}

/** A number's exact value for a reader. Thousands are marked from 10,000, so years have none. */
export const numberText = (value: number, locale = defaultLocale): string =>
  Number.isFinite(value)
    ? locale.isolate(locale.digits(exactNumber(value), Math.abs(value) >= 1e4))
    : locale.isolate(locale.isEnglish ? String(value) : locale.number(value));

/** A date with as much of its time as is not zero. English has ISO dates, which no region misreads. */
export function dateText(time: number, locale = defaultLocale): string {
  if (locale.tag === "en") return isoDate(time);
  return locale.date(time, { year: "numeric", month: "short", day: "numeric", ...clock(time) });
}

/** The options of Intl that show all of a time of day. */
export function clock(time: number): Intl.DateTimeFormatOptions {
  if (time % 864e5 === 0) return {};
  return {
    hour: "numeric",
    minute: "2-digit",
    timeZoneName: "short",
    ...(time % 6e4 !== 0 && { second: "2-digit" }),
    ...(time % 1e3 !== 0 && { fractionalSecondDigits: 3 }),
  };
}

/** A scalar's exact value, in the reader's language. */
export function readable(scalar: Scalar, locale = defaultLocale): string {
  switch (scalar.kind) {
    case "number":
      return numberText(scalar.value, locale);
    case "date":
      return dateText(scalar.value, locale);
    case "boolean":
      return locale.say(scalar.value ? "valueTrue" : "valueFalse");
    case "missing":
      return locale.say("valueMissing");
    default:
      return formatScalar(scalar);
  }
}

/** "1 point", "1,200 points". */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${grouped(String(count))} ${count === 1 ? noun : plural}`;

/** "a, b and c". */
export function listed(items: readonly string[], last = "and"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${last} ${items.slice(-1).join("")}`;
}

/**
 * One format for numbers that are read together, as in a column. They keep all their decimals if
 * that takes at most `exactDigits` figures; otherwise the largest is rounded to `digits`.
 */
export function commonFormat(
  values: readonly number[],
  digits: number,
  exactDigits = digits,
  locale = defaultLocale,
): (value: number) => string {
  const sizes = values
    .map((value) => Math.abs(withoutResidue(value)))
    .filter((size) => size > 0 && size < Infinity);
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  const placesFor = (figures: number): number =>
    Math.min(10, Math.max(0, figures - 1 - Math.floor(Math.log10(largest || 1))));
  const enough = (places: number): boolean =>
    sizes.every((size) => Math.abs(Number(size.toFixed(places)) - size) <= size * 1e-11);
  const places = range(placesFor(exactDigits) + 1).find(enough) ?? placesFor(digits);
  return (value) => {
    if (!Number.isFinite(value)) return numberText(value, locale);
    const fixed = value.toFixed(places);
    // A small number is not passed off as zero.
    if (Number(fixed) === 0)
      return numberText(Number(withoutResidue(value).toPrecision(2)), locale);
    return locale.isolate(locale.digits(fixed, largest >= 1e4));
  };
}
