/** Where on Earth some shapes are. */
import { eachPosition } from "./geometry.js";
import type { Parts } from "./geometry.js";

/** In degrees. Across the antimeridian, `east` goes on past 180. */
export type Extent = [west: number, south: number, east: number, north: number];

/** The least and greatest coordinates, in whatever units they have. */
export function flatExtent(all: readonly Parts[]): Extent {
  const extent: Extent = [Infinity, Infinity, -Infinity, -Infinity];
  eachPosition(all, (x, y) => {
    extent[0] = Math.min(extent[0], x);
    extent[1] = Math.min(extent[1], y);
    extent[2] = Math.max(extent[2], x);
    extent[3] = Math.max(extent[3], y);
  });
  return extent;
}

/** Longitudes may run from 0 to 360, and rounding may take a pole a little past 90. */
export const inDegrees = ([west, south, east, north]: Extent): boolean =>
  west >= -360.5 && east <= 360.5 && south >= -90.5 && north <= 90.5;

const normal = (longitude: number): number => ((longitude + 540) % 360) - 180;

/** Leaves out the widest run of longitudes that holds nothing. */
export function extentOf(all: readonly Parts[]): Extent {
  const [least, south, most, north] = flatExtent(all);
  if (most - least <= 180) return [least, south, most, north];
  const used = new Uint8Array(360);
  eachPosition(all, (x) => (used[Math.floor(normal(x) + 180) % 360] = 1));
  let [widest, west, run] = [0, 0, 0];
  for (let degree = 0; degree < 720; degree++) {
    run = used[degree % 360] ? 0 : run + 1;
    if (run > widest) [widest, west] = [run, ((degree + 1) % 360) - 180];
  }
  return [west, south, west + 360 - widest, north];
}

const unitedStates = {
  mainland: [-125.1, 24.3, -66.8, 49.5],
  alaska: [172, 51, 230.2, 72],
  hawaii: [-179, 18.5, -154, 29],
  caribbean: [-68.1, 17.5, -64.4, 18.7],
  marianas: [144, 13, 146.5, 21],
  samoa: [-171.5, -14.8, -168, -11],
} satisfies Record<string, Extent>;

export const caribbean: Extent = unitedStates.caribbean;

export const within = ([west, south, east, north]: Extent, x: number, y: number): boolean =>
  y >= south && y <= north && (x - west + 720) % 360 <= east - west;

/** Whether the shapes are of the United States alone, and reach Alaska or Hawaii from the rest. */
export function isUnitedStates(all: readonly Parts[]): boolean {
  const areas = Object.values(unitedStates);
  const counts = new Map<Extent | undefined, number>();
  let total = 0;
  eachPosition(all, (x, y) => {
    const area = areas.find((own) => within(own, x, y));
    counts.set(area, (counts.get(area) ?? 0) + 1);
    total++;
  });
  const { mainland, alaska, hawaii } = unitedStates;
  const far = counts.has(alaska) || counts.has(hawaii);
  return far && counts.has(mainland) && (counts.get(undefined) ?? 0) <= total / 200;
}
