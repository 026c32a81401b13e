/** Bars: upright or lying, from zero or between two values, stacked or side by side. */
import { groups, pairs, range, sort } from "d3-array";
import { nth } from "../../base/marks.js";
import { tag } from "../../base/tag.js";
import { pointAt } from "../layout/label-request.js";
import { key2Of, value2Of } from "../orientation.js";
import { Shapes } from "../paint/shapes.js";
import type { Drawn, Facet, LabelRequest, MarkType, Needs, Placed, Room } from "../types.js";
import { barLabels, labelRoom } from "./bar-labels.js";
import {
  bandOf,
  boundsOf,
  coincident,
  omissionOf,
  setOpacities,
  spans,
  whisker,
  xy,
} from "./geometry.js";
import { amongBars } from "./neighbours.js";

function needs(layer: Placed, room: Room): Needs {
  const { keyAxis, horizontal, slots } = layer;
  const { measure } = room.context;
  const bands = keyAxis?.categories.length ?? 0;
  // A few boxes have whiskers and outliers to show around them.
  const few = layer.value2 && !layer.stacked && !layer.alone && bands <= 5 ? 56 : 34;
  const single = bands > 30 ? measure.lineHeight + 4 : bands > 8 || room.width < 260 ? 26 : few;
  const pitch = Math.max(single, slots ? slots.count * (measure.lineHeight + 1) + 12 : 0);
  const steps = !keyAxis
    ? 1
    : keyAxis.categories.length ||
      (keyAxis.most - keyAxis.least) / (keyAxis.typed.step ?? NaN) + 1 ||
      layer.rows.length;
  const across = horizontal
    ? keyAxis?.type === "category"
      ? pitch
      : room.height / steps
    : (room.width - 20) / steps;
  const labels = barLabels(layer, slots ? (0.8 * across) / slots.count : across, measure);
  const inset = labelRoom(labels, horizontal, measure);
  return {
    key: { grid: false, nice: 0, pitch },
    value: { nice: inset.some(Boolean) && layer.valueAxis?.type !== "log" ? 0 : 1, inset },
  };
}

/** Bars that are not stacked may overlap. The longer go behind, and all show through one another. */
function uncover(shapes: Shapes, layer: Placed, facet: Facet): void {
  const [keys, values] = xy<0 | 1>(layer, 0, 1);
  const start = (shape: number): number => nth(shapes.boxes, 4 * shape + values);
  const length = (shape: number): number => nth(shapes.boxes, 4 * shape + values + 2);
  const overlapping = groups(range(shapes.count), (shape) => shapes.centre(shape, keys)).some(
    ([, own]) => pairs(sort(own, start)).some(([a, b]) => start(a) + length(a) > start(b) + 1),
  );
  if (!overlapping) return;
  shapes.order = sort(range(shapes.count), (shape) => -length(shape));
  shapes.opacity = 0.7;
  facet.count("marksCovered", coincident(shapes));
}

function draw(layer: Placed, rows: Int32Array, facet: Facet): Drawn {
  const { value, value2, key, key2, slots } = layer;
  const band = bandOf(layer, facet);
  const [keyRuler, ruler] = [facet.ruler(layer.keyAxis), facet.ruler(layer.valueAxis)];
  const [[left, right], whole] = spans(layer, facet);
  const [floor = 0, ceiling = 0] = sort(ruler?.domain ?? []);
  const pixel = (place: number): number =>
    ruler?.scale(Math.min(ceiling, Math.max(floor, place))) ?? NaN;
  const growth = Math.sign(pixel(ceiling) - pixel(floor));

  /** The pixel at a bar's side, and its thickness. */
  const across = (i: number): [number, number] => {
    if (!key || !key2 || !keyRuler) return [band.middle(i) - band.thickness / 2, band.thickness];
    const ends = [key, key2].map((own) =>
      Math.min(right, Math.max(left, keyRuler.scale(nth(own, i)))),
    );
    const [count, bin] = [slots?.count ?? 1, Math.abs(nth(ends, 1) - nth(ends, 0))];
    const [width, gap] = [bin / count, bin > 4 ? 1 / count : 0];
    const offset = (slots?.offsets[i] ?? 0) + (count - 1) / 2;
    return [
      Math.min(...ends) + offset * (width - gap) + (gap * count) / 2,
      Math.max(0.5, width - gap),
    ];
  };

  const shapes = new Shapes("bar", rows.length);
  const shapeOf = new Int32Array(rows.length).fill(-1);
  let whiskers = "";
  rows.forEach((row, i) => {
    const [base = 0, top = 0] = [value2?.[i], value?.[i]];
    const [start, end] = value ? [pixel(base), pixel(top)] : whole;
    const [side, thickness] = across(i);
    const past =
      !!layer.valueAxis &&
      !(layer.valueAxis.holds(top) && (!!layer.stacked || !value2 || layer.valueAxis.holds(base)));
    const offBand = key2
      ? side >= right - 0.5 || side + thickness <= left + 1
      : key && !layer.keyAxis?.holds(nth(key, i));
    if (isNaN(start + end + side) || offBand || (past && start === end))
      return facet.omit(omissionOf(layer, i) ?? "missing");
    if (past) facet.count("barsCut", 1);

    // A hairline parts the segments of a stack, and even a bar of zero is thick enough to point at.
    const direction = top === base ? growth : Math.sign(end - start) || growth;
    const full = Math.max(1, Math.abs(end - start));
    const length = layer.stacked && base && full > 3 ? full - 1 : full;
    const near = direction < 0 ? start - full : start + full - length;
    const shape = (shapeOf[i] = shapes.add(
      row,
      ...xy(layer, side, near),
      ...xy(layer, thickness, length),
      layer.colour(row),
    ));
    shapes.unseen[shape] = Number(!!value && top === base && !value2Of(layer));
    const bounds = boundsOf(layer, i);
    if (bounds)
      whiskers += whisker(
        layer,
        side + thickness / 2,
        pixel(bounds[0]),
        pixel(bounds[1]),
        Math.min(5, thickness / 4),
      );
  });
  if (!layer.stacked) uncover(shapes, layer, facet);
  setOpacities(shapes, layer);
  shapes.hollow = layer.option("filled")?.flag() === false;

  const pitch = key2 && rows.length ? across(0)[1] : band.pitch;
  const labels = barLabels(layer, pitch, facet.context.measure).flatMap(
    ({ i, end, negative, text }): LabelRequest[] => {
      if (nth(shapeOf, i) < 0) return [];
      const box = shapes.box(nth(shapeOf, i));
      const { measure } = facet.context;
      const fits = box.width >= measure(text) + 4 && box.height >= measure.lineHeight - 2;
      if (end === undefined)
        return fits ? [{ text, beside: box, sides: [[0, 0]], required: false }] : [];
      const [side, thickness] = across(i);
      const [beside, outwards] = [
        pointAt(...xy(layer, side + thickness / 2, pixel(end))),
        negative ? -growth : growth,
      ];
      const sides = [outwards, ...(fits ? [-outwards] : [])].map((way) => xy(layer, 0, way));
      return [{ text, beside, sides, required: true, fixed: true, covers: 50, spacing: 0 }];
    },
  );
  return {
    shapes,
    inFront: facet.clip([!!whiskers && tag("path", { class: "lv-whisker lv-notes", d: whiskers })]),
    labels,
    neighbour: amongBars(shapes, layer.horizontal),
  };
}

export const bars = {
  channels: ["x", "y", "x2", "y2", "low", "high", "group"],
  options: ["labels", "thickness", "filled"],
  principal: ["y", "y2"],
  title: ["label", "series", "color", "group", "x"],
  glyph: "square",
  roles: (layer) => [key2Of(layer) ? "point" : "band", value2Of(layer) ? "point" : "amount"],
  needs,
  draw,
} satisfies MarkType;
