/** What must be settled for a whole result before any part of it is drawn. */
import { loadAddon } from "../addons/registry.js";
import type { AddonName } from "../addons/registry.js";
import type { Value } from "../engine/value.js";
import { defaultLocale } from "../locale/locale.js";
import { ChartError, Cursor } from "./base/cursor.js";
import type { Prepared } from "./drawing.js";
import { columnNames, hasZones } from "./plot/column-names.js";
import type { Data } from "./plot/column-names.js";
import { readerOf } from "./plot/index.js";
import { assigned, namedColours } from "./plot/scales/colour.js";
import { isProjected } from "./plot/scales/positions.js";
import { sharedColours } from "./plot/scales/shared-colours.js";
import type { Spec } from "./plot/types.js";

/** Charts are not looked for among data, which is long or deep. */
const deepest = 12;

function chartsIn(value: Value, depth = 0): Value[] {
  if (readerOf(value)) return [value];
  const listed = (value.kind === "list" || value.kind === "tuple") && !value.packed;
  const parts = listed
    ? value.items
    : value.kind === "record"
      ? value.values
      : "args" in value
        ? value.args
        : [];
  return depth < deepest ? parts.flatMap((part) => chartsIn(part, depth + 1)) : [];
}

/** A malformed chart is passed over here. Drawing it says what is wrong. */
function unlessMalformed<T>(read: () => T): T[] {
  try {
    return [read()];
  } catch (error) {
    if (error instanceof ChartError) return [];
    throw error;
  }
}

const unnamed = { names: new Map<number, string>(), titles: new Map<number, string>() };
const reader = { locale: defaultLocale, warn: () => undefined };

const specsOf = (charts: Value[]): Spec[] =>
  charts.flatMap((chart) => {
    const read = readerOf(chart);
    return read ? unlessMalformed(() => read(new Cursor(chart), reader)) : [];
  });

const needsMaps = (spec: Spec): boolean =>
  isProjected(spec) && !spec.layers.some(({ kind }) => kind === "Arcs");

const addonsOf = (specs: Spec[]): AddonName[] => (specs.some(needsMaps) ? ["maps"] : []);

/** The add-ons that drawing a result needs. */
export const addonsFor = (result: Value): AddonName[] => addonsOf(specsOf(chartsIn(result)));

function coloursOf(specs: Spec[]): Prepared["colours"] {
  if (specs.length < 2) return new Map();
  return sharedColours(
    specs.flatMap((spec) => unlessMalformed(() => namedColours(spec, defaultLocale))),
  );
}

/** The colour of every name, where those that had one in an earlier result keep it. */
function keptColours(specs: Spec[], earlier: Prepared["colours"]): Prepared["colours"] {
  const charts = specs.flatMap((spec) =>
    unlessMalformed(() => ({ spec, named: namedColours(spec, defaultLocale) })),
  );
  const present = new Set(charts.flatMap(({ named }) => named.names));
  const kept = [...earlier].filter(([name]) => present.has(name));
  const colours = new Map(kept.length ? kept : coloursOf(specs));
  for (const { spec, named } of charts) {
    assigned(named, spec, colours).forEach((colour, i) => {
      const name = named.names[i];
      if (name && !named.chosen[i] && !colours.has(name)) colours.set(name, colour);
    });
  }
  return colours;
}

/** The part of `prepare` that needs no waiting. */
export function prepareNow(result: Value): Prepared {
  const charts = chartsIn(result);
  return {
    colours: coloursOf(charts.length > 1 ? specsOf(charts) : []),
    ...unnamed,
    zoned: false,
  };
}

/**
 * For all of a figure or an article. With its session, unnamed channels are named from the data. A
 * figure with controls passes the `colours` that it was last given, or at first an empty map.
 */
export async function prepare(
  result: Value,
  session?: Data,
  earlier?: Prepared["colours"],
): Promise<Prepared> {
  const specs = specsOf(chartsIn(result));
  const [names, zoned] = await Promise.all([
    session ? columnNames(specs, session) : unnamed,
    !!session && specs.length > 0 && hasZones(session),
    ...addonsOf(specs).map(loadAddon),
  ]);
  return { colours: earlier ? keptColours(specs, earlier) : coloursOf(specs), ...names, zoned };
}
