/** Straight lines: reference lines across the plot, ticks, ranges and arrows. */
import { nth } from "../../base/marks.js";
import { crisp, segment } from "../../base/tag.js";
import type { Child } from "../../base/tag.js";
import { isBlank } from "../columns.js";
import type { Segment } from "../layout/boxes.js";
import { pointAt } from "../layout/label-request.js";
import type { Direction, Spot } from "../layout/label-request.js";
import { Shapes } from "../paint/shapes.js";
import type { Drawn, Facet, LabelRequest, MarkType, Placed } from "../types.js";
import { bandOf, omissionAt, setOpacities, spans, valuePixels, xy } from "./geometry.js";

type Form = "reference" | "tick" | "range";

function formOf(layer: Placed): Form {
  const { x, y, x2, y2, lon } = layer.columns;
  if (x2 ?? y2 ?? lon) return "range";
  return (x && y) || (layer.option("ticks")?.flag() ?? layer.option("frame"))
    ? "tick"
    : "reference";
}

/** The ends of each row's line, by its index in `rows`. */
function segmentsOf(layer: Placed, facet: Facet, form: Form): (i: number) => Segment {
  if (facet.projected) {
    const [xs, ys] = facet.projected.points(layer, layer.rows, 1);
    const [x2s, y2s] = layer.columns.lon2 ? facet.projected.points(layer, layer.rows, 2) : [xs, ys];
    return (i) => [nth(xs, i), nth(ys, i), nth(x2s, i), nth(y2s, i)];
  }
  const band = bandOf(layer, facet);
  const [keySpan, valueSpan] = spans(layer, facet);
  const { key, key2 } = layer;
  const starts = valuePixels(layer, facet);
  const ends = layer.value2 && !layer.stacked ? valuePixels(layer, facet, layer.value2) : starts;
  const scale = facet.ruler(layer.keyAxis)?.scale;
  const line = (keys: number[], values: number[]): Segment => [
    ...xy(layer, nth(keys, 0), nth(values, 0)),
    ...xy(layer, nth(keys, 1), nth(values, 1)),
  ];
  const within = ([from, to]: [number, number], pixel: number): number =>
    Math.min(to, Math.max(from, pixel));
  return (i) => {
    const [middle, start] = [band.middle(i), nth(starts, i)];
    if (form === "reference")
      return key
        ? line([crisp(middle), crisp(middle)], valueSpan)
        : line(keySpan, [crisp(start), crisp(start)]);
    if (form === "tick")
      return line([middle - band.thickness / 2, middle + band.thickness / 2], [start, start]);
    const last = key2 && scale ? middle + scale(nth(key2, i)) - scale(key?.[i] ?? NaN) : middle;
    // A slanting line would change its slope if it were cut in one direction only.
    const straight = last === middle || ends[i] === start;
    return line(
      [middle, straight ? within(keySpan, last) : last],
      [start, straight ? within(valueSpan, nth(ends, i)) : nth(ends, i)],
    );
  };
}

/** Where a line's label may go, best first. */
function spotsOf([x1, y1, x2, y2]: Segment, form: Form): Spot[] {
  const at = (part: number, ...sides: Direction[]): Spot => ({
    beside: pointAt(x1 + (x2 - x1) * part, y1 + (y2 - y1) * part),
    sides,
  });
  if (form !== "reference") {
    const [dx, dy] =
      Math.abs(x2 - x1) >= Math.abs(y2 - y1)
        ? [Math.sign(x1 - x2) || 1, 0]
        : [0, Math.sign(y1 - y2)];
    return [at(0, [dx, dy]), at(0.5, [dy, -Math.abs(dx)], [-dy, Math.abs(dx)]), at(1, [-dx, -dy])];
  }
  if (y1 === y2)
    return [
      at(0, [1, -1]),
      at(1, [-1, -1]),
      at(0, [1, 1]),
      at(1, [-1, 1]),
      at(0.5, [0, -1], [0, 1]),
    ];
  const down = [0, 0.1, 0.2, 0.3, 0.45, 0.6, 0.75].map((part) => at(part, [1, 1], [-1, 1]));
  return [at(0, [0, -1]), ...down];
}

function draw(layer: Placed, rows: Int32Array, facet: Facet): Drawn {
  const form = formOf(layer);
  const { label, color, lon2 } = layer.columns;
  const shapes = new Shapes("line", layer.inert ? 0 : rows.length);
  shapes.arrow = layer.option("arrow")?.flag() ?? false;
  const many = rows.length > 100;
  shapes.strokeWidth =
    layer.option("width")?.positive() ??
    (form === "reference" || many ? 1 : shapes.arrow ? 1.5 : 2);
  shapes.dashes =
    (layer.option("dashed")?.flag() ?? (form === "reference" && rows.length <= 12))
      ? "4 3"
      : undefined;
  if (many) shapes.opacity = 0.6;
  // A range is the link between other marks, and a reference line is an aside.
  const plain = !color && !layer.literal.color && !layer.name && form !== "tick" && !shapes.arrow;
  const usual = form === "range" ? "--lv-axis" : "--lv-muted";

  const segmentAt = segmentsOf(layer, facet, form);
  const [inFront, labels]: [Child[], LabelRequest[]] = [[], []];
  rows.forEach((row, i) => {
    const ends = segmentAt(i);
    const reason = omissionAt(layer, i, ends[0] + ends[1] + ends[2] + ends[3]);
    if (reason && layer.inert)
      return facet.context.warn(
        layer.at.path,
        "This rule has no place on its axis, and is not drawn.",
      );
    if (reason) return facet.omit(reason);
    const colour = plain ? usual : layer.colour(row);
    const route = lon2 && facet.projected?.route?.(layer, [row], true);
    if (layer.inert) inFront.push(segment(...ends, { class: "lv-rule lv-notes" }));
    else if (route) shapes.addOutline(row, route, colour);
    else shapes.addSegment(row, ...ends, colour);
    if (!route) facet.labels.avoidRule(ends);
    const [spot, ...otherwise] = spotsOf(ends, form);
    if (!label || isBlank(label, row) || !spot || labels.length >= 100) return;
    const text = layer.text("label", row);
    if (text)
      labels.push({
        ...spot,
        otherwise,
        text,
        required: form === "reference" || rows.length <= 12,
        width: 260,
        source: () => label.at(row).path,
      });
  });
  setOpacities(shapes, layer);
  return { shapes, inFront, labels };
}

export const rules: MarkType = {
  channels: ["x", "y", "x2", "y2", "lon", "lat", "lon2", "lat2", "group"],
  options: ["dashed", "width", "arrow", "thickness", "ticks", "frame"],
  principal: ({ columns }) =>
    columns.x2 && columns.y2
      ? ["y", "y2", "x", "x2"]
      : [
          "y",
          "y2",
          "lat",
          "lon",
          "lat2",
          "lon2",
          ...(columns.x && columns.y ? [] : (["x"] as const)),
        ],
  glyph: "line",
  needs(layer) {
    const { x, label } = layer.columns;
    const form = formOf(layer);
    if (form === "reference") return { above: !!x && !!label };
    const named = layer.keyAxis?.type === "category";
    return { key: named && form === "tick" ? { grid: false } : {}, value: { inset: [4, 4] } };
  },
  draw,
};
