/** How a language spells numbers and dates, read off Intl, for formatters that take specifiers. */
import { range } from "d3-array";

export interface Symbols {
  decimal: string;
  thousands: string;
  /** The sizes of the groups of digits, from the right. The last one repeats. */
  grouping: number[];
  minus: string;
  /** What follows a percentage, with any space. */
  percent: string;
  /** The ten digits. */
  numerals: string[];
  /** From January, as they stand in a date. */
  months: string[];
  shortMonths: string[];
  /** From Sunday. */
  days: string[];
  shortDays: string[];
  periods: [am: string, pm: string];
}

/**
 * Versions of ICU disagree on which fixed space they use and on invisible direction marks, and a
 * page must read the same before and after it comes to life.
 */
export const steady = (text: string): string =>
  text.replace(/[\u2009\u202f]/g, "\u00a0").replace(/[\u061c\u200e\u200f]/g, "");

/** Dates are in UTC and in the calendar that the language's own date functions use. */
export const dateOptions = { timeZone: "UTC", calendar: "gregory" } as const;

export const isRightToLeft = (tag: string): boolean =>
  /^(Adlm|Arab|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/.test(
    new Intl.Locale(tag).maximize().script ?? "",
  );

function numberSymbols(tag: string) {
  const plain = new Intl.NumberFormat(tag);
  const parts = plain.formatToParts(-1234567890.5);
  const part = (type: string) => steady(parts.find((p) => p.type === type)?.value ?? "");
  const groups = parts.filter((p) => p.type === "integer").map((p) => Array.from(p.value).length);
  const [last = 3, before = last] = groups.reverse();
  const share = new Intl.NumberFormat(tag, { style: "percent" }).formatToParts(1);
  const after = share.slice(share.findIndex((p) => p.type === "integer") + 1);
  return {
    decimal: part("decimal"),
    thousands: part("group"),
    grouping: last === before ? [last] : [last, before],
    minus: part("minusSign"),
    percent: steady(after.map((p) => p.value).join("")) || "%",
    numerals: range(10).map((digit) => plain.format(digit)),
  };
}

function dateSymbols(tag: string) {
  const names = (times: number[], type: string, options: Intl.DateTimeFormatOptions) => {
    const format = new Intl.DateTimeFormat(tag, { ...dateOptions, ...options });
    return times.map((time) =>
      steady(format.formatToParts(time).find((p) => p.type === type)?.value ?? ""),
    );
  };
  const months = range(12).map((month) => Date.UTC(2001, month, 15));
  // 7 January 2001 was a Sunday.
  const days = range(7).map((day) => Date.UTC(2001, 0, 7 + day));
  const hours = [9, 15].map((hour) => Date.UTC(2001, 0, 1, hour));
  const [am = "", pm = ""] = names(hours, "dayPeriod", { hour: "numeric", hour12: true });
  // Some languages give a month in a date as a bare number, with its word apart.
  const monthNames = (month: "long" | "short") => {
    const inDate = names(months, "month", { month, day: "numeric" });
    const alone = new Intl.DateTimeFormat(tag, { ...dateOptions, month });
    return /^\d/.test(inDate[0] ?? "") ? months.map((time) => steady(alone.format(time))) : inDate;
  };
  return {
    months: monthNames("long"),
    shortMonths: monthNames("short"),
    days: names(days, "weekday", { weekday: "long" }),
    shortDays: names(days, "weekday", { weekday: "short" }),
    periods: [am, pm] satisfies Symbols["periods"],
  };
}

export const symbolsOf = (tag: string): Symbols => ({ ...numberSymbols(tag), ...dateSymbols(tag) });
