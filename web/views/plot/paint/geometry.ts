/** How points and boxes lie against lines and outlines. */
import type { Box } from "../../drawing.js";
import type { Outline } from "./outline.js";

type Edge = (x1: number, y1: number, x2: number, y2: number) => void;

function eachEdge({ rings, closed }: Outline, visit: Edge): void {
  for (const ring of rings) {
    const { length } = ring;
    for (let to = closed ? 0 : 2; to < length; to += 2) {
      const from = (to || length) - 2;
      visit(ring[from] ?? 0, ring[from + 1] ?? 0, ring[to] ?? 0, ring[to + 1] ?? 0);
    }
  }
}

export function gapToSegment(x: number, y: number, ...[x1, y1, x2, y2]: Parameters<Edge>): number {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const along = ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0;
  const within = Math.max(0, Math.min(1, along));
  return Math.sqrt((x1 + within * dx - x) ** 2 + (y1 + within * dy - y) ** 2);
}

export function gapToBox(x: number, y: number, box: Box): number {
  const dx = Math.max(0, box.x - x, x - box.x - box.width);
  const dy = Math.max(0, box.y - y, y - box.y - box.height);
  return Math.sqrt(dx * dx + dy * dy);
}

export function encloses(outline: Outline, x: number, y: number): boolean {
  let crossings = 0;
  eachEdge(outline, (x1, y1, x2, y2) => {
    if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) crossings++;
  });
  return outline.closed && crossings % 2 === 1;
}

/** The distance to the nearest edge, from inside or outside. */
export function gapToEdge(outline: Outline, x: number, y: number): number {
  let least = Infinity;
  eachEdge(outline, (x1, y1, x2, y2) => {
    least = Math.min(least, gapToSegment(x, y, x1, y1, x2, y2));
  });
  return least;
}

export const overlap = (a: Box, b: Box): boolean =>
  a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height;

export const holds = (outer: Box, inner: Box): boolean =>
  !gapToBox(inner.x, inner.y, outer) &&
  !gapToBox(inner.x + inner.width, inner.y + inner.height, outer);

export function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

/** Whether any of an outline, or of what it encloses, is in a box. */
export function meets(outline: Outline, box: Box): boolean {
  const [halfWidth, halfHeight] = [box.width / 2, box.height / 2];
  const [x, y] = [box.x + halfWidth, box.y + halfHeight];
  let crossings = 0;
  // An edge misses a box only if they are apart along x, along y, or at right angles to the edge.
  eachEdge(outline, (x1, y1, x2, y2) => {
    const [dx, dy] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
    const apart =
      Math.abs((x1 + x2) / 2 - x) > halfWidth + dx / 2 ||
      Math.abs((y1 + y2) / 2 - y) > halfHeight + dy / 2 ||
      Math.abs((x - x1) * (y2 - y1) - (y - y1) * (x2 - x1)) > halfWidth * dy + halfHeight * dx;
    if (!apart) crossings++;
  });
  return crossings > 0 || encloses(outline, x, y);
}
