/** Fits a bar chart's frame, and decides how thick its bars are and whether they are labelled. */
import { max } from "d3-array";
import { nth } from "../base/marks.js";
import { lineHeight, widest, wrap } from "../base/text.js";
import { barLabels, labelRoom } from "./bar-labels.js";
import type { BarLabel } from "./bar-labels.js";
import type { Bars } from "./bars.js";
import { fitFrame, nameWidth } from "./frame.js";
import type { FittedSide, Frame, Side } from "./frame.js";
import type { Chart } from "./options.js";
import type { Rule } from "./rules.js";
import { losesNames } from "./tick-labels.js";

export interface BarLayout {
  frame: Frame;
  horizontal: boolean;
  /** The side of the frame that bars are measured along. */
  amount: FittedSide;
  thickness: number;
  /** The pixel at the middle of a bar's thickness. */
  middleOf: (row: number) => number;
  labels: BarLabel[];
}

/** Names that would be cut short or left out under upright bars all fit beside lying ones. */
function needsTurning(chart: Chart, { bands: { axis } }: Bars): boolean {
  const decided = chart.height !== undefined || chart.rotated.x || Array.isArray(axis.ticks);
  const names = axis.categories;
  return !decided && names.length <= 150 && losesNames(names, chart.width - 40, chart.measure);
}

/** The height of each category of a horizontal chart: enough for its bars and for its name. */
function rowHeight(chart: Chart, bars: Bars): number {
  const names = bars.bands.axis.categories;
  const forGroup = bars.grouped ? bars.names.length * 15 + 12 : 0;
  if (names.length > 30) return Math.max(forGroup, 18);
  const mostLines = names.length > 12 ? 2 : 4;
  const lines = max(names, (name) => wrap(name, nameWidth(chart), chart.measure, mostLines).length);
  return Math.max(forGroup, names.length > 8 ? 26 : 34, (lines ?? 1) * lineHeight + 6);
}

function fit(
  chart: Chart,
  bars: Bars,
  rules: Rule[],
  horizontal: boolean,
  labels: BarLabel[],
): Frame {
  const { axis, step } = bars.bands;
  // On a continuous axis, the first and the last bar need half a step beyond their own values.
  const length = horizontal ? (chart.height ?? chart.usualHeight) : chart.width;
  const half = axis.most > axis.least ? length / ((axis.most - axis.least) / step + 1) / 2 : 0;
  const bands: Side = { axis, inset: [half, half] };
  const amounts: Side = {
    axis: bars.amounts,
    nice: labels.length && bars.amounts.type !== "log" ? 0 : 1,
    grid: true,
    inset: labelRoom(labels, horizontal, chart.measure),
  };
  return horizontal
    ? fitFrame(chart, amounts, bands, { rules, row: rowHeight(chart, bars) })
    : fitFrame(chart, bands, amounts, { rules });
}

/** The room for one bar, given the pixels from one band to the next. */
function slotWidth(pitch: number, slots: number, bars: Bars, horizontal: boolean): number {
  if (pitch < 3) return pitch / slots;
  if (bars.bands.axis.type !== "category") return (pitch - Math.max(0.75, pitch * 0.15)) / slots;
  if (bars.grouped) return Math.min((pitch * 0.8) / slots, 56);
  return Math.min(pitch * 0.74, horizontal ? 32 : 96);
}

export function layOutBars(chart: Chart, bars: Bars, rules: Rule[]): BarLayout {
  const horizontal = chart.at.option("horizontal")?.flag() ?? needsTurning(chart, bars);
  const slots = bars.grouped ? bars.names.length : 1;

  const attempt = (labels: BarLabel[]): BarLayout => {
    const frame = fit(chart, bars, rules, horizontal, labels);
    const [band, amount] = horizontal ? [frame.y, frame.x] : [frame.x, frame.y];
    const pitch = band.scale.unit * bars.bands.step;
    const slot = slotWidth(pitch, slots, bars, horizontal);
    const texts = labels.map(({ text }) => text);
    const needed = horizontal ? lineHeight : widest(texts, chart.measure) + 3;
    if (labels.length && needed > (bars.grouped ? slot : pitch)) return attempt([]);
    const offset = (row: number): number =>
      bars.grouped ? nth(bars.series, row) - (slots - 1) / 2 : 0;
    return {
      frame,
      horizontal,
      amount,
      thickness: Math.max(0.5, bars.grouped && slot > 5 ? slot - 1 : slot),
      middleOf: (row) => band.scale(nth(bars.places, row)) + offset(row) * slot,
      labels,
    };
  };

  // A value at the end of a whisker would be taken for the bound.
  const simple = bars.single && !bars.bounds.columns.some(Boolean);
  const few = bars.values.length <= (horizontal ? 150 : 24);
  return attempt((chart.at.option("labels")?.flag() ?? (simple && few)) ? barLabels(bars) : []);
}
