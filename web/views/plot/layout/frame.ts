/** Fits the facets, their axes and their labels into a chart's size, which leaves a box for each. */
import { max } from "d3-array";
import { nth } from "../../base/marks.js";
import { widest, wrap } from "../../base/text.js";
import type { Measure } from "../../base/text.js";
import type { Box } from "../../drawing.js";
import type { Chart } from "../chart.js";
import type { Axis } from "../scales/axis.js";
import type { Axes, Edge } from "../scales/positions.js";
import type { Grid } from "./facets.js";
import { fitRows, gap } from "./rows.js";
import type { Demands, Heading, Margins } from "./rows.js";
import { aligned, fitAcross, fitUp, nameWidth } from "./sides.js";
import type { FittedSide } from "./sides.js";

export interface FittedFacet {
  box: Box;
  /** Where its labels may go. */
  bounds: Box;
  sides: Partial<Record<Edge, FittedSide>>;
  /** The edges whose labels it shows. It shares the others' with a neighbour. */
  labelled: Record<Edge, boolean>;
}

export interface Frame {
  width: number;
  height: number;
  facets: FittedFacet[];
  headings: Heading[];
  titles: Record<Edge, string[]>;
}

/** The least space between two facets. */
const gutter = 16;

/** Dates need no title that says only that they are dates. */
export function titleOf(axis: Axis | undefined): string | undefined {
  if (!axis || axis.options.label !== undefined) return axis?.title;
  const isObvious = axis.type === "date" && /^(date|time|day|month|year)$/i.test(axis.name ?? "");
  if (axis.options.hidden || isObvious) return undefined;
  return axis.shares && axis.name
    ? axis.locale.say("shareOf", { name: axis.name.replaceAll("_", " ") })
    : axis.title;
}

/** How far the labels under a facet reach past its two sides. */
function overhang({ labels, scale }: FittedSide, width: number, measure: Measure): number[][] {
  return labels.ticks.map(({ place, lines }) => {
    const length = widest(lines, measure);
    const half = labels.angle ? measure.lineHeight / 2 : length / 2;
    const back = labels.angle === 45 ? length * Math.SQRT1_2 + half : half;
    return [back - scale(place), scale(place) + half - width];
  });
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
  const { columns, rowHeadings } = grid;
  const first = nth(cells, 0);
  const free = (edge: Edge): boolean => cells.length > 1 && cells[1]?.[edge] !== first[edge];
  const labelledAt = (i: number): FittedFacet["labelled"] => ({
    x: free("x") || (columns > 1 && !rowHeadings) || i + columns >= cells.length,
    y: free("y") || i % columns === 0,
    right: free("right") || i % columns === columns - 1 || i === cells.length - 1,
  });
  const lines = (edge: Edge, room: number): string[] => {
    const title = titleOf(first[edge]);
    return title ? wrap(title, room, measure, 2) : [];
  };
  const half = titleOf(first.right) && titleOf(first.y) ? width / 2 - 8 : width;
  const titles = { x: lines("x", width), y: lines("y", half), right: lines("right", half) };
  const names = nameWidth(free("y") ? width / columns : columns > 1 ? width * 0.7 : width);
  const across = fitter((axis, length) => fitAcross(axis, demands.side(axis), length, chart));
  const up = fitter((axis, length) => fitUp(axis, demands.side(axis), length, chart, names));

  // Each margin depends on labels that depend on the other margins. They only grow, so they settle.
  const ruled = Number(!!first.x && !demands.side(first.x).hidden);
  const [left, right] = demands.gutters;
  const margins: Margins = {
    left,
    right: Math.max(ruled, right),
    between: gutter,
    depth: ruled * measure.lineHeight,
  };
  const inner = (): number => {
    const free = width - margins.left - margins.right - margins.between * (columns - 1);
    return Math.max(10, Math.floor(free / columns));
  };
  for (let pass = 0; ; pass++) {
    const before = Object.values(margins).join();
    const grow = (name: keyof Margins, pixels: number, most = width): void => {
      margins[name] = Math.min(most, Math.max(margins[name], Math.ceil(pixels)));
    };
    const plan = {
      chart,
      grid,
      cells,
      demands,
      titles,
      names,
      labelled: (i: number) => labelledAt(i).x,
    };
    const rows = fitRows(plan, margins, inner());
    const ups = cells.map((axes, i) => {
      const { height } = nth(rows.boxes, i);
      const [y, other] = [up(axes.y, height), up(axes.right, height)];
      return { y, right: y && other ? aligned(other, y, height, chart) : other };
    });
    const xs = cells.map(({ x }) => across(x, inner()));
    const reaches = [...new Set(xs)].flatMap((x) => (x ? overhang(x, inner(), measure) : []));
    const reach = (end: 0 | 1): number => max(reaches, (own) => own[end]) ?? 0;
    const beside = (edge: "y" | "right"): number =>
      max(ups, (sides) => sides[edge]?.labels.depth && sides[edge].labels.depth + gap) ?? 0;
    if (pass < 6) {
      grow("right", beside("right"), width - 30);
      grow("left", beside("y"), width - margins.right - 30);
      grow("between", (free("y") ? beside("y") : 0) + (free("right") ? beside("right") : 0) + 12);
      // The labels below are worth heeding only once those beside have their room.
      if (Object.values(margins).join() !== before) continue;
      if (reach(0) > margins.left) grow("left", reach(0) + 2, width - margins.right - 30);
      if (reach(1) > margins.right) grow("right", reach(1) + 1, width - margins.left - 30);
      if (columns > 1) grow("between", Math.min(width / columns / 2, reach(0) + reach(1) + 14));
      grow("depth", max(xs, (x) => x?.labels.depth) ?? 0, Infinity);
      if (Object.values(margins).join() !== before) continue;
    }

    const facets = rows.boxes.map((box, i): FittedFacet => {
      const beyond = first.right ? 0 : i % columns < columns - 1 ? 4 : width - box.x - box.width;
      const bounds = {
        x: box.x,
        y: box.y - rows.above,
        width: box.width + beyond,
        height: box.height + rows.above,
      };
      return { box, bounds, sides: { x: xs[i], ...nth(ups, i) }, labelled: labelledAt(i) };
    });
    return { width, height: rows.height, facets, headings: rows.headings, titles };
  }
}
