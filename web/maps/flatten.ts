/** From geometries and places to rings of points on a plane. */
import { flatExtent, inDegrees } from "./extent.js";
import { rewound } from "./geometry.js";
import type { Parts } from "./geometry.js";
import { flatPlane, spherePlane } from "./plane.js";
import type { Plane } from "./plane.js";
import type { ProjectionOptions } from "./projections.js";

/** A geometry on the plane. */
export interface Flat {
  polygons: number[][];
  lines: number[][];
  points: [number, number][];
}

export interface FlatMap {
  plane: Plane;
  /** Whether the geometries came already projected. */
  projected: boolean;
  /** One for each geometry. */
  shapes: Flat[];
}

function flatten({ polygons, lines, points }: Parts, plane: Plane): Flat {
  return {
    polygons: plane.rings({ type: "MultiPolygon", coordinates: polygons }),
    lines: plane.rings({ type: "MultiLineString", coordinates: lines }),
    points: points.map(([x = 0, y = 0]) => plane.point(x, y)).filter((point) => !!point),
  };
}

/** Projects some geometries, with a projection that is fitted to them and to some `places`. */
export function project(
  geometries: readonly Parts[],
  places: [number, number][],
  options: ProjectionOptions,
): FlatMap {
  const extent = flatExtent(geometries);
  const projected = !inDegrees(extent);
  const flat = projected || options.type === "identity";
  const wound = flat ? geometries : geometries.map(rewound);
  const points = flat ? places : places.filter(([x, y]) => inDegrees([x, y, x, y]));
  const all = [...wound, { polygons: [], lines: [], points }];
  // Metres and feet on the ground run to many thousands, and pixels do not.
  const pixels = projected && extent.every((side) => side > -200 && side < 4000);
  const plane = flat ? flatPlane(all, options, pixels) : spherePlane(all, options);
  const onEarth: Plane["point"] = (x, y) =>
    inDegrees([x, y, x, y]) ? plane.point(x, y) : undefined;
  return {
    plane: flat ? plane : { ...plane, point: onEarth },
    projected,
    shapes: wound.map((parts) => flatten(parts, plane)),
  };
}
