/** The keys to a plot's colours, sizes, shapes, dashes and opacities. */
import { groups, ticks } from "d3-array";
import type { Locale } from "../../../locale/locale.js";
import type { LegendEntry } from "../../base/block.js";
import { nth } from "../../base/marks.js";
import type { Picture } from "../../base/tag.js";
import type { Colour } from "../../base/theme.js";
import type { Chart } from "../chart.js";
import { dashesOf } from "../marks/series.js";
import type { SymbolName } from "../paint/symbols.js";
import type { Axis } from "../scales/axis.js";
import { muted } from "../scales/colour.js";
import type { Colours } from "../scales/colour.js";
import type { Look, Looks } from "../scales/looks.js";
import { brief, refined, states } from "../scales/numbers.js";
import { namesOf, withUnits } from "../scales/text.js";
import { placesOf, ticksAt } from "../scales/ticks.js";
import type { Channel, Layer, Scaled } from "../types.js";
import { dotGlyph, lineGlyph, squareGlyph } from "./glyphs.js";
import { rampGlyph } from "./ramp-legend.js";

const mostEntries = 36;
/** The radius of the largest circle in a legend. */
const largestSample = 16;
const neutral = "--lv-axis";

/** Whether two of a layer's channels divide its rows alike, so that one can stand for both. */
export function mirrors({ columns }: Layer, a: Channel, b: Channel): boolean {
  if (!columns[a] || !columns[b]) return false;
  const { labels, numbers } = columns[a];
  const other = columns[b];
  return (
    labels.length === other.labels.length &&
    labels.every((text, i) => text === other.labels[i]) &&
    numbers.every((number, row) => Object.is(number, other.numbers[row]))
  );
}

/** A legend longer than its chart helps nobody, so it stops. */
function section(axis: Axis, entries: LegendEntry[], locale: Locale): LegendEntry[] {
  if (axis.options.hidden || !entries.length) return [];
  const more = entries.length - mostEntries;
  return [
    ...(axis.title ? [{ label: axis.title }] : []),
    ...entries.slice(0, mostEntries),
    ...(more > 0 ? [{ label: locale.say("andOthers", { n: more }) }] : []),
  ];
}

function glyphOf(layer: Scaled | undefined, row: number, colour: Colour): Picture {
  if (layer?.type.glyph === "line") return lineGlyph(colour, dashesOf(layer, row, colour));
  if (layer?.type.glyph !== "dot") return squareGlyph(colour);
  const same = !layer.columns.shape || mirrors(layer, "color", "shape");
  return dotGlyph(colour, 4.5, same && row >= 0 ? layer.symbol?.(row) : undefined);
}

/** `named` are the names that stand beside their marks already. */
function colourKey(
  layers: readonly Scaled[],
  colours: Colours,
  named: ReadonlySet<string>,
  chart: Chart,
): LegendEntry[] {
  const { axis, ramp, blank } = colours;
  const { locale } = chart.context;
  const users = layers.filter(({ columns }) => columns.color);
  const layer = users.find(({ kind }) => kind !== "Labels" && kind !== "Rules") ?? users[0];
  const places = [...colours.places.values()][layer ? users.indexOf(layer) : 0];
  const rows = new Map(
    axis.categories.length > 500
      ? []
      : axis.categories.map((_, i) => [i, places?.indexOf(i) ?? -1]),
  );
  const categories = namesOf(axis)
    .map((label, i) => ({
      label,
      colour: colours.colours[i] ?? muted,
      row: rows.get(i) ?? -1,
      value: axis.categories[i],
    }))
    .filter(({ label, value }) => label && value !== null);
  // Series that look alike cannot be told apart by a key, so they share one entry.
  const entries = groups(categories, ({ colour, row }) =>
    colour === muted && layer ? `${dashesOf(layer, row, colour)}` : {},
  ).map(([, alike]) => {
    const { colour, row } = nth(alike, 0);
    const label =
      alike.length > 3
        ? locale.say("otherSeries", { n: alike.length })
        : locale.list(alike.map((own) => own.label));
    return { label, glyph: glyphOf(layer, row, colour) };
  });
  const repeats = (own: Scaled): boolean =>
    (["x", "y", "facet", "row", "column"] as const).some((other) => mirrors(own, "color", other));
  const needless =
    !chart.legend &&
    !ramp &&
    (categories.every(({ label }) => named.has(label)) || users.every(repeats));
  const noValue = locale.say(layer?.kind === "Regions" ? "noData" : "noValue");
  const scaled = [
    ...(ramp && axis.least <= axis.most
      ? [{ label: "", glyph: rampGlyph(axis, ramp, chart) }]
      : []),
    ...(needless ? [] : entries),
    ...(blank && !(needless && users.every(repeats))
      ? [{ label: noValue, glyph: glyphOf(layer, -1, blank) }]
      : []),
  ];
  const own = groups(layers, ({ name }) => name).flatMap(([name, [first]]) => {
    if (!name || !first || named.has(name) || categories.some(({ label }) => label === name))
      return [];
    const label =
      first.option("axis")?.text() === "right" ? locale.say("onRightAxis", { name }) : name;
    return [{ label, glyph: glyphOf(first, first.count ? 0 : -1, first.colour(0)) }];
  });
  return [...own, ...section(axis, scaled, locale)];
}

function sizeKey({ axis, places, most, at }: Looks["size"], locale: Locale): LegendEntry[] {
  const largest = Math.max(axis.most, -axis.least);
  const top = ticks(0, largest * Math.min(1, (largestSample / most) ** 2), 3).at(-1) ?? 0;
  const sizes =
    top > 0 ? [top / 10, top / 2, top].filter((size) => !axis.whole || Number.isInteger(size)) : [];
  const format =
    axis.format && refined(axis.format, (finer) => sizes.every((size) => states(finer, size)));
  const write = format ? locale.format(format) : (size: number) => brief(size, locale);
  const told = [...places].filter(
    ([{ kind, columns, literal }]) => kind === "Dots" && !columns.shape && !literal.shape,
  );
  const odd = (
    test: (size: number) => boolean,
    label: string,
    symbol: SymbolName,
  ): LegendEntry[] =>
    told.some(([, own]) => own.some(test)) ? [{ label, glyph: dotGlyph(muted, 4, symbol) }] : [];
  return section(
    axis,
    [
      ...sizes.map((size) => ({
        label: withUnits(axis, write(size)),
        glyph: dotGlyph(muted, at(size)),
      })),
      ...odd((size) => size < 0, locale.say("belowZero"), "triangle-down"),
      ...odd(isNaN, locale.say("noValue"), "cross"),
    ],
    locale,
  );
}

export function legendOf(
  layers: readonly Scaled[],
  colours: Colours,
  looks: Looks,
  named: ReadonlySet<string>,
  chart: Chart,
): LegendEntry[] {
  if (chart.legend === false) return [];
  const { locale } = chart.context;
  const key = <T>(
    channel: Channel,
    { axis, places, at }: Look<T>,
    glyph: (look: T) => Picture,
  ): LegendEntry[] => {
    const merged = channel !== "opacity" && !colours.ramp;
    if ([...places.keys()].every((layer) => merged && mirrors(layer, "color", channel))) return [];
    const samples =
      axis.type === "category"
        ? namesOf(axis).map((name, place) => ({ place, lines: [name] }))
        : ticksAt(axis, placesOf(axis, [axis.least, axis.most], 4));
    return section(
      axis,
      samples.map(({ place, lines }) => ({ label: lines.join(" "), glyph: glyph(at(place)) })),
      locale,
    );
  };
  return [
    ...colourKey(layers, colours, named, chart),
    ...key("shape", looks.shape, (symbol) => dotGlyph(neutral, 4.5, symbol)),
    ...key("dash", looks.dash, (dashes) => lineGlyph(neutral, dashes)),
    ...key("opacity", looks.opacity, (opacity) => squareGlyph("--lv-ink", opacity)),
    ...sizeKey(looks.size, locale),
  ];
}
