/** The values at the ends of bars, or the totals at the ends of stacks. */
import { max } from "d3-array";
import { commonFormat } from "../base/format.js";
import { nth } from "../base/marks.js";
import { label, lineHeight, widest } from "../base/text.js";
import type { Measure } from "../base/text.js";
import type { Tag } from "../drawing.js";
import type { Bars } from "./bars.js";
import type { Scale } from "./scale.js";
import { brief, numberFormat } from "./ticks.js";

export interface BarLabel {
  /** The bar that it follows. */
  row: number;
  /** The place on the axis of amounts that it must clear. */
  end: number;
  negative: boolean;
  text: string;
}

const mostLabelled = 200;
const clearance = 5;

export function barLabels(bars: Bars): BarLabel[] {
  const { values, bases, places, bounds, amounts } = bars;
  const outermost = new Map<string, number>();
  if (values.length > mostLabelled * bars.names.length) return [];
  values.forEach((value, row) => {
    if (isNaN(value + nth(places, row))) return;
    outermost.set(bars.grouped ? String(row) : [nth(places, row), value < 0].join(), row);
  });
  const total = (row: number): number => nth(bases, row) + nth(values, row);
  const rows = [...outermost.values()].filter((row) => amounts.holds(total(row)));
  const totals = rows.map(total);
  const large = (max(totals, Math.abs) ?? 0) >= 1e6;
  const common = commonFormat(totals, 3);
  const plain = (value: number): string =>
    common(value)
      .replace(/^(-?\d)(\d{3})$/, "$1,$2")
      .replace("-", "−");
  const write = numberFormat(amounts, large || amounts.type === "log" ? brief : plain);
  return rows.map((row) => {
    const value = nth(values, row);
    const reach = (value < 0 ? Math.min : Math.max)(value, ...(bounds.span(row, value) ?? []));
    return { row, end: nth(bases, row) + reach, negative: value < 0, text: write(total(row)) };
  });
}

/** The pixels to keep clear at the start and the end of the axis of amounts. */
export function labelRoom(
  labels: BarLabel[],
  horizontal: boolean,
  measure: Measure,
): [number, number] {
  const room = (negative: boolean): number => {
    const texts = labels.filter((own) => own.negative === negative).map(({ text }) => text);
    return texts.length && (horizontal ? widest(texts, measure) : lineHeight) + clearance;
  };
  return [room(true), room(false)];
}

export function drawBarLabel(
  { end, negative, text }: BarLabel,
  middle: number,
  scale: Scale,
  horizontal: boolean,
): Tag {
  const sign = negative ? -1 : 1;
  const look = {
    class: "lv-text lv-over",
    "text-anchor": !horizontal ? "middle" : negative ? "end" : undefined,
  };
  return horizontal
    ? label(text, scale(end) + sign * clearance, middle, look)
    : label(text, middle, scale(end) - sign * (lineHeight / 2 + 2), look);
}
