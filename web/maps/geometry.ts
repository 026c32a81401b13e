/** From the text of a geometry cell to shapes that D3 draws as their author meant. */
import { maxIndex } from "d3-array";
import { geoArea } from "d3-geo";
import type { Geometry, Position } from "geojson";

/** A geometry of any type, taken apart. */
export interface Parts {
  polygons: Position[][][];
  lines: Position[][];
  points: Position[];
}

const isPosition = (value: unknown): value is Position =>
  Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);

/** Throws unless `value` is positions, nested in lists to a depth. */
function nested<T>(value: T, depth: number): T {
  if (!depth && isPosition(value)) return value;
  if (!depth || !Array.isArray(value)) throw new TypeError("Not coordinates.");
  for (const item of value) nested(item, depth - 1);
  return value;
}

function collect(geometry: Geometry, parts: Parts): Parts {
  const add = <T>(to: T[], items: T[], depth: number): void => {
    for (const item of nested(items, depth + 1)) to.push(item);
  };
  // An empty list of coordinates is how GeoJSON writes a geometry that is not there.
  if ("coordinates" in geometry && geometry.coordinates.length === 0) return parts;
  if (geometry.type === "Point") add(parts.points, [geometry.coordinates], 0);
  else if (geometry.type === "MultiPoint") add(parts.points, geometry.coordinates, 0);
  else if (geometry.type === "LineString") add(parts.lines, [geometry.coordinates], 1);
  else if (geometry.type === "MultiLineString") add(parts.lines, geometry.coordinates, 1);
  else if (geometry.type === "Polygon") add(parts.polygons, [geometry.coordinates], 2);
  else if (geometry.type === "MultiPolygon") add(parts.polygons, geometry.coordinates, 2);
  else for (const member of geometry.geometries) collect(member, parts);
  return parts;
}

/** D3 takes a ring's last point to repeat its first. */
function closed(ring: Position[]): Position[] {
  const [first, last] = [ring[0], ring.at(-1)];
  return !first || (first[0] === last?.[0] && first[1] === last?.[1]) ? ring : [...ring, first];
}

/** Undefined if the text is not a GeoJSON geometry. */
export function parse(text: string): Parts | undefined {
  try {
    const parts = collect(JSON.parse(text) as Geometry, { polygons: [], lines: [], points: [] });
    const polygons = parts.polygons.map((rings) =>
      rings.map(closed).filter((ring) => ring.length > 3),
    );
    return { ...parts, polygons: polygons.filter((rings) => rings.length) };
  } catch {
    return undefined;
  }
}

export function eachPosition(all: readonly Parts[], visit: (x: number, y: number) => void): void {
  for (const { polygons, lines, points } of all) {
    for (const run of [...polygons.flat(), ...lines, points]) {
      for (const position of run) visit(position[0] ?? 0, position[1] ?? 0);
    }
  }
}

/**
 * The area of a ring, above zero if it runs clockwise.
 *
 * On a sphere a ring has two insides, and D3 takes the one on its right. Files wind both ways, so
 * the smaller is taken to be meant. The exception is a ring that goes more than halfway round the
 * world without crossing the antimeridian, such as an ocean's, whose inside is as on a flat map.
 */
function signedArea(ring: Position[]): number {
  let [west, east, twiceArea, crosses] = [Infinity, -Infinity, 0, false];
  for (let i = 1; i < ring.length; i++) {
    const [[x0 = 0, y0 = 0] = [], [x = 0, y = 0] = []] = [ring[i - 1], ring[i]];
    [west, east] = [Math.min(west, x), Math.max(east, x)];
    crosses ||= Math.abs(x - x0) > 180;
    twiceArea += x * y0 - x0 * y;
  }
  const area = geoArea({ type: "Polygon", coordinates: [ring] });
  const wide = east - west > 180 && !crosses && Math.abs(twiceArea) > 360;
  return (wide ? twiceArea > 0 : area < 2 * Math.PI) ? area : area - 4 * Math.PI;
}

/** The same, with outer rings clockwise and holes anticlockwise. */
export const rewound = (parts: Parts): Parts => ({
  ...parts,
  polygons: parts.polygons.map((rings) => {
    const areas = rings.map(signedArea);
    // Around a pole, files may list a ring at the pole itself before the coast.
    const outer = maxIndex(areas, Math.abs);
    return rings.map((ring, i) =>
      (areas[i] ?? 0) >= 0 === (i === outer) ? ring : [...ring].reverse(),
    );
  }),
});

export const toGeoJson = ({ polygons, lines, points }: Parts): Geometry => ({
  type: "GeometryCollection",
  geometries: [
    { type: "MultiPolygon", coordinates: polygons },
    { type: "MultiLineString", coordinates: lines },
    { type: "MultiPoint", coordinates: points },
  ],
});
