import type { Box, Marks } from "../views/drawing.js";

const cellSize = 8;
/** Marks may lie outside the picture. Those past this many cells share the last one. */
const mostCells = 512;

const cellOf = (position: number): number =>
  Math.max(0, Math.min(mostCells - 1, Math.floor(position / cellSize)));

/**
 * A uniform grid over the centres of a panel's marks. It is built in one pass, and unlike a
 * quadtree it does not deepen where thousands of points coincide.
 */
export class SpatialIndex {
  /** Each mark's centre and half its width and height. */
  private readonly boxes: Float32Array;
  /** The last mark in each cell, counted from 1. Marks chain through `earlier`. */
  private readonly latest = new Map<number, number>();
  private readonly earlier: Uint32Array;
  private reachX = 0;
  private reachY = 0;

  constructor(marks: Pick<Marks, "count" | "box">) {
    this.boxes = new Float32Array(marks.count * 4);
    this.earlier = new Uint32Array(marks.count);
    for (let mark = 0; mark < marks.count; mark++) {
      const box = marks.box(mark);
      if (!box || !Number.isFinite(box.x + box.y + box.width + box.height)) continue;
      const x = (this.boxes[mark * 4] = box.x + box.width / 2);
      const y = (this.boxes[mark * 4 + 1] = box.y + box.height / 2);
      this.reachX = Math.max(this.reachX, (this.boxes[mark * 4 + 2] = box.width / 2));
      this.reachY = Math.max(this.reachY, (this.boxes[mark * 4 + 3] = box.height / 2));
      const cell = cellOf(y) * mostCells + cellOf(x);
      this.earlier[mark] = this.latest.get(cell) ?? 0;
      this.latest.set(cell, mark + 1);
    }
  }

  /** The mark whose edge is nearest, within `radius`; of several under the point, the most central. */
  nearest(x: number, y: number, radius: number): number | undefined {
    let best: number | undefined;
    let bestGap = Infinity;
    let bestOffset = Infinity;
    // Where marks are crowded the narrow search succeeds, and spares the wide one.
    for (const reach of [Math.min(2, radius), radius]) {
      const area = { x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach };
      this.visit(area, (mark, dx, dy, halfWidth, halfHeight) => {
        const gap = Math.max(0, dx - halfWidth) ** 2 + Math.max(0, dy - halfHeight) ** 2;
        const offset = dx * dx + dy * dy;
        if (gap > reach * reach || gap > bestGap || (gap === bestGap && offset >= bestOffset))
          return;
        best = mark;
        bestGap = gap;
        bestOffset = offset;
      });
      if (best !== undefined) break;
    }
    return best;
  }

  /** The marks that touch an area. */
  touching(area: Box): number[] {
    const found: number[] = [];
    this.visit(area, (mark, dx, dy, halfWidth, halfHeight) => {
      if (dx <= halfWidth + area.width / 2 && dy <= halfHeight + area.height / 2) found.push(mark);
    });
    return found;
  }

  /** Visits every mark that might touch an area, with the distances between their centres. */
  private visit(
    area: Box,
    visitor: (mark: number, dx: number, dy: number, halfWidth: number, halfHeight: number) => void,
  ): void {
    const { boxes } = this;
    const x = area.x + area.width / 2;
    const y = area.y + area.height / 2;
    const spanX = area.width / 2 + this.reachX;
    const spanY = area.height / 2 + this.reachY;
    for (let row = cellOf(y - spanY); row <= cellOf(y + spanY); row++) {
      for (let column = cellOf(x - spanX); column <= cellOf(x + spanX); column++) {
        let entry = this.latest.get(row * mostCells + column);
        for (; entry; entry = this.earlier[entry - 1]) {
          const at = (entry - 1) * 4;
          const dx = Math.abs((boxes[at] ?? 0) - x);
          const dy = Math.abs((boxes[at + 1] ?? 0) - y);
          visitor(entry - 1, dx, dy, boxes[at + 2] ?? 0, boxes[at + 3] ?? 0);
        }
      }
    }
  }
}
