/** Chooses, wraps, turns and thins the labels of an axis so that no two touch. */
import { max } from "d3-array";
import { nth } from "../base/marks.js";
import { lineHeight, truncate, widest, wrap } from "../base/text.js";
import type { Measure } from "../base/text.js";
import type { Axis } from "./axis.js";
import type { Scale } from "./scale.js";
import { ticksOf } from "./ticks.js";
import type { Tick } from "./ticks.js";

export interface Labels {
  ticks: Tick[];
  /** Degrees anticlockwise. */
  angle: 0 | 45 | 90;
  /** The room that they take up away from the axis. */
  depth: number;
}

/** A continuous axis at its length, and about how many ticks it should have. */
interface Ruler {
  axis: Axis;
  domain: [number, number];
  scale: Scale;
  count: number;
}

/** The space along an axis that a label needs at 45 degrees. */
const slanted = lineHeight * Math.SQRT2;
const longestTurned = 120;

export const widthOf = (ticks: Tick[], measure: Measure): number =>
  max(ticks, (tick) => widest(tick.lines, measure)) ?? 0;

function below(ticks: Tick[], angle: Labels["angle"], measure: Measure): Labels {
  if (!angle) return { ticks, angle, depth: (max(ticks, (t) => t.lines.length) ?? 0) * lineHeight };
  const length = widthOf(ticks, measure);
  return { ticks, angle, depth: angle === 90 ? length : (length + lineHeight) * Math.SQRT1_2 };
}

/** As many ticks as fit, up to about `count`. `room` is the space that one needs. */
function spaced({ axis, domain, scale, count }: Ruler, room: (tick: Tick) => number): Tick[] {
  const fits = (ticks: Tick[]): boolean =>
    ticks.slice(1).every((tick, i) => {
      const before = nth(ticks, i);
      return Math.abs(scale(tick.place) - scale(before.place)) >= (room(tick) + room(before)) / 2;
    });
  let fewest = count;
  for (let tried = count; tried >= 1; tried--) {
    const ticks = ticksOf(axis, domain, tried);
    if (ticks.length < 2 && tried < count) break;
    if (fits(ticks)) return ticks;
    fewest = tried;
  }
  for (let stride = 2; ; stride++) {
    const ticks = ticksOf(axis, domain, fewest, stride);
    if (fits(ticks)) return ticks;
  }
}

const calendarName =
  /^(jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)$/i;

/** Years, months and "Week 12" run in an order that a reader can fill in. Names do not. */
const isSequence = (names: string[]): boolean =>
  names.every((name) => (/\d/.test(name) && name.length <= 16) || calendarName.test(name));

/** Every category, or every so many if each needs more than its own band. */
function thinned(axis: Axis, unit: number, room: number): Tick[] {
  const names = axis.categories;
  const needed = Math.ceil(room / unit);
  const strides = [1, 2, 5, 10, 20, 25, 50, 100];
  const numbered = names.every((name, i) => Number(name) === Number(names[0]) + i);
  const stride = (numbered ? strides.find((s) => s >= needed) : undefined) ?? needed;
  const first = numbered
    ? names.slice(0, stride).findIndex((name) => Number(name) % stride === 0)
    : 0;
  const chosen = Array.isArray(axis.ticks) ? axis.ticks : undefined;
  let last = -Infinity;
  return names.flatMap((name, place) => {
    const wanted = chosen ? chosen.includes(place) : place % stride === Math.max(0, first);
    if (!wanted || place - last < needed) return [];
    last = place;
    return [{ place, lines: [name] }];
  });
}

/** Level labels, wrapped between words, if all of them fit whole. */
function level(names: string[], unit: number, measure: Measure): string[][] | undefined {
  const room = Math.min(unit - 8, 200);
  if (room < 8 || names.some((name) => widest(name.split(" "), measure) > room)) return undefined;
  const wrapped = names.map((name) => wrap(name, room, measure));
  return wrapped.every((lines) => lines.length <= 3) ? wrapped : undefined;
}

/** Whether categories under a plot would lose some of their names, or part of one. */
export function losesNames(names: string[], width: number, measure: Measure): boolean {
  const unit = width / names.length;
  if (isSequence(names) || level(names, unit, measure)) return false;
  return unit < lineHeight + 1 || widest(names, measure) > longestTurned;
}

export function categoriesBelow(
  axis: Axis,
  unit: number,
  rotated: boolean,
  measure: Measure,
): Labels {
  const names = axis.categories;
  const whole = !rotated && !Array.isArray(axis.ticks) && level(names, unit, measure);
  if (whole)
    return below(
      whole.map((lines, place) => ({ place, lines })),
      0,
      measure,
    );
  const longest = widest(
    names.filter((_, i) => i % Math.ceil(names.length / 500) === 0),
    measure,
  );
  if (!rotated && (isSequence(names) || (longest < 24 && unit < lineHeight))) {
    return below(thinned(axis, unit, longest + 12), 0, measure);
  }
  const angle = unit >= slanted ? 45 : 90;
  const ticks = thinned(axis, unit, angle === 45 ? slanted : lineHeight + 1).map(
    ({ place, lines }) => ({
      place,
      lines: [truncate(lines.join(""), longestTurned, measure)],
    }),
  );
  return below(ticks, angle, measure);
}

export function numbersBelow(ruler: Ruler, rotated: boolean, measure: Measure): Labels {
  const room = (tick: Tick): number => (rotated ? slanted : widest(tick.lines, measure) + 12);
  const ticks = spaced(ruler, room);
  return rotated ? below(ticks.map(oneLine), 45, measure) : below(ticks, 0, measure);
}

const oneLine = ({ place, lines }: Tick): Tick => ({ place, lines: [lines.join(" ")] });

export function categoriesBeside(
  axis: Axis,
  unit: number,
  width: number,
  measure: Measure,
): Labels {
  const most = Math.min(4, Math.max(1, Math.floor((unit - 2) / lineHeight)));
  const ticks = thinned(axis, unit, lineHeight + 1).map(({ place, lines }) => ({
    place,
    lines: wrap(lines.join(""), width, measure, most),
  }));
  return { ticks, angle: 0, depth: widthOf(ticks, measure) };
}

export function numbersBeside(ruler: Ruler, rotated: boolean, measure: Measure): Labels {
  const room = (tick: Tick): number =>
    rotated ? measure(tick.lines.join(" ")) + 12 : lineHeight + 4;
  const ticks = spaced(ruler, room).map(oneLine);
  return { ticks, angle: rotated ? 90 : 0, depth: rotated ? lineHeight : widthOf(ticks, measure) };
}
