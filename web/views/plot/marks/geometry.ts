/** From a layer's places to pixels: what the marks that have an x and a y share. */
import { range } from "d3-array";
import { nth } from "../../base/marks.js";
import { pair } from "../../base/tag.js";
import { isBlank } from "../columns.js";
import { keyOf, valueOf } from "../orientation.js";
import type { Shapes } from "../paint/shapes.js";
import type { Facet, Omission, Placed } from "../types.js";

/** The x and y of a point, from its pixels along the keys and along the values. */
export const xy = <T>({ horizontal }: Placed, key: T, value: T): [x: T, y: T] =>
  horizontal ? [value, key] : [key, value];

/** The pixels at the two ends of a facet, along the keys and along the values. */
export function spans(
  layer: Placed,
  { box }: Facet,
): [key: [number, number], value: [number, number]] {
  return xy<[number, number]>(layer, [box.x, box.x + box.width], [box.y, box.y + box.height]);
}

const frames = [
  "left",
  "right",
  "top",
  "bottom",
  "top-left",
  "top-right",
  "bottom-left",
  "bottom-right",
  "middle",
];

/** For a layer that lacks x or y: the way in from the edge that its `frame` names, or 0. */
export function inwards(layer: Placed): [dx: number, dy: number] {
  const frame = layer.option("frame")?.choice(frames) ?? "";
  const way = (start: string, end: string): number =>
    Number(frame.includes(start)) - Number(frame.includes(end));
  return [layer.columns.x ? 0 : way("left", "right"), layer.columns.y ? 0 : way("top", "bottom")];
}

/** The pixels along the keys and the values at which a layer that lacks them sits. */
export function restingPlace(layer: Placed, facet: Facet): [key: number, value: number] {
  const [ways, margin] = [xy(layer, ...inwards(layer)), layer.kind === "Labels" ? 0 : 5];
  const [key = 0, value = 0] = spans(layer, facet).map(
    ([from, to], i) => (from + to) / 2 - nth(ways, i) * ((to - from) / 2 - margin),
  );
  return [key, value];
}

/** Why the row at an index of `rows` cannot be drawn, if it cannot. */
export function omissionOf(layer: Placed, i: number): Omission | undefined {
  const { key, value, keyAxis, valueAxis } = layer;
  const across = key?.[i] ?? 0;
  const up = value?.[i] ?? 0;
  if ((!valueAxis || valueAxis.holds(up)) && (!keyAxis || keyAxis.holds(across))) return undefined;
  const [keys, values, row] = [keyOf(layer), valueOf(layer), nth(layer.rows, i)];
  return (
    (values && valueAxis?.omission(values, row, up)) ??
    (keys && keyAxis?.omission(keys, row, across))
  );
}

/** As `omissionOf`, for a row whose x pixel is known, and which may be on a map. */
export function omissionAt(layer: Placed, i: number, x: number): Omission | undefined {
  const reason = omissionOf(layer, i);
  if (reason ?? !isNaN(x)) return reason;
  const { lon, lat } = layer.columns;
  return lon && lat && ![lon, lat].some((own) => isBlank(own, nth(layer.rows, i)))
    ? "outsideMap"
    : "missing";
}

export interface Band {
  /** The pixels from one key to the next, or for marks side by side from one slot to the next. */
  pitch: number;
  thickness: number;
  /** The pixel at the middle of a row's slot, by its index in `rows`. */
  middle: (i: number) => number;
}

/** The room for one of some bars side by side, given the pixels from one band to the next. */
function slotWidth(layer: Placed, pitch: number, slots: number): number {
  const widest = layer.horizontal ? 32 : 96;
  if (pitch < 3) return pitch / slots;
  if (slots > 1) return Math.min((pitch * 0.8) / slots, 56);
  const continuous = layer.keyAxis && layer.keyAxis.type !== "category";
  return Math.min(widest, continuous ? pitch - Math.max(0.75, pitch * 0.15) : pitch * 0.74);
}

/** A layer that has no keys takes one band, in the middle. */
export function bandOf(layer: Placed, facet: Facet): Band {
  const { key, slots } = layer;
  const [[from, to]] = spans(layer, facet);
  const ruler = facet.ruler(layer.keyAxis);
  const step = ruler?.axis.type === "category" ? 1 : ruler?.axis.typed.step;
  const whole = ruler
    ? step
      ? ruler.scale.unit * step
      : 16
    : layer.option("frame")
      ? 13
      : to - from;
  const [resting] = restingPlace(layer, facet);
  const count = slots?.count ?? 1;
  const share = layer.option("thickness")?.positive();
  const usual = slotWidth(layer, whole, count);
  const slot = share && count === 1 ? whole * share : usual;
  const own = count > 1 && share ? slot * share : count > 1 && slot > 5 ? slot - 1 : slot;
  const centre = (i: number): number => (ruler && key ? ruler.scale(key[i] ?? NaN) : resting);
  return {
    pitch: count > 1 ? slot : whole,
    thickness: Math.max(0.5, own),
    middle: slots ? (i) => centre(i) + nth(slots.offsets, i) * slot : centre,
  };
}

/** The pixel of each of some places along the values. */
export function valuePixels(layer: Placed, facet: Facet, places = layer.value): Float64Array {
  const ruler = facet.ruler(layer.valueAxis);
  const pixels = new Float64Array(places?.length ?? layer.rows.length);
  if (!ruler || !places) return pixels.fill(restingPlace(layer, facet)[1]);
  for (let i = 0; i < pixels.length; i++) pixels[i] = ruler.scale(places[i] ?? NaN);
  return pixels;
}

/** The x and y pixels of each row. */
export function pointsOf(
  layer: Placed,
  facet: Facet,
  places = layer.value,
): [Float64Array, Float64Array] {
  if (facet.projected) return facet.projected.points(layer, layer.rows, 1);
  const { middle } = bandOf(layer, facet);
  const middles = new Float64Array(layer.rows.length);
  // A typed array's `map` is several times slower.
  for (let i = 0; i < middles.length; i++) middles[i] = middle(i);
  return xy(layer, middles, valuePixels(layer, facet, places));
}

/** A row's two bounds, if it has either. The one that it lacks is at its value. */
export function boundsOf({ low, high, value }: Placed, i: number): [number, number] | undefined {
  if (!low && !high) return undefined;
  const [from = NaN, to = NaN, middle = NaN] = [low?.[i], high?.[i], value?.[i]];
  return isNaN(from) && isNaN(to)
    ? undefined
    : [isNaN(from) ? middle : from, isNaN(to) ? middle : to];
}

/** An error bar with a cap at each end, as path data. */
export function whisker(layer: Placed, at: number, from: number, to: number, cap: number): string {
  const point = (along: number, offset: number): string => pair(...xy(layer, at + offset, along));
  const caps = [from, to].map((end) => `M${point(end, -cap)}L${point(end, cap)}`);
  return `M${point(from, 0)}L${point(to, 0)}${cap ? caps.join("") : ""}`;
}

/** How many shapes have the very box of an earlier one. */
export function coincident(...all: Shapes[]): number {
  const boxes = all.flatMap(({ count, unseen, boxes: sides }) =>
    range(count).flatMap((shape) =>
      unseen[shape] ? [] : sides.subarray(4 * shape, 4 * shape + 4).join(),
    ),
  );
  return boxes.length - new Set(boxes).size;
}

/** Gives each shape its row's opacity, if the author set one. */
export function setOpacities(shapes: Shapes, { opacity }: Placed): void {
  if (!opacity || !shapes.count) return;
  const first = opacity(shapes.row(0));
  shapes.opacity = first;
  for (let shape = 1; shape < shapes.count; shape++) {
    const own = opacity(shapes.row(shape));
    if (own !== first) shapes.setOpacity(shape, own);
  }
}
