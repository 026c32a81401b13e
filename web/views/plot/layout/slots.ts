/** Sets marks side by side within their band. */
import type { Context } from "../../base/block.js";
import { nth } from "../../base/marks.js";
import type { Column } from "../columns.js";
import { keyOf } from "../orientation.js";
import { readAxisOptions } from "../scales/axis-options.js";
import { Axis } from "../scales/axis.js";
import { groupCodes } from "../scales/categories.js";
import type { Placed, Spec } from "../types.js";
import { stackOf } from "./stack.js";

/** Marks side by side take the same slots in every layer and facet. */
export function setSlots(spec: Spec, layers: Placed[], context: Context): void {
  const columnOf = (layer: Placed): Column | undefined =>
    layer.columns.group ??
    (stackOf(layer) === "group" ? (layer.columns.color ?? layer.columns.series) : undefined);
  const grouped = layers.flatMap((layer) => {
    const column = columnOf(layer);
    return column ? [{ layer, use: { column, rows: layer.rows, role: "point" as const } }] : [];
  });
  const [first] = grouped;
  if (!first) return;
  const options = readAxisOptions(spec.at, "group", {
    type: "category",
    allowed: ["category", "number"],
  });
  const byColour =
    !first.layer.columns.group && first.layer.columns.color && first.layer.axisOf("color");
  const axis =
    byColour && byColour.type === "category"
      ? byColour
      : new Axis(
          options,
          grouped.map(({ use }) => use),
          context.locale,
        );
  const places = grouped.map(({ use }) => axis.encode(use.column, use.rows));
  const count = axis.categories.length;
  if (!count) for (const own of places) own.forEach((place) => axis.include(place));
  const shares = ({ layer, use }: (typeof grouped)[number]): boolean =>
    groupCodes([keyOf(layer)], layer.rows)[1] <
    groupCodes([keyOf(layer), use.column], layer.rows)[1];
  const isOneEach = count > 1 && places.every((own) => own.every((place) => place === own[0]));
  if (count && !isOneEach && !grouped.some(shares)) return;
  grouped.forEach(({ layer }, i) => {
    // Numbers spread their marks across one wide slot.
    const offset = (place: number): number =>
      count ? place - (count - 1) / 2 : (place - axis.least) / (axis.most - axis.least) - 0.5;
    layer.slots = { count: count || 1, offsets: nth(places, i).map((place) => offset(place) || 0) };
  });
}
