/** The shapes of a map: countries, districts, rivers. */
import { range, sort } from "d3-array";
import { geometryText } from "./atlas.js";
import type { FittedMap } from "./fit.js";
import { boundsOf, Recorder } from "../views/plot/paint/outline.js";
import type { Outline } from "../views/plot/paint/outline.js";
import { Shapes } from "../views/plot/paint/shapes.js";
import type { Drawn, Facet, Scaled } from "../views/plot/types.js";

/** A region with a value is drawn at least this wide, so that a Malta or a Singapore shows. */
const leastWidth = 2.5;

function atLeastADot(outline: Outline): Outline {
  const { x, y, width, height } = outline.anchor ?? boundsOf(outline.rings);
  if (!outline.closed || Math.max(width, height) >= leastWidth / 2) return outline;
  const dot = new Recorder();
  dot.arc(x + width / 2, y + height / 2, leastWidth / 2, 0, 2 * Math.PI);
  return { rings: dot.rings, closed: true, anchor: boundsOf(dot.rings) };
}

export function drawRegions(layer: Scaled, rows: Int32Array, facet: Facet): Drawn {
  const { at, columns } = layer;
  const { context } = facet;
  const map: FittedMap | undefined = facet.projected;
  const { region } = columns;
  const shapes = new Shapes("region", rows.length);
  if (!region) {
    if (rows.length) layer.row(0).need("region");
    return { shapes };
  }
  shapes.hollow = at.option("filled")?.flag() === false;
  shapes.strokeWidth = at.option("width")?.positive() ?? 1;
  shapes.dashes = at.option("dashed")?.flag() ? "4 3" : undefined;
  // Without colours of its own, it is the ground that other marks stand on.
  const valued = !!(columns.color ?? columns.opacity);
  const plain = !valued && !at.option("color", "colour");
  shapes.backdrop = !valued;

  const drawn = new Map<string, number>();
  let [shapeless, offMap, repeated] = [0, 0, false];
  for (const row of rows) {
    const text = geometryText(region, row);
    const outline = map?.outline?.(layer, row);
    if (text === undefined || !outline) {
      if (text === undefined) shapeless++;
      else offMap++;
      continue;
    }
    const earlier = drawn.get(text);
    if (earlier !== undefined && !repeated && layer.colour(earlier) !== layer.colour(row)) {
      repeated = true;
      const advice = "Keep one row for each region, or use `facet`.";
      context.warn(
        layer.row(row).path,
        `Two rows colour the same region, and the later hides the earlier. ${advice}`,
      );
    }
    drawn.set(text, row);
    const stroked = shapes.hollow || !outline.closed;
    const colour = !plain ? layer.colour(row) : stroked ? "--lv-axis" : "--lv-land";
    const shown = valued && colour !== "--lv-no-data" ? atLeastADot(outline) : outline;
    const shape = shapes.addOutline(row, shown, colour);
    if (layer.opacity) shapes.setOpacity(shape, layer.opacity(row));
  }
  if (shapeless) facet.note(context.locale.say("regionsWithoutShape", { n: shapeless }));
  if (offMap && valued && !map?.cropped)
    facet.note(context.locale.say("regionsOffMap", { n: offMap }));
  // Small regions go in front, where an enclave is not covered by the one around it.
  shapes.order = sort(range(shapes.count), (shape) => {
    const { width, height } = shapes.box(shape);
    return -width * height;
  });
  return { shapes };
}
