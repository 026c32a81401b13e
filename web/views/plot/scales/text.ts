/** How the values on an axis read: as names, as labels and in tooltips. */
import { tickStep } from "d3-array";
import { dateText, exactNumber } from "../../base/format.js";
import type { Datum } from "../columns.js";
import { timeIn } from "./axis-type.js";
import type { Axis } from "./axis.js";
import { spelling } from "./categories.js";
import { dateNames, day, isDateFormat, periodOf } from "./dates.js";
import { brief, decimalsOf, labelFormat, placesFor, refined, states, trimmed } from "./numbers.js";
import type { Write } from "./numbers.js";

/** Adds an axis's prefix and suffix to a number, keeping its sign in front. */
export const withUnits = (
  { prefix, suffix, locale }: Axis,
  digits: string,
  currency = "",
): string => locale.isolate(digits.replace(/^[-−+]?/, (sign) => sign + prefix + currency) + suffix);

/** The format of an axis whose stacks add up to 100% is for its ticks, not for the rows' values. */
const rowFormat = ({ format, shares }: Axis): string | undefined =>
  shares || isDateFormat(format) ? undefined : format && trimmed(format);

/** Writes labels for some values. The author's format gains digits where it would be 5% out. */
export function labelsFor(axis: Axis, values: readonly number[]): Write {
  const { locale } = axis;
  const format = rowFormat(axis);
  if (axis.type === "date")
    return axis.format ? locale.timeFormat(axis.format) : dateNames(values, locale);
  const usual: Write =
    axis.type === "log" ? (value) => brief(value, locale) : labelFormat(values, axis.years, locale);
  const close = (finer: string, value: number): boolean => states(finer, value, 0.05);
  // A few labels that are read together gain their first digit together.
  const shared =
    format &&
    refined(
      format,
      (finer) =>
        finer !== format || values.length > 30 || values.every((value) => close(finer, value)),
    );
  return (value) => {
    const own = shared && refined(shared, (finer) => close(finer, value));
    return withUnits(axis, own ? locale.format(own)(value) : usual(value));
  };
}

const timeOf = (datum: Datum): number =>
  datum instanceof Date ? +datum : typeof datum === "string" ? timeIn(datum) : NaN;

/** A value with all of its digits. */
export function exactText(axis: Axis, datum: Datum): string {
  const { locale } = axis;
  if (datum === null) return locale.say("noValue");
  if (typeof datum === "boolean") return locale.say(datum ? "valueTrue" : "valueFalse");
  const time = axis.type === "date" || datum instanceof Date ? timeOf(datum) : NaN;
  if (!isNaN(time)) return dateText(time, locale);
  if (typeof datum !== "number") return String(datum);
  const format = rowFormat(axis) ?? "";
  const percent = /[%p]$/.test(format);
  const digits = exactNumber(percent ? datum * 100 : datum);
  const text = locale.digits(digits, !axis.years && axis.type !== "category");
  const currency = format.includes("$") ? "$" : "";
  return withUnits(axis, text + (percent ? locale.symbols.percent : ""), currency);
}

/** A value with two decimals more than the axis needs. One of up to six figures keeps them all. */
export function roundedText(axis: Axis, datum: Datum): string {
  const [time, { format }] = [timeOf(datum), axis];
  if (format && axis.type === "date" && !isNaN(time)) {
    const whole = /%[-_0]?[yYcx]/.test(format) || axis.most - axis.least < 366 * day;
    if (whole && Number(periodOf(format)?.floor(new Date(time)) ?? time) === time)
      return axis.locale.timeFormat(format)(time);
  }
  const short = typeof datum !== "number" || !isFinite(datum) || +datum.toPrecision(6) === datum;
  if (short) return exactText(axis, datum);
  const step = axis.most > axis.least && !axis.shares ? tickStep(axis.least, axis.most, 6) : 1;
  const places = Math.max(step >= 1000 ? 0 : decimalsOf(step) + 2, placesFor(datum, 4));
  const rounded = places > 20 ? datum.toPrecision(6) : datum.toFixed(places);
  return exactText(axis, Math.abs(datum) < 1e15 ? +rounded : datum);
}

const named = new WeakMap<Axis, string[]>();

/** The name of each category, as the reader should see it. */
export function namesOf(axis: Axis): string[] {
  const known = named.get(axis);
  if (known) return known;
  const { categories, locale, format } = axis;
  const given = new Map(axis.options.option("names")?.fields());
  const times = categories.map(timeOf).filter((time) => !isNaN(time));
  const dated = format !== undefined && isDateFormat(format);
  const writeDate = dated ? locale.timeFormat(format) : dateNames(times, locale);
  const numbers = categories.filter((value) => typeof value === "number");
  const apart = (write: Write): boolean =>
    new Set(numbers.map(write)).size === new Set(numbers).size;
  const own = format && !dated && refined(format, (finer) => apart(locale.format(finer)));
  const plain =
    (figures: number): Write =>
    (value) =>
      locale.digits(
        exactNumber(Number.isInteger(value) ? value : +value.toPrecision(figures)),
        Math.abs(value) >= 1e4 && !locale.isEnglish,
      );
  const write = own ? locale.format(own) : plain(apart(plain(6)) ? 6 : 17);
  const names = categories.map((value) => {
    const name = given.get(spelling(value))?.text();
    if (name !== undefined) return name;
    if (typeof value === "number") return withUnits(axis, write(value));
    const asDate = value instanceof Date || (!isNaN(timeOf(value)) && (dated || !locale.isEnglish));
    return asDate ? writeDate(timeOf(value)) : exactText(axis, value);
  });
  named.set(axis, names);
  return names;
}

/** The name of one value of a category axis. */
export function nameOf(axis: Axis, datum: Datum): string {
  return namesOf(axis)[axis.placeOf(datum)] ?? exactText(axis, datum);
}
