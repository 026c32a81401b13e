/** Puts each layer through the scales that are not positions. */
import type { Context } from "../../base/block.js";
import { nth } from "../../base/marks.js";
import { datumAt, upTo } from "../columns.js";
import type { Column } from "../columns.js";
import type { Channel, Layer, Scaled, Spec } from "../types.js";
import { readAxisOptions } from "./axis-options.js";
import { contentOf } from "./axis-type.js";
import { asTitle, Axis } from "./axis.js";
import type { Colours } from "./colour.js";
import { lookOf } from "./looks.js";
import type { Looks } from "./looks.js";
import { exactText, labelsFor, nameOf } from "./text.js";

/** An axis that only says how a column's values read. `name` finds any options for it. */
export function textAxis(
  column: Column | undefined,
  name: string,
  spec: Spec,
  context: Context,
): Axis {
  const content = column && contentOf(column);
  const type = content === "date" ? "date" : "number";
  const defaults = { type, ...spec.axes[name as Channel] } as const;
  const axis = new Axis(readAxisOptions(spec.at, name, defaults), [], context.locale);
  if (column && content === axis.type)
    for (const place of axis.encode(column, upTo(column.kinds.length))) axis.include(place);
  return axis;
}

/** Writes a column's values as labels that are read together. */
export function labelsOf(axis: Axis, column: Column): (row: number) => string {
  const write =
    axis.type === "category"
      ? undefined
      : labelsFor(axis, [...column.numbers.slice(0, 3000)].filter(isFinite));
  return (row) => {
    const datum = datumAt(column, row);
    if (!write) return nameOf(axis, datum);
    const number =
      typeof datum === "number" ? isFinite(datum) : datum instanceof Date && axis.type === "date";
    return number ? write(nth(column.numbers, row)) : exactText(axis, datum);
  };
}

export function scaleLayer(
  layer: Layer,
  spec: Spec,
  scales: { colours: Colours; looks: Looks; shared: Partial<Record<Channel, Axis>> },
  context: Context,
): Scaled {
  const { colours, looks, shared } = scales;
  const { literal, columns } = layer;
  const axes = { ...shared };
  const axisOf = (channel: Channel): Axis =>
    (axes[channel] ??= textAxis(columns[channel], channel, spec, context));
  const writers: Partial<Record<Channel, (row: number) => string>> = {};
  const { usual } = looks.size;
  const name = colours.layerNames.get(layer);
  return {
    ...layer,
    colour: colours.of(layer),
    opacity: lookOf(layer, looks.opacity, literal.opacity, 1),
    radius: lookOf(layer, looks.size, literal.size, usual) ?? (() => usual),
    symbol: lookOf(layer, looks.shape, literal.shape, "circle"),
    dashes: lookOf(layer, looks.dash, undefined, undefined),
    name: name && !layer.option("name") ? asTitle(name) : name,
    axisOf,
    text(channel, row) {
      const column = columns[channel];
      return column ? (writers[channel] ??= labelsOf(axisOf(channel), column))(row) : "";
    },
  };
}
