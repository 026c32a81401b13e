/** The geometry of boxes. */
import type { Box } from "../../drawing.js";

export type Segment = [x1: number, y1: number, x2: number, y2: number];

/** Less than this is rounding. */
const slack = 0.01;

export const overlaps = (a: Box, b: Box): boolean =>
  a.x + slack < b.x + b.width &&
  b.x + slack < a.x + a.width &&
  a.y + slack < b.y + b.height &&
  b.y + slack < a.y + a.height;

export const holds = (outer: Box, inner: Box): boolean =>
  inner.x + slack >= outer.x &&
  inner.y + slack >= outer.y &&
  inner.x + inner.width - slack <= outer.x + outer.width &&
  inner.y + inner.height - slack <= outer.y + outer.height;

export const grown = ({ x, y, width, height }: Box, dx: number, dy: number): Box => ({
  x: x - dx,
  y: y - dy,
  width: width + 2 * dx,
  height: height + 2 * dy,
});

/** Whether a segment passes through a box: the parts of it within each pair of sides must meet. */
export function crosses(box: Box, [x1, y1, x2, y2]: Segment): boolean {
  const part = (from: number, to: number, side: number, size: number): [number, number] => {
    if (from === to) return from >= side && from <= side + size ? [0, 1] : [1, 0];
    const [a, b] = [(side - from) / (to - from), (side + size - from) / (to - from)];
    return [Math.min(a, b), Math.max(a, b)];
  };
  const [across, down] = [part(x1, x2, box.x, box.width), part(y1, y2, box.y, box.height)];
  return Math.max(0, across[0], down[0]) <= Math.min(1, across[1], down[1]);
}
