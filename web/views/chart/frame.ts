/** Fits two axes and their labels into a chart's size, which leaves the area for the marks. */
import { max } from "d3-array";
import { lineHeight, widest, wrap } from "../base/text.js";
import type { Axis } from "./axis.js";
import type { Chart } from "./options.js";
import type { Rule } from "./rules.js";
import { domainOf, scaleOf } from "./scale.js";
import type { Scale } from "./scale.js";
import { categoriesBelow, categoriesBeside, numbersBelow, numbersBeside } from "./tick-labels.js";
import type { Labels } from "./tick-labels.js";

export interface Side {
  axis: Axis;
  /** Ends that the data decides move out to a round number: 1 for a tick, more for a finer step. */
  nice?: number;
  grid?: boolean;
  /** Labels alone, with no line or ticks. */
  bare?: boolean;
  /** Pixels kept clear inside the start and the end of the axis. */
  inset?: [number, number];
  /** Unless it starts at zero, it starts clear of the other axis, which is then not taken for zero. */
  lifted?: boolean;
}

export interface Wishes {
  /** The height of each category, where the categories run down the side. */
  row?: number;
  /** Pixels kept free to the right of the plot. */
  gutter?: number;
  /** Reference lines, whose labels may need room above the plot. */
  rules?: Rule[];
}

export interface FittedSide extends Side {
  scale: Scale;
  domain: [number, number];
  labels: Labels;
  title: string[];
}

export interface Frame {
  width: number;
  height: number;
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: FittedSide;
  y: FittedSide;
}

/** From the plot to the labels beside it, and to those below it. */
export const gap = { beside: 8, below: 7 };

/** The width that names beside a plot may take. */
export const nameWidth = (chart: Chart): number => Math.min(240, chart.width * 0.44);

const tickCount = ({ ticks }: Axis, length: number, spacing: number): number =>
  typeof ticks === "number"
    ? Math.min(100, Math.ceil(ticks))
    : Math.max(3, Math.round(length / spacing));

function fitUp(chart: Chart, side: Side, top: number, bottom: number, title: string[]): FittedSide {
  const { axis, inset: [start, end] = [0, 0] } = side;
  const count = tickCount(axis, bottom - top, 48);
  const domain = domainOf(axis, count * (side.nice ?? 0));
  // Categories read downwards; numbers grow upwards.
  const named = axis.type === "category";
  const foot = bottom - start - (side.lifted && domain[0] !== 0 ? 12 : 0);
  const scale = named ? scaleOf(axis, domain, top, bottom) : scaleOf(axis, domain, foot, top + end);
  const labels = named
    ? categoriesBeside(axis, scale.unit, nameWidth(chart), chart.measure)
    : numbersBeside({ axis, domain, scale, count }, chart.rotated.y, chart.measure);
  return { ...side, scale, domain, labels, title };
}

function fitAcross(
  chart: Chart,
  side: Side,
  left: number,
  right: number,
  title: string[],
): FittedSide {
  const { axis } = side;
  const [start, end] = axis.type === "category" ? [0, 0] : (side.inset ?? [0, 0]);
  const count = tickCount(axis, right - left, 72);
  const domain = domainOf(axis, count * (side.nice ?? 0));
  const scale = scaleOf(axis, domain, left + start, right - end);
  const labels =
    axis.type === "category"
      ? categoriesBelow(axis, scale.unit, chart.rotated.x, chart.measure)
      : numbersBelow({ axis, domain, scale, count }, chart.rotated.x, chart.measure);
  return { ...side, scale, domain, labels, title };
}

/** How far the labels under the plot reach past the two edges of the chart. */
function overhang({ labels, scale }: FittedSide, { width, measure }: Chart): [number, number] {
  const spans = labels.ticks.map(({ place, lines }): [number, number] => {
    const length = widest(lines, measure);
    const half = labels.angle ? lineHeight / 2 : length / 2;
    return [
      scale(place) - (labels.angle === 45 ? length * Math.SQRT1_2 + 2 : half),
      scale(place) + half,
    ];
  });
  return [max(spans, ([from]) => -from) ?? 0, max(spans, ([, to]) => to - width) ?? 0];
}

export function fitFrame(chart: Chart, across: Side, up: Side, wishes: Wishes = {}): Frame {
  const { width, measure } = chart;
  const titleOf = ({ axis }: Side): string[] =>
    axis.title ? wrap(axis.title, width, measure, 2) : [];
  const [xTitle, yTitle] = [titleOf(across), titleOf(up)];
  const named = up.axis.type === "category";
  const flagged = wishes.rules?.some(({ axis, text }) => text && axis === across.axis);
  const top = (flagged ? 20 : named ? 2 : 8) + (yTitle.length && yTitle.length * lineHeight + 8);
  const under = (depth: number): number =>
    Math.ceil(gap.below + depth + 1 + (xTitle.length && xTitle.length * lineHeight + 6));
  const rows =
    named && wishes.row ? Math.min(4000, wishes.row * (up.axis.categories.length || 3)) : 0;

  // Each margin depends on labels that depend on the other margins. They only grow, so they settle.
  let [left, right, depth] = [0, width - Math.max(1, wishes.gutter ?? 0), lineHeight];
  for (let pass = 0; ; pass++) {
    const natural = rows ? top + rows : chart.usualHeight - under(Math.min(depth, 2 * lineHeight));
    const bottom = Math.round(
      Math.max(top + 20, chart.height ? chart.height - under(depth) : natural),
    );
    const y = fitUp(chart, up, top, bottom, yTitle);
    left = Math.min(
      right - 30,
      Math.max(left, Math.ceil(y.labels.depth && y.labels.depth + gap.beside)),
    );
    const x = fitAcross(chart, across, left, right, xTitle);
    const [before, after] = overhang(x, chart);
    if (pass === 4 || (before <= 0 && after <= 0 && x.labels.depth <= depth)) {
      const height = bottom + under(Math.max(depth, x.labels.depth));
      return { width, height, left, right, top, bottom, x, y };
    }
    if (before > 0) left += Math.ceil(before) + 2;
    if (after > 0) right = Math.max(left + 30, right - Math.ceil(after) - 1);
    depth = Math.max(depth, x.labels.depth);
  }
}
