/** Wraps, turns and thins the names of categories so that no two touch. */
import { pairs } from "d3-array";
import { nth } from "../../base/marks.js";
import { truncate, widest, wrap } from "../../base/text.js";
import type { Measure } from "../../base/text.js";
import type { Axis } from "../scales/axis.js";
import { dateLines } from "../scales/dates.js";
import { namesOf } from "../scales/text.js";
import type { Tick } from "../scales/ticks.js";
import type { Ruler } from "../types.js";
import { below, slanted, widthOf } from "./tick-labels.js";
import type { Labels } from "./tick-labels.js";

const longestTurned = 120;

/** Years, months and "Week 12" run in an order that a reader can fill in. Names do not. */
function isSequence(axis: Axis): boolean {
  const { shortMonths, shortDays } = axis.locale.symbols;
  const calendar = [...shortMonths, ...shortDays, "Sept"].map((name) => name.toLowerCase());
  return namesOf(axis).every(
    (name) => (/\p{Nd}/u.test(name) && name.length <= 16) || calendar.includes(name.toLowerCase()),
  );
}

/** Every category, or every so many if each needs more than its own band. */
function thinned(axis: Axis, unit: number, room: number): Tick[] {
  const names = namesOf(axis);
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
  const room = Math.min(unit - (unit < 40 ? 4 : 8), 200);
  if (room < 8 || names.some((name) => widest(name.split(" "), measure) > room)) return undefined;
  const wrapped = names.map((name) => wrap(name, room, measure));
  return wrapped.every((lines) => lines.length <= 3) ? wrapped : undefined;
}

/** How categories would fare under a plot of some width. */
export function fitUnder(axis: Axis, width: number, measure: Measure): "level" | "turned" | "lost" {
  const names = namesOf(axis);
  const unit = width / names.length;
  if (isSequence(axis) || level(names, unit, measure)) return "level";
  return unit < measure.lineHeight + 1 || widest(names, measure) > longestTurned
    ? "lost"
    : "turned";
}

/** Dates that rise are written as on a continuous axis, with each year only where it changes. */
function datesBelow(axis: Axis, unit: number, measure: Measure): Tick[] | undefined {
  const times = axis.categories.map((value) => (value instanceof Date ? +value : NaN));
  const rising = times.length > 1 && pairs(times).every(([a, b]) => a < b);
  if (!rising || axis.format || axis.options.option("names")) return undefined;
  const room = widest(dateLines(times, axis.locale).slice(0, 500).flat(), measure) + 8;
  const ticks = thinned(axis, unit, room);
  const lines = dateLines(
    ticks.map(({ place }) => nth(times, place)),
    axis.locale,
    times,
  );
  return ticks.map(({ place }, i) => ({ place, lines: nth(lines, i) }));
}

export function categoriesBelow(
  { axis, scale: { unit } }: Ruler,
  rotated: boolean,
  measure: Measure,
): Labels {
  const names = namesOf(axis);
  const dates = !rotated && datesBelow(axis, unit, measure);
  if (dates) return below(dates, 0, measure);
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
  if (!rotated && (isSequence(axis) || (longest < 24 && unit < measure.lineHeight)))
    return below(thinned(axis, unit, longest + 12), 0, measure);
  const angle = unit >= slanted(measure) ? 45 : 90;
  const ticks = thinned(axis, unit, angle === 45 ? slanted(measure) : measure.lineHeight + 1).map(
    ({ place, lines }) => ({ place, lines: [truncate(lines.join(""), longestTurned, measure)] }),
  );
  return below(ticks, angle, measure);
}

export function categoriesBeside(
  { axis, scale: { unit } }: Ruler,
  width: number,
  measure: Measure,
): Labels {
  const most = Math.min(4, Math.max(1, Math.floor((unit - 2) / measure.lineHeight)));
  const ticks = thinned(axis, unit, measure.lineHeight + 1).map(({ place, lines }) => ({
    place,
    lines: wrap(lines.join(""), width, measure, most),
  }));
  return { ticks, angle: 0, depth: widthOf(ticks, measure) };
}
