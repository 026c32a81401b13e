/** Colours for numbers, and their legend. */
import { range } from "d3-array";
import { lab, rgb } from "d3-color";
import type { LegendEntry } from "../base/block.js";
import { nth } from "../base/marks.js";
import { moved, segment, tag } from "../base/tag.js";
import type { Picture } from "../base/tag.js";
import { label } from "../base/text.js";
import { isToken, mix, readColour, themeColour } from "../base/theme.js";
import type { Colour } from "../base/theme.js";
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
  ink(place: number): Colour;
  legend: LegendEntry[];
}

function readStops({ options }: Chart, usual: string[]): string[] {
  const given = options.option("colors", "colours");
  if (!given) return usual;
  if (given.value.kind !== "list")
    return schemes[given.choice(["sequential", "diverging", "grey"])];
  const stops = given.items().map((item) => {
    const ink = readColour(item);
    const stop = isToken(ink) ? themeColour(ink, "light") : ink;
    return isNaN(rgb(stop).r)
      ? item.expected("a colour by name, in hex or as rgb() or hsl()")
      : stop;
  });
  return stops.length > 1
    ? stops
    : given.fail("should list at least two colours, from low to high.");
}

function rampGlyph(
  { width: room, measure }: Chart,
  axis: Axis,
  domain: [number, number],
  inks: Colour[],
): Picture {
  const length = Math.min(200, room - 60);
  const along = scaleOf(axis, domain, 0, length);
  const { ticks } = numbersBelow({ axis, domain, scale: along, count: 4 }, false, measure);
  const half = (lines: string[]): number => measure(nth(lines, 0)) / 2;
  const left = Math.max(0, ...ticks.map(({ place, lines }) => half(lines) - along(place)));
  const right = Math.max(length, ...ticks.map(({ place, lines }) => along(place) + half(lines)));
  // Steps overlap by a pixel, so that no seams show between them.
  const bar = inks.map((fill, i) => {
    const x = (i * length) / steps;
    return tag("rect", { x, width: Math.min(length - x, length / steps + 1), height: 10, fill });
  });
  const scale = ticks.flatMap(({ place, lines }) => [
    segment(along(place), 10, along(place), 14, { class: "lv-axis" }),
    label(nth(lines, 0), along(place), 22, { class: "lv-quiet", "text-anchor": "middle" }),
  ]);
  return { width: left + right, height: 30, content: [moved(left, 0, [...bar, ...scale])] };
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

  const glyph = rampGlyph(chart, axis, domain, inks);
  return {
    ink: (place) => nth(inks, Math.min(steps - 1, Math.max(0, Math.round(step(place))))),
    legend: axis.least > axis.most ? [] : [{ label: "", glyph }],
  };
}

/** Black or white, whichever reads on a colour. */
export const inkOn = (fill: string): string => (lab(fill).l > 52 ? "#000000" : "#ffffff");
