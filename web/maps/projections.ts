/** Chooses a projection for some shapes, and aims it at them. */
import * as d3 from "d3-geo";
import type { GeoConicProjection, GeoProjection } from "d3-geo";
import { geoMollweide, geoRobinson, geoWinkel3 } from "d3-geo-projection";
import type { Extent } from "./extent.js";

/** Those of the whole world turn only about its axis. The rest face the middle of the map. */
const families = {
  world: {
    equalEarth: d3.geoEqualEarth,
    naturalEarth1: d3.geoNaturalEarth1,
    robinson: geoRobinson,
    winkel3: geoWinkel3,
    mollweide: geoMollweide,
    mercator: d3.geoMercator,
    equirectangular: d3.geoEquirectangular,
  },
  conic: {
    albers: d3.geoConicEqualArea,
    conicEqualArea: d3.geoConicEqualArea,
    conicConformal: d3.geoConicConformal,
    conicEquidistant: d3.geoConicEquidistant,
  },
  facing: {
    azimuthalEqualArea: d3.geoAzimuthalEqualArea,
    azimuthalEquidistant: d3.geoAzimuthalEquidistant,
    orthographic: d3.geoOrthographic,
    stereographic: d3.geoStereographic,
    gnomonic: d3.geoGnomonic,
    transverseMercator: () => d3.geoTransverseMercator(),
  },
};

const makers = { ...families.world, ...families.conic, ...families.facing };

export type SphereProjection = keyof typeof makers;
export type ProjectionName = SphereProjection | "albersUsa" | "identity";

export const projectionNames = [
  ...Object.keys(makers),
  "albersUsa",
  "identity",
] as ProjectionName[];

export interface ProjectionOptions {
  type?: ProjectionName | undefined;
  /** As D3 has it: degrees to turn the globe by. */
  rotate?: [number, number] | [number, number, number] | undefined;
  /** The longitude and latitude to face. */
  center?: [number, number] | undefined;
  parallels?: [number, number] | undefined;
  /** What to show, in the shapes' own units. The rest is cut off. */
  bounds?: Extent | undefined;
  /** For shapes that are already projected: whether their y runs up the page. */
  reflectY?: boolean | undefined;
}

const isPolar = ([west, south, east, north]: Extent): boolean =>
  east - west > 200 && (south > 35 || north < -45);

const isWorldwide = (extent: Extent): boolean =>
  !isPolar(extent) && (extent[2] - extent[0] > 200 || extent[3] - extent[1] > 110);

/** Each keeps areas true, since readers weigh a region by its size. */
export function usualProjection(extent: Extent): SphereProjection {
  const [west, south, east, north] = extent;
  if (isWorldwide(extent)) return "equalEarth";
  const broad = east - west > 25 && Math.abs(south + north) / 2 > 25;
  return broad && !isPolar(extent) ? "conicEqualArea" : "azimuthalEqualArea";
}

function middleOf(extent: Extent): [number, number] {
  const [west, south, east, north] = extent;
  if (isPolar(extent)) return [0, Math.sign(south) * 90];
  // A map of most of the world is the one that readers know, even if its data has a gap elsewhere.
  if (isWorldwide(extent) && east - west > 200) return [0, 0];
  return [(west + east) / 2, (south + north) / 2];
}

export function aimed(
  type: SphereProjection,
  extent: Extent,
  options: ProjectionOptions,
): GeoProjection {
  const projection = makers[type]();
  const [longitude, latitude] = options.center ?? middleOf(extent);
  const tilt = type in families.facing && type !== "transverseMercator" ? -latitude : 0;
  if (type in families.conic) {
    const [, south, , north] = extent;
    const sixth = (north - south) / 6;
    (projection as GeoConicProjection).parallels(
      options.parallels ?? [south + sixth, north - sixth],
    );
  }
  return projection.rotate(options.rotate ?? [-longitude, tilt]);
}

/** The usual map of the United States, and Puerto Rico and the Virgin Islands off Florida. */
export function unitedStates(): [main: GeoProjection, islands: GeoProjection] {
  const main = d3.geoAlbersUsa();
  const islands = d3.geoConicEqualArea().parallels([8, 18]).rotate([66, 0]).center([0, 18]);
  const [x, y] = main.translate();
  const k = main.scale();
  islands.scale(k).translate([x + 0.36 * k, y + 0.215 * k]);
  return [main, islands];
}
