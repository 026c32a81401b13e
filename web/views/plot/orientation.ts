/** A mark has keys (a bar's band, a line's dates) and values. This says which of x and y is which. */
import { upTo } from "./columns.js";
import type { Column } from "./columns.js";
import { contentOf, distinctNumbers, isYear } from "./scales/axis-type.js";
import type { Role } from "./scales/axis-type.js";
import type { Channel, Layer, Spec } from "./types.js";

const opposites: Partial<Record<Channel, Channel>> = { x: "y", y: "x", x2: "y2", y2: "x2" };

/** The channel that does for a layer what another would if the layer stood upright. */
export const oriented = ({ horizontal }: Pick<Layer, "horizontal">, channel: Channel): Channel =>
  (horizontal && opposites[channel]) || channel;

export const keyOf = (layer: Layer): Column | undefined => layer.columns[oriented(layer, "x")];
export const valueOf = (layer: Layer): Column | undefined => layer.columns[oriented(layer, "y")];
export const key2Of = (layer: Layer): Column | undefined => layer.columns[oriented(layer, "x2")];
export const value2Of = (layer: Layer): Column | undefined => layer.columns[oriented(layer, "y2")];

export const rolesOf = (layer: Layer): [key: Role, value: Role] =>
  layer.type.roles?.(layer) ?? ["point", "point"];

export const holdsNumbers = (column: Column | undefined): boolean =>
  !!column && contentOf(column) === "number";

export function holdsYears(column: Column): boolean {
  const rows = upTo(column.kinds.length);
  return distinctNumbers([{ column, rows, role: "point" }], 601).every(isYear);
}

/** `named` says whether the author made an axis one of categories. */
export function liesDown(
  { kind, columns: { x, y, x2, y2 } }: Pick<Layer, "kind" | "columns">,
  named: (axis: "x" | "y") => boolean,
): boolean {
  if (!x || !y) return !y;
  // Names are the likeliest keys, then dates, then numbers.
  const rank = (column: Column, axis: "x" | "y"): number =>
    named(axis)
      ? 3
      : { category: 3, mixed: 3, years: 2, date: 2, number: 0, none: 0 }[contentOf(column)];
  const [across, up] = [rank(x, "x"), rank(y, "y")];
  if (kind === "Dots" || kind === "Labels") return up === 3 && across < 3;
  if (across !== up) return up > across && !(kind === "Lines" && (across || up < 3));
  if (across) return !!x2 && !y2;
  if (x2 || y2) return !!x2 && !y2 && kind === "Rules";
  return kind === "Bars" && holdsYears(y) && !holdsYears(x);
}

function swapped<T>(record: Partial<Record<Channel, T>>): Partial<Record<Channel, T>> {
  const entries = Object.entries(record) as [Channel, T][];
  return Object.fromEntries(entries.map(([name, value]) => [opposites[name] ?? name, value]));
}

/** The same plot on its side. `xaxis` and `xlabel` stay with the channel `x`. */
export const turned = (spec: Spec): Spec => ({
  ...spec,
  mayTurn: false,
  axes: {
    ...spec.axes,
    x: { field: "y", ...spec.axes.y },
    y: { field: "x", ...spec.axes.x },
  },
  layers: spec.layers.map((layer) => ({
    ...layer,
    columns: swapped(layer.columns),
    names: swapped(layer.names),
    horizontal: !layer.horizontal,
  })),
});
