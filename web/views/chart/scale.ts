import { nice, tickStep } from "d3-array";
import type { Axis } from "./axis.js";
import { logRound } from "./ticks.js";

export interface Scale {
  /** The pixel for a place on the axis. */
  (place: number): number;
  /** The pixels from one category to the next, or in one unit of a linear axis. */
  unit: number;
}

/** Room around a lone value, which has no extent of its own. */
function around(axis: Axis, value: number): [number, number] {
  if (axis.type === "log") return [value / 2, value * 2];
  if (axis.type === "date") return [value - 864e5, value + 864e5];
  if (axis.amounts && value === 0 && isNaN(axis.fixed[1])) return [0, 1];
  const room = axis.years || value === 0 ? 1 : Math.max(axis.whole ? 1 : 0, Math.abs(value) / 5);
  return [value - room, value + room];
}

/** The places at the two ends of an axis. With a tick count, free ends move out to a tick. */
export function domainOf(axis: Axis, count?: number): [number, number] {
  if (axis.type === "category") return [-0.5, Math.max(1, axis.categories.length) - 0.5];
  const [start, end] = axis.fixed;
  if (!isNaN(start) && !isNaN(end)) return [start, end];
  let from = isNaN(start) ? Math.min(axis.least, isNaN(end) ? Infinity : end) : start;
  let to = isNaN(end) ? Math.max(axis.most, isNaN(start) ? -Infinity : start) : end;
  if (from > to) return [1, 10];
  // Values that differ only by rounding are one value.
  if (to - from <= Math.abs(to) * 1e-13) [from, to] = around(axis, to);
  if (axis.type === "log" && count) {
    // Bars start at the foot of the axis, so the shortest needs some of it.
    [from, to] = [logRound(from * (axis.amounts ? 0.8 : 1), "down"), logRound(to, "up")];
  } else if (axis.type === "number" && count) {
    const [below, above] = nice(from, to, count);
    // Data that only just passes a tick is not worth a whole empty step.
    const slack = 0.75 * tickStep(from, to, count);
    [from, to] = [
      from - below > slack && below !== 0 ? from : below,
      above - to > slack && above !== 0 ? to : above,
    ];
  }
  return [isNaN(start) ? from : start, isNaN(end) ? to : end];
}

export function scaleOf(axis: Axis, domain: [number, number], start: number, end: number): Scale {
  const transform = axis.type === "log" ? Math.log10 : Number;
  const from = transform(domain[0]);
  const slope = (end - start) / (transform(domain[1]) - from);
  // Browsers drop a whole path if it strays absurdly far past a fixed end.
  const scale = (place: number): number =>
    Math.max(-1e6, Math.min(1e6, start + (transform(place) - from) * slope));
  return Object.assign(scale, { unit: Math.abs(slope) });
}
