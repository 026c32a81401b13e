/** What the pointer picks. Each function here is one member of `Hits`, for the shapes of one layer. */
import type { Box } from "../../drawing.js";
import { encloses, gapToBox, gapToEdge, gapToSegment } from "./geometry.js";
import { holds, meets, overlap, union } from "./geometry.js";
import type { Shapes } from "./shapes.js";

/**
 * Pixels added to the distance from each kind of target, so that a small one wins when it is near:
 * a dot over its line, either over the bar or region behind it, and anything over a shaded period.
 */
const handicap = { line: 1, sliver: 2.5, area: 4, cover: 8, backdrop: 13.5 };

/** Past this many, the points of a line are closer than the pointer's reach. */
const mostJoined = 20000;

type Point = [x: number, y: number];

/** The points halfway along the lines that join a dot to its neighbours. */
function halfways(shapes: Shapes, shape: number): Point[] {
  const { joined } = shapes;
  if (!joined || shapes.count > mostJoined) return [];
  const middle = (other: number, dimension: 0 | 1): number =>
    (shapes.centre(shape, dimension) + shapes.centre(other, dimension)) / 2;
  return [shape - 1, shape + 1]
    .filter((other) => joined[Math.max(shape, other)])
    .map((other) => [middle(other, 0), middle(other, 1)]);
}

export function bounds(shapes: Shapes, shape: number): Box {
  const cover = shapes.cover(shape);
  let all = cover ? union(shapes.box(shape), cover) : shapes.box(shape);
  if (shapes.joined)
    for (const [x, y] of halfways(shapes, shape)) all = union(all, { x, y, width: 0, height: 0 });
  return all;
}

function dotDistance(shapes: Shapes, shape: number, x: number, y: number): number {
  const [cx, cy] = [shapes.centre(shape, 0), shapes.centre(shape, 1)];
  const radius = (shapes.boxes[4 * shape + 2] ?? 0) / 2;
  let least = Math.max(0, Math.sqrt((x - cx) ** 2 + (y - cy) ** 2) - radius);
  if (shapes.joined) {
    for (const end of halfways(shapes, shape))
      least = Math.min(least, gapToSegment(x, y, cx, cy, ...end) + handicap.line);
  }
  const cover = shapes.cover(shape);
  return cover ? Math.min(least, gapToBox(x, y, cover) + handicap.cover) : least;
}

export function distance(shapes: Shapes, shape: number, x: number, y: number): number {
  const { form } = shapes;
  if (form === "dot") return dotDistance(shapes, shape, x, y);
  const box = shapes.box(shape);
  const outline = shapes.outline(shape);
  const gap = !outline
    ? gapToBox(x, y, box)
    : encloses(outline, x, y)
      ? 0
      : gapToEdge(outline, x, y);
  if (shapes.backdrop) return gap + handicap.backdrop;
  if (outline?.closed === false || form === "text") return gap + handicap.line;
  // Borders drawn over a map leave its regions to the pointer.
  if (shapes.hollow) return gap + handicap.cover;
  const sliver = form === "bar" && Math.min(box.width, box.height) < 3;
  return gap + (sliver ? handicap.sliver : handicap.area);
}

export function swept(shapes: Shapes, shape: number, area: Box): boolean {
  const box = shapes.box(shape);
  if (shapes.backdrop) return holds(area, box);
  if (!overlap(box, area)) return false;
  if (shapes.form === "dot")
    return gapToBox(shapes.centre(shape, 0), shapes.centre(shape, 1), area) <= box.width / 2;
  const outline = shapes.outline(shape);
  return !outline || holds(area, box) || meets(outline, area);
}

export function anchor(shapes: Shapes, shape: number): Box | undefined {
  if (shapes.form !== "line") return shapes.outline(shape)?.anchor;
  return { x: shapes.centre(shape, 0) - 2, y: shapes.centre(shape, 1) - 2, width: 4, height: 4 };
}
