/** Puts labels beside points, wherever they cover neither a point nor another label. */
import { label, lineHeight, truncate } from "../base/text.js";
import type { Measure } from "../base/text.js";
import type { Box, Tag } from "../drawing.js";
import type { Frame } from "./frame.js";
import type { Shapes } from "./shapes.js";

/** More than this could not fit on a chart, so the rest are not tried. */
const mostTried = 300;

const overlaps = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const widened = ({ x, y, width, height }: Box, dx: number, dy: number): Box => ({
  x: x - dx,
  y: y - dy,
  width: width + 2 * dx,
  height: height + 2 * dy,
});

/** The sides to try, best first, as directions from the point. */
const sides = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
] as const;

export function pointLabels(
  labelled: [mark: number, text: string][],
  shapes: Shapes,
  frame: Frame,
  measure: Measure,
): Tag[] {
  if (!labelled.length) return [];
  const points = Array.from({ length: Math.min(shapes.count, 3000) }, (_, mark) =>
    shapes.box(mark),
  );
  const placed: Box[] = [];
  // A few labels were chosen by the author, and matter more than the points they may cover. So do
  // those of the few largest bubbles.
  const insistent = labelled.length <= 12;
  // Among many points, labels packed as tightly as they could be would bury the data.
  const clear = labelled.length > 40 ? 11 : 1.5;
  return labelled.slice(0, mostTried).flatMap(([mark, full], rank) => {
    const text = truncate(full, 150, measure);
    const [width, height] = [measure(text), lineHeight - 2];
    const radius = shapes.box(mark).width / 2;
    const spots = sides
      .map(([dx, dy]) => {
        const reach = radius * (dx && dy ? 0.71 : 1) + (dy ? 1.5 : 4);
        const x = shapes.centre(mark, 0) + dx * (reach + width / 2) - width / 2;
        const y = shapes.centre(mark, 1) + dy * (reach + height / 2) - height / 2;
        return { x, y, width, height, dx };
      })
      .filter((box) => box.x >= frame.left && box.x + width <= frame.width)
      .filter((box) => box.y >= frame.top - 6 && box.y + height <= frame.bottom)
      .filter((box) => !placed.some((other) => overlaps(box, other)))
      .map((box) => ({
        box,
        covers: points.filter((p, i) => i !== mark && overlaps(widened(box, 6, 0), p)).length,
      }))
      .sort((a, b) => a.covers - b.covers);
    const best = spots[0];
    if (!best || (best.covers && !insistent && !(rank < 5 && radius > 8 && best.covers < 4)))
      return [];
    const { x, y, dx } = best.box;
    placed.push(widened(best.box, 2 * clear, clear));
    const look = { class: "lv-text lv-over", "text-anchor": ["end", "middle", "start"][dx + 1] };
    return [label(text, x + ((1 - dx) * width) / 2, y + height / 2, look, full)];
  });
}
