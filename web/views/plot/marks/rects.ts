/** Rectangles: the cells of a heat map, the bins of a histogram, and shaded periods. */
import { range, sort } from "d3-array";
import { nth } from "../../base/marks.js";
import { fontSize, label, widest } from "../../base/text.js";
import type { Measure } from "../../base/text.js";
import { textOn } from "../../base/theme.js";
import { isBlank } from "../columns.js";
import { pointAt } from "../layout/label-request.js";
import { holdsNumbers, key2Of, keyOf, value2Of, valueOf } from "../orientation.js";
import { mostElements } from "../paint/scene.js";
import { Shapes } from "../paint/shapes.js";
import type { Axis } from "../scales/axis.js";
import type { Drawn, Facet, LabelRequest, Layer, MarkType, Placed, Ruler } from "../types.js";
import { bars } from "./bars.js";
import { coincident, omissionOf, setOpacities, spans, xy } from "./geometry.js";
import { amongTiles } from "./neighbours.js";

/** Text in a cell may shrink to this size. */
export const smallestText = 9;

/** With one range and one plain position, and no amount shown by colour, they are bars. */
function areBars(layer: Layer): boolean {
  if (!keyOf(layer) || !valueOf(layer) || holdsNumbers(layer.columns.color)) return false;
  return key2Of(layer) ? !value2Of(layer) && holdsNumbers(valueOf(layer)) : !!value2Of(layer);
}

const areShading = (layer: Layer): boolean => !keyOf(layer) || !valueOf(layer);

/** The largest size at which text of some width fits in a cell. */
export const textSize = (
  textWidth: number,
  width: number,
  height: number,
  { lineHeight }: Measure,
): number => Math.floor(fontSize * Math.min(1, (width - 4) / textWidth, (height - 1) / lineHeight));

/** The two pixels that a row covers along one axis. */
function extent(
  ruler: Ruler | undefined,
  whole: [number, number],
  from = NaN,
  to = from,
  banded = true,
): [number, number] {
  if (!ruler) return whole;
  const { axis, scale } = ruler;
  const half = axis.type === "category" ? 0.5 : banded ? (axis.typed.step ?? 0) / 2 : 0;
  const ends = [Math.min(from, to) - half, Math.max(from, to) + half].map((place) =>
    Math.min(whole[1], Math.max(whole[0], scale(place))),
  );
  return [Math.min(...ends), Math.max(...ends)];
}

/** Writes the values in the cells, if they all fit. */
function writeValues(shapes: Shapes, layer: Placed, facet: Facet): void {
  const { text, color } = layer.columns;
  const [column, asked] = [text ?? color, layer.option("labels")?.flag()];
  if (!column || !(asked ?? (layer.alone || text)) || shapes.count > mostElements) return;
  const all = range(shapes.count);
  const texts = all
    .map(shapes.row)
    .map((row) => (isBlank(column, row) ? "–" : layer.text(text ? "text" : "color", row)));
  const [width = 0, height = 0] = [2, 3].map((at) =>
    Math.min(...all.map((shape) => nth(shapes.boxes, 4 * shape + at))),
  );
  const size = textSize(widest(texts, facet.context.measure), width, height, facet.context.measure);
  if (size < (asked || text ? smallestText : 11)) return;
  shapes.extra = (shape) =>
    label(nth(texts, shape), shapes.centre(shape, 0), shapes.centre(shape, 1), {
      ...textOn(shapes.colour(shape)),
      "text-anchor": "middle",
      "font-size": size === fontSize ? undefined : size,
    });
}

/** A period is named above the plot or just inside its top, and anything else in its corner. */
function labelsOf(shapes: Shapes, layer: Placed): LabelRequest[] {
  const { label: names, y } = layer.columns;
  if (!names || (!areShading(layer) && shapes.count > 12)) return [];
  return range(Math.min(shapes.count, 100)).flatMap((shape): LabelRequest[] => {
    const [row, box] = [shapes.row(shape), shapes.box(shape)];
    if (isBlank(names, row)) return [];
    const middle = box.x + box.width / 2;
    const inside = [2, 20, 38].map((down) => ({
      beside: pointAt(middle, box.y + down),
      sides: [[0, 1] as const],
    }));
    const spot = y
      ? { beside: pointAt(box.x + 2, box.y), sides: [[1, 1] as const] }
      : { beside: pointAt(middle, box.y), sides: [[0, -1] as const] };
    return [
      {
        ...spot,
        otherwise: inside,
        text: layer.text("label", row),
        required: true,
        source: () => names.at(row).path,
      },
    ];
  });
}

function draw(layer: Placed, rows: Int32Array, facet: Facet): Drawn {
  if (areBars(layer)) return bars.draw(layer, rows, facet);
  const { key, key2, value, value2 } = layer;
  const [keyRuler, valueRuler] = [facet.ruler(layer.keyAxis), facet.ruler(layer.valueAxis)];
  const [keySpan, valueSpan] = spans(layer, facet);
  const shading = areShading(layer);
  const shapes = new Shapes("tile", rows.length);
  rows.forEach((row, i) => {
    const [[left, right], [top, bottom]] = xy(
      layer,
      extent(keyRuler, keySpan, key?.[i], key2?.[i], !key2),
      extent(valueRuler, valueSpan, value?.[i], value2?.[i], !value2),
    );
    const reason = isNaN(left + top)
      ? (omissionOf(layer, i) ?? "missing")
      : (left === right || top === bottom) && omissionOf(layer, i);
    if (reason) return facet.omit(reason);
    // Cells that are large enough sit on whole pixels, with a hairline between them.
    const apart = !shading && Math.min(right - left, bottom - top) >= 10;
    const snap = apart ? Math.round : Number;
    const size = (from: number, to: number): number =>
      Math.max(shading ? 1 : 0.1, snap(to) - snap(from) - Number(apart));
    shapes.add(row, snap(left), snap(top), size(left, right), size(top, bottom), layer.colour(row));
  });
  const { color } = layer.columns;
  // Stripes whose colours are the data must match the legend, so they are not faded.
  const stripes = holdsNumbers(color) || (!!color && !!layer.alone);
  shapes.backdrop = (shading && !stripes) || (!color && !!key2 && !!value2 && shapes.count <= 12);
  if (shapes.backdrop) shapes.opacity = color ? 0.3 : 0.18;
  else if (key2 ?? value2) {
    const area = (shape: number): number =>
      nth(shapes.boxes, 4 * shape + 2) * nth(shapes.boxes, 4 * shape + 3);
    shapes.order = sort(range(shapes.count), (shape) => -Math.round(Math.log2(area(shape))));
  }
  setOpacities(shapes, layer);
  shapes.hollow = layer.option("filled")?.flag() === false;
  if (!shading && !layer.keyAxis?.options.names && shapes.count <= 1e5)
    facet.count("marksCovered", coincident(shapes));
  if (!shading) writeValues(shapes, layer, facet);
  return { shapes, labels: labelsOf(shapes, layer), neighbour: amongTiles(shapes) };
}

const countOf = (axis: Axis | undefined): number => axis?.categories.length || 1;

export const rects: MarkType = {
  channels: ["x", "y", "x2", "y2", "text", "group"],
  options: bars.options,
  principal: (layer) =>
    areBars(layer)
      ? bars.principal
      : holdsNumbers(layer.columns.color) || (layer.columns.color && !areShading(layer))
        ? ["color"]
        : ["y", "y2", "x", "x2"],
  title: ["label", "x", "y"],
  glyph: "square",
  roles(layer) {
    if (areBars(layer)) return bars.roles(layer);
    return [key2Of(layer) ? "point" : "tile", value2Of(layer) ? "point" : "tile"];
  },
  needs(layer, room) {
    if (areBars(layer)) return bars.needs(layer, room);
    if (areShading(layer)) return { above: !!layer.columns.label && !layer.columns.y };
    if (layer.key2 && layer.value2 && !layer.columns.color) return {};
    const [across, down] = xy(layer, layer.keyAxis, layer.valueAxis);
    const least = Math.min(room.context.measure.lineHeight + 2, 560 / countOf(down));
    const pitch = Math.max(least, Math.min(38, room.width / countOf(across)));
    const side = (axis: Axis | undefined) => ({
      grid: false,
      nice: 0,
      bare: axis?.type === "category",
      pitch,
    });
    return { key: side(layer.keyAxis), value: side(layer.valueAxis) };
  },
  draw,
};
