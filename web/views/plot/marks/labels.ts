/** Text at a place in the data: annotations and value labels. */
import { max } from "d3-array";
import { nth } from "../../base/marks.js";
import { tag } from "../../base/tag.js";
import type { Child } from "../../base/tag.js";
import { fontSize } from "../../base/text.js";
import { datumAt, isBlank } from "../columns.js";
import { allSides, pointAt } from "../layout/label-request.js";
import type { Direction } from "../layout/label-request.js";
import { Shapes } from "../paint/shapes.js";
import { Dial } from "../polar/dial.js";
import { isDateFormat } from "../scales/dates.js";
import type { Drawn, Facet, MarkType, Needs, Placed, Room } from "../types.js";
import { inwards, omissionAt, pointsOf, setOpacities, xy } from "./geometry.js";

/** More than this could not be told apart on a chart, unless they may overlap. */
const mostTried = 1000;

const anchors = { start: 1, middle: 0, end: -1 };

/** Writes each row's text, in the mark's `format` if it has one. */
function writerOf(
  layer: Placed,
  { context: { locale } }: Pick<Room, "context">,
): (row: number) => string {
  const channel = layer.columns.text ? "text" : "label";
  const [column, at] = [layer.columns[channel], layer.option("format")];
  let write: ((value: number) => string) | undefined;
  try {
    if (at)
      write = isDateFormat(at.text()) ? locale.timeFormat(at.text()) : locale.format(at.text());
  } catch {
    at?.expected('a format, such as ",.1f", ".0%" or "%b %Y"');
  }
  return (row) => {
    if (!column || isBlank(column, row)) return "";
    const datum = datumAt(column, row);
    const formatted = write && (typeof datum === "number" || datum instanceof Date);
    return write && formatted ? locale.isolate(write(+datum)) : layer.text(channel, row);
  };
}

function draw(layer: Placed, rows: Int32Array, facet: Facet): Drawn {
  const { context } = facet;
  const { value, value2, stacked, columns } = layer;
  const middles = stacked && value2 ? value?.map((top, i) => (top + nth(value2, i)) / 2) : value;
  // Text with no place of its own goes in the hole of a doughnut, and otherwise by its `frame`.
  const inHole = facet.projected instanceof Dial && !layer.option("frame");
  const free = facet.projected && !inHole && !(columns.lon ?? columns.angle ?? columns.radius);
  const [xs, ys] = pointsOf(layer, free ? { ...facet, projected: undefined } : facet, middles);
  const [inX, inY] = inwards(layer);

  const anchor = layer.option("anchor")?.choice(["start", "middle", "end"] as const);
  const [dx, dy] = [layer.option("dx")?.number(), layer.option("dy")?.number()];
  const overlap = layer.option("overlap")?.flag() ?? false;
  const directed = !!(anchor ?? dx ?? dy ?? (inX || inY)) || overlap;
  const first: Direction = [anchor ? anchors[anchor] : inX, inY];
  const sides: Direction[] = stacked
    ? [first]
    : [
        first,
        ...(directed ? [] : [1, -1].map((way) => xy(layer, 0, layer.horizontal ? way : -way))),
        ...allSides,
      ];
  const few = rows.length <= 12 && !stacked;
  const write = writerOf(layer, facet);
  const [starts, ends] = stacked
    ? [value2, value].map((places) => pointsOf(layer, facet, places)[layer.horizontal ? 0 : 1])
    : [];

  const shapes = new Shapes("text", rows.length);
  const texts: Child[] = [];
  const dropped: number[] = [];
  rows.forEach((row, i) => {
    const [x, y, text] = [nth(xs, i), nth(ys, i), write(row)];
    const reason = omissionAt(layer, i, x);
    if (reason && text) facet.omit(reason);
    if (reason ?? !text) return;
    const colour = layer.colour(row);
    const size =
      layer.literal.size?.(row) ?? (columns.size ? Math.max(8, 1.4 * layer.radius(row)) : fontSize);
    const needed = layer.horizontal ? context.measure(text, size) + 2 : size;
    const cramped = !overlap && starts && ends && Math.abs(nth(ends, i) - nth(starts, i)) < needed;
    const own = !stacked && colour !== "--lv-ink";
    const placed =
      !cramped &&
      (overlap || i < mostTried) &&
      facet.labels.place({
        ...{
          text,
          size,
          sides,
          overlap,
          required: few,
          width: layer.option("width")?.positive() ?? (few ? 170 : 240),
        },
        beside:
          (dx ?? dy)
            ? pointAt(x + (dx ?? 0) - 4 * first[0], y + (dy ?? 0))
            : facet.labels.markAt(x, y),
        covers: directed || stacked ? 50 : 0,
        spacing: 0,
        look: own ? { class: "lv-fill lv-over" } : undefined,
      });
    if (!placed) return cramped ? undefined : void dropped.push(row);
    const { x: left, y: top, width, height } = placed.box;
    shapes.add(row, left, top, width, height, colour);
    texts.push(tag("g", {}, placed.content));
  });
  shapes.extra = (shape) => texts[shape];
  setOpacities(shapes, layer);
  if (dropped.length)
    context.warn(
      layer.at.path,
      "Some labels are left out where there is no room for them. `overlap: True` shows them all.",
    );
  return { shapes };
}

/** Room at the high ends of the axes for the labels of the rows that are near them. */
function needs(layer: Placed, room: Room): Needs {
  const { measure } = room.context;
  if (layer.stacked || layer.rows.length > 300) return {};
  const write = writerOf(layer, room);
  const beside = layer.option("anchor")?.text() === "start" || layer.horizontal;
  const [xAxis] = xy(layer, layer.keyAxis, layer.valueAxis);
  const [places] = xy(layer, layer.key, layer.value);
  const past = (row: number, i: number): number => {
    const short =
      xAxis && places ? (xAxis.most - nth(places, i)) / (xAxis.most - xAxis.least) : NaN;
    return (
      Math.min(170, measure(write(row))) +
      10 +
      (layer.option("dx")?.number() ?? 0) -
      short * room.width * 0.6
    );
  };
  const [key, value] = xy(
    layer,
    beside ? Math.max(0, max(layer.rows, past) ?? 0) : 0,
    beside ? 0 : measure.lineHeight + 4,
  );
  // A label at a low point goes under it, where the line is not.
  const under = layer.horizontal || layer.rows.length > 12 ? 0 : value + 8;
  return { key: { inset: [0, key] }, value: { inset: [under, value] } };
}

export const labels: MarkType = {
  channels: ["x", "y", "x2", "y2", "lon", "lat", "angle", "radius", "text", "group", "size"],
  options: ["anchor", "dx", "dy", "format", "frame", "overlap", "width"],
  principal: ({ columns: { text } }) =>
    text && !text.labels.length ? ["text"] : ["y", "text", "label", "lat", "lon"],
  glyph: "square",
  late: true,
  needs,
  draw,
};
