/** Decides which lines are named at their ends, and how much room the names take. */
import { greatest, least, sum } from "d3-array";
import { nth } from "../../base/marks.js";
import { truncate, widest, wrap } from "../../base/text.js";
import type { Colour } from "../../base/theme.js";
import type { Chart } from "../chart.js";
import { datumAt } from "../columns.js";
import { omissionOf } from "../marks/geometry.js";
import type { Axis } from "../scales/axis.js";
import { muted } from "../scales/colour.js";
import type { Cell } from "../scales/positions.js";
import { labelsFor, nameOf } from "../scales/text.js";
import type { Placed, Spec } from "../types.js";

/** From the plot to the names. */
export const lead = 16;

interface End {
  layer: Placed;
  name: string;
  colour: Colour;
  /** Its first and last points, as indexes into the layer's rows. */
  points: [number, number];
  /** The text at its left and its right. */
  lines: [string[], string[]];
}

export interface EndLabels {
  ends: End[];
  gutters: [left: number, right: number];
  /** The axis of a slope chart, whose values stand beside the names. */
  replaces?: Axis | undefined;
}

const none: EndLabels = { ends: [], gutters: [0, 0] };

function endsOf(layer: Placed): End[] {
  const { key, series = [], columns, rows } = layer;
  if (!key || layer.horizontal || series.length > 500) return [];
  const channel = columns.series
    ? "series"
    : layer.axisOf("color").type === "category" || series.length > 1
      ? "color"
      : "series";
  return series.flatMap((points) => {
    const drawn = points.filter((i) => !omissionOf(layer, i));
    const sign = layer.keyAxis?.options.option("reverse")?.flag() ? -1 : 1;
    const [first, last] = [least, greatest].map((find) => find(drawn, (i) => sign * nth(key, i)));
    if (first === undefined || last === undefined) return [];
    const [row, column] = [nth(rows, last), columns[channel]];
    const name = column ? nameOf(layer.axisOf(channel), datumAt(column, row)) : layer.name;
    return name
      ? [{ layer, name, colour: layer.colour(row), points: [first, last], lines: [[], []] }]
      : [];
  });
}

/** A slope's name and value on one line, or on two if that is too long. */
function slope(ends: End[], chart: Chart): EndLabels {
  const { measure } = chart.context;
  const axis = nth(ends, 0).layer.valueAxis;
  const valueAt = ({ layer, points }: End, end: number): number =>
    layer.value?.[nth(points, end)] ?? NaN;
  const write =
    axis &&
    labelsFor(
      axis,
      ends.flatMap((own) => [valueAt(own, 0), valueAt(own, 1)]),
    );
  const room = Math.min(200, chart.width * 0.37) - lead;
  for (const own of ends) {
    const { key, keyAxis } = own.layer;
    own.lines = [0, 1].map((end) => {
      const value = write?.(valueAt(own, end)) ?? "";
      const name = truncate(own.name, room - measure(`${value}\u2002`), measure);
      // A series with one point is named at that end alone.
      const there =
        own.points[0] !== own.points[1] || (key?.[own.points[0]] === keyAxis?.least) === !end;
      return there ? [end ? `${value}\u2002${name}` : `${name}\u2002${value}`] : [];
    }) as End["lines"];
  }
  const gutter = (end: 0 | 1): number =>
    Math.ceil(
      widest(
        ends.flatMap(({ lines }) => lines[end]),
        measure,
      ),
    ) + lead;
  return { ends, gutters: [gutter(0), gutter(1)], replaces: axis };
}

export function planEndLabels(spec: Spec, cells: readonly Cell[], chart: Chart): EndLabels {
  const {
    width,
    context: { measure },
  } = chart;
  const { axes, layers } = nth(cells, 0);
  const lines = layers.filter((layer) => layer.series && layer.valueAxis);
  const asked = lines
    .map((layer) => layer.option("ends")?.choice(["both", "last", "none"]))
    .find(Boolean);
  if (cells.length > 1 || axes.right || asked === "none" || (chart.legend !== undefined && !asked))
    return none;
  // Leaders to the lines through a cloud of dots would cross it, and the dots need the legend.
  const cloud = layers.some(({ series, columns, count }) => !series && columns.color && count > 24);
  if (cloud && !asked) return none;
  // A band and the line through it have one name.
  const all = [
    ...new Map(lines.flatMap(endsOf).map((end, i) => [spec.kind ? i : end.name, end])).values(),
  ];
  const height = chart.height ?? chart.usualHeight;
  const most = Math.floor((height * 0.8) / (measure.lineHeight + 1));
  const standOut = all.filter(({ colour }) => colour !== muted);
  // A legend cannot tell apart lines of one colour.
  const alike = new Set(all.map(({ colour }) => colour)).size < all.length;
  const twoKeys = (axes.x?.typed.bands ?? axes.x?.categories)?.length === 2;
  const sloped = asked
    ? asked === "both"
    : !spec.kind && twoKeys && lines.every((own) => own.kind === "Lines" && !own.stacked);
  const ends =
    all.length <= (sloped || alike || asked ? most : 12)
      ? all
      : standOut.length <= 12 && alike
        ? standOut
        : [];
  if (!ends.length) return none;
  if (sloped && (asked || all.length > 1))
    return { ...slope(ends, chart), ...(ends !== all && { replaces: undefined }) };

  const needed = alike || !!asked || ends.some(({ layer }) => layer.columns.series);
  if (!needed && (width < 480 || sum(lines, ({ series }) => series?.length) < 2)) return none;
  const room = Math.min(150, width * (needed ? 0.3 : 0.2));
  if (!needed && ends.some(({ name }) => widest(name.split(" "), measure) > room)) return none;
  const depth = needed ? (ends.length * 2 <= most ? 2 : 1) : Infinity;
  for (const end of ends) end.lines[1] = wrap(end.name, room, measure, depth);
  const texts = ends.map(({ lines: [, own] }) => own);
  const tall = sum(texts, (own) => own.length * measure.lineHeight + 2) > height * 0.6;
  if (!needed && (tall || texts.some((own) => own.length > 2))) return none;
  return { ends, gutters: [0, Math.ceil(widest(texts.flat(), measure)) + lead] };
}
