/** How a language spells numbers and dates, as the table that `localFormat` reads in the core. */
import { range } from "d3-array";
import { dateOptions, isRightToLeft, steady, symbolsOf } from "../locale/symbols.js";
import { LimpidError } from "./error.js";

type Entry = [key: string, value: string];

const numbered = (key: string, values: string[], from: number): Entry[] =>
  values.map((value, i) => [key + String(from + i), value]);

/** What stands around a number's digits, with `#` for them and `$` for a currency's sign. */
function around(format: Intl.NumberFormat, value: number): string {
  const signs: Record<string, string> = { integer: "#", group: "#", currency: "$" };
  const parts = format.formatToParts(value).map((part) => signs[part.type] ?? part.value);
  return steady(parts.join("")).replace(/#+/, "#");
}

/** For each power of ten, the number of zeros that its unit stands for, and the unit's text. */
function units(tag: string): string[] {
  const format = new Intl.NumberFormat(tag, { notation: "compact", numberingSystem: "latn" });
  return range(15).map((power) => {
    // Two, because a language may have a word of its own for one thousand or one million.
    const value = 2 * 10 ** power;
    const digits = format.formatToParts(value).filter((part) => part.type === "integer");
    const zeros = power + 1 - digits.map((part) => part.value).join("").length;
    return `${String(zeros)};${around(format, value)}`;
  });
}

const dateStyles: Record<string, Intl.DateTimeFormatOptions> = {
  long: { day: "numeric", month: "long", year: "numeric" },
  medium: { day: "numeric", month: "short", year: "numeric" },
  short: { day: "2-digit", month: "2-digit", year: "numeric" },
  month: { month: "long", year: "numeric" },
  day: { day: "numeric", month: "long" },
};

/** A pattern for each month, which holds that month's own text. */
function datePatterns(tag: string, options: Intl.DateTimeFormatOptions): string[] {
  const format = new Intl.DateTimeFormat(tag, { ...dateOptions, ...options });
  const code = ({ type, value }: Intl.DateTimeFormatPart): string => {
    if (type === "day") return Array.from(value).length > 1 ? "%d" : "%-d";
    return type === "year" ? "%Y" : value.replaceAll("%", "%%");
  };
  return range(12).map((month) => {
    const parts = format.formatToParts(Date.UTC(2001, month, 5));
    return steady(parts.map(code).join(""));
  });
}

function entries(tag: string): Entry[] {
  const { decimal, thousands, grouping, numerals, ...names } = symbolsOf(tag);
  const number = (options: Intl.NumberFormatOptions = {}) =>
    new Intl.NumberFormat(tag, { ...options, maximumFractionDigits: 0, minimumFractionDigits: 0 });
  const groupsFourDigits = steady(number().format(1000)).includes(thousands);
  const isEnglish = new Intl.Locale(tag).language === "en";
  const fromMonday = (days: string[]) => [...days.slice(1), ...days.slice(0, 1)];
  return [
    ["english", isEnglish ? "yes" : "no"],
    ["decimal", decimal],
    ["thousands", thousands],
    ["groups", [groupsFourDigits ? 4 : 5, grouping[0], grouping.at(-1)].join("")],
    ["numerals", numerals[0] === "0" ? "" : numerals.join("")],
    // Isolated, a number keeps its sign and unit in their order amid right-to-left text.
    ["number", isRightToLeft(tag) ? "\u2066#\u2069" : "#"],
    ["minus", around(number(), -2)],
    ["percent", around(number({ style: "percent" }), 2)],
    ["currency", around(number({ style: "currency", currency: "EUR" }), 2)],
    // Versions of ICU disagree on the English units, so those are the core's own.
    ...(isEnglish ? [] : numbered("unit", units(tag), 0)),
    ...numbered("B", names.months, 1),
    ...numbered("b", names.shortMonths, 1),
    ...numbered("A", fromMonday(names.days), 1),
    ...numbered("a", fromMonday(names.shortDays), 1),
    ...numbered("p", names.periods, 0),
    ...Object.entries(dateStyles).flatMap(([style, options]) =>
      numbered(style, datePatterns(tag, options), 1),
    ),
  ];
}

// The core knows English without a region.
const tables = new Map([["en", ""]]);

export function symbolTable(tag: string): string {
  let table = tables.get(tag);
  if (table !== undefined) return table;
  try {
    Intl.getCanonicalLocales(tag);
  } catch {
    throw new LimpidError(`\`${tag}\` is not a language tag, such as "de" or "en-GB"`);
  }
  table = entries(tag)
    .map(([key, value]) => `\n${key}=${value}`)
    .join("");
  tables.set(tag, table);
  return table;
}
