/** The values at the ends of bars, the totals at the ends of stacks, and the shares within them. */
import { nth } from "../../base/marks.js";
import { widest } from "../../base/text.js";
import type { Measure } from "../../base/text.js";
import { isBlank } from "../columns.js";
import { labelsFor } from "../scales/text.js";
import type { Placed } from "../types.js";
import { boundsOf } from "./geometry.js";

export interface BarLabel {
  /** The bar that it follows, as an index into the layer's rows. */
  i: number;
  /** The place on the axis of values that it must clear. Undefined for a label inside its bar. */
  end: number | undefined;
  negative: boolean;
  text: string;
}

const mostLabelled = 200;

function valueLabels(layer: Placed, value: Float64Array): BarLabel[] {
  const { key, slots, value2, valueAxis, stacked } = layer;
  if (!valueAxis?.numeric || value.length > 30 * mostLabelled) return [];
  const drawn = [...value.keys()].filter(
    (i) => !isNaN(nth(value, i) + (key?.[i] ?? 0) + (value2?.[i] ?? 0)),
  );
  const lengthOf = (i: number): number => nth(value, i) - (value2?.[i] ?? 0);
  if (valueAxis.shares) {
    const write = valueAxis.locale.format(".0%");
    return drawn.map((i) => ({ i, end: undefined, negative: false, text: write(lengthOf(i)) }));
  }
  // A bar from one value to another is labelled by the change.
  const ranged = !stacked && value2;
  const outermost = new Map<string, number>();
  for (const i of drawn) {
    const pile = stacked ? [key?.[i], slots?.offsets[i], lengthOf(i) < 0].join() : String(i);
    const other = outermost.get(pile);
    if (other === undefined || Math.abs(nth(value, i)) >= Math.abs(nth(value, other)))
      outermost.set(pile, i);
  }
  const asked = layer.option("labels")?.flag();
  // A value at the end of a whisker would be taken for the bound.
  const simple =
    !ranged &&
    !layer.key2 &&
    !slots &&
    !layer.low &&
    !layer.high &&
    new Set(drawn.map((i) => key?.[i])).size === drawn.length;
  const few = drawn.length <= (layer.horizontal ? 150 : 24);
  if (!(asked ?? (layer.alone && simple && few)) || outermost.size > mostLabelled) return [];
  const amount = (i: number): number => (ranged ? -lengthOf(i) : nth(value, i));
  const ends = [...outermost.values()].filter((i) => valueAxis.holds(nth(value, i)));
  const write = labelsFor(valueAxis, ends.map(amount));
  return ends.map((i) => {
    const negative = amount(i) < 0;
    const reach = [
      nth(value, i),
      ...(boundsOf(layer, i) ?? []),
      ...(ranged ? [nth(ranged, i)] : []),
    ];
    return { i, end: (negative ? Math.min : Math.max)(...reach), negative, text: write(amount(i)) };
  });
}

/** `pitch` is the room for a label across the bars. If one does not fit there, none is shown. */
export function barLabels(layer: Placed, pitch: number, measure: Measure): BarLabel[] {
  const {
    value,
    value2,
    rows,
    columns: { label },
  } = layer;
  if (!value || layer.option("labels")?.flag() === false) return [];
  if (label) {
    const named = [...rows.slice(0, mostLabelled).keys()].filter(
      (i) => !isBlank(label, nth(rows, i)),
    );
    const piled = layer.stacked && value2?.some(Boolean);
    return named.map((i) => {
      const negative = (layer.stacked ?? !value2) && nth(value, i) < 0;
      const end = negative ? nth(value, i) : Math.max(nth(value, i), value2?.[i] ?? 0);
      return { i, end: piled ? undefined : end, negative, text: layer.text("label", nth(rows, i)) };
    });
  }
  if (layer.valueAxis?.shares && !layer.option("labels")) return [];
  const labels = valueLabels(layer, value);
  const texts = labels.map(({ text }) => text);
  return (layer.horizontal ? measure.lineHeight : widest(texts, measure) + 3) > pitch ? [] : labels;
}

/** The pixels to keep clear at the low and the high end of the axis of values. */
export function labelRoom(
  labels: BarLabel[],
  horizontal: boolean,
  measure: Measure,
): [number, number] {
  const room = (negative: boolean): number => {
    const texts = labels
      .filter((own) => own.end !== undefined && own.negative === negative)
      .map(({ text }) => text);
    return texts.length && (horizontal ? widest(texts, measure) : measure.lineHeight) + 5;
  };
  return [room(true), room(false)];
}
