/** The axis of a channel that all layers share, such as colour or size. */
import type { Locale } from "../../../locale/locale.js";
import { upTo } from "../columns.js";
import { valueOf } from "../orientation.js";
import type { Channel, Layer, Spec } from "../types.js";
import { readAxisOptions } from "./axis-options.js";
import type { AxisDefaults } from "./axis-options.js";
import type { Role, Use } from "./axis-type.js";
import { Axis } from "./axis.js";

export interface ChannelAxis {
  axis: Axis;
  /** The place of each row, for the layers that have the channel. */
  places: Map<Layer, Float64Array>;
}

/** The one name that the layers give some data, if they agree on it. */
export function agreed(names: readonly (string | undefined)[]): string | undefined {
  const distinct = new Set(names.filter(Boolean));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

export function usesOf(spec: Spec, channel: Channel, role: Role = "point"): Map<Layer, Use> {
  return new Map(
    spec.layers.flatMap((layer) => {
      const column = layer.columns[channel];
      const weights = valueOf(layer) ?? layer.columns.angle;
      return column ? [[layer, { column, rows: upTo(layer.count), role, weights }]] : [];
    }),
  );
}

export function channelAxis(
  spec: Spec,
  channel: Channel,
  locale: Locale,
  defaults: AxisDefaults = {},
  uses = usesOf(spec, channel),
): ChannelAxis {
  const options = readAxisOptions(spec.at, channel, { ...defaults, ...spec.axes[channel] });
  const axis = new Axis(options, [...uses.values()], locale);
  axis.name = agreed([...uses.keys()].map(({ names }) => names[channel]));
  const places = new Map<Layer, Float64Array>();
  for (const [layer, { column, rows }] of uses) {
    const own = axis.encode(column, rows);
    for (const place of own) axis.include(place);
    places.set(layer, own);
  }
  return { axis, places };
}
