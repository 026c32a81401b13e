/** Dates as Vega reads them, taking UTC for the reader's zone. */
import { call, type Code, literal } from "../code/code.js";

const isoDay = /^\d{4}(-\d\d){0,2}$/;
const isoTime = /^\d{4}-\d\d-\d\dT[\d:.]+$/;
const zoned = /(\dZ|UTC|GMT|:\d\d(\.\d+)? ?[+-]\d\d:?\d\d|GMT[+-]\d+.*)$/;

export const isIsoDate = (text: string): boolean => /^\d{4}-\d\d-\d\d([T ][\d:.]+Z?)?$/.test(text);

/** Milliseconds since 1970. */
export function instantOf(value: string | number): number | undefined {
  if (typeof value === "number") return value;
  const text = value.trim();
  const suffix = isoDay.test(text) || zoned.test(text) ? "" : isoTime.test(text) ? "Z" : " UTC";
  // Browsers find a date in almost any text that ends in a zone.
  const instant = /\d/.test(text) ? Date.parse(text + suffix) : NaN;
  return Number.isNaN(instant) ? undefined : instant;
}

export function dateCode(instant: number): Code {
  const at = new Date(instant);
  const day = [at.getUTCFullYear(), at.getUTCMonth() + 1, at.getUTCDate()];
  const seconds = at.getUTCSeconds() + at.getUTCMilliseconds() / 1000;
  const time = [at.getUTCHours(), at.getUTCMinutes(), seconds];
  return time.some(Boolean)
    ? call("dateTime", ...[...day, ...time].map(literal))
    : call("date", ...day.map(literal));
}
