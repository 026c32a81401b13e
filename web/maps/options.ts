/** A plot's `projection`. */
import type { Cursor } from "../views/base/cursor.js";
import { closest } from "../views/base/suggest.js";
import { projectionNames } from "./projections.js";
import type { ProjectionOptions } from "./projections.js";

const fields = ["type", "rotate", "center", "parallels", "bounds", "reflectY", "graticule"];

export interface MapOptions extends ProjectionOptions {
  graticule?: boolean | undefined;
}

function numbers(at: Cursor | undefined, counts: number[], what: string): number[] | undefined {
  if (!at) return undefined;
  const given = "items" in at.value ? at.items(5) : [];
  return counts.includes(given.length)
    ? given.map((item) => item.number())
    : at.fail(`should be ${what}.`);
}

export function readMapOptions(plot: Cursor): MapOptions {
  const at = plot.option("projection");
  if (at?.value.kind !== "record") return { type: at?.choice(projectionNames) };
  for (const key of at.keys().filter((own) => !fields.includes(own))) {
    const meant = closest(key, fields);
    const advice = meant ? `Did you mean \`${meant}\`?` : `It takes ${fields.join(", ")}.`;
    at.fail(`has no use for a field \`${key}\`. ${advice}`);
  }
  const bounds = numbers(at.option("bounds"), [4], "a list of west, south, east and north");
  const [west, south = 0, east, north = 1] = bounds ?? [];
  if (south >= north || (bounds && west === east))
    at.need("bounds").fail("should enclose an area: west, south, east and north, in that order.");
  return {
    type: at.option("type")?.choice(projectionNames),
    rotate: numbers(at.option("rotate"), [2, 3], "a list of two or three angles"),
    center: numbers(at.option("center"), [2], "a list of a longitude and a latitude"),
    parallels: numbers(at.option("parallels"), [2], "a list of two latitudes"),
    bounds,
    reflectY: at.option("reflectY")?.flag(),
    graticule: at.option("graticule")?.flag(),
  } as MapOptions;
}
