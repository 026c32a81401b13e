/** The colours of a plot: the palette's for names, and a ramp's for numbers and dates. */
import type { Locale } from "../../../locale/locale.js";
import type { Context } from "../../base/block.js";
import { quoted } from "../../base/cursor.js";
import type { Cursor } from "../../base/cursor.js";
import { nth } from "../../base/marks.js";
import { paletteSize, readColour, seriesColour } from "../../base/theme.js";
import type { Colour } from "../../base/theme.js";
import { keyOf, oriented, valueOf } from "../orientation.js";
import type { Layer, Spec } from "../types.js";
import type { AxisDefaults } from "./axis-options.js";
import { contentOf, distinctNumbers, isYear } from "./axis-type.js";
import type { Use } from "./axis-type.js";
import { spelling } from "./categories.js";
import { channelAxis, usesOf } from "./channel.js";
import type { ChannelAxis } from "./channel.js";
import { rampOf, shadesFor } from "./ramp.js";
import type { Ramp } from "./ramp.js";

export const muted = "--lv-faint";
const mostColours = 3 * paletteSize;

/** The names that a plot colours. Categories come first, and then layers that have a name. */
export interface Named extends ChannelAxis {
  names: string[];
  /** The colours that the author gave them. */
  chosen: (Colour | undefined)[];
  layerNames: Map<Layer, string>;
}

export interface Colours extends Named {
  colours: Colour[];
  ramp: Ramp | undefined;
  /** The colour of rows that have no value, if there are any. */
  blank: Colour | undefined;
  of(layer: Layer): (row: number) => Colour;
}

/** A few years, or a few numbers that each make a series, are names and not amounts. */
function areNames(spec: Spec, uses: Map<Layer, Use>): boolean {
  const given = spec.at.option("colors", "colours");
  const axis = spec.at.option("coloraxis", "colouraxis");
  const contents = [...uses.values()].map(({ column }) => contentOf(column));
  if (contents.includes("years") || given?.value.kind === "record") return true;
  if (spec.kind) return false;
  if (contents.includes("mixed")) return true;
  if (given?.value.kind === "text" || axis?.option("steps", "middle")) return false;
  const layers = [...uses.keys()];
  if (layers.some(({ kind }) => kind === "Rects" || kind === "Regions")) return false;
  const values = distinctNumbers([...uses.values()], paletteSize);
  const series = layers.some(({ type, count }) => type.glyph !== "dot" && count > values.length);
  const labels = contents.includes("date") || values.every(series ? Number.isInteger : isYear);
  return values.length <= paletteSize && labels && !axis?.option("domain");
}

/** Marks that show data of their own, where the rest annotate it. */
const showsData = (layer: Layer): boolean =>
  !["Rules", "Labels", "Rects"].includes(layer.kind) && !!keyOf(layer) && !!valueOf(layer);

/** Layers that show different columns are told apart, and named after them. */
function nameLayers({ layers, kind }: Spec): Map<Layer, string> {
  const plain = layers.filter((layer) => !layer.columns.color);
  const column = (layer: Layer): string | undefined =>
    showsData(layer) && !layer.columns[oriented(layer, "y2")]
      ? layer.names[oriented(layer, "y")]
      : undefined;
  const several = new Set(plain.map(column).filter(Boolean)).size > 1;
  return new Map(
    (kind ? [] : plain).flatMap((layer) => {
      const name = layer.option("name")?.text() ?? (several ? column(layer) : undefined);
      return name ? [[layer, name]] : [];
    }),
  );
}

function chosenColours(given: Cursor | undefined, names: string[]): (Colour | undefined)[] {
  if (given?.value.kind === "list") return given.items().map(readColour);

  if (given && given.value.kind !== "record") given.expected("a list or a record of colours");
  for (const key of given?.keys() ?? []) {
    // Naming a series that this chart lacks is fine: charts share one record of colours.
    const meant =
      !names.includes(key) && names.find((name) => name.toLowerCase() === key.toLowerCase());
    if (meant && !given?.get(meant))
      given?.fail(`names no series ${quoted(key)}. Did you mean ${quoted(meant)}?`);
  }
  return names.map((name) => given?.option(name)).map((colour) => colour && readColour(colour));
}

export function namedColours(spec: Spec, locale: Locale): Named {
  const uses = usesOf(spec, "color");
  const defaults: AxisDefaults = !uses.size || areNames(spec, uses) ? { type: "category" } : {};
  // A shorthand's series keep the order that they come in, and a list of `colors` follows it.
  if (spec.kind) defaults.order = "given";
  const { axis, places } = channelAxis(spec, "color", locale, defaults, uses);
  const layerNames = nameLayers(spec);
  const categories = axis.categories
    .filter((value) => value !== null || axis.options.names)
    .map(spelling);
  const names = [
    ...categories,
    ...new Set([...layerNames.values()].filter((name) => !categories.includes(name))),
  ];
  const given = axis.type === "category" ? spec.at.option("colors", "colours") : undefined;
  const named = given?.value.kind === "text" && /^(sequential|diverging|grey)$/.test(given.text());
  const ordered = axis.options.option("ramp")?.flag() ?? named;
  const listed = ordered ? shadesFor(categories.length, given) : chosenColours(given, names);
  const own = (name: string): Colour | undefined =>
    categories.includes(name)
      ? undefined
      : [...layerNames].find(([, other]) => other === name)?.[0].literal.color?.(0);
  const chosen = (names.length ? names : [""]).map(
    (name, i) => spec.colours?.[i] ?? own(name) ?? listed[i],
  );
  return { axis, places, names, chosen, layerNames };
}

/** The author's colours, then those that the names have in other charts, then the palette's. */
export function assigned(
  { names, chosen }: Named,
  spec: Spec,
  shared: ReadonlyMap<string, Colour>,
): Colour[] {
  const byName = spec.at.option("colors", "colours")?.value.kind === "record";
  const taken = new Set(chosen);
  const claim = (colour: Colour | undefined): Colour | undefined => {
    if (!colour || taken.has(colour)) return undefined;
    taken.add(colour);
    return colour;
  };
  return chosen
    .map((colour, i) => colour ?? claim(shared.get(names[i] ?? "")))
    .map((colour, i) => {
      for (let next = 0; !colour && next < mostColours && i < 2 * mostColours; next++)
        colour = claim(seriesColour(byName ? next : i + next));
      return colour ?? seriesColour(i);
    });
}

export function colourScale(spec: Spec, context: Context): Colours {
  const named = namedColours(spec, context.locale);
  const { axis, places, names, layerNames } = named;
  const given = spec.at.option("colors", "colours");
  const colours = assigned(named, spec, context.prepared.colours);
  const automatic = names.filter((_, i) => !named.chosen[i]).length;
  if (automatic > mostColours) {
    const [column] = spec.layers.flatMap(({ columns }) => columns.color ?? []);
    context.warn(
      (column?.kinds.length && !axis.options.names ? column.at(0) : nth(spec.layers, 0).at).path,
      `There are ${automatic} series and only ${mostColours} colours, so some share one. Combine the small series, or set some to "muted".`,
    );
  }
  const layers = [...places.keys()];
  const filled = layers.every(({ kind }) => /Rects|Regions|Arcs|Labels/.test(kind));
  const outlined = layers.some(({ kind }) => kind === "Regions");
  const ramp =
    axis.type === "category"
      ? undefined
      : rampOf(axis, [...places.values()], given, {
          filled,
          outlined,
          diverging: spec.kind !== "scatterPlot",
        });
  const noValue = outlined ? "--lv-no-data" : muted;

  /** A layer without a colour must not be taken for one that has a meaning. */
  const usual = (layer: Layer): Colour => {
    const name = layerNames.get(layer);
    if (name !== undefined) return nth(colours, names.indexOf(name));
    const { kind, type } = layer;
    if (kind === "Rules" || kind === "Labels") return "--lv-ink";
    if (kind === "Rects" && !(keyOf(layer) && valueOf(layer))) return "--lv-axis";
    if (names.length || ramp) return type.glyph === "square" ? muted : "--lv-ink";
    const earlier = spec.layers.slice(0, spec.layers.indexOf(layer));
    const summary = earlier.some(
      (other) =>
        other.kind === "Bars" || (/Dots|Lines/.test(other.kind) && other.count !== layer.count),
    );
    return kind === "Lines" && summary ? "--lv-ink" : nth(colours, 0);
  };
  const lacks = (place = NaN): boolean => isNaN(place) || axis.categories[place] === null;
  const anyBlank = layers.some((layer) =>
    places.get(layer)?.some((place, row) => lacks(place) && !layer.literal.color?.(row)),
  );
  return {
    ...named,
    colours,
    ramp,
    blank: anyBlank ? noValue : undefined,
    of(layer) {
      const [own, literal, plain] = [places.get(layer), layer.literal.color, usual(layer)];
      const scaled = (row: number): Colour => {
        const place = own?.[row] ?? NaN;
        if (lacks(place)) return noValue;
        return ramp ? ramp.colour(place) : (colours[place] ?? noValue);
      };
      const colour = own ? scaled : () => plain;
      return literal ? (row) => literal(row) ?? colour(row) : colour;
    },
  };
}
