/** Sets the rows of facets one under another, with their headings, once the margins are known. */
import { max, range, sum } from "d3-array";
import { nth } from "../../base/marks.js";
import { bold, wrap } from "../../base/text.js";
import type { Box } from "../../drawing.js";
import type { Chart } from "../chart.js";
import type { Axis } from "../scales/axis.js";
import type { Axes, Edge } from "../scales/positions.js";
import { namesOf } from "../scales/text.js";
import type { Projection, Side } from "../types.js";
import type { Grid } from "./facets.js";

/** What the layers ask of the frame. */
export interface Demands {
  side(axis: Axis): Required<Side>;
  /** A line of text above each facet. */
  above: boolean;
  /** Pixels kept free beside the plot, for the names of lines. */
  gutters: [left: number, right: number];
  projection: Projection | undefined;
}

/** `between` parts the columns of facets, and `depth` is that of the labels under a facet. */
export type Margins = Record<"left" | "right" | "between" | "depth", number>;

export interface Heading {
  text: string;
  lines: string[];
  x: number;
  /** The top of its first line. */
  y: number;
  centred?: boolean;
}

interface Plan {
  chart: Chart;
  grid: Grid;
  cells: readonly Axes[];
  demands: Demands;
  titles: Record<Edge, string[]>;
  /** The width that names beside a facet may take. */
  names: number;
  /** Whether a facet has labels under it. */
  labelled: (facet: number) => boolean;
}

/** From a plot to the labels beside it. Those below it are half a line away, clear of these. */
export const gap = 8;
/** The height of a plot that has no y axis. */
const strip = 56;

/** The height of a facet that has no categories down its side. */
export function facetHeight({ headings, columns }: Grid, width: number, chart: Chart): number {
  const rows = Math.ceil(headings.length / columns);
  const alone = chart.height ?? chart.usualHeight;
  if (headings.length === 1) return alone;
  const most = columns > 1 ? 220 : Math.max(70, (1.4 * alone) / rows - 50);
  return Math.round(Math.min(Math.max(100, width * (rows > 1 ? 0.68 : 1)), alone - 70, most));
}

/** The height of an axis of categories: enough for their marks, and while they are few for their names. */
function bandsHeight(axis: Axis, { chart, demands, names: width }: Plan): number {
  const { measure } = chart.context;
  const [names, side] = [namesOf(axis), demands.side(axis)];
  const few = names.length <= 30 && !side.hidden ? names : [];
  const lines =
    max(few, (name) => wrap(name, width, measure, names.length > 12 ? 2 : 4).length) ?? 1;
  const pitch = Math.max(side.pitch, lines > 1 ? lines * measure.lineHeight + 6 : 0);
  return Math.min(4000, (names.length || 3) * pitch);
}

export function fitRows(plan: Plan, margins: Margins, width: number) {
  const { chart, grid, cells, demands, titles } = plan;
  const { measure } = chart.context;
  const { lineHeight } = measure;
  const { columns, rowHeadings } = grid;
  const rows = range(0, cells.length, columns).map((start) =>
    range(start, Math.min(cells.length, start + columns)),
  );
  const block = (lines: number, space: number): number => lines && lines * lineHeight + space;
  const [head, foot] = [
    block(Math.max(titles.y.length, titles.right.length), 8),
    block(titles.x.length, 6),
  ];
  const shown = [cells[0]?.y, cells[0]?.right].filter((axis) => axis && !demands.side(axis).hidden);
  // The top and bottom numbers of an axis reach half a line past it.
  const spill = shown.some((axis) => axis?.type !== "category") ? lineHeight / 2 : 0;
  const above = demands.above ? lineHeight + 6 : spill ? spill + 1 : 2 * shown.length;

  // A heading that stands for a whole column, or over a map, is in the middle.
  const centred = !!(rowHeadings ?? demands.projection);
  const strong = (text: string): number => measure(text) * bold;
  const lines = grid.headings.map((text, i) => {
    const more = centred ? 0 : i % columns < columns - 1 ? margins.between - 6 : margins.right;
    return text ? wrap(text, width + more, strong, 2) : [];
  });
  const tops = rows.map(
    (row) =>
      block(max(row, (i) => lines[i]?.length) ?? 0, 2) + (rowHeadings ? lineHeight + 2 : 0) + above,
  );
  const bottoms = (depth: number): number[] =>
    rows.map((row, i) => {
      const under = depth ? Math.ceil(lineHeight / 2 + depth + 1) : spill;
      return (row.some(plan.labelled) ? under : 0) + (i < rows.length - 1 ? 14 : 0);
    });
  const spare = (whole: number, depth: number): number =>
    (whole - head - foot - sum(tops) - sum(bottoms(depth))) / rows.length;
  const natural = (i: number): number => {
    const { y = cells[i]?.right } = nth(cells, i);
    if (demands.projection) return demands.projection.height(width);
    if (!y || y.type === "category") return y ? bandsHeight(y, plan) : strip;
    return cells.length > 1
      ? facetHeight(grid, width, chart)
      : spare(chart.usualHeight, Math.min(margins.depth, 2 * lineHeight));
  };

  const [headings, belows]: [Heading[], number[]] = [[], bottoms(margins.depth)];
  let next = head;
  const boxes = rows.flatMap((row, index) => {
    const [start, y, text] = [next, Math.round(next + nth(tops, index)), rowHeadings?.[index]];
    const height = Math.round(
      Math.max(20, chart.height ? spare(chart.height, margins.depth) : (max(row, natural) ?? 0)),
    );
    if (text)
      headings.push({
        text,
        lines: wrap(text, chart.width, strong, 1),
        x: 0,
        y: y - above - lineHeight - 2,
      });
    next = y + height + nth(belows, index);
    return row.map((i, column): Box => {
      const x = margins.left + column * (width + margins.between);
      headings.push({
        text: nth(grid.headings, i),
        lines: nth(lines, i),
        x: centred ? x + width / 2 : x,
        y: start,
        centred,
      });
      return { x, y, width, height };
    });
  });
  return { boxes, headings, above, height: Math.ceil(next + foot) };
}
