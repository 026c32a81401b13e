/** Marks that are too many for elements, where there is no canvas: a few long paths. */
import { pair, round, tag } from "../../base/tag.js";
import type { Attributes } from "../../base/tag.js";
import { coloured } from "../../base/theme.js";
import type { Tag } from "../../drawing.js";
import { cloudPaths, isCloud } from "./cloud.js";
import { borderWidth, pieceClass, strokeLook } from "./elements.js";
import { pathData } from "./outline.js";
import type { Shapes } from "./shapes.js";

/** A path does not darken where it overlaps itself, so the 2nd, 4th, ... on a pixel start new ones. */
const mostCoats = 5;

/** Says which coat of paint each shape goes in, or -1 if it would add nothing to those before it. */
function coats(shapes: Shapes): (shape: number) => number {
  if (!shapes.plain && shapes.form !== "dot") return () => 0;
  const hits = new Map<string, number>();
  return (shape) => {
    const dot = shapes.round[shape];
    const { x, y, width, height } = shapes.box(shape);
    const key = [x, y, width, height].map(Math.round).join() + (dot ? shapes.colour(shape) : "");
    const count = (hits.get(key) ?? 0) + 1;
    hits.set(key, count);
    const coat = 31 - Math.clz32(count);
    return count === 1 << coat && coat < (dot ? mostCoats : 1) ? coat : -1;
  };
}

/** A filled circle is a stroke of no length, which takes the fewest letters. */
const dotSize = (shapes: Shapes, shape: number): number =>
  shapes.round[shape] && !shapes.hollow && !shapes.outline(shape)
    ? Math.max(0.5, Math.round(shapes.box(shape).width * 2) / 2)
    : 0;

function dataOf(shapes: Shapes, shape: number): string {
  const outline = shapes.outline(shape);
  if (outline) return pathData(outline);
  const { x, y, width, height } = shapes.box(shape);
  if (!shapes.round[shape])
    return `M${pair(x, y)}h${round(width)}v${round(height)}h${round(-width)}z`;
  const r = round(width / 2);
  if (shapes.hollow) return `M${pair(x, y + r)}a${r},${r} 0 1 0 0-.01z`;
  return `M${Math.round((x + r) * 10) / 10},${Math.round((y + r) * 10) / 10}h0`;
}

function lookOf(shapes: Shapes, shape: number, size: number, opacity: number): Attributes {
  const { form } = shapes;
  const colour = shapes.colour(shape);
  if (size) {
    const stroke = { "stroke-width": size, "stroke-opacity": Math.min(1, opacity * 1.3) };
    return { ...coloured(colour, "lv-line"), ...stroke };
  }
  if (shapes.stroked(shape))
    return { ...coloured(colour, "lv-line"), ...strokeLook(shapes, opacity) };
  const piece = form === "region" || form === "slice";
  return {
    ...coloured(colour, piece ? pieceClass(shapes) : "lv-fill"),
    "stroke-width": piece ? borderWidth(shapes) : undefined,
    "fill-opacity": opacity < 1 ? opacity : undefined,
    "shape-rendering": form === "tile" ? "crispEdges" : undefined,
  };
}

/** One path for each look, without the marks that would land on another's pixel. */
export function mergedPaths(shapes: Shapes): Tag[] {
  // A cloud is counted once for each colour, and a ramp has 65.
  if (isCloud(shapes) && shapes.colours.length < 70) return cloudPaths(shapes);
  const paths = new Map<string, { look: Attributes; parts: string[] }>();
  const coatOf = coats(shapes);
  for (let i = 0; i < shapes.count; i++) {
    const shape = shapes.order?.[i] ?? i;
    const coat = shapes.unseen[shape] ? -1 : coatOf(shape);
    if (coat < 0) continue;
    const size = dotSize(shapes, shape);
    const opacity = shapes.opacities
      ? Math.ceil(shapes.opacityOf(shape) * 20) / 20
      : shapes.opacity;
    const key = `${coat} ${size} ${opacity} ${shapes.colour(shape)}`;
    let path = paths.get(key);
    if (!path) paths.set(key, (path = { look: lookOf(shapes, shape, size, opacity), parts: [] }));
    path.parts.push(dataOf(shapes, shape));
  }
  return [...paths.values()].flatMap(({ look, parts }) =>
    inRuns(parts).map((d) => tag("path", { ...look, d })),
  );
}

/** XML parsers refuse an attribute of ten million letters, so a path stops well short of that. */
function inRuns(parts: string[], most = 5000): string[] {
  return Array.from({ length: Math.ceil(parts.length / most) }, (_, run) =>
    parts.slice(run * most, (run + 1) * most).join(""),
  );
}
