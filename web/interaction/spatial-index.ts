import type { Box, Hits, Marks } from "../views/drawing.js";
import { gapToBox, overlap } from "../views/plot/paint/geometry.js";

const cellSize = 8;
/** Marks may lie outside the picture. Those past this many cells share the last one. */
const mostCells = 256;
/** A larger mark is kept out of the grid, where it would widen the search for all the others. */
const largest = 48;

const cellOf = (position: number): number =>
  Math.max(0, Math.min(mostCells - 1, Math.floor(position / cellSize)));

const nowhere: Box = { x: NaN, y: NaN, width: NaN, height: NaN };

/** For marks that fill their boxes. */
function boxHits(marks: Pick<Marks, "box">): Omit<Hits, "anchor"> {
  const bounds = (mark: number): Box => marks.box(mark) ?? nowhere;
  return {
    bounds,
    distance: (mark, x, y) => gapToBox(x, y, bounds(mark)),
    swept: (mark, area) => overlap(bounds(mark), area),
  };
}

/**
 * A uniform grid over the centres of a panel's marks. It is built in one pass, and unlike a
 * quadtree it does not deepen where thousands of points coincide.
 */
export class SpatialIndex {
  private readonly hits: Omit<Hits, "anchor">;
  /** For each row of cells, the last mark in each, counted from 1. Marks chain through `earlier`. */
  private readonly latest: (Uint32Array | undefined)[] = [];
  private readonly earlier: Uint32Array;
  private readonly large: [mark: number, bounds: Box][] = [];
  private reach = 0;

  constructor(private readonly marks: Pick<Marks, "count" | "box" | "hits">) {
    this.hits = marks.hits ?? boxHits(marks);
    this.earlier = new Uint32Array(marks.count);
    for (let mark = 0; mark < marks.count; mark++) {
      const { x, y, width, height } = this.hits.bounds(mark);
      if (!Number.isFinite(x + y + width + height)) continue;
      if (Math.max(width, height) > largest) {
        this.large.push([mark, { x, y, width, height }]);
        continue;
      }
      this.reach = Math.max(this.reach, width / 2, height / 2);
      const row = (this.latest[cellOf(y + height / 2)] ??= new Uint32Array(mostCells));
      const column = cellOf(x + width / 2);
      this.earlier[mark] = row[column] ?? 0;
      row[column] = mark + 1;
    }
  }

  /** The nearest mark within `radius`; of several as near, the most central, and then the last. */
  nearest(x: number, y: number, radius: number): number | undefined {
    let [best, bestGap, bestOffset] = [-1, Infinity, Infinity];
    // Where marks are crowded the narrow search succeeds, and spares the wide one.
    for (const reach of [Math.min(4, radius), radius]) {
      this.visit({ x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach }, (mark) => {
        const gap = this.hits.distance(mark, x, y);
        if (gap > reach || gap > bestGap) return;
        const box = this.marks.box(mark) ?? nowhere;
        const offset = (box.x + box.width / 2 - x) ** 2 + (box.y + box.height / 2 - y) ** 2;
        if (gap === bestGap && (offset - bestOffset || best - mark) > 0) return;
        [best, bestGap, bestOffset] = [mark, gap, offset];
      });
      if (best >= 0) return best;
    }
    return undefined;
  }

  /** The marks that a drag over an area takes in. */
  touching(area: Box): number[] {
    const found: number[] = [];
    this.visit(area, (mark) => {
      if (this.hits.swept(mark, area)) found.push(mark);
    });
    return found;
  }

  /** Visits every mark that might touch an area. */
  private visit(area: Box, visitor: (mark: number) => void): void {
    const { reach, earlier } = this;
    const [left, right] = [cellOf(area.x - reach), cellOf(area.x + area.width + reach)];
    for (let row = cellOf(area.y - reach); row <= cellOf(area.y + area.height + reach); row++) {
      for (let column = left; column <= right; column++) {
        for (let entry = this.latest[row]?.[column]; entry; entry = earlier[entry - 1])
          visitor(entry - 1);
      }
    }
    for (const [mark, bounds] of this.large) if (overlap(bounds, area)) visitor(mark);
  }
}
