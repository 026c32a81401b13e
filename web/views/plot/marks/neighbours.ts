/** Where the arrow keys lead among a layer's marks. Each works only when a key is pressed. */
import { least, range } from "d3-array";
import type { Neighbour } from "../../base/marks.js";
import type { Shapes } from "../paint/shapes.js";

type Direction = Parameters<Neighbour>[1];

export const signOf = (direction: Direction): number =>
  direction === "left" || direction === "up" ? -1 : 1;
const dimensionOf = (direction: Direction): 0 | 1 =>
  direction === "left" || direction === "right" ? 0 : 1;

/** The next mark in some order, among those that pass a test. */
function next(
  count: number,
  mark: number,
  order: (a: number, b: number) => number,
  test?: (other: number) => boolean,
): number | undefined {
  let found: number | undefined;
  for (let other = 0; other < count; other++) {
    const nearer = order(other, mark) > 0 && (found === undefined || order(found, other) > 0);
    if (nearer && (!test || test(other))) found = other;
  }
  return found;
}

const along = (shapes: Shapes, dimension: 0 | 1, a: number, b: number): number =>
  shapes.centre(a, dimension) - shapes.centre(b, dimension);

/** Left and right go through the marks in order of x; up and down, in order of y. */
export const byPosition =
  (shapes: Shapes): Neighbour =>
  (mark, direction) =>
    next(
      shapes.count,
      mark,
      (a, b) => signOf(direction) * (along(shapes, dimensionOf(direction), a, b) || a - b),
    );

/** Up and down keep to a column. Sideways goes on into the next row, so that all are in reach. */
export const amongTiles =
  (shapes: Shapes): Neighbour =>
  (mark, direction) =>
    next(
      shapes.count,
      mark,
      (a, b) => signOf(direction) * (along(shapes, 1, a, b) || along(shapes, 0, a, b) || a - b),
      dimensionOf(direction) ? (other) => !along(shapes, 0, other, mark) : undefined,
    );

/** One pair of arrows follows a line; the other goes to the nearest point of the next line that way. */
export function alongLines(shapes: Shapes, firstMarks: number[], horizontal: boolean): Neighbour {
  const [keys, values] = horizontal ? ([1, 0] as const) : ([0, 1] as const);
  return (mark, direction) => {
    const sign = signOf(direction);
    if (dimensionOf(direction) === keys)
      return mark + sign >= 0 && mark + sign < shapes.count ? mark + sign : undefined;
    const nearest = firstMarks
      .map((from, i) => [from, firstMarks[i + 1] ?? shapes.count] as const)
      .flatMap(([from, to]) =>
        mark >= from && mark < to
          ? mark
          : (least(range(from, to), (other) => Math.abs(along(shapes, keys, other, mark))) ?? []),
      )
      .sort((a, b) => along(shapes, values, a, b) || a - b);
    return nearest[nearest.indexOf(mark) + sign];
  };
}

/** Along the bands, arrows keep to a series; along the amounts, they go through a stack. */
export function amongBars(shapes: Shapes, horizontal: boolean): Neighbour {
  const keys = horizontal ? 1 : 0;
  return (mark, direction) => {
    const [sign, dimension] = [signOf(direction), dimensionOf(direction)];
    const inStack = (other: number): boolean => !along(shapes, keys, other, mark);
    const apart = (other: number): number => Number(shapes.colour(other) !== shapes.colour(mark));
    if (dimension !== keys)
      return next(
        shapes.count,
        mark,
        (a, b) => sign * (along(shapes, dimension, a, b) || a - b),
        inStack,
      );
    return next(
      shapes.count,
      mark,
      (a, b) => sign * along(shapes, keys, a, b) || apart(a) - apart(b),
      (other) => !inStack(other),
    );
  };
}
