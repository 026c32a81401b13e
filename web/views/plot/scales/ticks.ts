/** Where the ticks of a continuous axis go, and what they say. Each says exactly where it is. */
import { range, ticks as linearTicks } from "d3-array";
import { utcTicks } from "d3-time";
import { nth } from "../../base/marks.js";
import type { Axis } from "./axis.js";
import { dateLines, day, periodOf } from "./dates.js";
import { brief, decimalsOf, refined, states, tickFormat, tidy, trimmed } from "./numbers.js";
import { withUnits } from "./text.js";

export interface Tick {
  place: number;
  lines: string[];
  /** The author's format had too few digits for it. */
  refined?: boolean;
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

function symlogTicks(from: number, to: number, count: number): number[] {
  const reach = Math.max(-from, to);
  if (reach < 20) return linearTicks(from, to, count);
  const sizes = logTicks(1, reach, from < 0 && to > 0 ? count / 2 : count);
  const all = [...sizes.map((size) => -size).reverse(), 0, ...sizes];
  const within = all.filter((tick) => tick >= from && tick <= to);
  return within.length > 1 ? within : linearTicks(from, to, count);
}

function dateTicks(axis: Axis, from: number, to: number, count: number): number[] {
  if (axis.least === axis.most && axis.fixed.every(isNaN)) return [axis.least];
  const most = axis.whole ? Math.min(count, Math.max(1, (to - from) / day)) : count;
  let found = utcTicks(new Date(from), new Date(to), most);
  // "2020" on a tick in July would be taken for the start of the year.
  const period = axis.format ? periodOf(axis.format) : undefined;
  if (period && found.some((time) => +period.floor(time) !== +time))
    found = period.range(new Date(from), new Date(to + 1));
  return found.length ? found.map(Number) : [from];
}

function numberTicks(axis: Axis, from: number, to: number, count: number): number[] {
  const make = { log: logTicks, symlog: symlogTicks }[axis.type as string] ?? linearTicks;
  const about = (many: number): number[] => [...new Set(make(from, to, many).map(tidy))];
  const all = about(count);
  const { format } = axis;
  if (format) {
    const exact = (ticks: number[]): number[] => ticks.filter((tick) => states(format, tick));
    const fewer = range(count, 0, -1).map(about);
    const usable = [...fewer.filter((own) => exact(own).length === own.length), exact(all)];
    const enough = usable.find((own) => own.length >= Math.min(2, all.length));
    return axis.type === "log" && exact(all).length > 1 ? exact(all) : (enough ?? all);
  }
  const whole = all.filter(Number.isInteger);
  const counts = axis.whole && !axis.shares && whole.length >= (axis.years ? 1 : 2);
  return counts ? whole : all;
}

/** About `count` places between the ends of a domain, or those that the author listed. */
export function placesOf(axis: Axis, domain: readonly number[], count: number): number[] {
  const [from, to] = [Math.min(...domain), Math.max(...domain)];
  if (Array.isArray(axis.ticks))
    return [...new Set(axis.ticks)].filter((t) => t >= from && t <= to).sort((a, b) => a - b);
  if (axis.least > axis.most && axis.fixed.every(isNaN)) return [];
  return (axis.type === "date" ? dateTicks : numberTicks)(axis, from, to, count);
}

export function ticksAt(axis: Axis, places: readonly number[]): Tick[] {
  const { locale, shares } = axis;
  const given = new Map(axis.options.option("names")?.fields());
  const named = (tick: Tick): Tick => {
    const name = given.get(String(tick.place))?.text();
    return name === undefined ? tick : { ...tick, lines: [name] };
  };
  if (axis.type === "date") {
    const write = axis.format && locale.timeFormat(axis.format);
    const lines = write ? places.map((time) => [write(time)]) : dateLines(places, locale);
    return places.map((place, i) => ({ place, lines: nth(lines, i) }));
  }
  const asked = axis.format ? trimmed(axis.format) : shares ? ".0%" : undefined;
  const format = asked && refined(asked, (finer) => places.every((place) => states(finer, place)));
  const largest = Math.max(...places.map(Math.abs));
  const round = (place: number): boolean =>
    decimalsOf(place / 10 ** Math.floor(Math.log10(Math.abs(place) || 1))) <= 2;
  const wide =
    axis.type === "symlog" ? largest >= 20 : axis.type === "log" && largest >= 5 * (places[0] ?? 0);
  const write = format
    ? locale.format(format)
    : wide && places.every(round)
      ? (value: number) => brief(value, locale, largest >= 1e4 ? 1e3 : 1e4)
      : tickFormat(places, axis.years, locale);
  return places.map((place) =>
    named({
      place,
      lines: [shares ? locale.isolate(write(place)) : withUnits(axis, write(place))],
      refined: !!axis.format && format !== asked,
    }),
  );
}
