/** Numbers as text that never misstates them, in the reader's language. */
import { max, min, range } from "d3-array";
import { format, formatSpecifier } from "d3-format";
import type { Locale } from "../../../locale/locale.js";

export type Write = (value: number) => string;

/** Without the noise of binary arithmetic. */
export const tidy = (value: number): number => +value.toPrecision(15);

/** How many decimals state a number exactly. */
export function decimalsOf(value: number): number {
  const [digits = "", power = 0] = tidy(value).toExponential().split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - +power);
}

/** How many decimals give a number so many figures. */
export const placesFor = (value: number, figures: number): number =>
  Math.max(0, figures - 1 - Math.floor(Math.log10(Math.abs(value) || 1)));

/** Digits with a true minus sign, which lines up with them. */
const spelled = (digits: string, grouped: boolean, locale: Locale): string =>
  locale.digits(digits, grouped).replace(/^-/, "−");

const fixed = (value: number, places: number, grouped: boolean, locale: Locale): string =>
  spelled(value.toFixed(Math.min(20, places)), grouped, locale);

const extreme = (size: number, least: number): boolean =>
  size >= 1e15 || (size > 0 && size < least);

const scientific = (value: number, figures: number, locale: Locale): string =>
  value
    ? locale
        .format(`.${figures - 1}~e`)(value)
        .replace("+", "")
        .replace(/^-/, "−")
    : "0";

/** A thousand, a million or the like, and how to write a count of them. */
interface Unit {
  size: number;
  write(digits: string): string;
}

const ones: Unit = { size: 1, write: String };

/** The unit that a language would use for a number. German has none for thousands. */
function unitOf(size: number, locale: Locale): Unit {
  if (size < 1000) return ones;
  const power = Math.floor(Math.log10(size));
  if (locale.tag === "en") {
    const step = Math.floor(power / 3);
    return { size: 1000 ** step, write: (digits) => digits + " kMBT".charAt(step) };
  }
  // Two of a unit shows how many digits stand before it, and takes the plural.
  const sample = (numberingSystem?: string): string =>
    locale.number(2 * 10 ** power, { notation: "compact", useGrouping: false, numberingSystem });
  const count = Number(/\d+/.exec(sample("latn"))?.[0]);
  const unit = (2 * 10 ** power) / count;
  if (!(unit > 1)) return ones;
  return {
    size: unit,
    write: (digits) =>
      digits.replace(/\p{Nd}(.*\p{Nd})?/u, (number) => sample().replace(/\p{Nd}+/u, number)),
  };
}

/** Writes ticks alike, with the decimals that they need and no more. */
export function tickFormat(values: readonly number[], years: boolean, locale: Locale): Write {
  const largest = max(values, Math.abs) ?? 0;
  if (extreme(largest, 1e-5)) return (value) => scientific(value, 15, locale);
  const decimals = (size: number): number => max(values, (value) => decimalsOf(value / size)) ?? 0;
  const unit = largest >= 1e6 ? unitOf(largest, locale) : ones;
  const short = unit.size > 1 && decimals(unit.size) <= 2;
  const places = decimals(1);
  return (value) => {
    if (!value) return locale.number(0);
    if (!short) return fixed(value, places, !years, locale);
    return unit.write(fixed(value / unit.size, decimalsOf(value / unit.size), true, locale));
  };
}

/** One number in its own unit, to some figures: 1,200, 35k or 1.2M. */
export function brief(value: number, locale: Locale, shortFrom = 1e4, figures = 3): string {
  const size = Math.abs(+value.toPrecision(figures));
  if (extreme(size, 1e-4)) return scientific(value, figures, locale);
  const unit = size >= shortFrom ? unitOf(size, locale) : ones;
  const count = +(value / unit.size).toFixed(placesFor(value / unit.size, figures));
  return unit.write(spelled(String(count), true, locale));
}

/**
 * Writes labels that are read together. They share a unit, and the decimals that give the largest
 * three figures. A small one keeps two figures of its own, and more are added if many look alike.
 */
export function labelFormat(values: readonly number[], years: boolean, locale: Locale): Write {
  const sizes = [...new Set(values.map(Math.abs))].filter((size) => size > 0 && size < Infinity);
  const [smallest = 0, largest = 0] = [min(sizes), max(sizes)];
  if (extreme(largest, 1e-4)) return (value) => scientific(value, 3, locale);
  const shared = Math.min(largest, smallest * 100);
  const unit = largest >= 1e6 && shared >= 1e5 ? unitOf(shared, locale) : ones;
  const counts = sizes.map((size) => size / unit.size);
  const needed = max(counts, (count) => decimalsOf(+count.toPrecision(12))) ?? 0;
  const apart = (places: number): boolean =>
    2 * new Set(counts.map((count) => count.toFixed(places))).size > Math.min(counts.length, 12);
  const usual = placesFor(largest / unit.size, 3);
  const places = Math.min(needed, range(usual, usual + 5).find(apart) ?? usual);
  return (value) => {
    const count = value / unit.size;
    if (!value) return locale.number(0);
    if (extreme(Math.abs(count), 1e-9)) return scientific(value, 2, locale);
    const own = decimalsOf(+count.toFixed(placesFor(count, 2)));
    return unit.write(fixed(count, Math.max(places, own), !years, locale));
  };
}

/** A specifier such as "%" sets no precision, and d3-format would pad it to six places. */
export const trimmed = (specifier: string): string =>
  specifier.replace(/^([^.~]*)([efgprs%])$/, "$1~$2");

/** The number that a reader would take from a value written with a d3-format specifier. */
export function readBack(specifier: string, value: number): number {
  const { precision, type } = formatSpecifier(specifier);
  if (/[bcoxX]/.test(type)) return value;
  const text = format((precision === undefined ? "" : `.${precision}`) + type)(Math.abs(value));
  const prefix = type === "s" ? "yzafpnµm kMGTPEZY".indexOf(text.slice(-1)) : -1;
  const unit = text.endsWith("%") ? 0.01 : prefix < 0 ? 1 : 1000 ** (prefix - 8);
  return Math.sign(value) * parseFloat(text.replaceAll(",", "")) * unit;
}

/** Whether a specifier states a value to within some share of it. */
export const states = (specifier: string, value: number, share = 1e-14): boolean =>
  Math.abs(readBack(specifier, value) - value) <= share * Math.abs(value);

/** A specifier with as many more digits as it takes to be good enough. */
export function refined(specifier: string, enough: (specifier: string) => boolean): string {
  const finer = formatSpecifier(specifier);
  let text = specifier;
  for (let more = 0; more < 15 && !enough(text); more++) {
    if (finer.type === "d") Object.assign(finer, { type: "f", precision: 0 });
    finer.precision = (finer.precision ?? 6) + 1;
    text = finer.toString();
  }
  return text;
}
