/** The slices of pies, doughnuts and parliaments. */
import { max, range } from "d3-array";
import type { Context } from "../../base/block.js";
import { inSequence, nth } from "../../base/marks.js";
import { pair, round, tag } from "../../base/tag.js";
import { Recorder } from "../paint/outline.js";
import type { Outline } from "../paint/outline.js";
import { Shapes } from "../paint/shapes.js";
import { bandOf, Dial, dialHeight, labelReach, reachOf, share } from "../polar/dial.js";
import { inside, outside, percent } from "../polar/labels.js";
import { slicesOf, undrawable } from "../polar/slices.js";
import type { Slice } from "../polar/slices.js";
import type { Facet, MarkType, Scaled } from "../types.js";

/** More slices than this cannot all be named, and are not measured. */
const mostNamed = 500;

const nameOf = (layer: Scaled, row: number): string =>
  layer.columns.label
    ? layer.text("label", row)
    : layer.columns.color
      ? layer.text("color", row)
      : "";

/** What labels state: the shares of a whole pie, and otherwise the values, such as seats. */
function figures({ at, columns }: Scaled, sweep: number): "share" | "value" | undefined {
  const given = at.option("labels");
  if (given?.value.kind === "boolean" ? !given.flag() : !(columns.angle ?? columns.radius))
    return undefined;
  if (given && given.value.kind !== "boolean") return given.choice(["share", "value"] as const);
  return sweep === 1 && !columns.radius ? "share" : "value";
}

function figureOf(layer: Scaled, slice: Slice, sweep: number, { locale }: Context): string {
  const kind = figures(layer, sweep);
  if (kind === "share") return percent(slice.share, locale);
  return kind ? layer.text(layer.columns.radius ? "radius" : "angle", slice.row) : "";
}

/** Names go around the outermost ring. */
const isNamed = (layer: Scaled, sweep: number): boolean =>
  !!(layer.columns.label ?? layer.columns.color) &&
  !!figures(layer, sweep) &&
  layer.count <= mostNamed &&
  bandOf(layer, sweep).outer === 1;

const callout = (name: string, figure: string): string => (name ? `${name} ${figure}` : figure);

function outlineOf({ from, to }: Slice, inner: number, outer: number, dial: Dial): Outline {
  const recorder = new Recorder();
  recorder.arc(dial.x, dial.y, outer, from - Math.PI / 2, to - Math.PI / 2);
  recorder.arc(dial.x, dial.y, inner, to - Math.PI / 2, from - Math.PI / 2);
  // One SVG arc cannot be a whole circle, so each edge is two.
  const edge = (radius: number, start: number, end: number): string =>
    `${pair(...dial.at(start, radius))}A` +
    [(start + end) / 2, end]
      .map(
        (angle) =>
          `${round(radius)},${round(radius)} 0 0 ${Number(end > start)} ${pair(...dial.at(angle, radius))}`,
      )
      .join(" ");
  const whole = to - from > 2 * Math.PI - 1e-9;
  const back = inner
    ? `${whole ? "zM" : "L"}${edge(inner, to, from)}`
    : whole
      ? ""
      : `L${pair(dial.x, dial.y)}`;
  const [x, y] =
    whole && !inner ? dial.at(0, 0) : dial.at((from + to) / 2, labelReach(inner, outer));
  const anchor = { x: x - 8, y: y - 8, width: 16, height: 16 };
  return {
    rings: recorder.rings,
    closed: true,
    curves: `M${edge(outer, from, to)}${back}z`,
    anchor,
  };
}

function sayWhatIsLeftOut(layer: Scaled, rows: Int32Array, facet: Facet): void {
  const negative = (row: number): boolean => (undrawable(layer, row) ?? 0) < 0;
  for (const row of rows) {
    const value = undrawable(layer, row);
    if (value !== undefined && !negative(row)) facet.omit(isNaN(value) ? "missing" : "infinite");
  }
  const all = rows.some(negative) ? range(layer.count).filter(negative) : [];
  if (!all.length) return;
  const { locale } = facet.context;
  facet.note(locale.say("slicesBelowZero", { n: all.length }));
  const message = "A slice cannot be below zero, so this row is left out. `Bars` can show it.";
  facet.context.warn(layer.row(nth(all, 0)).path, message);
}

export const arcs: MarkType = {
  channels: ["angle", "radius"],
  options: ["inner", "outer", "sweep", "labels"],
  principal: ["angle", "radius", "color"],
  glyph: "square",

  projection(_, layers, context) {
    const rings = layers.filter(({ type }) => type === arcs);
    const given = rings.map(({ at }) => at.option("sweep")).find(Boolean);
    const sweep = share(given, 1) || (given?.positive() ?? 1);
    // The widest share stands in for a row's own, which depends on its facet.
    const widths = rings
      .filter((layer) => isNamed(layer, sweep))
      .flatMap((layer) =>
        slicesOf(layer, range(layer.count), sweep).map((slice) => {
          const figure = figureOf(
            layer,
            { ...slice, share: slice.share < 0.01 ? slice.share : 1 },
            sweep,
            context,
          );
          return context.measure(callout(nameOf(layer, slice.row), figure));
        }),
      );
    const plan = {
      sweep,
      band: bandOf(nth(rings, 0), sweep),
      labelWidth: max(widths) ?? 0,
      context,
    };
    return { height: (width) => dialHeight(width, plan), fit: (box) => new Dial(box, plan) };
  },

  draw(layer, rows, facet) {
    const { context, projected: dial } = facet;
    if (!(dial instanceof Dial)) return layer.at.fail("cannot be drawn on a map.");
    const { sweep } = dial.plan;
    const band = bandOf(layer, sweep);
    const slices = slicesOf(layer, rows, sweep);
    sayWhatIsLeftOut(layer, rows, facet);

    const shapes = new Shapes("slice", slices.length);
    const reach = ({ row }: Slice): number => dial.radius * reachOf(layer, row, band);
    for (const slice of slices) {
      const { row } = slice;
      const outline = outlineOf(slice, dial.radius * band.inner, reach(slice), dial);
      const shape = shapes.addOutline(row, outline, layer.colour(row));
      shapes.unseen[shape] = Number(!slice.share);
      if (layer.opacity) shapes.setOpacity(shape, layer.opacity(row));
    }

    const figure = (slice: Slice): string => figureOf(layer, slice, sweep, context);
    const around = dial.roomy && isNamed(layer, sweep);
    const callouts = (around ? slices : []).map((slice) => ({
      text: callout(nameOf(layer, slice.row), figure(slice)),
      angle: (slice.from + slice.to) / 2,
      reach: reach(slice),
      weight: slice.share,
    }));
    const outer = outside(callouts, dial, facet.box);
    const inner = (around || slices.length > mostNamed ? [] : slices).map((slice, shape) => {
      const outline = shapes.outline(shape);
      return (
        !!figure(slice) && outline && inside(figure(slice), outline, shapes.colour(shape), dial)
      );
    });
    return {
      shapes,
      inFront: [tag("g", { class: "lv-notes" }, [...outer.flat(), ...inner])],
      neighbour: inSequence(shapes.count),
      named:
        around &&
        outer.length === slices.length &&
        slices.every(({ row }) => nameOf(layer, row) === layer.text("color", row)),
      fields: (shape) =>
        layer.columns.angle
          ? [
              [
                context.locale.say("sliceShare"),
                percent(nth(slices, shape).share, context.locale, 1),
              ],
            ]
          : [],
    };
  },
};
