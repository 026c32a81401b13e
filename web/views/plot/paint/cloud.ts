/** Dots so many and so small that only their density can be seen. */
import { tag } from "../../base/tag.js";
import { coloured } from "../../base/theme.js";
import type { Tag } from "../../drawing.js";
import { extent } from "./bitmap.js";
import type { Shapes } from "./shapes.js";

export function isCloud({ form, count, opacity, opacities, boxes }: Shapes): boolean {
  if (form !== "dot" || count <= 20000 || opacity === 1 || opacities) return false;
  for (let at = 2; at < 4 * count; at += 4) if ((boxes[at] ?? 0) > 3) return false;
  return true;
}

/** A stroke through each run of neighbouring pixels that have at least so many dots. */
function runs(counts: Uint8ClampedArray, width: number, least: number): string {
  let data = "";
  for (let at = 0, last = -Infinity; at < counts.length; at++) {
    if ((counts[at] ?? 0) < least) continue;
    const [start, x] = [at, at % width];
    while ((counts[at + 1] ?? 0) >= least) at++;
    data += start - last <= x ? `m${start - last} 0` : `M${x}.5 ${(start - x) / width}.5`;
    data += `h${at - start}`;
    last = at;
  }
  return data;
}

/** A cloud without a canvas. Where it is twice as dense it gets another coat of paint. */
export function cloudPaths(shapes: Shapes): Tag[] {
  const { boxes, colourNumbers, unseen, order } = shapes;
  const [width, height] = extent(shapes);
  const counts = new Map<number, Uint8ClampedArray>();
  for (let i = 0; i < shapes.count; i++) {
    const shape = order?.[i] ?? i;
    const number = colourNumbers[shape] ?? 0;
    const radius = (boxes[4 * shape + 2] ?? 0) / 2;
    let own = counts.get(number);
    if (!own) counts.set(number, (own = new Uint8ClampedArray(width * height)));
    const x = Math.floor((boxes[4 * shape] ?? 0) + radius);
    const at = Math.floor((boxes[4 * shape + 1] ?? 0) + radius) * width + x;
    if (!unseen[shape]) own[at] = (own[at] ?? 0) + 1;
  }
  const look = { "stroke-width": boxes[2], "stroke-opacity": Math.min(1, shapes.opacity * 1.5) };
  return [1, 2, 4, 8, 16, 32].flatMap((least) =>
    [...counts].flatMap(([number, own]) => {
      const d = runs(own, width, least);
      return d
        ? tag("path", { ...coloured(shapes.colours[number] ?? "", "lv-line"), ...look, d })
        : [];
    }),
  );
}
