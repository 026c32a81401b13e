/** Lines through points, with optional areas and bands. */
import { least, range } from "d3-array";
import type { Card, Context } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { counted } from "./base/format.js";
import { nth } from "./base/marks.js";
import type { Neighbour } from "./base/marks.js";
import { tag } from "./base/tag.js";
import { paletteSize, readInk } from "./base/theme.js";
import { Axis, typeOf } from "./chart/axis.js";
import { field, readBounds } from "./chart/bounds.js";
import { column, idsAt } from "./chart/column.js";
import { endLabels, endNames } from "./chart/end-labels.js";
import { fitFrame } from "./chart/frame.js";
import { clipped, drawRules, emptyNotice, guides, readRules, zeroLines } from "./chart/guides.js";
import { lineGlyph, seriesLegend, squareGlyph } from "./chart/legend.js";
import { chartCard, Omissions, readChart, seriesInks } from "./chart/options.js";
import type { Chart } from "./chart/options.js";
import { drawShapes, Shapes } from "./chart/shapes.js";
import { stackUp } from "./chart/stack.js";
import { traces } from "./chart/traces.js";
import type { Stroke, Vertices } from "./chart/traces.js";
import type { Marks } from "./drawing.js";

/** Its points are the rows from `from` up to `to` of the chart's columns. */
interface Series extends Stroke {
  name: string;
  markers: boolean | undefined;
  from: number;
  to: number;
}

const styleFields = ["area", "markers", "curve"];

function readSeries(chart: Chart, stacked: boolean): [Series[], Cursor[]] {
  const plots = chart.at.need("plots", "data").items();
  const names = plots.map((plot) => plot.option("name")?.text() ?? "");
  const inks = seriesInks(chart, names);
  const lists = plots.map((plot) => plot.need("points", "data").items());
  let to = 0;
  const series = plots.map((plot, i): Series => {
    chart.notes.push(...plot.strays(["name", "points", "data", "color", "dashed", ...styleFields]));
    const style = (name: string): Cursor | undefined => plot.option(name) ?? chart.at.option(name);
    const own = plot.option("color", "colour");
    const ink = own ? readInk(own) : nth(inks, i);
    // Tints of one colour are too alike in a thin line, so series past the palette are dashed too.
    const later =
      own || stacked ? undefined : [undefined, "7 4", "1 4"][Math.floor(i / paletteSize) % 3];
    const dashed = plot.option("dashed")?.flag();
    const count = nth(lists, i).length;
    return {
      name: nth(names, i),
      ink,
      curve: style("curve")?.choice(["linear", "smooth", "step"]) ?? "linear",
      dashes: dashed === undefined ? later : dashed ? "5 5" : undefined,
      weight:
        stacked || count > 4 * chart.width
          ? 1
          : ink === "--lv-faint" || plots.length > 8 || count > chart.width / 2
            ? 1.5
            : 2.25,
      fill: stacked ? 0.82 : style("area")?.flag() ? 0.2 : 0,
      markers: style("markers")?.flag(),
      from: to,
      to: (to += count),
    };
  });
  return [series, lists.flat()];
}

/** Left and right follow a line; up and down go to the nearest point of the next line that way. */
function alongLines(shapes: Shapes, firstMarks: number[]): Neighbour {
  return (mark, direction) => {
    if (direction === "left") return mark > 0 ? mark - 1 : undefined;
    if (direction === "right") return mark + 1 < shapes.count ? mark + 1 : undefined;
    const distance = (other: number): number =>
      Math.abs(shapes.centre(other, 0) - shapes.centre(mark, 0));
    const nearest = firstMarks
      .map((from, i) => [from, firstMarks[i + 1] ?? shapes.count] as const)
      .flatMap(([from, to]) =>
        mark >= from && mark < to ? mark : (least(range(from, to), distance) ?? []),
      )
      .sort((a, b) => shapes.centre(a, 1) - shapes.centre(b, 1) || a - b);
    return nearest[nearest.indexOf(mark) + (direction === "up" ? -1 : 1)];
  };
}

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
    { axis: y, nice: true, grid: true },
    { gutter: direct?.gutter ?? 4 },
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
