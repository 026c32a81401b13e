/** Fits an axis and its labels to one side of a facet. */
import { max, min, range } from "d3-array";
import { nth } from "../../base/marks.js";
import type { Chart } from "../chart.js";
import type { Axis } from "../scales/axis.js";
import { states, tidy } from "../scales/numbers.js";
import { domainOf, scaleOf } from "../scales/scale.js";
import type { Domain } from "../scales/scale.js";
import { ticksAt } from "../scales/ticks.js";
import type { Ruler, Side } from "../types.js";
import { categoriesBelow, categoriesBeside } from "./category-labels.js";
import { numbersBelow, numbersBeside, ticksBeside } from "./tick-labels.js";
import type { Labels } from "./tick-labels.js";

/** Its pixels count from the top left corner of its facet. */
export interface FittedSide extends Ruler, Required<Side> {
  labels: Labels;
}

/** Settles what several layers would have of one axis. The author has the last word. */
export function settle(axis: Axis, sides: readonly Side[]): Required<Side> {
  const { option, hidden } = axis.options;
  const nice = option("nice")?.flag();
  const inset = (end: 0 | 1): number => max(sides, (side) => side.inset?.[end]) ?? 0;
  const steps = sides.flatMap((side) => side.nice ?? []);
  const usual = (axis.amounts || steps.includes(0) ? min(steps) : max(steps)) ?? 2.5;
  const unseen = hidden || sides.some((side) => side.hidden);
  return {
    grid: option("grid")?.flag() ?? (!unseen && sides.every((side) => side.grid !== false)),
    nice: nice === undefined ? usual : Number(nice),
    inset: [inset(0), inset(1)],
    lifted: !axis.fromZero && sides.some((side) => side.lifted),
    bare: sides.some((side) => side.bare),
    hidden: unseen,
    flush: sides.some((side) => side.flush),
    pitch: max(sides, (side) => side.pitch) ?? 26,
  };
}

/** The width that names beside a plot may take. */
export const nameWidth = (width: number): number => Math.min(240, width * 0.44);

const noLabels: Labels = { ticks: [], angle: 0, depth: 0 };

const tickCount = ({ ticks }: Axis, length: number, spacing: number): number =>
  typeof ticks === "number"
    ? Math.min(100, Math.ceil(ticks))
    : Math.max(3, Math.round(length / spacing));

/** The pixels kept clear at the two ends of a domain. */
function insets(
  axis: Axis,
  side: Required<Side>,
  domain: Domain,
  length: number,
): [number, number] {
  if (axis.type === "category") return [0, 0];
  const { step, bands } = axis.typed;
  const steps = Math.abs(domain[1] - domain[0]) / (step ?? NaN);
  // The first and the last bar need half a step beyond their own values.
  const half = step && (bands?.length ?? 0) > 1 ? length / (steps + 1) / 2 : 0;
  const [low, high] = side.inset.map((pixels, end) => {
    const grounded = axis.amounts && (end ? Math.max(...domain) : Math.min(...domain)) === 0;
    return Math.max(half, grounded ? 0 : Math.min(pixels, length * 0.4));
  }) as [number, number];
  return domain[0] > domain[1] ? [high, low] : [low, high];
}

export function fitAcross(
  axis: Axis,
  side: Required<Side>,
  width: number,
  chart: Chart,
): FittedSide {
  const count = tickCount(axis, width, 72);
  const flush = side.flush && axis.categories.length > 1;
  const domain: Domain = flush
    ? [0, axis.categories.length - 1]
    : domainOf(axis, count * side.nice);
  const [start, end] = flush ? side.inset : insets(axis, side, domain, width);
  const ruler = { axis, domain, scale: scaleOf(axis, domain, start, width - end) };
  const [rotated, { measure }] = [chart.rotated.x, chart.context];
  const labels = side.hidden
    ? noLabels
    : axis.type === "category"
      ? categoriesBelow(ruler, rotated, measure)
      : numbersBelow(ruler, count, rotated, measure);
  return { ...side, ...ruler, labels };
}

/** `room` is the width that names may take. */
export function fitUp(
  axis: Axis,
  side: Required<Side>,
  height: number,
  chart: Chart,
  room: number,
): FittedSide {
  const { measure } = chart.context;
  const count = tickCount(axis, height, 48);
  const domain = domainOf(axis, count * side.nice);
  const [start, end] = insets(axis, side, domain, height);
  const foot =
    height - Math.max(start, side.lifted && domain[0] !== 0 ? Math.min(12, height / 8) : 0);
  // Categories read downwards; numbers grow upwards.
  const named = axis.type === "category";
  const scale = named ? scaleOf(axis, domain, 0, height) : scaleOf(axis, domain, foot, end);
  const ruler = { axis, domain, scale };
  const labels = side.hidden
    ? noLabels
    : named
      ? categoriesBeside(ruler, room, measure)
      : numbersBeside(ruler, count, chart.rotated.y, measure);
  return { ...side, ...ruler, labels };
}

/** Refits a right axis so that its ticks fall on the left's gridlines, and the zeros meet. */
export function aligned(
  right: FittedSide,
  left: FittedSide,
  height: number,
  chart: Chart,
): FittedSide {
  const { axis } = right;
  const pixels = left.labels.ticks.map(({ place }) => left.scale(place));
  const free = [left, right].every(
    (side) =>
      side.axis.type === "number" &&
      side.domain[0] < side.domain[1] &&
      !Array.isArray(side.axis.ticks),
  );
  const spread = axis.most - axis.least;
  if (
    !free ||
    right.hidden ||
    pixels.length < 2 ||
    !axis.fixed.every(isNaN) ||
    !(spread > Math.abs(axis.most) * 1e-9)
  )
    return right;
  const pitch = nth(pixels, 0) - nth(pixels, 1);
  // In steps from the lowest gridline: the ends of the plot, and the room that the marks need.
  const [foot, top] = [(nth(pixels, 0) - height) / pitch, nth(pixels, 0) / pitch];
  const zero = axis.fromZero ? left.labels.ticks.findIndex(({ place }) => place === 0) : -1;
  const power = Math.floor(Math.log10(spread / (top - foot)));
  for (const step of range(power, power + 2).flatMap((p) =>
    [1, 1.5, 2, 2.5, 4, 5].map((d) => +`${d}e${p}`),
  )) {
    const first =
      zero >= 0 && (zero > 0 || axis.least >= 0)
        ? -zero
        : Math.floor(axis.least / step - foot + 1e-9);
    const places = pixels.map((_, i) => tidy((first + i) * step));
    const domain: Domain = [(first + foot) * step, (first + top) * step];
    const exact = places.every((place) =>
      axis.format ? states(axis.format, place) : !axis.whole || Number.isInteger(place),
    );
    if (!exact || domain[0] > axis.least + step * 1e-6 || domain[1] < axis.most) continue;
    const labels = ticksBeside(ticksAt(axis, places), false, chart.context.measure);
    return { ...right, domain, scale: scaleOf(axis, domain, height, 0), labels };
  }
  return right;
}
