/** What stands in for the x and y scales of a plot of arcs. */
import { max, range } from "d3-array";
import type { Context } from "../../base/block.js";
import type { Cursor } from "../../base/cursor.js";
import type { Box } from "../../drawing.js";
import { numberAt } from "../number-at.js";
import type { Layer, Projected, Scaled } from "../types.js";
import { slicesOf, undrawable } from "./slices.js";

/** From the edge of a pie to the labels around it. */
export const lead = 20;
/** A pie that would be less high than this gives up its labels' room, and has a legend. */
const leastHeight = 144;

export function share(at: Cursor | undefined, usual: number): number {
  const value = at?.number() ?? usual;
  return at && (value < 0 || value > 1) ? at.expected("from 0 to 1") : value;
}

/** Where a layer's ring lies, as parts of the dial's radius. */
export interface Band {
  inner: number;
  outer: number;
  /** The greatest value of its `radius` channel. */
  most: number;
}

export function bandOf(layer: Layer, sweep: number): Band {
  const { at, columns } = layer;
  const outer = share(at.option("outer"), 1);
  const inner = share(at.option("inner"), sweep < 1 ? 0.45 * outer : 0);
  if (inner >= outer) (at.option("inner") ?? at.need("outer")).fail("leaves no room for a ring.");
  const drawn = range(layer.count).filter((row) => undrawable(layer, row) === undefined);
  const { radius } = columns;
  return { inner, outer, most: (radius && max(drawn, (row) => numberAt(radius, row))) ?? 1 };
}

/** How far out a row reaches. Area is in proportion to `radius`, as the eye takes it to be. */
export function reachOf({ columns }: Layer, row: number, { inner, outer, most }: Band): number {
  const part = columns.radius ? numberAt(columns.radius, row) / (most || 1) : 1;
  return Math.sqrt(inner ** 2 + part * (outer ** 2 - inner ** 2));
}

export interface Plan {
  /** In turns. */
  sweep: number;
  /** The band of the first layer of arcs, on which other marks stand. */
  band: Band;
  /** The width of the widest label that would go outside. */
  labelWidth: number;
  context: Context;
}

/** The room that a sweep takes beside and below its centre, in radii. */
function spanOf(sweep: number): { beside: number; below: number } {
  const half = Math.PI * sweep;
  return { beside: Math.sin(Math.min(half, Math.PI / 2)), below: Math.max(0, -Math.cos(half)) };
}

/** The radius that a width allows, and the room that it leaves on each side for labels. */
function across(width: number, { sweep, labelWidth }: Plan): [radius: number, room: number] {
  const { beside, below } = spanOf(sweep);
  const beyond = (room: number): number => (width / 2 - room - 2) / beside;
  const room =
    labelWidth && beyond(labelWidth + lead) * (1 + below) >= leastHeight ? labelWidth + lead : 0;
  return [beyond(room), room];
}

const margin = (room: number, { context }: Plan): number =>
  room ? context.measure.lineHeight * 2 : 2;

export function dialHeight(width: number, plan: Plan): number {
  const [radius, room] = across(width, plan);
  const { below } = spanOf(plan.sweep);
  const largest = below > 0.5 ? 150 : 220;
  return Math.round(Math.min(radius, largest) * (1 + below) + margin(room, plan) * (1 + below) + 4);
}

export class Dial implements Projected {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  /** Whether there is room for labels outside. */
  readonly roomy: boolean;

  constructor(
    box: Box,
    readonly plan: Plan,
  ) {
    const [widest, room] = across(box.width, plan);
    const { below } = spanOf(plan.sweep);
    const edge = margin(room, plan);
    this.roomy = room > 0;
    this.radius = Math.max(1, Math.min(widest, (box.height - 4) / (1 + below) - edge));
    this.x = box.x + box.width / 2;
    this.y = box.y + box.height / 2 + ((this.radius + edge) * (1 - below)) / 2;
  }

  /** `reach` is in pixels from the centre. */
  at(angle: number, reach: number): [x: number, y: number] {
    return [this.x + reach * Math.sin(angle), this.y - reach * Math.cos(angle)];
  }

  /** Other marks stand in the middle of the slices that their rows would have, or else at the centre. */
  points(layer: Scaled, rows: Int32Array): [Float64Array, Float64Array] {
    const { sweep, band } = this.plan;
    const { angle, radius } = layer.columns;
    const middle = this.at(0, sweep > 0.5 ? 0 : this.radius * band.inner * 0.4);
    const places = new Map<number, number[]>();
    for (const { row, from, to } of (angle ?? radius) ? slicesOf(layer, rows, sweep) : []) {
      const outer = reachOf(layer, row, band);
      places.set(row, this.at((from + to) / 2, this.radius * labelReach(band.inner, outer)));
    }
    const along = (dimension: 0 | 1): Float64Array =>
      Float64Array.from(
        rows,
        (row) => ((angle ?? radius) ? places.get(row) : middle)?.[dimension] ?? NaN,
      );
    return [along(0), along(1)];
  }
}

/** A slice of a pie is widest near its edge, so a label stands further out than halfway. */
export const labelReach = (inner: number, outer: number): number =>
  Math.max((inner + outer) / 2, outer * 0.64);
