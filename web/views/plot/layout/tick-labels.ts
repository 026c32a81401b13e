/** Chooses the ticks of a continuous axis so that no two labels touch. */
import { max, pairs } from "d3-array";
import { widest } from "../../base/text.js";
import type { Measure } from "../../base/text.js";
import { placesOf, ticksAt } from "../scales/ticks.js";
import type { Tick } from "../scales/ticks.js";
import type { Ruler } from "../types.js";

export interface Labels {
  ticks: Tick[];
  /** Degrees anticlockwise. */
  angle: 0 | 45 | 90;
  /** The room that they take up away from the axis. */
  depth: number;
}

/** The space along an axis that a label needs at 45 degrees. */
export const slanted = ({ lineHeight }: Measure): number => lineHeight * Math.SQRT2;

export const widthOf = (ticks: Tick[], measure: Measure): number =>
  max(ticks, (tick) => widest(tick.lines, measure)) ?? 0;

const oneLine = (tick: Tick): Tick => ({ ...tick, lines: [tick.lines.join(" ")] });

export function below(ticks: Tick[], angle: Labels["angle"], measure: Measure): Labels {
  const { lineHeight } = measure;
  if (!angle) return { ticks, angle, depth: (max(ticks, (t) => t.lines.length) ?? 0) * lineHeight };
  const length = widthOf(ticks, measure);
  return { ticks, angle, depth: angle === 90 ? length : (length + lineHeight) * Math.SQRT1_2 };
}

/** As many ticks as fit, up to about `count`. `room` is the space that one needs. */
function spaced(
  { axis, domain, scale }: Ruler,
  count: number,
  room: (tick: Tick) => number,
): Tick[] {
  const fits = (ticks: Tick[]): boolean =>
    pairs(ticks).every(
      ([a, b]) => Math.abs(scale(a.place) - scale(b.place)) >= (room(a) + room(b)) / 2,
    );
  const { bands = [] } = axis.typed;
  const plain = axis.whole && axis.ticks === undefined && axis.fixed.every(isNaN) && !axis.format;
  if (plain && bands.length > 1 && bands.length <= 12) {
    const ticks = ticksAt(
      axis,
      bands.filter((band) => band >= axis.least && band <= axis.most),
    );
    if (fits(ticks)) return ticks;
  }
  let fewest: number[] = [];
  for (let tried = count; tried >= 1; tried--) {
    const places = placesOf(axis, domain, tried);
    if (places.length < 2 && tried < count) break;
    const ticks = ticksAt(axis, (fewest = places));
    if (fits(ticks)) return ticks;
  }
  for (let stride = 2; ; stride = Math.ceil(stride * 1.2)) {
    const first = Math.max(0, fewest.indexOf(0)) % stride;
    const ticks = ticksAt(
      axis,
      fewest.filter((_, i) => i % stride === first),
    );
    if (fits(ticks)) return ticks;
  }
}

export function numbersBelow(
  ruler: Ruler,
  count: number,
  rotated: boolean,
  measure: Measure,
): Labels {
  const room = (tick: Tick): number =>
    rotated ? slanted(measure) : widest(tick.lines, measure) + 12;
  const ticks = spaced(ruler, count, room);
  return rotated ? below(ticks.map(oneLine), 45, measure) : below(ticks, 0, measure);
}

export function ticksBeside(ticks: Tick[], rotated: boolean, measure: Measure): Labels {
  const lines = ticks.map(oneLine);
  const depth = rotated ? measure.lineHeight : widthOf(lines, measure);
  return { ticks: lines, angle: rotated ? 90 : 0, depth };
}

export function numbersBeside(
  ruler: Ruler,
  count: number,
  rotated: boolean,
  measure: Measure,
): Labels {
  const room = (tick: Tick): number =>
    rotated ? measure(tick.lines.join(" ")) + 12 : measure.lineHeight + 4;
  return ticksBeside(spaced(ruler, count, room), rotated, measure);
}
