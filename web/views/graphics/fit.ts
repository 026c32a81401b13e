/** Decides how large a graphic is drawn. */
import type { Context } from "../base/block.js";
import type { Cursor } from "../base/cursor.js";
import { usualHeight } from "../base/size.js";
import type { Box } from "../drawing.js";
import { extentOf, union } from "./elements.js";
import { flatten, nameOf } from "./flatten.js";
import type { Item } from "./flatten.js";

/** Pixels to a unit, across and up. */
type Zoom = [x: number, y: number];

const upright = { sx: 1, sy: -1, tx: 0, ty: 0 };

/** `uneven` says that some viewport within has different scales for x and y, as a chart has. */
function zoomFor(context: Context, { width, height }: Box, pixels: boolean, uneven: boolean): Zoom {
  const fitted = context.width / width;
  // A chart keeps its height as it narrows, or its rows of text would run into each other.
  if (pixels) return [Math.min(1, fitted), uneven ? 1 : Math.min(1, fitted)];
  // Units that make a strip, such as 5 years by 800 gigawatts, were never meant to be square.
  if (width / height < 0.5 || width / height > 4)
    return [fitted, (usualHeight(context.width, context.height) + 30) / height];
  const even = Math.min(fitted, 480 / height);
  return [even, even];
}

function inPixels(root: Cursor, { width, height }: Box): boolean {
  const [least, most] = [Math.min(width, height), Math.max(width, height)];
  if (most > 2000) return false;
  return nameOf(root) === "Viewport" ? least >= 100 && width / height > 0.5 : most >= 40;
}

/** Places the shapes, and shrinks them until any labels that hang outside are within the width. */
export function fit(at: Cursor, context: Context): [Item[], { width: number; height: number }] {
  const { measure } = context;
  const boundsOf = (items: Item[]): Box =>
    union(items.flatMap(({ shapes }) => shapes.map((shape) => extentOf(shape, measure)))) ?? {
      x: 0,
      y: 0,
      width: 0,
      height: 0,
    };
  const natural = flatten(at, upright, 1);
  const extent = boundsOf(nameOf(at) === "Viewport" ? natural.slice(0, 1) : natural);
  const pixels = inPixels(at, extent);
  const uneven = natural.some((item) => item.uneven);
  let [sx = 1, sy = 1] = zoomFor(context, extent, pixels, uneven).map((zoom) =>
    isFinite(zoom) ? zoom : 1,
  );
  const laid = (tx = 0, ty = 0): Item[] => flatten(at, { sx, sy: -sy, tx, ty }, pixels ? sy : 1);

  let bounds = boundsOf(laid());
  for (let pass = 0; pass < 3 && bounds.width > context.width + 0.5; pass++) {
    const shrink = Math.max(0.8, 1 - (bounds.width - context.width) / (extent.width * sx));
    [sx, sy] = [sx * shrink, sx === sy && !uneven ? sy * shrink : sy];
    bounds = boundsOf(laid());
  }
  const size = { width: Math.ceil(bounds.width - 0.5) || 1, height: Math.ceil(bounds.height) || 1 };
  return [laid(-bounds.x, -bounds.y), size];
}
