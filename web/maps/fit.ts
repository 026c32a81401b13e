/** What stands in for the x and y scales of a map. */
import { greatest } from "d3-array";
import type { Context } from "../views/base/block.js";
import type { Cursor } from "../views/base/cursor.js";
import { tag } from "../views/base/tag.js";
import type { Box } from "../views/drawing.js";
import { numberAt } from "../views/plot/number-at.js";
import { boundsOf, pathData, Recorder } from "../views/plot/paint/outline.js";
import type { Outline, Ring } from "../views/plot/paint/outline.js";
import type { Layer, Projected, Projection } from "../views/plot/types.js";
import { atlasOf, geometryText, placeColumns } from "./atlas.js";
import type { Atlas } from "./atlas.js";
import type { Flat } from "./flatten.js";
import { readMapOptions } from "./options.js";
import { graticule } from "./plane.js";

export interface FittedMap extends Projected {
  /** The author chose what part of it to show. */
  cropped?: boolean;
}

/** Room around a map for the dots and labels at its edge. */
const inset = 12;
const pointRadius = 3.5;

/** Each row's x and y on the plane, in turn, and NaN for a row that has no place on it. */
function placesOn({ plane }: Atlas, layer: Layer, end: 1 | 2, context: Context): Float64Array {
  const places = new Float64Array(2 * layer.count).fill(NaN);
  const [lon, lat] = placeColumns(layer, end) ?? [];
  let warned = plane.type === "identity";
  for (let row = 0; lon && lat && row < layer.count; row++) {
    const [x, y] = [numberAt(lon, row), numberAt(lat, row)];
    const point = Number.isFinite(x + y) && plane.point(x, y);
    if (point) places.set(point, 2 * row);
    if (warned || !(Math.abs(y) > 90)) continue;
    warned = true;
    const advice = Math.abs(x) <= 90 ? " Are `lon` and `lat` the wrong way round?" : "";
    context.warn(lat.at(row).path, `A latitude runs from -90 to 90, but this is ${y}.${advice}`);
  }
  return places;
}

function frameOf({ plane, shapes }: Atlas, places: Float64Array[]): Box {
  const rings = [...shapes.values()].flatMap((flat) => [
    ...flat.polygons,
    ...flat.lines,
    ...flat.points,
  ]);
  const known = places.map((own) => own.filter((position) => !isNaN(position)));
  const frame = boundsOf(plane.frame ? [plane.frame] : [...rings, ...known]);
  return frame.width >= 0 ? frame : { x: 0, y: 0, width: 0, height: 0 };
}

function outlineOf(
  { polygons, lines, points }: Flat,
  place: (ring: Ring) => Ring,
): Outline | undefined {
  const closed = polygons.length + points.length > 0;
  const dots = new Recorder();
  for (const [x = 0, y = 0] of points.map((point) => Array.from(place(point)))) {
    dots.moveTo(x + pointRadius, y);
    dots.arc(x, y, pointRadius, 0, 2 * Math.PI);
  }
  // Beside polygons a line would enclose something, so it is left out.
  const rings = closed ? [...polygons.map(place), ...dots.rings] : lines.map(place);
  const boxes = rings.map((ring) => boundsOf([ring]));
  const anchor = greatest(boxes, ({ width, height }) => width * height);
  return anchor && { rings, closed, anchor };
}

function warnOfProjected(
  plot: Cursor,
  layers: readonly Layer[],
  context: Context,
  asked: boolean,
): void {
  const premise = "The regions are not in degrees, so they are taken to be projected already";
  if (asked)
    context.warn(plot.need("projection").path, `${premise}, and \`projection\` is not applied.`);
  for (const { at, columns } of layers) {
    if (!columns.lat?.numbers.every((y) => !(Math.abs(y) > 90))) continue;
    const advice = "To put longitudes and latitudes on the map, use a file that is not projected.";
    context.warn(at.path, `${premise}, and \`lon\` and \`lat\` must be in their units. ${advice}`);
  }
}

export function mapProjection(
  plot: Cursor,
  layers: readonly Layer[],
  context: Context,
): Projection {
  const options = readMapOptions(plot);
  const atlas = atlasOf(layers, options);
  const { plane } = atlas;
  if (atlas.projected)
    warnOfProjected(plot, layers, context, (options.type ?? "identity") !== "identity");
  const ends = ({ columns }: Layer): (1 | 2)[] => ((columns.lon2 ?? columns.lat2) ? [1, 2] : [1]);
  const placed = layers.filter((layer) => placeColumns(layer, 1));
  // Each facet has a copy of a layer, and the copies share their columns.
  const places = new Map(
    placed.map((layer) => [
      layer.columns,
      ends(layer).map((end) => placesOn(atlas, layer, end, context)),
    ]),
  );
  const frame = frameOf(atlas, [...places.values()].flat());
  const pad = placed.length && !plane.frame ? inset : 1;

  const fit = (box: Box): FittedMap => {
    const [across, down] = [
      (box.width - 2 * pad) / frame.width,
      (box.height - 2 * pad) / frame.height,
    ];
    const scale = Math.min(across, down) < Infinity ? Math.max(0, Math.min(across, down)) : 1;
    const left = box.x + box.width / 2 - (frame.x + frame.width / 2) * scale;
    const top = box.y + box.height / 2 - (frame.y + frame.height / 2) * scale;
    const place = (ring: Ring): Ring => {
      const pixels = new Float32Array(ring.length);
      for (let at = 0; at < ring.length; at++)
        pixels[at] = (ring[at] ?? 0) * scale + (at % 2 ? top : left);
      return pixels;
    };
    const grid = options.graticule && plane.type !== "identity" ? graticule(plane, frame) : [];
    const d = pathData({ rings: grid.map(place), closed: false });
    return {
      cropped: !!plane.frame,
      backdrop: [!!d && tag("path", { class: "lv-grid", fill: "none", d })],
      points(layer, rows, end) {
        const own = places.get(layer.columns)?.at(end === 2 ? -1 : 0);
        const along = (dimension: 0 | 1, start: number): Float64Array =>
          Float64Array.from(rows).map((row) => (own?.[2 * row + dimension] ?? NaN) * scale + start);
        return [along(0, left), along(1, top)];
      },
      outline({ columns: { region } }, row) {
        const flat = region && atlas.shapes.get(geometryText(region, row) ?? "");
        return flat && outlineOf(flat, place);
      },
      route(layer, rows, toSecond) {
        const at = (row: number, end: 1 | 2): number[] =>
          placeColumns(layer, end)?.map((column) => numberAt(column, row)) ?? [NaN];
        const stops = Array.from(rows, (row) => at(row, 1));
        if (toSecond) stops.push(at(rows[0] ?? 0, 2));
        const coordinates = stops.filter((stop) => stop.every(Number.isFinite));
        return {
          rings: plane.rings({ type: "LineString", coordinates }).map(place),
          closed: false,
        };
      },
    };
  };
  // A tall country does not get the whole width, or a phone could not show it at once.
  const shape = frame.height / frame.width || 0.5;
  const height = (width: number): number =>
    Math.round(Math.min(Math.max(0.3, shape) * (width - 2 * pad), 1.4 * width, 620)) + 2 * pad;
  return { height, fit };
}
