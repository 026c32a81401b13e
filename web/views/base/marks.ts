import type { Value } from "../../engine/value.js";
import type { Description, Marks } from "../drawing.js";
import type { Cursor } from "./cursor.js";

export type Neighbour = Marks["neighbour"];

/** An item that is known to be there. */
export function nth<T>(items: ArrayLike<T>, index: number): T {
  const item = items[index];
  if (item === undefined) throw new RangeError(`There is no item ${String(index)}.`);
  return item;
}

export const idsOf = ({ id, end }: Value): number[] =>
  Array.from({ length: end - id }, (_, i) => id + i);

/** Any arrow key steps through the marks in order. */
export const inSequence =
  (count: number): Neighbour =>
  (mark, direction) => {
    const next = mark + (direction === "left" || direction === "up" ? -1 : 1);
    return next >= 0 && next < count ? next : undefined;
  };

/** Arrow keys move by row and column, over any gaps. `markAt` gives -1 for a gap. */
export function inGrid(
  rows: number,
  columns: number,
  cellOf: (mark: number) => number,
  markAt: (cell: number) => number,
): Neighbour {
  return (mark, direction) => {
    const step = direction === "left" || direction === "up" ? -1 : 1;
    // Sideways goes on into the next row, so that no mark is out of reach.
    const stride = direction === "up" || direction === "down" ? step * columns : step;
    for (let cell = cellOf(mark) + stride; cell >= 0 && cell < rows * columns; cell += stride) {
      if (markAt(cell) >= 0) return markAt(cell);
    }
    return undefined;
  };
}

/** Without the signs, exponents and outer zeros that two spellings of one number differ in. */
const digitsOf = (text: string): string =>
  text.replace(/[e×].*|\P{Nd}/gu, "").replace(/^0+|0+$/g, "");

/** Marks that are pieces of HTML, one for each of some values. */
export function textMarks(
  parts: Cursor[],
  describe: (mark: number) => Description,
  /** The text that a mark shows. */
  shown: (mark: number) => string,
  neighbour = inSequence(parts.length),
): Marks {
  return {
    count: parts.length,
    path: (mark) => nth(parts, mark).path,
    scalars: (mark) => idsOf(nth(parts, mark).value),
    principal: (mark) => nth(parts, mark).value.id,
    describe,
    rounded: (mark) =>
      nth(parts, mark).value.kind === "number" &&
      digitsOf(shown(mark)) !== digitsOf(describe(mark).fields[0]?.[1] ?? ""),
    box: () => undefined,
    neighbour,
  };
}
