/** Bars: stacked or grouped, upright or on their side. */
import type { PanelBlock, Context } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { counted } from "./base/format.js";
import { nth } from "./base/marks.js";
import { tag } from "./base/tag.js";
import type { Colour } from "./base/theme.js";
import { drawBarLabel } from "./chart/bar-labels.js";
import { layOutBars } from "./chart/bar-layout.js";
import type { BarLayout } from "./chart/bar-layout.js";
import { readBars } from "./chart/bars.js";
import type { Bars } from "./chart/bars.js";
import { field } from "./chart/bounds.js";
import { rowMarks } from "./chart/column.js";
import { clipped, emptyNotice, guides, whisker, zeroLines } from "./chart/guides.js";
import { seriesLegend, squareGlyph } from "./chart/legend.js";
import { amongBars } from "./chart/neighbours.js";
import { chartCard, goesWithoutSaying, Omissions, readChart, seriesInks } from "./chart/options.js";
import { drawRules, readRules } from "./chart/rules.js";
import { drawShapes, Shapes } from "./chart/shapes.js";
import type { Description, Marks } from "./drawing.js";

interface Placed {
  shapes: Shapes;
  omitted: Omissions;
  /** Path data. */
  whiskers: string;
  /** How many bars run past a fixed end of the axis. */
  cut: number;
}

function placeBars(bars: Bars, layout: BarLayout, inkOf: (series: number) => Colour): Placed {
  const { amounts, bands, values } = bars;
  const { amount, horizontal, thickness, middleOf } = layout;
  const [floor, ceiling] = [Math.min(...amount.domain), Math.max(...amount.domain)];
  const pixel = (place: number): number => amount.scale(Math.min(ceiling, Math.max(floor, place)));
  const growth = Math.sign(pixel(ceiling) - pixel(floor));
  const shapes = new Shapes("bar", values.length);
  const placed: Placed = { shapes, omitted: new Omissions(), whiskers: "", cut: 0 };

  values.forEach((value, row) => {
    const base = nth(bars.bases, row);
    const [start, end] = [pixel(base), pixel(base + value)];
    const past = amounts.omission(bars.zs.scalars[row], base + value);
    const offBand = bands.axis.omission(
      bars.xs.scalars[nth(bars.stacks, row)],
      nth(bars.places, row),
    );
    const reason = isNaN(value) || (past && start === end) ? past : offBand;
    if (reason) return placed.omitted.add(reason);
    if (past) placed.cut++;

    // A hairline parts the segments of a stack, and even a bar of zero is thick enough to point at.
    const direction = value < 0 ? -growth : growth;
    const full = Math.max(1, Math.abs(end - start));
    const length = base && full > 3 ? full - 1 : full;
    const near = direction < 0 ? start - full : start + full - length;
    const side = middleOf(row) - thickness / 2;
    const ink = inkOf(nth(bars.series, row));
    if (horizontal) shapes.add(row, near, side, length, thickness, ink);
    else shapes.add(row, side, near, thickness, length, ink);

    const span = bars.bounds.span(row, value);
    if (!span) return;
    const [low, high] = [pixel(base + span[0]), pixel(base + span[1])];
    placed.whiskers += whisker(middleOf(row), low, high, Math.min(5, thickness / 4), horizontal);
  });
  return placed;
}

function describe(bars: Bars, row: number, withSeries: boolean): Description {
  const [[axisName, stack] = ["", ""]] = field(bars.bands.axis, "", bars.xs, nth(bars.stacks, row));
  // A bare number says little without the name of its axis.
  const where = /^[-\d]/.test(stack) ? `${axisName} ${stack}`.trim() : stack;
  return {
    title: [withSeries && nth(bars.names, nth(bars.series, row)), where].filter(Boolean).join(", "),
    fields: [...field(bars.amounts, "Value", bars.zs, row), ...bars.bounds.fields(row)],
  };
}

export function barChart(at: Cursor, context: Context): PanelBlock {
  const chart = readChart(at, context, ["stackedBars", "data", "grouped", "horizontal", "labels"]);
  const bars = readBars(chart);
  const { names, amounts, selfNamed } = bars;
  const rules = readRules(chart, bars.bands.axis, amounts);
  const layout = layOutBars(chart, bars, rules);
  const { frame, horizontal } = layout;
  const inks = seriesInks(chart, names);
  const uniform = selfNamed && !at.option("colors", "colours");
  const inkOf = (series: number): Colour => nth(inks, uniform ? 0 : series);
  const { shapes, omitted, whiskers, cut } = placeBars(bars, layout, inkOf);
  if (cut) chart.notes.push(`${counted(cut, "bar")} cut short by the axis.`);

  const obvious = selfNamed || goesWithoutSaying(chart, names, amounts.title);
  const marks: Marks = {
    ...rowMarks(shapes, bars.cursors, bars.zs, bars.bounds.columns),
    describe: (mark) => describe(bars, shapes.row(mark), !obvious),
    neighbour: amongBars(shapes, bars, horizontal),
  };

  const { content, dense } = drawShapes(shapes, marks, { still: chart.still });
  const labels = layout.labels.map((own) =>
    drawBarLabel(own, layout.middleOf(own.row), layout.amount.scale, horizontal),
  );
  const legend = seriesLegend(names, (series) => squareGlyph(inkOf(series)));
  const series = names.length > 1 && !selfNamed ? [counted(names.length, "series", "series")] : [];
  return chartCard(chart, {
    kind: "Bar chart",
    facts: [...series, counted(shapes.count, "bar")],
    size: frame,
    content: [
      guides(frame, chart),
      content,
      tag("g", { class: "lv-notes" }, [
        ...zeroLines(frame),
        ...clipped(frame, [!!whiskers && tag("path", { class: "lv-whisker", d: whiskers })]),
        ...drawRules(rules, frame, chart),
        ...labels,
      ]),
      !shapes.count && emptyNotice(frame),
    ],
    legend: obvious && !chart.legend ? [] : legend,
    omitted,
    marks,
    dense,
  });
}
