/** Lines through points, with optional areas and bands. */
import { greatest, range } from "d3-array";
import type { PanelBlock, Context } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { counted } from "./base/format.js";
import { nth } from "./base/marks.js";
import { tag } from "./base/tag.js";
import type { Picture } from "./base/tag.js";
import { field } from "./chart/bounds.js";
import { rowMarks } from "./chart/column.js";
import { endLabels, endNames } from "./chart/end-labels.js";
import { fitFrame } from "./chart/frame.js";
import type { Frame } from "./chart/frame.js";
import { clipped, emptyNotice, guides, zeroLines } from "./chart/guides.js";
import { lineGlyph, seriesLegend, squareGlyph } from "./chart/legend.js";
import { alongLines } from "./chart/neighbours.js";
import { chartCard, goesWithoutSaying, Omissions, readChart } from "./chart/options.js";
import { drawRules, readRules } from "./chart/rules.js";
import { readLines, styleFields } from "./chart/series.js";
import type { Lines, Series } from "./chart/series.js";
import { drawShapes, Shapes } from "./chart/shapes.js";
import { traces } from "./chart/traces.js";
import type { Vertices } from "./chart/traces.js";
import type { Marks } from "./drawing.js";

function placeVertices({ across, values, bases, bounds, y }: Lines, frame: Frame): Vertices {
  const up = frame.y.scale;
  const bound = (end: 0 | 1): Float64Array =>
    values.map((value, row) => up((bounds.span(row, value)?.[end] ?? NaN) + nth(bases, row)));
  return {
    x: across.map(frame.x.scale),
    y: values.map((value, row) => up(value + nth(bases, row))),
    // A log axis has no zero, so there an area reaches the foot of the plot.
    base: bases.map((base) => (base || y.type === "number" ? up(base) : frame.bottom)),
    low: bound(0),
    high: bound(1),
  };
}

interface Points {
  shapes: Shapes;
  omitted: Omissions;
  /** The first mark of each series. */
  firstMarks: number[];
}

function placePoints(lines: Lines, frame: Frame, vertices: Vertices): Points {
  const { series, x, y, across, values, bases } = lines;
  const shapes = new Shapes("dot", values.length);
  const omitted = new Omissions();
  const firstMarks = series.map(({ from, to, ink, markers }) => {
    const first = shapes.count;
    const roomy = (frame.right - frame.left) / (to - from) >= 14 && series.length <= 8;
    const shown = markers ?? (roomy && !lines.stacked && ink !== "--lv-faint");
    const radius = shown && roomy ? 3.75 : 3;
    const gap = (row: number): boolean =>
      row < from || row >= to || isNaN(nth(across, row) + nth(values, row));
    for (let row = from; row < to; row++) {
      const reason =
        y.omission(lines.ys.scalars[row], nth(values, row) + nth(bases, row)) ??
        x.omission(lines.xs.scalars[row], nth(across, row));
      if (reason) {
        omitted.add(reason);
        continue;
      }
      const mark = shapes.addDot(row, nth(vertices.x, row), nth(vertices.y, row), radius, ink);
      // A point with a gap on both sides has no line to show it.
      shapes.unseen[mark] = Number(!shown && !(gap(row - 1) && gap(row + 1)));
    }
    return first;
  });
  return { shapes, omitted, firstMarks };
}

export function lineChart(at: Cursor, context: Context): PanelBlock {
  const chart = readChart(at, context, ["plots", "data", "stacked", ...styleFields]);
  const lines = readLines(chart);
  const { series, points, xs, ys, x, y, bounds, stacked } = lines;
  const { amounts } = y;
  const rules = readRules(chart, x, y);
  const names = series.map(({ name }) => name);
  const direct = endNames(chart, names);
  const inset = amounts ? 0 : 6;
  const frame = fitFrame(
    chart,
    { axis: x, inset: [inset, direct ? 2 : inset] },
    { axis: y, nice: 1, grid: true, lifted: !amounts },
    { gutter: direct?.gutter ?? 4, rules },
  );

  const vertices = placeVertices(lines, frame);
  const { shapes, omitted, firstMarks } = placePoints(lines, frame, vertices);

  const marks: Marks = {
    ...rowMarks(shapes, points, ys, [xs, ...bounds.columns]),
    describe(mark) {
      const row = shapes.row(mark);
      const usual = x.type === "date" ? "Date" : "x";
      const fields = [
        ...field(x, usual, xs, row),
        ...field(y, "y", ys, row),
        ...bounds.fields(row),
      ];
      const title = series.find(({ to }) => row < to)?.name;
      return title ? { title, fields } : { fields };
    },
    neighbour: alongLines(shapes, firstMarks),
  };

  const ends = (direct?.lines ?? []).flatMap((name, i) => {
    const own = range(nth(firstMarks, i), firstMarks[i + 1] ?? shapes.count);
    const last = greatest(own, (mark) => shapes.centre(mark, 0));
    if (last === undefined) return [];
    const [right, top] = [shapes.centre(last, 0), shapes.centre(last, 1)];
    const end = stacked
      ? { x: right - 3, y: (top + nth(vertices.base, shapes.row(last))) / 2 }
      : { x: right, y: top };
    return [{ ...end, ink: nth(series, i).ink, lines: name }];
  });
  // Muted lines are context, so they go behind the others.
  const behind = ({ ink }: Series): number => Number(ink !== "--lv-faint");
  const drawn = [...series]
    .sort((a, b) => behind(a) - behind(b))
    .map((s) => traces(vertices, s.from, s.to, s));
  const fills = drawn.flatMap(([own]) => own);
  const strokes = drawn.map(([, line]) => line);
  const { content, dense } = drawShapes(shapes, marks, { still: chart.still });
  const glyph = (i: number): Picture =>
    (stacked ? squareGlyph : lineGlyph)(nth(series, i).ink, nth(series, i).dashes);
  const obvious = goesWithoutSaying(chart, names, y.title) && !chart.legend;
  return chartCard(chart, {
    kind: amounts ? "Area chart" : "Line chart",
    facts: [counted(series.length, "series", "series"), counted(shapes.count, "point")],
    size: frame,
    content: [
      guides(frame, chart),
      ...clipped(frame, fills),
      ...zeroLines(frame),
      ...clipped(frame, strokes),
      tag("g", { class: "lv-notes" }, [
        ...drawRules(rules, frame, chart),
        ...endLabels(ends, frame),
      ]),
      content,
      !shapes.count && emptyNotice(frame),
    ],
    legend: direct || obvious ? [] : seriesLegend(names, glyph),
    omitted,
    marks,
    dense,
  });
}
