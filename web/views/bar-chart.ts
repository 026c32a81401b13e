/** Bars: stacked or grouped, upright or on their side. */

import type { Card, Context } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { counted } from "./base/format.js";
import { nth } from "./base/marks.js";

import { tag } from "./base/tag.js";
import { lineHeight, widest, wrap } from "./base/text.js";
import { barLabels, drawBarLabel, labelRoom } from "./chart/bar-labels.js";
import type { BarLabel } from "./chart/bar-labels.js";
import { readBars } from "./chart/bars.js";
import type { Bars } from "./chart/bars.js";
import { field } from "./chart/bounds.js";
import { idsAt } from "./chart/column.js";
import { fitFrame, nameWidth } from "./chart/frame.js";
import type { Frame, Side } from "./chart/frame.js";
import { clipped, emptyNotice, guides, whisker, zeroLines } from "./chart/guides.js";
import { seriesLegend, squareGlyph } from "./chart/legend.js";
import { amongBars } from "./chart/neighbours.js";
import { chartCard, Omissions, readChart, seriesInks } from "./chart/options.js";
import type { Chart } from "./chart/options.js";
import { drawRules, readRules } from "./chart/rules.js";
import type { Rule } from "./chart/rules.js";
import { drawShapes, Shapes } from "./chart/shapes.js";
import { losesNames } from "./chart/tick-labels.js";
import type { Marks } from "./drawing.js";

/** Names that would be cut short or left out under upright bars all fit beside lying ones. */
function needsTurning(chart: Chart, { bands: { axis } }: Bars): boolean {
  if (chart.height || chart.rotated.x || Array.isArray(axis.ticks) || axis.categories.length > 150)
    return false;
  return losesNames(axis.categories, chart.width - 40, chart.measure);
}

function fitBars(
  chart: Chart,
  bars: Bars,
  horizontal: boolean,
  labels: BarLabel[],
  rules: Rule[],
): Frame {
  const { axis, step } = bars.bands;
  const length = horizontal ? (chart.height ?? chart.usualHeight) : chart.width;
  const half = length / ((axis.most - axis.least) / step + 1) / 2 || 0;
  const bands: Side = { axis, inset: axis.most > axis.least ? [half, half] : [0, 0] };
  const inset = labelRoom(labels, horizontal, chart.measure);
  const amounts: Side = {
    axis: bars.amounts,
    nice: !labels.length || bars.amounts.type === "log",
    grid: true,
    inset,
  };
  if (!horizontal) return fitFrame(chart, bands, amounts, { rules });
  const names = axis.categories.slice(0, 300);
  const lines = Math.max(
    ...names.map(
      (name) => wrap(name, nameWidth(chart), chart.measure, names.length > 12 ? 2 : 4).length,
    ),
    1,
  );
  const thickness = bars.grouped
    ? bars.names.length * 15 + 12
    : names.length > 30
      ? 18
      : names.length > 8
        ? 26
        : 34;
  return fitFrame(chart, amounts, bands, {
    rules,
    row: Math.max(thickness, names.length > 30 ? 0 : lines * lineHeight + 6),
  });
}

export function barChart(at: Cursor, context: Context): Card {
  const chart = readChart(at, context, ["stackedBars", "data", "grouped", "horizontal", "labels"]);
  const lying = at.option("horizontal")?.flag();
  const bars = readBars(chart, lying ?? false);
  const { bands, amounts, bounds, names, values, bases } = bars;
  const horizontal = lying ?? needsTurning(chart, bars);
  const rules = readRules(chart, bands.axis, amounts);
  const plain = bars.selfNamed && !at.option("colors", "colours");
  const inks = seriesInks(chart, names);

  const asked = at.option("labels")?.flag();
  // A value at the end of a whisker would be taken for the bound.
  const simple = bars.single && !bounds.columns.some(Boolean);
  let labels =
    (asked ?? (simple && values.length <= (horizontal ? 150 : 24))) ? barLabels(bars) : [];
  let frame = fitBars(chart, bars, horizontal, labels, rules);
  const slots = bars.grouped ? names.length : 1;
  const pitch = (): number => (horizontal ? frame.y : frame.x).scale.unit * bands.step;
  const needed = horizontal
    ? lineHeight - 2
    : widest(
        labels.map(({ text }) => text),
        chart.measure,
      ) + 3;
  if (labels.length && needed > (pitch() * (slots > 1 ? 0.8 : 1)) / slots) {
    frame = fitBars(chart, bars, horizontal, (labels = []), rules);
  }
  const [band, amount] = horizontal ? [frame.y, frame.x] : [frame.x, frame.y];
  const run = bands.axis.type !== "category";
  const spacing =
    pitch() < 3 ? 0 : run ? Math.max(0.75, pitch() * 0.15) : pitch() * (slots > 1 ? 0.2 : 0.26);
  const slot =
    Math.min(pitch() - spacing, run ? Infinity : slots * (horizontal ? 32 : slots > 1 ? 56 : 96)) /
    slots;
  const thickness = Math.max(0.5, slot - (slots > 1 && slot > 5 ? 1 : 0));
  const middleOf = (row: number): number =>
    band.scale(nth(bars.places, row)) +
    (slots > 1 ? (nth(bars.series, row) - (slots - 1) / 2) * slot : 0);
  const [floor, ceiling] = [Math.min(...amount.domain), Math.max(...amount.domain)];
  const pixel = (place: number): number => amount.scale(Math.min(ceiling, Math.max(floor, place)));

  const shapes = new Shapes("bar", values.length);
  const omitted = new Omissions();
  let [whiskers, cut] = ["", 0];
  values.forEach((value, row) => {
    const reason = isNaN(value)
      ? amounts.omission(bars.zs.scalars[row], value)
      : bands.axis.omission(bars.xs.scalars[nth(bars.stacks, row)], nth(bars.places, row));
    if (reason) return omitted.add(reason);
    const base = nth(bases, row);
    if (!amounts.holds(base + value) && pixel(base) === pixel(base + value))
      return omitted.add("outside the axes");
    if (!amounts.holds(base + value)) cut++;
    const end = pixel(base + value);
    const sign = (value < 0 ? -1 : 1) * Math.sign(pixel(ceiling) - pixel(floor));
    // A hairline parts the segments of a stack, and even a bar of zero is thick enough to point at.
    const length = Math.abs(end - pixel(base));
    const drawn = Math.max(1, length - (base && length > 3 ? 1 : 0));
    const start = length < 1 ? pixel(base) - (sign < 0 ? 1 : 0) : sign < 0 ? end : end - drawn;
    const side = middleOf(row) - thickness / 2;
    const ink = nth(inks, plain ? 0 : nth(bars.series, row));
    if (horizontal) shapes.add(row, start, side, drawn, thickness, ink);
    else shapes.add(row, side, start, thickness, drawn, ink);
    const span = bounds.span(row, value);
    if (span)
      whiskers += whisker(
        middleOf(row),
        pixel(base + span[0]),
        pixel(base + span[1]),
        Math.min(5, thickness / 4),
        horizontal,
      );
  });
  if (cut) chart.notes.push(`${counted(cut, "bar")} cut short by the axis.`);

  const marks: Marks = {
    count: shapes.count,
    path: (mark) => nth(bars.cursors, shapes.row(mark)).path,
    scalars: (mark) => idsAt([bars.zs, ...bounds.columns], shapes.row(mark)),
    principal: (mark) => bars.zs.scalars[shapes.row(mark)]?.id ?? 0,
    describe(mark) {
      const row = shapes.row(mark);
      const name = bars.selfNamed ? "" : nth(names, nth(bars.series, row));
      const stack = field(bands.axis, "", bars.xs, nth(bars.stacks, row))[0]?.[1];
      const fields = [...field(amounts, "Value", bars.zs, row), ...bounds.fields(row)];
      return { title: [name, stack].filter(Boolean).join(", "), fields };
    },
    box: shapes.box,
    neighbour: amongBars(shapes, bars, horizontal),
  };

  const { content, dense } = drawShapes(shapes, marks, { still: chart.still });
  const obvious = bars.selfNamed || (names.length === 1 && amounts.title !== undefined);
  const texts = labels.map((own) => drawBarLabel(own, middleOf(own.row), amount.scale, horizontal));
  return chartCard(chart, {
    kind: "Bar chart",
    facts: [
      ...(names.length > 1 && !bars.selfNamed ? [counted(names.length, "series", "series")] : []),
      counted(shapes.count, "bar"),
    ],
    size: frame,
    content: [
      guides(frame, chart),
      content,
      tag("g", { class: "lv-notes" }, [
        ...zeroLines(frame),
        ...clipped(frame, [!!whiskers && tag("path", { class: "lv-whisker", d: whiskers })]),
        ...drawRules(rules, frame, chart),
        ...texts,
      ]),
      !shapes.count && emptyNotice(frame),
    ],
    legend:
      obvious && !chart.legend
        ? []
        : seriesLegend(names, (i) => squareGlyph(nth(inks, plain ? 0 : i))),
    omitted,
    marks,
    dense,
  });
}
