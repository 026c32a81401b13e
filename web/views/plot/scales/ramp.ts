/** Colours for numbers and dates: a smooth ramp, or steps of one. */
import { bisectRight, least, quantileSorted, range } from "d3-array";
import { rgb } from "d3-color";
import type { Cursor } from "../../base/cursor.js";
import { nth } from "../../base/marks.js";
import { isToken, mix, readColour, themeColour } from "../../base/theme.js";
import type { Colour } from "../../base/theme.js";
import type { Axis } from "./axis.js";
import { states, tidy } from "./numbers.js";
import { domainOf, scaleOf } from "./scale.js";
import type { Domain } from "./scale.js";
import { placesOf } from "./ticks.js";

/** Lightness changes steadily along each, or along each half, so they read without hue. */
const schemes = {
  sequential: ["#f1f7d9", "#a9dbb8", "#46aebf", "#2469ac", "#1c2b6e"],
  diverging: ["#1d4f91", "#6aa9d6", "#f4f2ec", "#eb9263", "#a11d2b"],
  grey: ["#000000", "#ffffff"],
};
/** A whole step or region in the palest of those would be lost on a white page. */
const forSteps = ["#dcedbb", ...schemes.sequential.slice(1)];
/** Points are small, so all of their ramp must stand out from either background. */
const forPoints = ["#e8b923", "#4fb37c", "#2a82b0", "#6a46b0"];
const divergingPoints = ["#1d4f91", "#5b9bd0", "#b4b4b0", "#e88a58", "#a11d2b"];

/** Odd, so that the middle of a diverging ramp is a shade of its own. */
const shades = 65;
const mostSteps = 20;

export interface Ramp {
  domain: Domain;
  /** From the start of the domain to its end. */
  colours: Colour[];
  /** Where each step gives way to the next. Undefined for a smooth ramp. */
  thresholds: number[] | undefined;
  colour(place: number): Colour;
}

function readStops(given: Cursor): string[] {
  if (given.value.kind !== "list")
    return schemes[given.choice(["sequential", "diverging", "grey"])];
  const stops = given.items().map((item) => {
    const colour = readColour(item);
    const stop = isToken(colour) ? themeColour(colour, "light") : colour;
    return isNaN(rgb(stop).r)
      ? item.expected("a colour by name, in hex or as rgb() or hsl()")
      : stop;
  });
  return stops.length > 1
    ? stops
    : given.fail("should list at least two colours, from low to high.");
}

function thresholdsOf(axis: Axis, places: readonly Float64Array[]): number[] | undefined {
  const { option, quantile } = axis.options;
  const steps = option("steps");
  const sorted = (all: number[]): number[] =>
    [...new Set(all)].filter(isFinite).sort((a, b) => a - b);
  if (steps?.value.kind === "list") return sorted(steps.items().map((item) => axis.place(item)));
  if (!steps && !quantile) return undefined;
  const count = Math.min(mostSteps, Math.ceil(steps?.positive() ?? 5));
  const [from, to] = domainOf(axis).sort((a, b) => a - b);
  const inside = (all: number[]): number[] => sorted(all).filter((at) => at > from && at < to);
  if (quantile) {
    const values = Float64Array.from(places.flatMap((own) => [...own]))
      .filter(isFinite)
      .sort();
    // The legend gives the thresholds exactly, so they are kept short.
    const short = (value = 0): number =>
      +value.toPrecision(
        Math.min(15, 3 + Math.max(0, Math.ceil(Math.log10(Math.abs(value) / (to - from))))),
      );
    return inside(range(1, count).map((i) => short(quantileSorted(values as never, i / count))));
  }
  const power = Math.floor(Math.log10((to - from) / count));
  const every = (digits: number): number[] => {
    const step = digits * 10 ** power;
    return range(Math.floor(from / step), to / step)
      .slice(0, 200)
      .map((i) => tidy(i * step));
  };
  const exact = (own: number[]): boolean =>
    own.every((at) => (axis.format ? states(axis.format, at) : !axis.whole || at % 1 === 0));
  // The rounder steps come first, and win a tie.
  const choices =
    axis.type === "number"
      ? [10, 1, 5, 2, 2.5, 4, 3, 1.5, 20, 100].map(every).filter(exact)
      : range(1, 2 * count).map((many) => placesOf(axis, [from, to], many));
  return least(choices.map(inside), (own: number[]) => Math.abs(own.length + 1 - count)) ?? [];
}

function shadeOf(stops: readonly string[], along: number): Colour {
  const at = Math.min(1, Math.max(0, along)) * (stops.length - 1);
  return mix(nth(stops, Math.floor(at)), nth(stops, Math.ceil(at)), at % 1);
}

/** Colours for categories that have an order, evenly along a ramp. */
export const shadesFor = (count: number, ramp: Cursor | undefined): Colour[] => {
  const stops = ramp ? readStops(ramp) : forSteps;
  return range(count).map((i) =>
    shadeOf(stops === schemes.sequential ? forSteps : stops, i / (count - 1 || 1)),
  );
};

/**
 * `places` are all the values on the axis. `filled` is whether the marks touch, and so may be pale,
 * `outlined` whether their shapes must show too, and `diverging` whether values of both signs part at zero unasked.
 */
export function rampOf(
  axis: Axis,
  places: readonly Float64Array[],
  given: Cursor | undefined,
  { filled, outlined, diverging }: Record<"filled" | "outlined" | "diverging", boolean>,
): Ramp {
  const asked = axis.options.option("middle");
  const signed = axis.numeric && axis.least < 0 && axis.most > 0;
  const diverges = !!asked || (diverging && signed);
  const usual = filled
    ? schemes[diverges ? "diverging" : "sequential"]
    : diverges
      ? divergingPoints
      : forPoints;
  const stops = given ? readStops(given) : usual;
  const middle = asked
    ? axis.place(asked)
    : signed && [schemes.diverging, divergingPoints].includes(stops)
      ? 0
      : NaN;
  const thresholds = thresholdsOf(axis, places);
  const shade = (along: number): Colour =>
    shadeOf(stops === schemes.sequential && (thresholds ?? outlined) ? forSteps : stops, along);

  const domain = domainOf(axis);
  const share = scaleOf(axis, domain, 0, 1);
  const centre = share(middle);
  if (thresholds) {
    const [count, reversed] = [thresholds.length + 1, domain[0] > domain[1]];
    // The steps on the two sides of the middle grow equally strong.
    const level = bisectRight(thresholds, middle) - (thresholds.includes(middle) ? 0.5 : 0);
    const reach = Math.max(level, count - 1 - level) || 1;
    const along = (step: number): number =>
      isNaN(middle) ? step / (count - 1 || 1) : 0.5 + (step - level) / (2 * reach);
    const colours = range(count).map((step) => shade(reversed ? 1 - along(step) : along(step)));
    return {
      domain,
      colours,
      thresholds,
      colour: (at) => nth(colours, bisectRight(thresholds, at)),
    };
  }

  // Values equally far from the middle are equally strong, unless the author fixed both ends.
  const even = isNaN(axis.fixed[0] + axis.fixed[1]);
  const along = (part: number): number => {
    const reach = even ? Math.max(centre, 1 - centre) : part < centre ? centre : 1 - centre;
    return isNaN(centre) ? part : 0.5 + (part - centre) / (2 * reach || 1);
  };
  const all = range(shades).map((step) => shade(step / (shades - 1)));
  const at = (part: number): Colour =>
    nth(all, Math.min(shades - 1, Math.max(0, Math.round(along(part) * (shades - 1)))));
  const colours = range(shades).map((step) => at(step / (shades - 1)));
  return { domain, colours, thresholds, colour: (place) => at(share(place)) };
}
