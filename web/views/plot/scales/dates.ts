/** Dates as an axis writes them, always in UTC. */
import { utcDay, utcHour, utcMinute, utcMonth, utcSecond, utcYear } from "d3-time";
import type { TimeInterval } from "d3-time";
import type { Locale } from "../../../locale/locale.js";

export const day = 864e5;

export const isDateFormat = (format = ""): boolean => /%[-\w]/.test(format);

/** A pattern for plain English, and what to ask of Intl in other languages. */
type Style = [pattern: string, options: Intl.DateTimeFormatOptions];

const minutes = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" } as const;
const styles = {
  year: ["%Y", { year: "numeric" }],
  month: ["%b", { month: "short" }],
  day: ["%-d %b", { day: "numeric", month: "short" }],
  date: ["%-d %b %Y", { day: "numeric", month: "short", year: "numeric" }],
  minute: ["%H:%M", minutes],
  second: ["%H:%M:%S", { ...minutes, second: "2-digit" }],
  instant: ["%M:%S.%L", { minute: "2-digit", second: "2-digit", fractionalSecondDigits: 3 }],
} satisfies Record<string, Style>;

/** For dates that all start a year, a month, a day, ...: their style, and that of their context. */
function stylesFor(times: readonly number[]): [own: Style, context?: Style] {
  const all = (unit: number): boolean => times.every((time) => time % unit === 0);
  if (!all(day))
    return [all(6e4) ? styles.minute : all(1e3) ? styles.second : styles.instant, styles.date];
  if (times.some((time) => new Date(time).getUTCDate() > 1)) return [styles.day, styles.year];
  const months = times.some((time) => new Date(time).getUTCMonth() > 0);
  return months ? [styles.month, styles.year] : [styles.year];
}

const writer = ([pattern, options]: Style, locale: Locale): ((time: number) => string) =>
  locale.tag === "en" ? locale.timeFormat(pattern) : (time) => locale.date(time, options);

/** Writes each of some dates in full, with no more than tells them apart. */
export function dateNames(times: readonly number[], locale: Locale): (time: number) => string {
  const [own, context] = stylesFor(times);
  const whole: Style = context ? [`${own[0]} ${context[0]}`, { ...context[1], ...own[1] }] : own;
  return writer(whole, locale);
}

/** A date's year, or a time's day, is written beneath it wherever that changes. */
export function dateLines(times: readonly number[], locale: Locale, among = times): string[][] {
  const [own, context] = stylesFor(among);
  const contexts = context ? times.map(writer(context, locale)) : [];
  return times.map(writer(own, locale)).map((text, i) => {
    const under = contexts[i];
    return under && under !== contexts[i - 1] ? [text, under] : [text];
  });
}

const periods: [RegExp, TimeInterval | null][] = [
  [/[LfQ]/, null],
  [/[SscX]/, utcSecond],
  [/M/, utcMinute],
  [/[HIp]/, utcHour],
  [/[deaAjuwxUVW]/, utcDay],
  [/[bBm]/, utcMonth],
  [/q/, utcMonth.every(3)],
  [/[yYgG]/, utcYear],
];

/** The shortest period that a d3-time-format specifier tells from the next. */
export function periodOf(format: string): TimeInterval | undefined {
  const letters = format.match(/%[-_0]?\w/g)?.join() ?? "";
  return periods.find(([directives]) => directives.test(letters))?.[1] ?? undefined;
}
