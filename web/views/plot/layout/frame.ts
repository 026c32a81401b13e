/** Fits the facets, their axes and their labels into a chart's size, which leaves a box for each. */
import { max, range, sum } from "d3-array";
import { nth } from "../../base/marks.js";
import { bold, widest, wrap } from "../../base/text.js";
import type { Box } from "../../drawing.js";
import type { Chart } from "../chart.js";
import type { Axis } from "../scales/axis.js";
import type { Axes, Edge } from "../scales/positions.js";
import type { Projection, Side } from "../types.js";
import type { Grid } from "./facets.js";
import { aligned, fitAcross, fitUp, nameWidth } from "./sides.js";
import type { FittedSide } from "./sides.js";

export interface Demands {
  side(axis: Axis): Required<Side>;
  /** A line of text above each facet. */
  above: boolean;
  /** Pixels kept free beside the plot, for the names of lines. */
  gutters: [left: number, right: number];
  projection: Projection | undefined;
}

export interface FittedFacet {
  box: Box;
  /** Where its labels may go. */
  bounds: Box;
  sides: Partial<Record<Edge, FittedSide>>;
  /** The edges whose labels it shows. It shares the others' with a neighbour. */
  labelled: Record<Edge, boolean>;
}

export interface Heading {
  text: string;
  lines: string[];
  x: number;
  /** The top of its first line. */
  y: number;
  centred?: boolean;
}

export interface Frame {
  width: number;
  height: number;
  facets: FittedFacet[];
  headings: Heading[];
  titles: Record<Edge, string[]>;
}

/** From a plot to the labels beside it, and to those below it. */
export const gap = { beside: 8, below: 7 };
const gutter = 16;

/** The height of a facet that has no categories down its side. */
export function facetHeight(grid: Grid, width: number, chart: Chart): number {
  const rows = Math.ceil(grid.headings.length / grid.columns);
  const alone = chart.height ?? chart.usualHeight;
  if (grid.headings.length === 1) return alone;
  const even = Math.max(70, (1.4 * alone) / rows - 50);
  return Math.round(
    Math.min(
      Math.max(100, width * (rows > 1 ? 0.68 : 1)),
      alone - 70,
      grid.columns > 1 ? 220 : even,
    ),
  );
}

/** How far the labels under a facet reach past its two sides. */
function overhang(
  { labels, scale }: FittedSide,
  width: number,
  { context: { measure } }: Chart,
): [number, number] {
  const spans = labels.ticks.map(({ place, lines }): [number, number] => {
    const length = widest(lines, measure);
    const half = labels.angle ? measure.lineHeight / 2 : length / 2;
    const back = labels.angle === 45 ? length * Math.SQRT1_2 + half : half;
    return [back - scale(place), scale(place) + half - width];
  });
  return [max(spans, ([before]) => before) ?? 0, max(spans, ([, after]) => after) ?? 0];
}

/** Facets that share an axis share the work of fitting it. */
function fitter(fit: (axis: Axis, length: number) => FittedSide) {
  const known = new Map<Axis, [number, FittedSide]>();
  return (axis: Axis | undefined, length: number): FittedSide | undefined => {
    if (axis && known.get(axis)?.[0] !== length) known.set(axis, [length, fit(axis, length)]);
    return axis && known.get(axis)?.[1];
  };
}

export function fitFrame(
  chart: Chart,
  grid: Grid,
  cells: readonly Axes[],
  demands: Demands,
): Frame {
  const {
    width,
    context: { measure },
  } = chart;
  const { lineHeight } = measure;
  const { columns, rowHeadings } = grid;
  // A heading that stands for a whole column, or over a map, is in the middle.
  const centred = !!(rowHeadings ?? demands.projection);
  const [first, several] = [nth(cells, 0), cells.length > 1];
  const rows = range(0, cells.length, columns).map((start) =>
    range(start, Math.min(cells.length, start + columns)),
  );
  const shows = (axis: Axis | undefined): boolean => !!axis && !demands.side(axis).hidden;
  const free = (edge: Edge): boolean => several && cells[1]?.[edge] !== first[edge];

  const titleOf = (edge: Edge, room: number): string[] => {
    const title = first[edge]?.options.hidden ? first[edge].options.label : first[edge]?.title;
    return title ? wrap(title, room, measure, 2) : [];
  };
  const half = first.right?.title && first.y?.title ? width / 2 - 8 : width;
  const titles = { x: titleOf("x", width), y: titleOf("y", half), right: titleOf("right", half) };
  const block = (lines: number, space: number): number => lines && lines * lineHeight + space;
  const head = block(Math.max(titles.y.length, titles.right.length), several ? 4 : 8);
  const foot = block(titles.x.length, 6);
  const numbered = [first.y, first.right].some((axis) => shows(axis) && axis?.type !== "category");
  const above = demands.above
    ? lineHeight + 6
    : numbered
      ? lineHeight / 2 + 1
      : shows(first.y)
        ? 2
        : 0;

  const labelledAt = (i: number): FittedFacet["labelled"] => ({
    x: free("x") || (columns > 1 && !rowHeadings) || i + columns >= cells.length,
    y: free("y") || i % columns === 0,
    right: free("right") || i % columns === columns - 1 || i === cells.length - 1,
  });
  const room = free("y")
    ? nameWidth(width / columns)
    : nameWidth(columns > 1 ? width * 0.7 : width);
  const across = fitter((axis, length) => fitAcross(axis, demands.side(axis), length, chart));
  const up = fitter((axis, length) => fitUp(axis, demands.side(axis), length, chart, room));

  // Each margin depends on labels that depend on the other margins. They only grow, so they settle.
  let [left, right] = demands.gutters;
  let [between, depth] = [gutter, shows(first.x) ? lineHeight : 0];
  if (shows(first.x)) right = Math.max(1, right);
  for (let pass = 0; ; pass++) {
    const inner = (): number =>
      Math.max(
        several ? 10 : 30,
        Math.floor((width - left - right - between * (columns - 1)) / columns),
      );
    const under = (own: number): number =>
      own ? Math.ceil(gap.below + own + 1) : numbered ? lineHeight / 2 : 0;
    const strong = (text: string): number => measure(text) * bold;
    const headingOf = (i: number): string[] => {
      const text = nth(grid.headings, i);
      return text
        ? wrap(
            text,
            inner() + (centred ? 0 : i % columns < columns - 1 ? between - 6 : right),
            strong,
            2,
          )
        : [];
    };
    const tops = rows.map(
      (row) =>
        block(max(row, (i) => headingOf(i).length) ?? 0, 2) +
        (rowHeadings ? lineHeight + 2 : 0) +
        above,
    );
    const bottoms = (own: number): number[] =>
      rows.map(
        (row, i) =>
          (row.some((at) => labelledAt(at).x) ? under(own) : 0) + (i < rows.length - 1 ? 14 : 0),
      );
    const spare = (whole: number, own: number): number =>
      (whole - head - foot - sum(tops) - sum(bottoms(own))) / rows.length;
    const natural = (i: number): number => {
      const { y = cells[i]?.right } = nth(cells, i);
      if (demands.projection) return demands.projection.height(inner());
      if (!y) return 56;
      const bands = y.type === "category" ? y.categories.length || 3 : 0;
      if (bands) return Math.min(4000, bands * demands.side(y).pitch);
      return several
        ? facetHeight(grid, inner(), chart)
        : spare(chart.usualHeight, Math.min(depth, 2 * lineHeight));
    };
    const heights = rows.map((row) =>
      Math.round(
        Math.max(20, chart.height ? spare(chart.height, depth) : (max(row, natural) ?? 0)),
      ),
    );

    const ups = cells.map((axes, i) => {
      const height = nth(heights, Math.floor(i / columns));
      const [y, other] = [up(axes.y, height), up(axes.right, height)];
      return { y, right: y && other ? aligned(other, y, height, chart) : other };
    });
    const [leftDepth = 0, rightDepth = 0] = (["y", "right"] as const).map((edge) => {
      const most = max(ups, (sides) => sides[edge]?.labels.depth) ?? 0;
      return Math.ceil(most && most + gap.beside);
    });
    right = Math.min(width - 30, Math.max(right, rightDepth));
    left = Math.min(width - right - 30, Math.max(left, leftDepth));
    between = Math.max(
      between,
      (free("y") ? leftDepth : 0) + (free("right") ? rightDepth : 0) + 12,
    );
    const xs = cells.map(({ x }) => across(x, inner()));
    const reaches = [...new Set(xs)].flatMap((x) => (x ? [overhang(x, inner(), chart)] : []));
    const [before = 0, after = 0] = [0, 1].map((end) =>
      Math.ceil(max(reaches, (own) => own[end]) ?? 0),
    );
    const deepest = max(xs, (x) => x?.labels.depth) ?? 0;
    const apart = columns > 1 ? Math.min(width / columns / 2, before + after + 14) : 0;
    if (pass < 5 && (before > left || after > right || apart > between || deepest > depth)) {
      if (before > left) left = before + 2;
      if (after > right) right = after + 1;
      [between, depth] = [Math.max(between, apart), Math.max(depth, deepest)];
      continue;
    }

    const [headings, belows]: [Heading[], number[]] = [[], bottoms(Math.max(depth, deepest))];
    let y = head;
    const facets = rows.flatMap((row, index) => {
      const [top, height, text] = [y + nth(tops, index), nth(heights, index), rowHeadings?.[index]];
      if (text)
        headings.push({
          text,
          lines: wrap(text, width, strong, 1),
          x: 0,
          y: top - above - lineHeight - 2,
        });
      const start = y;
      y = top + height + nth(belows, index);
      return row.map((i, column): FittedFacet => {
        const box = {
          x: left + column * (inner() + between),
          y: Math.round(top),
          width: inner(),
          height,
        };
        const x = box.x + (centred ? box.width / 2 : 0);
        headings.push({ text: nth(grid.headings, i), lines: headingOf(i), x, y: start, centred });
        const beyond = first.right ? 0 : column < columns - 1 ? 4 : width - box.x - box.width;
        const bounds = {
          x: box.x,
          y: box.y - above,
          width: box.width + beyond,
          height: height + above,
        };
        return { box, bounds, sides: { x: xs[i], ...nth(ups, i) }, labelled: labelledAt(i) };
      });
    });
    return {
      width,
      height: Math.ceil(y + foot),
      facets,
      headings: headings.filter(({ text }) => text),
      titles,
    };
  }
}
