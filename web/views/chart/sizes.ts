import { ticks } from "d3-array";
import { nth } from "../base/marks.js";
import { Axis } from "./axis.js";
import type { Channel } from "./colours.js";
import type { Column } from "./column.js";
import { dotGlyph, heading } from "./legend.js";
import type { Chart } from "./options.js";
import { brief, numberFormat } from "./ticks.js";

export interface Radii extends Channel<number> {
  axis: Axis;
  most: number;
}

/** The radius of the largest circle in a legend. */
const largestSample = 16;

/** Points shrink as they multiply. With `sizes`, a point's area shows its value. */
export function readRadii(chart: Chart, sizes: Column | undefined, count: number): Radii {
  const axis = new Axis(chart.at, "size", { type: "number", allowed: ["number"], amounts: true });
  const places = sizes && axis.encode(sizes);
  // The side of the square that each point would have if they were spread evenly.
  const share = Math.sqrt((chart.width * (chart.height ?? chart.usualHeight)) / (count || 1));
  const usual = Math.min(4.5, Math.max(1, Math.sqrt(share) * 0.66));
  if (!places || axis.most <= 0) return { axis, of: () => usual, most: usual, legend: [] };

  const [least, most] = [
    Math.min(usual, 2.5),
    Math.min(chart.width / 22, 28, Math.max(4, share * 0.6)),
  ];
  const radius = (size: number): number =>
    Math.max(least, size > 0 ? most * Math.sqrt(size / axis.most) : 0);
  const top = ticks(0, axis.most * Math.min(1, (largestSample / most) ** 2), 3).at(-1) ?? 0;
  const write = numberFormat(axis, brief);
  const samples = [top / 10, top / 2, top]
    .filter((size) => !axis.whole || Number.isInteger(size))
    .map((size) => ({ label: write(size), glyph: dotGlyph("--lv-faint", radius(size)) }));
  return {
    axis,
    of: (row) => radius(nth(places, row)),
    most,
    legend: [...heading(axis.title), ...samples],
  };
}
