import type { LegendEntry } from "../base/block.js";
import { nth } from "../base/marks.js";
import type { Colour } from "../base/theme.js";
import type { Axis } from "./axis.js";
import type { Column } from "./column.js";
import { dotGlyph, heading, seriesLegend, squareGlyph } from "./legend.js";
import { seriesInks } from "./options.js";
import type { Chart } from "./options.js";
import { readRamp } from "./ramp.js";

/** What a column's values turn into, row by row, and the legend that explains it. */
export interface Channel<T> {
  of(row: number): T;
  legend: LegendEntry[];
}

/** Names take the palette's colours; numbers and dates take a ramp's. */
export function readColours(
  chart: Chart,
  axis: Axis,
  column: Column,
  marks: "tiles" | "points",
): Channel<Colour> {
  const places = axis.encode(column);
  const ramp = axis.type === "category" ? undefined : readRamp(chart, axis, marks);
  const inks = ramp ? [] : seriesInks(chart, axis.categories);
  const glyph = marks === "tiles" ? squareGlyph : dotGlyph;
  const known = ramp?.legend ?? seriesLegend(axis.categories, (i) => glyph(nth(inks, i)));
  const unknown = places.some(isNaN) ? [{ label: "No value", glyph: glyph("--lv-faint") }] : [];
  return {
    of(row) {
      const place = nth(places, row);
      return isNaN(place) ? "--lv-faint" : (ramp?.ink(place) ?? nth(inks, place));
    },
    legend: [...heading(axis.title), ...known, ...unknown],
  };
}
