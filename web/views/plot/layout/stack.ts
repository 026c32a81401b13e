/** Piles up the rows of a layer that share a key. */
import type { Context } from "../../base/block.js";
import { nth } from "../../base/marks.js";
import { upTo } from "../columns.js";
import { readCurve } from "../marks/curves.js";
import { rolesOf } from "../orientation.js";
import type { Layer, Placed } from "../types.js";
import { flattened, pileUp } from "./ribbons.js";
import type { Profile } from "./ribbons.js";

const modes = ["sum", "share", "center", "group", "none"] as const;
type Mode = (typeof modes)[number];

/** Bars and areas that are measured from zero stack unless told not to. Others do on request. */
export function stackOf(layer: Layer): Mode {
  const usual = rolesOf(layer)[1] === "amount" && layer.kind !== "Lines" ? "sum" : "none";
  return layer.option("stack")?.choice(modes) ?? usual;
}

/** Gives each row its start and end. Its bounds rise with it. */
function lift(layer: Placed, value: Float64Array, start: (i: number) => [number, number]): void {
  const { low, high } = layer;
  const bases = value.map(() => 0);
  value.forEach((own, i) => {
    if (isNaN(own + (layer.key?.[i] ?? 0))) return;
    const [base, factor] = start(i);
    bases[i] = base;
    for (const places of [value, low, high]) if (places) places[i] = base + nth(places, i) * factor;
  });
  layer.value2 = bases;
  layer.stacked = true;
}

/** Gains go up from zero and losses down, so that neither hides the other. */
function stackPieces(
  layer: Placed,
  value: Float64Array,
  mode: Mode,
  rank: (i: number) => number,
): void {
  const { key, slots } = layer;
  const piles = new Map<number | string, { gains: number; losses: number }>();
  const pileOf = (i: number) => {
    const name = slots ? `${key?.[i] ?? 0} ${nth(slots.offsets, i)}` : (key?.[i] ?? 0);
    return (
      piles.get(name) ??
      piles.set(name, { gains: 0, losses: 0 }).get(name) ?? { gains: 0, losses: 0 }
    );
  };
  const bases = value.map(() => 0);
  const order = upTo(value.length);
  order.sort((a, b) => rank(a) - rank(b) || a - b);
  for (const i of order) {
    const [own, pile] = [nth(value, i), pileOf(i)];
    const side = own < 0 ? "losses" : "gains";
    bases[i] = pile[side];
    pile[side] += own || 0;
  }
  const widest = [...piles.values()].reduce(
    (most, { gains, losses }) => Math.max(most, gains - losses),
    0,
  );
  lift(layer, value, (i) => {
    const { gains, losses } = pileOf(i);
    const factor = mode === "share" ? 1 / (gains - losses || 1) : 1;
    return [
      nth(bases, i) * factor + (mode === "center" ? (widest - gains - losses) / 2 : 0),
      factor,
    ];
  });
}

function stackRibbons(
  layer: Placed,
  { key, value, series }: { key: Float64Array; value: Float64Array; series: Int32Array[] },
  mode: "sum" | "share" | "center",
  context: Context,
): void {
  // A series' values at one key are added up. `before` is the sum of those ahead of each.
  const before = value.map(() => 0);
  const owners = new Int32Array(value.length);
  const profiles = series.map((points, index) => {
    const { keys, values }: Profile = { keys: [], values: [] };
    for (const i of points) {
      owners[i] = index;
      if (isNaN(nth(key, i))) continue;
      if (keys.at(-1) !== key[i]) values[keys.push(nth(key, i)) - 1] = nth(value, i);
      else if (!isNaN(nth(value, i)))
        values[keys.length - 1] = (before[i] = nth(values, keys.length - 1) || 0) + nth(value, i);
    }
    return { keys, values };
  });
  const rowOf = (index: number): number => nth(layer.rows, nth(series, index)[0] ?? 0);
  const all = [...new Set(profiles.flatMap(({ keys }) => keys))].sort((a, b) => a - b);
  const absent = layer.option("absent")?.choice(["zero", "interpolate"]);
  const sparse = profiles.slice(0, absent ? 0 : 200).findIndex(({ keys }) => {
    const [from = 0, to = 0] = [keys[0], keys.at(-1)];
    return all.filter((at) => at >= from && at <= to).length > keys.length;
  });
  if (sparse >= 0) {
    context.warn(
      layer.row(rowOf(sparse)).path,
      'This series lacks some keys that others in its stack have, so it is interpolated between its own points. If it is zero there, say `absent: "zero"`.',
    );
  }
  const filled = ({ keys, values }: Profile): Profile => {
    const known = new Map(keys.map((at, i) => [at, nth(values, i)]));
    return { keys: all, values: all.map((at) => known.get(at) ?? 0) };
  };
  const pile = pileUp(
    profiles.map((own, index) =>
      flattened(
        absent === "zero" ? filled(own) : own,
        readCurve(layer.option("curve", rowOf(index))),
      ),
    ),
    mode,
  );
  lift(layer, value, (i) => {
    const [base, factor] = pile.start(nth(owners, i), nth(key, i), nth(value, i));
    return [base + nth(before, i) * factor, factor];
  });
  layer.ribbons = pile.ribbons;
}

/** `inLegend` is the place in the legend of each row, by its index in the layer's `rows`. */
export function stack(layer: Placed, inLegend: (i: number) => number, context: Context): void {
  const { key, value, series, valueAxis } = layer;
  const asked = stackOf(layer);
  // Bars side by side still pile up within a slot, where one would hide another.
  const mode = asked === "group" ? (rolesOf(layer)[1] === "amount" ? "sum" : "none") : asked;
  if (mode === "none" || !value || layer.value2 || !valueAxis?.numeric) return;
  const order = layer.option("stackOrder")?.choice(["legend", "reversed", "given"]) ?? "legend";
  const rank = (i: number): number => ({ legend: 1, reversed: -1, given: 0 })[order] * inLegend(i);
  if (mode === "share") valueAxis.shares = true;
  if (!series || !key) return stackPieces(layer, value, mode, rank);
  series.sort((a, b) => rank(a[0] ?? 0) - rank(b[0] ?? 0));
  stackRibbons(layer, { key, value, series }, mode, context);
}
