import {
  geoEqualEarth,
  geoEquirectangular,
  geoMercator,
  geoNaturalEarth1,
  type GeoProjection,
} from "d3-geo";
import { type Code, flag, list, literal, no, record, yes } from "../code/code.js";
import type { Context } from "../context.js";
import { valueOrExpression } from "../expressions/expression.js";
import { member } from "../spec/json.js";
import { firstOf, type Part } from "../spec/part.js";
import type { Size } from "./placing.js";

/** The projections in which a box of pixels is close to a box of degrees. */
const upright: Record<string, () => GeoProjection> = {
  equalEarth: geoEqualEarth,
  equirectangular: geoEquirectangular,
  mercator: geoMercator,
  naturalEarth1: geoNaturalEarth1,
};

/** The part of the world that a scale and a centre zoom in on. Any other map is fitted to its data. */
function boundsOf(given: Part[], type: unknown, { width, height }: Size): Code | undefined {
  const stated = (key: string) =>
    given.map((part) => part.peek(key)).find((value) => value !== undefined);
  const [scale, center = [0, 0], translate = [width / 2, height / 2]] = [
    "scale",
    "center",
    "translate",
  ].map(stated);
  const make = member(upright, String(type)) as (() => GeoProjection) | undefined;
  if (!make || typeof scale !== "number" || stated("rotate")) return undefined;
  const projection = make()
    .scale(scale)
    .center(center as [number, number])
    .translate(translate as [number, number]);
  const isWithin = (x: number, y: number): [number, number] | undefined => {
    const place = projection.invert?.([x, y]) ?? undefined;
    const [backX = NaN, backY = NaN] = (place && projection(place)) ?? [];
    return Math.hypot(backX - x, backY - y) < 1 ? place : undefined;
  };
  const ends = [
    isWithin(0, height / 2)?.[0],
    isWithin(width / 2, height)?.[1],
    isWithin(width, height / 2)?.[0],
    isWithin(width / 2, 0)?.[1],
  ];
  if (!ends.every((end) => end !== undefined)) return undefined;
  for (const key of ["scale", "translate"]) firstOf(given, key);
  return list(ends.map((end) => literal(Number(end.toFixed(scale > 5000 ? 3 : 1)))));
}

export function projectionOf(given: Part[], hasGrid: boolean, size: Size, context: Context): Code {
  const setting = (key: string): Code | undefined => {
    const part = firstOf(given, key);
    return part && valueOrExpression(part, context.scope()).code;
  };
  firstOf(given, "name");
  firstOf(given, "clipAngle")?.drop();
  const type = setting("type") ?? literal("equalEarth");
  const isFlipped = firstOf(given, "reflectY");
  if (isFlipped?.flag() && type.word !== "identity")
    isFlipped.refuse("only the identity projection can be reflected.");
  const [center, bounds] = [setting("center"), boundsOf(given, type.word, size)];
  const all = record({
    type,
    rotate: setting("rotate"),
    center: bounds ? undefined : center,
    parallels: setting("parallels"),
    bounds,
    reflectY: type.word !== "identity" ? undefined : isFlipped?.value ? yes : no,
    graticule: flag(hasGrid),
  });
  return all.parts.length > 1 ? all : type;
}
