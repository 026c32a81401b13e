/** Where the ticks of a continuous axis go, and what they say. */
import { range, ticks as linearTicks } from "d3-array";
import { format } from "d3-format";
import { utcTicks } from "d3-time";
import { utcFormat } from "d3-time-format";
import { grouped } from "../base/format.js";
import { nth } from "../base/marks.js";
import type { Axis } from "./axis.js";

export interface Tick {
  place: number;
  lines: string[];
}

const day = 864e5;
const units = ["", "k", "M", "B", "T"];

/** Writes numbers alike, with the decimals that they need and no more. */
function plainNumbers(values: number[], years: boolean): (value: number) => string {
  const largest = Math.max(...values.map(Math.abs), 0);
  if (largest >= 1e15 || (largest > 0 && largest < 1e-5)) {
    return (value) => (value ? format(".12~e")(value).replace("+", "") : "0");
  }
  const decimals = (unit: number): number =>
    Math.max(
      0,
      ...values.map((v) => format(".12~f")(+(v / unit).toPrecision(13)).split(".")[1]?.length ?? 0),
    );
  const power = largest >= 1e6 ? Math.floor(Math.log10(largest) / 3) : 0;
  if (power && decimals(1000 ** power) <= 2) {
    return (value) => (value ? format("~f")(value / 1000 ** power) + nth(units, power) : "0");
  }
  const write = format(`${years ? "" : ","}.${decimals(1)}f`);
  return (value) => (value ? write(value) : "0");
}

/** One number, briefly: 1,200, 35k or 1.2M. */
export function brief(value: number, shortFrom = 1e4): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return format(".2~e")(value).replace("+", "");
  const power = size >= shortFrom ? Math.floor(Math.log10(size) / 3) : 0;
  const digits = String(+(value / 1000 ** power).toPrecision(size >= 1000 && !power ? 4 : 3));
  return grouped(digits).replace("-", "−") + nth(units, power);
}

/** Writes an axis's numbers in the author's format, or else in `usual`. */
export function numberFormat(
  axis: Axis,
  usual: (value: number) => string,
): (value: number) => string {
  const write = axis.format ? format(axis.format) : usual;
  return (value) => axis.dress(write(value));
}

/** The 1, 2 or 5 times a power of ten that is next below a number, or next above. */
export function logRound(value: number, direction: "down" | "up"): number {
  const power = Math.floor(Math.log10(value));
  const steps = [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`));
  return (
    (direction === "up" ? steps.find((s) => s >= value) : steps.findLast((s) => s <= value)) ??
    value
  );
}

function logTicks(from: number, to: number, count: number): number[] {
  const decades = Math.log10(to) - Math.log10(from);
  if (decades < 0.9) return linearTicks(from, to, count);
  const digits =
    decades * 3 <= count + 1 ? [1, 2, 5] : decades * 2 <= count || decades < 2 ? [1, 3] : [1];
  const stride = Math.max(1, Math.ceil(decades / (count + 1)));
  return range(Math.floor(Math.log10(from)), Math.ceil(Math.log10(to)) + 1)
    .filter((power) => power % stride === 0)
    .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
    .filter((tick) => tick >= from && tick <= to);
}

/** For dates that all start a year, a month, a day, ...: their format, and that of the context. */
export function dateFormats(times: readonly number[]): [own: string, context: string] {
  const all = (unit: number): boolean => times.every((time) => time % unit === 0);
  if (!all(day)) return [all(6e4) ? "%H:%M" : all(1e3) ? "%H:%M:%S" : "%M:%S.%L", "%-d %b %Y"];
  if (times.some((time) => new Date(time).getUTCDate() > 1)) return ["%-d %b", "%Y"];
  return times.some((time) => new Date(time).getUTCMonth() > 0) ? ["%b", "%Y"] : ["%Y", ""];
}

/** A date's year, or a time's day, is written beneath it wherever that changes. */
function dateLabels(axis: Axis, times: number[]): string[][] {
  const [own, context] = axis.format ? [axis.format, ""] : dateFormats(times);
  const write = (pattern: string, time = NaN): string => utcFormat(pattern)(new Date(time));
  return times.map((time, i) =>
    i && write(context, time) === write(context, times[i - 1])
      ? [write(own, time)]
      : [write(own, time), write(context, time)].filter(Boolean),
  );
}

function places(axis: Axis, from: number, to: number, count: number): number[] {
  if (Array.isArray(axis.ticks))
    return axis.ticks.filter((t) => t >= from && t <= to).sort((a, b) => a - b);
  if (axis.least > axis.most && axis.fixed.every(isNaN)) return [];
  if (axis.type === "log") return logTicks(from, to, count);
  if (axis.type === "date") {
    if (axis.least === axis.most && axis.fixed.every(isNaN)) return [axis.least];
    const most = axis.whole ? Math.min(count, Math.max(1, (to - from) / day)) : count;
    const found = utcTicks(new Date(from), new Date(to), most).map(Number);
    return found.length ? found : [from];
  }
  const all = linearTicks(from, to, count);
  const whole = all.filter(Number.isInteger);
  const counts = axis.whole && !axis.format && whole.length >= 2;
  return counts || (axis.whole && axis.years && whole.length) ? whole : all;
}

/** About `count` ticks between two places. `stride` keeps only every so many of them. */
export function ticksOf(axis: Axis, domain: [number, number], count: number, stride = 1): Tick[] {
  const all = places(axis, Math.min(...domain), Math.max(...domain), count);
  const kept = all.filter((_, i) => i % stride === 0);
  if (axis.type === "date") {
    return dateLabels(axis, kept).map((lines, i) => ({ place: nth(kept, i), lines }));
  }
  const wide = axis.type === "log" && Math.max(...kept) / Math.min(...kept) >= 5;
  const short = (value: number): string => brief(value, Math.max(...kept) >= 1e4 ? 1e3 : 1e4);
  const write = numberFormat(axis, wide ? short : plainNumbers(kept, axis.years));
  return kept.map((place) => ({ place, lines: [write(place)] }));
}
