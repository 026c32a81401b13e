/** The scales for size, opacity, shape and dashes. */
import { max, sum } from "d3-array";
import type { Context } from "../../base/block.js";
import { nth } from "../../base/marks.js";
import { symbolNames } from "../paint/symbols.js";
import type { SymbolName } from "../paint/symbols.js";
import type { Channel, Layer, Room, Spec } from "../types.js";
import { channelAxis, usesOf } from "./channel.js";
import type { ChannelAxis } from "./channel.js";
import { domainOf, scaleOf } from "./scale.js";

export interface Look<T> extends ChannelAxis {
  /** For a place on the axis, or NaN. */
  at: (place: number) => T;
}

export interface Looks {
  /** A radius. */
  size: Look<number> & { usual: number; most: number };
  opacity: Look<number>;
  shape: Look<SymbolName>;
  dash: Look<string | undefined>;
}

const dashes = [undefined, "6 5", "1 4", "10 5 1 5", "12 6", "3 4"];
/** The rest point in a direction. */
const symbols = symbolNames.slice(0, 9);

/** Points shrink as they multiply. With a size, a point's area shows its value. */
function sizes(spec: Spec, room: Room, facets: number): Looks["size"] {
  const uses = usesOf(spec, "size", "amount");
  const own = channelAxis(spec, "size", room.context.locale, { allowed: ["number"] }, uses);
  const dots = spec.layers.filter(({ kind }) => kind === "Dots");
  // The side of the square that each point would have if they were spread evenly.
  const share = Math.sqrt((room.width * room.height * facets) / (sum(dots, (l) => l.count) || 1));
  const usual = Math.min(room.width < 260 ? 3.5 : 4.5, Math.max(1, Math.sqrt(share) * 0.66));
  const top = isNaN(own.axis.fixed[1])
    ? Math.max(own.axis.most, -own.axis.least)
    : own.axis.fixed[1];
  if (!(top > 0)) return { ...own, usual, most: usual, at: () => usual };
  const trails = [...uses.keys()].every(({ kind }) => kind === "Lines");
  const least = trails ? 0.4 : Math.min(usual, 2.5);
  const most = trails ? 6 : Math.min(room.width / 22, 28, Math.max(4, share * 0.6));
  const at = (size: number): number =>
    Math.min(500, Math.max(least, most * Math.sqrt(Math.abs(size) / top) || 0));
  return { ...own, usual, most: max([most, at(own.axis.most)]) ?? most, at };
}

function cycling<T>(spec: Spec, channel: Channel, all: readonly T[], context: Context): Look<T> {
  const own = channelAxis(spec, channel, context.locale, {
    type: "category",
    allowed: ["category"],
  });
  const { length } = own.axis.categories;
  const [layer]: (Layer | undefined)[] = [...own.places.keys()];
  if (length > all.length && layer) {
    const message = `The channel \`${channel}\` has ${length} values and only ${all.length} looks, so some share one.`;
    context.warn(layer.at.path, message);
  }
  return { ...own, at: (place) => all[place % all.length] ?? (all[0] as T) };
}

export function lookScales(spec: Spec, room: Room, facets: number): Looks {
  const { context } = room;
  const opacity = channelAxis(spec, "opacity", context.locale);
  const { axis } = opacity;
  const last = Math.max(1, axis.categories.length - 1);
  const fade = scaleOf(axis, axis.type === "category" ? [last, 0] : domainOf(axis), 0.25, 1);
  return {
    size: sizes(spec, room, facets),
    opacity: { ...opacity, at: (place) => Math.min(1, Math.max(0.15, fade(place) || 0)) },
    shape: cycling(spec, "shape", symbols, context),
    dash: cycling(spec, "dash", dashes, context),
  };
}

/** A layer's own value for a row, or else its scale's, or else the usual one. */
export function lookOf<T>(
  layer: Layer,
  look: Look<T>,
  literal: ((row: number) => T | undefined) | undefined,
  usual: T,
): ((row: number) => T) | undefined {
  const places = look.places.get(layer);
  if (!places) return literal && ((row) => literal(row) ?? usual);
  return (row) => literal?.(row) ?? look.at(nth(places, row));
}
