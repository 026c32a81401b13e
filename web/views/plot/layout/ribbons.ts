/**
 * Stacks areas so that they tile, whatever their keys. Each series is read off at every key that any
 * of them has, and wherever one crosses zero. Gains pile up from zero and losses hang below it.
 */
import { bisectLeft, range } from "d3-array";
import type { CurveFactory } from "d3-shape";
import { nth } from "../../base/marks.js";

/** A series' points, in order of key. Two at one key are a step, and NaN is a gap. */
export interface Profile {
  keys: number[];
  values: number[];
}

/** The two edges of a series' layer, which are straight between these points. NaN is a gap. */
export interface Ribbon {
  keys: number[];
  bases: number[];
  tops: number[];
}

export interface Pile {
  ribbons: Ribbon[];
  /** Where a value of a series starts at one of its keys, and what the stack multiplies it by. */
  start(series: number, key: number, value: number): [base: number, factor: number];
}

/** Past this many points in all the ribbons together, the keys are thinned. */
const mostPoints = 4e6;

/** A curve as short straight pieces. Layers that were each curved would not meet. */
export function flattened({ keys, values }: Profile, curve: CurveFactory): Profile {
  const flat: Profile = { keys: [], values: [] };
  const lineTo = (key: number, value: number): void => {
    flat.keys.push(Math.max(key, flat.keys.at(-1) ?? key));
    flat.values.push(value);
  };
  const pieces = Math.max(1, Math.min(12, Math.floor(600 / keys.length)));
  const bezierCurveTo = (
    ...[x1, y1, x2, y2, x, y]: [number, number, number, number, number, number]
  ): void => {
    const [x0 = x, y0 = y] = [flat.keys.at(-1), flat.values.at(-1)];
    for (const t of range(1, pieces).map((i) => i / pieces)) {
      const at = (a: number, b: number, c: number, d: number): number =>
        (1 - t) ** 3 * a + 3 * t * (1 - t) * ((1 - t) * b + t * c) + t ** 3 * d;
      lineTo(at(x0, x1, x2, x), at(y0, y1, y2, y));
    }
    lineTo(x, y);
  };
  const pen = curve({ moveTo: lineTo, lineTo, bezierCurveTo, closePath: () => undefined } as never);
  pen.lineStart();
  keys.forEach((key, i) => {
    if (!isNaN(nth(values, i))) return pen.point(key, nth(values, i));
    pen.lineEnd();
    lineTo(key, NaN);
    pen.lineStart();
  });
  pen.lineEnd();
  return flat;
}

function stations(profiles: readonly Profile[]): number[] {
  const all = new Set<number>();
  for (const { keys, values } of profiles) {
    keys.forEach((key, i) => {
      all.add(key);
      const [a = NaN, b = NaN, next = key] = [values[i], values[i + 1], keys[i + 1]];
      if (a * b < 0) all.add(key + ((next - key) * a) / (a - b));
    });
  }
  const sorted = [...Float64Array.from(all).sort()];
  const stride = Math.ceil((sorted.length * profiles.length) / mostPoints);
  return sorted.filter((_, i) => i % stride === 0 || i === sorted.length - 1);
}

/** A series just after each station and just before the next: two numbers for each interval. */
function readOff({ keys, values }: Profile, at: readonly number[]): Float64Array {
  const ends = new Float64Array(2 * Math.max(0, at.length - 1));
  const between = (i: number, key: number): number => {
    const [from = NaN, to = NaN, a = NaN, b = NaN] = [
      keys[i],
      keys[i + 1],
      values[i],
      values[i + 1],
    ];
    return key === to ? b + 0 * a : a + ((b - a) * (key - from)) / (to - from);
  };
  for (let interval = 0, i = -1; 2 * interval < ends.length; interval++) {
    const [from, to] = [nth(at, interval), nth(at, interval + 1)];
    while ((keys[i + 1] ?? Infinity) <= from) i++;
    const start = between(i, from);
    while ((keys[i + 1] ?? Infinity) < to) i++;
    const end = between(i, to);
    ends[2 * interval] = start + 0 * end;
    ends[2 * interval + 1] = end + 0 * start;
  }
  return ends;
}

export function pileUp(profiles: readonly Profile[], mode: "sum" | "share" | "center"): Pile {
  const at = stations(profiles);
  const series = profiles.map((profile) => readOff(profile, at));
  const totals = new Float64Array(2 * Math.max(0, at.length - 1));
  for (const own of series)
    own.forEach((value, end) => (totals[end] = nth(totals, end) + (Math.abs(value) || 0)));
  const widest = totals.reduce((a, b) => Math.max(a, b), 0);
  const factors = totals.map((total) => (mode === "share" ? 1 / (total || 1) : 1));
  const gains = totals.map((total) => (mode === "center" ? (widest - total) / 2 : 0));
  const losses = gains.slice();

  const starts: Float64Array[][] = [];
  const ribbons = series.map((own) => {
    starts.push([gains.slice(), losses.slice()]);
    const ribbon: Ribbon = { keys: [], bases: [], tops: [] };
    const add = (key: number, base: number, top: number): void => {
      const { keys, bases, tops } = ribbon;
      if (
        Object.is(tops.at(-1), top) &&
        (isNaN(top) || (keys.at(-1) === key && bases.at(-1) === base))
      )
        return;
      keys.push(key);
      bases.push(base);
      tops.push(top);
    };
    let before = gains;
    for (let start = 0; start < own.length; start += 2) {
      const sum = nth(own, start) + nth(own, start + 1);
      const pile = sum < 0 ? losses : sum > 0 ? gains : before;
      if (isNaN(sum) || pile !== before) add(nth(at, start / 2), NaN, NaN);
      before = pile;
      for (const end of isNaN(sum) ? [] : [start, start + 1]) {
        const base = nth(pile, end);
        pile[end] = base + nth(own, end) * nth(factors, end);
        add(nth(at, Math.ceil(end / 2)), base, nth(pile, end));
      }
    }
    return ribbon;
  });

  return {
    ribbons,
    start(index, key, value) {
      const after = 2 * bisectLeft(at, key);
      const goesOn = !isNaN(nth(series, index)[after] ?? NaN);
      const end = (goesOn || !after) && after < totals.length ? after : after - 1;
      const base = nth(starts, index)[value < 0 ? 1 : 0]?.[end];
      return [base ?? 0, factors[end] ?? (mode === "share" ? 1 / (Math.abs(value) || 1) : 1)];
    },
  };
}
