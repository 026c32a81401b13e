/** A plot's regions and places, projected once for all of its facets and sizes. */
import { absent } from "../engine/columns.js";
import { Kind } from "../engine/packed.js";
import { numberAt } from "../views/plot/number-at.js";
import type { Column, Layer } from "../views/plot/types.js";
import { project } from "./flatten.js";
import type { Flat } from "./flatten.js";
import { parse } from "./geometry.js";
import type { MapOptions } from "./options.js";
import type { Plane } from "./plane.js";

/** The plane, and each geometry on it by the text of its cell. */
export interface Atlas {
  plane: Plane;
  projected: boolean;
  shapes: Map<string, Flat>;
}

/** Enough places to choose and aim a projection by. */
const mostPlaces = 5000;

/** The columns of a layer's places: those of `lon` and `lat`, or of `lon2` and `lat2`. */
export function placeColumns({ columns }: Layer, end: 1 | 2): [Column, Column] | undefined {
  const lon = (end === 2 && columns.lon2) || columns.lon;
  const lat = (end === 2 && columns.lat2) || columns.lat;
  return lon && lat && [lon, lat];
}

function somePlaces(layer: Layer, end: 1 | 2): [number, number][] {
  const columns = placeColumns(layer, end);
  const places: [number, number][] = [];
  const stride = Math.ceil(layer.count / mostPlaces);
  for (let row = 0; columns && row < layer.count; row += stride)
    places.push([numberAt(columns[0], row), numberAt(columns[1], row)]);
  return places.filter(([x, y]) => Number.isFinite(x + y));
}

function refuse(region: Column, row: number): never {
  const advice = ' Read a map with `{ shape: "features" }`, and give its `geometry` column.';
  return region.at(row).expected("a geometry", advice);
}

/** A geometry's text, or undefined for a row that has none. */
export function geometryText(region: Column, row: number): string | undefined {
  const kind = region.kinds[row];
  if (kind === Kind.text) return region.labels[region.numbers[row] ?? -1];
  return kind === Kind.missing || kind === absent ? undefined : refuse(region, row);
}

/** A control or an edit gives a new result that mostly has the same map, so the last few are kept. */
const recent: { texts: string[]; key: string; atlas: Atlas }[] = [];

export function atlasOf(layers: readonly Layer[], options: MapOptions): Atlas {
  const sources = new Map<string, [Column, number]>();
  for (const { columns, count } of layers) {
    const { region } = columns;
    for (let row = 0; region && row < count; row++) {
      const text = geometryText(region, row);
      if (text !== undefined && !sources.has(text)) sources.set(text, [region, row]);
    }
  }
  const texts = [...sources.keys()];
  const places = layers.flatMap((layer) => [...somePlaces(layer, 1), ...somePlaces(layer, 2)]);
  const key = JSON.stringify([options, places]);
  const same = recent.find(
    (old) =>
      old.key === key &&
      old.texts.length === texts.length &&
      old.texts.every((text) => sources.has(text)),
  );
  if (same) return same.atlas;

  const geometries = [...sources].map(([text, cell]) => parse(text) ?? refuse(...cell));
  const { plane, projected, shapes } = project(geometries, places, options);
  const atlas = {
    plane,
    projected,
    shapes: new Map(shapes.map((shape, i) => [texts[i] ?? "", shape])),
  };
  recent.unshift({ texts, key, atlas });
  recent.splice(4);
  return atlas;
}
