/** A projection fitted to some shapes, on a plane about a thousand units across. */
import { geoGraticule10, geoIdentity, geoPath } from "d3-geo";
import type { GeoContext, GeoPermissibleObjects, GeoProjection } from "d3-geo";
import type { Box } from "../views/drawing.js";
import { Recorder } from "../views/plot/paint/outline.js";
import { caribbean, extentOf, flatExtent, isUnitedStates, within } from "./extent.js";
import type { Extent } from "./extent.js";
import { toGeoJson } from "./geometry.js";
import type { Parts } from "./geometry.js";
import { aimed, unitedStates, usualProjection } from "./projections.js";
import type { ProjectionName, ProjectionOptions } from "./projections.js";

export interface Plane {
  type: ProjectionName;
  /** The part of the plane to show, where that is not simply all that is on it. */
  frame: Extent | undefined;
  /** Undefined for a place that the projection does not show. */
  point(x: number, y: number): [number, number] | undefined;
  rings(shape: GeoPermissibleObjects): number[][];
}

const side = 1000;

function ringsOf(projection: Pick<GeoProjection, "stream">, shape: GeoPermissibleObjects) {
  const recorder = new Recorder();
  geoPath(projection, recorder as unknown as GeoContext)(shape);
  return recorder.rings;
}

/** Through the stream, which unlike the projection itself leaves out what is clipped. */
function pointer(projection: Pick<GeoProjection, "stream">): Plane["point"] {
  let found: [number, number] | undefined;
  const ignore = (): void => undefined;
  const lines = { lineStart: ignore, lineEnd: ignore, polygonStart: ignore, polygonEnd: ignore };
  const stream = projection.stream({ ...lines, point: (x, y) => (found = [x, y]) });
  return (x, y) => {
    found = undefined;
    stream.point(x, y);
    return found;
  };
}

/** Points all over an extent, since its edges may be curved on the map. */
function lattice([west, south, east, north]: Extent): GeoPermissibleObjects {
  const steps = Array.from({ length: 17 }, (_, i) => i / 16);
  const coordinates = steps.flatMap((u) =>
    steps.map((v) => [west + u * (east - west), south + v * (north - south)]),
  );
  return { type: "MultiPoint", coordinates };
}

const together = (all: readonly Parts[]): GeoPermissibleObjects => ({
  type: "GeometryCollection",
  geometries: all.map(toGeoJson),
});

function fitted(
  type: ProjectionName,
  projection: GeoProjection | ReturnType<typeof geoIdentity>,
  subject: GeoPermissibleObjects,
  cropped: boolean,
): Plane {
  projection.fitSize([side, side], subject);
  // A lone point has no size to fit.
  if (!Number.isFinite(projection.scale() + projection.translate()[0]))
    projection.scale(side).translate([0, 0]);
  const corners = geoPath(projection).pointRadius(0).bounds(subject);
  if (cropped) projection.clipExtent(corners);
  return {
    type,
    frame: cropped ? (corners.flat() as Extent) : undefined,
    point: pointer(projection),
    rings: (shape) => ringsOf(projection, shape),
  };
}

/** For shapes that are already projected. Those in pixels have y down the page, and others up it. */
export function flatPlane(
  all: readonly Parts[],
  options: ProjectionOptions,
  pixels: boolean,
): Plane {
  const projection = geoIdentity().reflectY(options.reflectY ?? !pixels);
  const { bounds } = options;
  return fitted("identity", projection, lattice(bounds ?? flatExtent(all)), !!bounds);
}

function unitedStatesPlane(): Plane {
  const [main, islands] = unitedStates();
  const [west, south, east, north] = caribbean;
  const corner = (x: number, y: number) => islands([x, y]) ?? ([0, 0] as [number, number]);
  islands.clipExtent([corner(west, north), corner(east, south)]);
  const [onMain, onIslands] = [pointer(main), pointer(islands)];
  return {
    type: "albersUsa",
    frame: undefined,
    point: (x, y) => (within(caribbean, x, y) ? onIslands : onMain)(x, y),
    rings: (shape) => [...ringsOf(main, shape), ...ringsOf(islands, shape)],
  };
}

export function spherePlane(all: readonly Parts[], options: ProjectionOptions): Plane {
  const { rotate, center, parallels } = options;
  // Bounds whose east is less than their west cross the antimeridian.
  const bounds = options.bounds?.map((side, i, [west = 0]) =>
    i === 2 && side < west ? side + 360 : side,
  ) as Extent | undefined;
  const extent = bounds ?? extentOf(all);
  const american = () => !(bounds ?? rotate ?? center ?? parallels) && isUnitedStates(all);
  const type = options.type ?? (american() ? "albersUsa" : usualProjection(extent));
  if (type === "identity") return flatPlane(all, options, false);
  if (type === "albersUsa") return unitedStatesPlane();
  const projection = aimed(type, extent, options).precision(0.2);
  return fitted(type, projection, bounds ? lattice(bounds) : together(all), !!bounds);
}

/** Meridians and parallels, every ten degrees, within a part of the plane. */
export function graticule(plane: Plane, { x, y, width, height }: Box): number[][] {
  // The edge of the world is a polygon, which comes without its closing point.
  const edges = plane.type === "albersUsa" ? [] : plane.rings({ type: "Sphere" });
  const coordinates = [
    ...plane.rings(geoGraticule10()),
    ...edges.map((ring) => [...ring, ...ring.slice(0, 2)]),
  ].map((ring) => Array.from({ length: ring.length / 2 }, (_, i) => ring.slice(2 * i, 2 * i + 2)));
  const frame = geoIdentity().clipExtent([
    [x, y],
    [x + width, y + height],
  ]);
  return ringsOf(frame, { type: "MultiLineString", coordinates });
}
