/** The strokes and fills that join points, as SVG paths. */
import { area, line } from "d3-shape";
import type { CurveFactory } from "d3-shape";
import { nth } from "../../base/marks.js";

/** Pixels along the keys, or along the values. NaN is a gap. */
type Pixels = ArrayLike<number>;

export interface Course {
  keys: Pixels;
  /** The points to join, in order, as indexes into the pixels. */
  points: ArrayLike<number>;
  curve: CurveFactory;
  horizontal: boolean;
}

/**
 * The points that shape a line at this size: within each half pixel, the first, the last and the two
 * extremes. The picture is the same, and a million points become a few thousand.
 */
export function simplified(
  { keys, points }: Pick<Course, "keys" | "points">,
  values: Pixels,
): number[] {
  const kept: number[] = [];
  const key = (at: number): number => Math.floor((keys[points[at] ?? -1] ?? NaN) * 2);
  const value = (at: number): number => values[points[at] ?? -1] ?? NaN;
  for (let first = 0; first < points.length;) {
    let [last, least, most] = [first, first, first];
    while (key(last + 1) === key(first) && isNaN(value(last + 1)) === isNaN(value(first))) {
      last++;
      if (value(last) < value(least)) least = last;
      if (value(last) > value(most)) most = last;
    }
    for (const at of new Set([first, Math.min(least, most), Math.max(least, most), last]))
      kept.push(nth(points, at));
    first = last + 1;
  }
  return kept;
}

const reader = (pixels: Pixels) => (i: number) => nth(pixels, i);

export function strokeData(course: Course, values: Pixels): string {
  const [key, value] = [reader(course.keys), reader(values)];
  const path = course.horizontal ? line(value, key) : line(key, value);
  path.defined((i) => !isNaN(key(i) + value(i)));
  return path.curve(course.curve).digits(2)(simplified(course, values)) ?? "";
}

export function fillData(course: Course, lower: Pixels, upper: Pixels): string {
  const [key, from, to] = [reader(course.keys), reader(lower), reader(upper)];
  const path = course.horizontal ? area<number>().y(key).x0(from).x1(to) : area(key, from, to);
  path.defined((i) => !isNaN(key(i) + from(i) + to(i)));
  // Each edge keeps its own extremes, so that the layers of a stack still meet.
  const kept = new Set([...simplified(course, upper), ...simplified(course, lower)]);
  return (
    path.curve(course.curve).digits(2)(Array.from(course.points).filter((i) => kept.has(i))) ?? ""
  );
}
