/** Lines through points, with optional areas and bands. */
import { least, range } from "d3-array";
import type { Card, Context } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { counted } from "./base/format.js";
import { nth } from "./base/marks.js";

import { tag } from "./base/tag.js";

import { Axis, typeOf } from "./chart/axis.js";
import { field, readBounds } from "./chart/bounds.js";
import { column, idsAt } from "./chart/column.js";
import { endLabels, endNames } from "./chart/end-labels.js";
import { fitFrame } from "./chart/frame.js";
import { clipped, emptyNotice, guides, zeroLines } from "./chart/guides.js";
import { lineGlyph, seriesLegend, squareGlyph } from "./chart/legend.js";
import { alongLines } from "./chart/neighbours.js";
import { chartCard, Omissions, readChart } from "./chart/options.js";
import { readSeries, styleFields } from "./chart/series.js";
import type { Series } from "./chart/series.js";
import { drawRules, readRules } from "./chart/rules.js";
import { drawShapes, Shapes } from "./chart/shapes.js";
import { stackUp } from "./chart/stack.js";
import { traces } from "./chart/traces.js";
import type { Vertices } from "./chart/traces.js";
import type { Marks } from "./drawing.js";

export function lineChart(at: Cursor, context: Context): Card {
  const chart = readChart(at, context, ["plots", "data", "stacked", ...styleFields]);
  const stacked = at.option("stacked")?.flag() ?? false;
  const [series, points] = readSeries(chart, stacked);
  const [xs, ys] = [column(points, "x"), column(points, "y")];
  const x = new Axis(at, "x", { type: typeOf(xs) });
  const amounts = series.some(({ fill }) => fill);
  const y = new Axis(at, "y", { type: typeOf(ys) === "date" ? "date" : "number", amounts });
  const [across, values] = [x.encode(xs), y.encode(ys)];
  const bases = stacked ? stackUp(across, values, y) : new Float64Array(points.length);
  const bounds = readBounds(points, y);
  const rules = readRules(chart, x, y);
  const names = series.map(({ name }) => name);
  const direct = endNames(chart, names);
  const inset = amounts ? 0 : 6;
  const frame = fitFrame(
    chart,
    { axis: x, inset: [inset, direct ? 2 : inset] },
    { axis: y, nice: true, grid: true, lifted: !amounts },
    { gutter: direct?.gutter ?? 4, rules },
  );

  const floor = (place: number): number =>
    place || y.type === "number" ? frame.y.scale(place) : frame.bottom;
  const bound = (end: 0 | 1) => (value: number, row: number) =>
    frame.y.scale((bounds.span(row, value)?.[end] ?? NaN) + nth(bases, row));
  const vertices: Vertices = {
    x: across.map((place) => frame.x.scale(place)),
    y: values.map((value, row) => frame.y.scale(value + nth(bases, row))),
    base: bases.map(floor),
    low: values.map(bound(0)),
    high: values.map(bound(1)),
  };

  const shapes = new Shapes("dot", points.length);
  const omitted = new Omissions();
  const firstMarks = series.map(({ from, to, ink, markers }) => {
    const first = shapes.count;
    const roomy = (frame.right - frame.left) / (to - from) >= 14 && series.length <= 8;
    const shown = markers ?? (roomy && !stacked && ink !== "--lv-faint");
    const gap = (row: number): boolean =>
      row < from || row >= to || isNaN(nth(across, row) + nth(values, row));
    for (let row = from; row < to; row++) {
      const top = nth(values, row) + nth(bases, row);
      const reason =
        y.omission(ys.scalars[row], top) ?? x.omission(xs.scalars[row], nth(across, row));
      if (reason) {
        omitted.add(reason);
        continue;
      }
      const mark = shapes.addDot(
        row,
        nth(vertices.x, row),
        nth(vertices.y, row),
        shown && roomy ? 3.75 : 3,
        ink,
      );
      // A point with a gap on both sides has no line to show it.
      shapes.unseen[mark] = Number(!shown && !(gap(row - 1) && gap(row + 1)));
    }
    return first;
  });

  const selected = [xs, ys, ...bounds.columns];
  const marks: Marks = {
    count: shapes.count,
    path: (mark) => nth(points, shapes.row(mark)).path,
    scalars: (mark) => idsAt(selected, shapes.row(mark)),
    principal: (mark) => ys.scalars[shapes.row(mark)]?.id ?? 0,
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
    box: shapes.box,
    neighbour: alongLines(shapes, firstMarks),
  };

  const ends = series.flatMap(({ ink }, i) => {
    const own = direct ? range(nth(firstMarks, i), firstMarks[i + 1] ?? shapes.count) : [];
    const last = least(own, (mark) => -shapes.centre(mark, 0));
    if (!direct || last === undefined) return [];
    const top = shapes.centre(last, 1);
    const middle = stacked ? (top + nth(vertices.base, shapes.row(last))) / 2 : top;
    return [
      {
        x: shapes.centre(last, 0) - (stacked ? 3 : 0),
        y: middle,
        ink,
        lines: nth(direct.lines, i),
      },
    ];
  });
  // Muted lines are context, so they go behind the others.
  const behind = ({ ink }: Series): number => Number(ink !== "--lv-faint");
  const drawn = [...series]
    .sort((a, b) => behind(a) - behind(b))
    .map((s) => traces(vertices, s.from, s.to, s));
  const { content, dense } = drawShapes(shapes, marks, { still: chart.still });
  const glyph = (i: number) =>
    (stacked ? squareGlyph : lineGlyph)(nth(series, i).ink, nth(series, i).dashes);
  const obvious = series.length === 1 && y.title !== undefined && !chart.legend;
  return chartCard(chart, {
    kind: amounts ? "Area chart" : "Line chart",
    facts: [counted(series.length, "series", "series"), counted(shapes.count, "point")],
    size: frame,
    content: [
      guides(frame, chart),
      ...clipped(
        frame,
        drawn.flatMap(([fills]) => fills),
      ),
      ...zeroLines(frame),
      ...clipped(
        frame,
        drawn.map(([, line]) => line),
      ),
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
