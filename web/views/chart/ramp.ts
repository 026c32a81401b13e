/** Colours for numbers, and their legend. */
import { range } from "d3-array";
import { lab, rgb } from "d3-color";

import type { LegendEntry } from "../base/block.js";
import { nth } from "../base/marks.js";
import { segment, tag } from "../base/tag.js";
import { label } from "../base/text.js";
import { isToken, mix, readInk, themeColour } from "../base/theme.js";
import type { Ink } from "../base/theme.js";
import type { Axis } from "./axis.js";
import type { Chart } from "./options.js";
import { domainOf, scaleOf } from "./scale.js";
import { numbersBelow } from "./tick-labels.js";

/** Lightness changes steadily along each, or along each half, so they read without hue. */
const schemes = {
  sequential: ["#f1f7d9", "#a9dbb8", "#46aebf", "#2469ac", "#1c2b6e"],
  diverging: ["#1d4f91", "#6aa9d6", "#f4f2ec", "#eb9263", "#a11d2b"],
  grey: ["#000000", "#ffffff"],
};
/** Points are small, so both ends of their ramp must stand out from either background. */
const forPoints = ["#e8b923", "#4fb37c", "#2a82b0", "#6a46b0"];

/** Odd, so that the middle of a diverging ramp is a step of its own. */
const steps = 65;

export interface Ramp {
  ink(place: number): Ink;
  legend: LegendEntry[];
}

function readStops({ options }: Chart, usual: string[]): string[] {
  const given = options.option("colors", "colours");
  if (!given) return usual;
  if (given.value.kind !== "list")
    return schemes[given.choice(["sequential", "diverging", "grey"])];
  const stops = given.items().map((item) => {
    const ink = readInk(item);
    const stop = isToken(ink) ? themeColour(ink, "light") : ink;
    return isNaN(rgb(stop).r)
      ? item.expected("a colour by name, in hex or as rgb() or hsl()")
      : stop;
  });
  return stops.length > 1
    ? stops
    : given.fail("should list at least two colours, from low to high.");
}

export function readRamp(chart: Chart, axis: Axis, marks: "tiles" | "points"): Ramp {
  const signed = axis.least < 0 && axis.most > 0;
  const stops = readStops(
    chart,
    marks === "points" ? forPoints : schemes[signed ? "diverging" : "sequential"],
  );
  const inks = range(steps).map((step) => {
    const along = (step / (steps - 1)) * (stops.length - 1);
    return mix(nth(stops, Math.floor(along)), nth(stops, Math.ceil(along)), along % 1);
  });
  let domain = domainOf(axis);
  if (stops === schemes.diverging && signed && axis.fixed.every(isNaN)) {
    const reach = Math.max(-axis.least, axis.most);
    domain = [-reach, reach];
  }
  const step = scaleOf(axis, domain, 0, steps - 1);

  const width = Math.min(220, chart.width - 20);
  const along = scaleOf(axis, domain, 0, width);
  const { ticks } = numbersBelow(axis, domain, along, 5, false, chart.measure);
  const bar = inks.map((fill, i) => {
    const x = (i * width) / steps;
    return tag("rect", { x, width: Math.min(width - x, width / steps + 1), height: 10, fill });
  });
  const scale = ticks.flatMap(({ place, lines }) => {
    const [x, half] = [along(place), chart.measure(nth(lines, 0)) / 2];
    const look = { class: "lv-quiet", "text-anchor": "middle" };
    return [
      segment(x, 10, x, 14, { class: "lv-axis" }),
      label(nth(lines, 0), Math.min(width - half, Math.max(half, x)), 22, look),
    ];
  });
  const glyph = { width, height: 30, content: [...bar, ...scale] };
  return {
    ink: (place) => nth(inks, Math.min(steps - 1, Math.max(0, Math.round(step(place))))),
    legend: axis.least > axis.most ? [] : [{ label: "", glyph }],
  };
}

/** Black or white, whichever reads on a colour. */
export const inkOn = (fill: string): string => (lab(fill).l > 52 ? "#000000" : "#ffffff");
