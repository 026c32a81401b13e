/** The lines, areas and bands that join a series' points. */
import { area, curveLinear, curveMonotoneX, curveStepAfter, line } from "d3-shape";
import { nth } from "../base/marks.js";
import { tag } from "../base/tag.js";
import type { Child } from "../base/tag.js";
import { coloured } from "../base/theme.js";
import type { Colour } from "../base/theme.js";

export const curves = { linear: curveLinear, smooth: curveMonotoneX, step: curveStepAfter };

export interface Stroke {
  ink: Colour;
  curve: keyof typeof curves;
  dashes: string | undefined;
  weight: number;
  /** The opacity of the area under the line; 0 for none. */
  fill: number;
}

/** Pixels for each row of a chart. NaN is a gap. */
export interface Vertices {
  x: Float64Array;
  y: Float64Array;
  base: Float64Array;
  low: Float64Array;
  high: Float64Array;
}

/**
 * The rows that shape a line at this size: within each half pixel, the first, the last and the two
 * extremes. The picture is the same, and a million points become a few thousand.
 */
function outlineRows({ x, y }: Vertices, from: number, to: number): number[] {
  const kept: number[] = [];
  for (let first = from; first < to;) {
    const slot = Math.floor(nth(x, first) * 2);
    let [last, least, most] = [first, first, first];
    const gap = isNaN(nth(y, first));
    while (
      last + 1 < to &&
      Math.floor(nth(x, last + 1) * 2) === slot &&
      isNaN(nth(y, last + 1)) === gap
    ) {
      last++;
      if (nth(y, last) < nth(y, least)) least = last;
      if (nth(y, last) > nth(y, most)) most = last;
    }
    kept.push(...new Set([first, Math.min(least, most), Math.max(least, most), last]));
    first = last + 1;
  }
  return kept;
}

/** The fills and the line for the rows from `from` up to `to`. */
export function traces(
  vertices: Vertices,
  from: number,
  to: number,
  stroke: Stroke,
): [Child[], Child] {
  const rows = outlineRows(vertices, from, to);
  const read = (values: Float64Array) => (row: number) => nth(values, row);
  const [x, y] = [read(vertices.x), read(vertices.y)];
  const curve = curves[stroke.curve];
  const fill = (lower: Float64Array, upper: Float64Array, opacity: number): Child => {
    const defined = (row: number): boolean => !isNaN(x(row) + nth(lower, row) + nth(upper, row));
    const d =
      opacity > 0 &&
      area(x, read(lower), read(upper)).defined(defined).curve(curve).digits(2)(rows);
    return (
      !!d &&
      tag("path", { ...coloured(stroke.ink, "lv-fill lv-trace"), "fill-opacity": opacity, d })
    );
  };
  const d = line(x, y)
    .defined((row) => !isNaN(x(row) + y(row)))
    .curve(curve)
    .digits(2)(rows);
  const look = { "stroke-width": stroke.weight, "stroke-dasharray": stroke.dashes };
  return [
    [fill(vertices.base, vertices.y, stroke.fill), fill(vertices.low, vertices.high, 0.18)],
    !!d && tag("path", { ...coloured(stroke.ink, "lv-line lv-trace"), ...look, d }),
  ];
}
