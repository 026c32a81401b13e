/** Points, with optional colour, size, label and bounds. */
import { range, sort } from "d3-array";
import type { PanelBlock, Context } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { counted, formatScalar } from "./base/format.js";
import { nth } from "./base/marks.js";
import { tag } from "./base/tag.js";
import { coloured } from "./base/theme.js";
import type { Colour } from "./base/theme.js";
import { Axis, typeOf } from "./chart/axis.js";
import { field, readBounds } from "./chart/bounds.js";
import { readColours } from "./chart/colours.js";
import { column, optionalColumn, rowMarks } from "./chart/column.js";
import { fitFrame } from "./chart/frame.js";
import { clipped, emptyNotice, guides, whisker, zeroLines } from "./chart/guides.js";
import { byPosition } from "./chart/neighbours.js";
import { chartCard, Omissions, readChart, seriesInks } from "./chart/options.js";
import { pointLabels } from "./chart/point-labels.js";
import { drawRules, readRules } from "./chart/rules.js";
import { drawShapes, Shapes } from "./chart/shapes.js";
import { readRadii } from "./chart/sizes.js";
import type { Marks } from "./drawing.js";

export function scatterPlot(at: Cursor, context: Context): PanelBlock {
  const channelFields = ["colorlabel", "sizelabel", "coloraxis", "sizeaxis"];
  const chart = readChart(at, context, ["points", "data", ...channelFields]);
  const points = at.need("points", "data").items();
  const [xs, ys] = [column(points, "x"), column(points, "y")];
  const colour = optionalColumn(points, "color", "colour");
  const size = optionalColumn(points, "size");
  const names = optionalColumn(points, "label");
  const x = new Axis(at, "x", { type: typeOf(xs) });
  const y = new Axis(at, "y", { type: typeOf(ys) });
  const [across, up] = [x.encode(xs), y.encode(ys)];
  const bounds = readBounds(points, y);
  const hue = new Axis(at, "color", { type: colour ? typeOf(colour) : "category" });
  const ink = colour && readColours(chart, hue, colour, "points");
  const usualInk = ink ? "" : nth(seriesInks(chart, [""]), 0);
  const radius = readRadii(chart, size, points.length);
  const rules = readRules(chart, x, y);
  const inset = Math.max(10, radius.most * 0.8);
  const side = { nice: 2.5, grid: true, inset: [inset, inset] as [number, number] };
  const frame = fitFrame(
    chart,
    { ...side, axis: x },
    { ...side, axis: y },
    { row: 26, gutter: 2, rules },
  );

  const shapes = new Shapes("dot", points.length);
  shapes.opacity =
    size || points.length > 60 ? Math.min(0.78, Math.max(0.2, 45 / Math.sqrt(points.length))) : 1;
  const omitted = new Omissions();
  const whiskers = new Map<Colour, string>();
  for (let row = 0; row < points.length; row++) {
    const px = across[row] ?? NaN;
    const py = up[row] ?? NaN;
    const reason = y.omission(ys.scalars[row], py) ?? x.omission(xs.scalars[row], px);
    if (reason) {
      omitted.add(reason);
      continue;
    }
    const own = ink?.of(row) ?? usualInk;
    shapes.addDot(row, frame.x.scale(px), frame.y.scale(py), radius.of(row), own);
    const span = bounds.span(row, py);
    if (!span) continue;
    const bar = whisker(
      frame.x.scale(px),
      frame.y.scale(span[0]),
      frame.y.scale(span[1]),
      points.length > 100 ? 0 : 3,
    );
    whiskers.set(own, (whiskers.get(own) ?? "") + bar);
  }

  const nameOf = (mark: number): string => {
    const name = names?.scalars[shapes.row(mark)];
    return name && name.kind !== "missing" ? formatScalar(name) : "";
  };
  const marks: Marks = {
    ...rowMarks(shapes, points, ys, [xs, colour, size, names, ...bounds.columns]),
    describe(mark) {
      const row = shapes.row(mark);
      const fields = [
        ...field(x, "x", xs, row),
        ...field(y, "y", ys, row),
        ...bounds.fields(row),
        ...field(hue, hue.type === "category" ? "Group" : "Colour", colour, row),
        ...field(radius.axis, "Size", size, row),
      ];
      return nameOf(mark) ? { title: nameOf(mark), fields } : { fields };
    },
    neighbour: byPosition(shapes),
  };

  // Large points go behind small ones, and have the first claim to a label.
  const order = size && sort(range(shapes.count), (mark) => -radius.of(shapes.row(mark)));
  const labelled = (names ? (order ?? range(shapes.count)) : [])
    .map((mark): [number, string] => [mark, nameOf(mark)])
    .filter(([, name]) => name);
  const { content, dense } = drawShapes(shapes, marks, { still: chart.still, order });
  const bars = [...whiskers].map(([own, d]) =>
    tag("path", { ...coloured(own, "lv-line lv-trace"), "stroke-width": 1.25, d }),
  );
  return chartCard(chart, {
    kind: "Scatter plot",
    facts: [counted(shapes.count, "point")],
    size: frame,
    content: [
      guides(frame, chart),
      ...zeroLines(frame),
      ...clipped(frame, bars),
      content,
      tag("g", { class: "lv-notes" }, [
        ...drawRules(rules, frame, chart),
        ...pointLabels(labelled, shapes, frame, chart.measure),
      ]),
      !shapes.count && emptyNotice(frame),
    ],
    legend: [...(ink?.legend ?? []), ...radius.legend],
    omitted,
    marks,
    dense,
  });
}
