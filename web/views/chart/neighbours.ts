/** Where the arrow keys lead among a chart's marks. Each works only when a key is pressed. */
import { least, range } from "d3-array";
import type { Neighbour } from "../base/marks.js";
import type { Bars } from "./bars.js";
import type { Shapes } from "./shapes.js";

/** Left and right go through the points in order of x; up and down, in order of y. */
export function byPosition(shapes: Shapes): Neighbour {
  return (mark, direction) => {
    const sign = direction === "left" || direction === "up" ? -1 : 1;
    const dimension = direction === "left" || direction === "right" ? 0 : 1;
    const after = (a: number, b: number): boolean =>
      sign * (shapes.centre(a, dimension) - shapes.centre(b, dimension) || a - b) > 0;
    let next: number | undefined;
    for (let other = 0; other < shapes.count; other++) {
      if (after(other, mark) && (next === undefined || after(next, other))) next = other;
    }
    return next;
  };
}

/** Left and right follow a line; up and down go to the nearest point of the next line that way. */
export function alongLines(shapes: Shapes, firstMarks: number[]): Neighbour {
  return (mark, direction) => {
    if (direction === "left") return mark > 0 ? mark - 1 : undefined;
    if (direction === "right") return mark + 1 < shapes.count ? mark + 1 : undefined;
    const distance = (other: number): number =>
      Math.abs(shapes.centre(other, 0) - shapes.centre(mark, 0));
    const nearest = firstMarks
      .map((from, i) => [from, firstMarks[i + 1] ?? shapes.count] as const)
      .flatMap(([from, to]) =>
        mark >= from && mark < to ? mark : (least(range(from, to), distance) ?? []),
      )
      .sort((a, b) => shapes.centre(a, 1) - shapes.centre(b, 1) || a - b);
    return nearest[nearest.indexOf(mark) + (direction === "up" ? -1 : 1)];
  };
}

/** Along the bands, arrows keep to a series; along the amounts, they go through a stack. */
export function amongBars(shapes: Shapes, bars: Bars, horizontal: boolean): Neighbour {
  return (mark, direction) => {
    const sign = direction === "left" || direction === "up" ? -1 : 1;
    const dimension = direction === "left" || direction === "right" ? 0 : 1;
    const ahead = (other: number): number =>
      // Bars of zero can lie on one another, and still need an order.
      sign *
      (shapes.centre(other, dimension) - shapes.centre(mark, dimension) || (other - mark) / 1e6);
    const same = (of: ArrayLike<number>, other: number): boolean =>
      of[shapes.row(other)] === of[shapes.row(mark)];
    const throughStack = (dimension === 0) === horizontal;
    const candidates = range(shapes.count).filter((other) => {
      if (throughStack) return !bars.grouped && same(bars.places, other) && ahead(other) > 0;
      return ahead(other) > 0 && (bars.grouped || !same(bars.places, other));
    });
    return least(
      candidates,
      (other) =>
        ahead(other) + (throughStack || bars.grouped || same(bars.series, other) ? 0 : 0.01),
    );
  };
}
