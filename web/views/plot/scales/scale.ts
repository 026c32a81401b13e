/** From an axis to pixels. */
import { nice, tickStep } from "d3-array";
import { scaleLinear, scaleLog, scaleSqrt, scaleSymlog } from "d3-scale";
import type { Axis } from "./axis.js";
import { day } from "./dates.js";

export type Domain = [from: number, to: number];

export interface Scale {
  /** The pixel for a place on the axis. */
  (place: number): number;
  /** The pixels from one category to the next, or in one unit of a linear axis. */
  unit: number;
}

/** The 1, 2 or 5 times a power of ten that is next below a number, or next above. */
function logRound(value: number, direction: "down" | "up"): number {
  const power = Math.floor(Math.log10(value));
  const steps = [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`));
  return (
    (direction === "up" ? steps.find((s) => s >= value) : steps.findLast((s) => s <= value)) ??
    value
  );
}

/** Room around a lone value, which has no extent of its own. */
function around(axis: Axis, value: number): Domain {
  if (axis.type === "log") return [value / 2, value * 2];
  if (axis.type === "date") return [value - day, value + day];
  if (axis.fromZero && value === 0 && isNaN(axis.fixed[1])) return [0, 1];
  const room = axis.years || value === 0 ? 1 : Math.max(axis.whole ? 1 : 0, Math.abs(value) / 5);
  return [value - room, value + room];
}

function rounded(axis: Axis, [from, to]: Domain, count: number): Domain {
  if (axis.type === "log" && (axis.amounts || to > 2 * from)) {
    // Bars start at the foot of the axis, so the shortest needs some of it.
    return [logRound(from * (axis.amounts ? 0.8 : 1), "down"), logRound(to, "up")];
  }
  if (axis.type === "date" || axis.type === "symlog") return [from, to];
  const [below, above] = nice(from, to, count);
  if (axis.type === "log" && below <= 0) return [from, to];
  // Data that only just passes a tick is not worth a whole empty step.
  const slack = 0.75 * tickStep(from, to, count);
  return [
    from - below > slack && below !== 0 ? from : below,
    above - to > slack && above !== 0 ? to : above,
  ];
}

/** The places at the two ends of an axis. With a tick count, free ends move out to a tick. */
export function domainOf(axis: Axis, count = 0): Domain {
  if (axis.type === "category") return [-0.5, Math.max(1, axis.categories.length) - 0.5];
  const [start, end] = axis.fixed;
  let from = isNaN(start) ? Math.min(axis.least, isNaN(end) ? Infinity : end) : start;
  let to = isNaN(end) ? Math.max(axis.most, isNaN(start) ? -Infinity : start) : end;
  if (isNaN(start + end)) {
    if (from > to) return [1, 10];
    // Values that differ only by rounding are one value.
    if (to - from <= Math.abs(to) * 1e-13) [from, to] = around(axis, to);
    if (count) [from, to] = rounded(axis, [from, to], count);
  }
  const domain: Domain = [isNaN(start) ? from : start, isNaN(end) ? to : end];
  const usually = !!axis.typed.reversed && !(start > end);
  const reversed = usually !== !!axis.options.option("reverse")?.flag();
  return reversed ? [domain[1], domain[0]] : domain;
}

export function scaleOf(axis: Axis, domain: Domain, start: number, end: number): Scale {
  const made = { log: scaleLog(), sqrt: scaleSqrt(), symlog: scaleSymlog() }[axis.type as string];
  const inner = made ?? scaleLinear();
  inner.domain(domain);
  inner.range([start, end]);
  // Browsers drop a whole path if it strays absurdly far past a fixed end.
  const scale = (place: number): number => Math.max(-1e6, Math.min(1e6, inner(place) ?? NaN));
  return Object.assign(scale, { unit: Math.abs((end - start) / (domain[1] - domain[0])) });
}
