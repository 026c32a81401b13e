/** Makes the x and y axes from all layers and facets, and gives each row its place on them. */
import { range } from "d3-array";
import type { Context } from "../../base/block.js";
import { nth } from "../../base/marks.js";
import type { Column } from "../columns.js";
import { setSlots } from "../layout/slots.js";
import { stack, stackOf } from "../layout/stack.js";
import { key2Of, keyOf, rolesOf, value2Of, valueOf } from "../orientation.js";
import type { Placed, Scaled, Spec } from "../types.js";
import { readAxisOptions } from "./axis-options.js";
import type { AxisDefaults } from "./axis-options.js";
import { typeOf } from "./axis-type.js";
import type { Use } from "./axis-type.js";
import { Axis } from "./axis.js";
import { groupsOf } from "./categories.js";
import { agreed } from "./channel.js";

const edges = ["x", "y", "right"] as const;
export type Edge = (typeof edges)[number];
export type Axes = Partial<Record<Edge, Axis>>;

/** One facet's axes, which it may share with the others, and its layers. */
export interface Cell {
  axes: Axes;
  layers: Placed[];
}

/** A map or a polar plot has no x and y. */
export const isProjected = ({ at, kind, layers }: Spec): boolean =>
  !kind &&
  (!!at.option("projection") ||
    layers.some(({ type, columns }) => "projection" in type || columns.lon));

function edgesOf(layer: Scaled): [key: Edge, value: Edge] {
  const up = layer.option("axis")?.choice(["left", "right"]) === "right" ? "right" : "y";
  return layer.horizontal ? [up, "x"] : ["x", up];
}

/** The columns that tell a layer's series apart. A number that varies along a line does not. */
export function seriesColumns(layer: Scaled): (Column | undefined)[] {
  const { series, color, dash } = layer.columns;
  const named = (): boolean =>
    layer.axisOf("color").type === "category" ||
    (!series && 2 * new Set(color?.numbers).size <= layer.count);
  return [series, color && named() ? color : undefined, dash];
}

function usesOf(layer: Placed, edge: Edge): Use[] {
  const [[keyEdge, valueEdge], [keyRole, valueRole]] = [edgesOf(layer), rolesOf(layer)];
  const { rows, columns } = layer;
  const [key, value] = [keyOf(layer), valueOf(layer)];
  const follows =
    layer.kind === "Labels" || layer.kind === "Rules" || !layer.count || layer.at === layer.row(0);
  const series = (other?: Column) => () =>
    groupsOf(keyRole === "tile" ? [other] : seriesColumns(layer), rows);
  const weights = keyRole === "tile" || !value ? columns.color : value;
  const uses: Partial<Use>[] = [];
  if (edge === keyEdge) {
    uses.push(
      { column: key, role: keyRole, series: series(value), weights },
      { column: key2Of(layer) },
    );
  }
  if (edge === valueEdge) {
    uses.push({ column: value, role: valueRole, series: series(key), weights: columns.color });
    uses.push(...[value2Of(layer), columns.low, columns.high].map((column) => ({ column })));
  }
  return uses.flatMap(({ column, ...use }) =>
    column ? [{ role: "point" as const, rows, follows, ...use, column }] : [],
  );
}

/** The name of the data along an edge, unless the legend names each layer. */
function nameFor(layers: readonly Scaled[], edge: Edge): string | undefined {
  const channel = edge === "x" ? "x" : "y";
  const named = layers.filter((layer) => edgesOf(layer).includes(edge) && layer.names[channel]);
  const data = named.filter(({ kind }) => kind !== "Labels" && kind !== "Rules");
  const own = data.length ? data : named;
  const names = own.map((layer) => layer.names[channel]);
  // A range between two columns is named by neither.
  if (own.some((layer, i) => (layer.names[`${channel}2`] ?? names[i]) !== names[i]))
    return undefined;
  return agreed(names) ?? (own.some(({ name }) => name) ? undefined : names[0]);
}

function makeAxes(spec: Spec, cells: Cell[], context: Context): void {
  const free = spec.kind ? undefined : spec.at.option("free")?.choice(["x", "y", "both"]);
  const layers = nth(cells, 0).layers;
  for (const edge of edges) {
    const uses = cells.map((cell) => cell.layers.flatMap((layer) => usesOf(layer, edge)));
    const all = uses.flat();
    const empty = edge !== "right" && !layers.some(({ columns }) => columns.x ?? columns.y);
    const stands = all.some(({ role }) => role === "band");
    const defaults: AxisDefaults = stands ? { allowed: ["category", "number", "date"] } : {};
    const options = readAxisOptions(spec.at, edge, { ...defaults, ...spec.axes[edge] });
    if (!all.length && !empty) continue;
    const typed = typeOf(all, options, edge !== "x");
    const make = (own: Use[]): Axis =>
      Object.assign(new Axis(options, own, context.locale, typed), { name: nameFor(layers, edge) });
    const alone =
      free === "both" || free === (spec.axes[edge]?.field ?? edge.replace("right", "y"));
    const shared = alone ? undefined : make(all);
    cells.forEach((cell, i) => (cell.axes[edge] = shared ?? make(nth(uses, i))));
  }
}

function encode(layer: Placed, axes: Axes): void {
  const { rows, columns } = layer;
  const [keyEdge, valueEdge] = edgesOf(layer);
  const on = (axis: Axis | undefined, column: Column | undefined) =>
    column && axis?.encode(column, rows);
  const [keyAxis, valueAxis] = [keyOf(layer) && axes[keyEdge], valueOf(layer) && axes[valueEdge]];
  Object.assign(layer, {
    ...{ keyAxis, key: on(keyAxis, keyOf(layer)), key2: on(keyAxis, key2Of(layer)) },
    ...{ valueAxis, value: on(valueAxis, valueOf(layer)), value2: on(valueAxis, value2Of(layer)) },
    ...{ low: on(valueAxis, columns.low), high: on(valueAxis, columns.high) },
  } satisfies Partial<Placed>);
  // A point that is given a range, such as a bin, stands in its middle.
  const middle = (places?: Float64Array, seconds?: Float64Array) =>
    seconds ? places?.map((from, i) => (from + nth(seconds, i)) / 2) : places;
  if (["Dots", "Lines", "Labels", "Areas"].includes(layer.kind))
    Object.assign(layer, { key: middle(layer.key, layer.key2), key2: undefined });
  if (["Dots", "Lines", "Labels"].includes(layer.kind))
    Object.assign(layer, { value: middle(layer.value, layer.value2), value2: undefined });
  if (rolesOf(layer)[0] !== "path") return;

  const { key } = layer;
  layer.series = groupsOf(seriesColumns(layer), rows);
  for (const points of key ? layer.series : []) {
    const place = (i: number): number => key?.[i] ?? NaN;
    const filled =
      rolesOf(layer)[1] === "amount" || layer.kind === "Areas" || stackOf(layer) !== "none";
    const named =
      keyAxis?.type === "category" && new Set([...points].map(place)).size === points.length;
    // A line may go any way that it likes, but an area that doubled back would cross itself.
    const last = (i: number): number => (isNaN(place(i)) ? Infinity : place(i));
    if (filled || named) points.sort((a, b) => last(a) - last(b) || a - b);
  }
}

/** A row that has no key is not drawn, so its value takes no room. */
function widen(layer: Placed): void {
  const { keyAxis, valueAxis, key } = layer;
  // A rule at 1.5 should not put halves on an axis of whole numbers.
  const whole = valueAxis?.whole ?? true;
  for (const places of [key, layer.key2]) for (const place of places ?? []) keyAxis?.include(place);
  for (const places of [layer.value, layer.value2, layer.low, layer.high]) {
    for (let i = 0; places && valueAxis && i < places.length; i++) {
      if (!key || !isNaN(key[i] ?? NaN)) valueAxis.include(places[i] ?? NaN);
    }
  }
  for (const { tops, bases } of layer.ribbons ?? []) {
    for (const places of [tops, bases]) for (const place of places) valueAxis?.include(place);
  }
  if (valueAxis && layer.inert) valueAxis.whole = whole;
}

/** `facets` gives each layer's rows in each facet. `ranks` orders each layer's rows in a stack. */
export function placeLayers(
  spec: Spec,
  layers: readonly Scaled[],
  facets: Int32Array[][],
  ranks: (ArrayLike<number> | undefined)[],
  context: Context,
): Cell[] {
  const cells = range(facets[0]?.length ?? 1).map((facet): Cell => ({
    axes: {},
    layers: layers.map((layer, i) => ({ ...layer, rows: nth(nth(facets, i), facet) })),
  }));
  if (!isProjected(spec)) makeAxes(spec, cells, context);
  setSlots(
    spec,
    cells.flatMap((cell) => cell.layers),
    context,
  );
  for (const cell of cells) {
    cell.layers.forEach((layer, index) => {
      encode(layer, cell.axes);
      stack(layer, (i) => ranks[index]?.[nth(layer.rows, i)] ?? 0, context);
      widen(layer);
    });
  }
  return cells;
}
