/** `HeatMap` and the plain matrix, as one layer of rectangles. */
import { max, range } from "d3-array";
import type { Context, PanelBlock } from "../../base/block.js";
import type { Cursor } from "../../base/cursor.js";
import { commonFormat, counted, readable } from "../../base/format.js";
import { nth } from "../../base/marks.js";
import { widest } from "../../base/text.js";
import { checkFields, commonFields, noOptions, readChart } from "../chart.js";
import type { Chart, Reader } from "../chart.js";
import { columnOf, listColumn, numbered, Rows, upTo } from "../columns.js";
import type { Column } from "../columns.js";
import { layerOf } from "../layers.js";
import { rects, smallestText, textSize } from "../marks/rects.js";
import { mostElements } from "../paint/scene.js";
import { drawPlot } from "../plot.js";
import type { AxisDefaults } from "../scales/axis-options.js";
import { contentOf } from "../scales/axis-type.js";
import { channelAxis } from "../scales/channel.js";
import { labelsOf } from "../scales/scaled.js";
import type { Layer, Spec } from "../types.js";
import { setting } from "./common.js";

const tallest = 560;
const largestCell = 44;

function specOf(
  at: Cursor,
  cells: Pick<Layer, "count" | "row" | "title" | "unlisted">,
  columns: Record<"x" | "y" | "color", Column>,
  x: AxisDefaults,
  y: AxisDefaults,
): Spec {
  const option = (name: string): Cursor | undefined =>
    name === "labels" ? at.option(name) : undefined;
  const layer = layerOf({
    ...cells,
    type: rects,
    kind: "Rects",
    at,
    columns,
    option,
    selects: [columns.color],
    alone: true,
  });
  const allowed = ["category"] as const;
  return {
    at,
    kind: "heatMap",
    layers: [layer],
    axes: { x: { allowed, ...x }, y: { allowed, ...y }, color: { field: "z" } },
    mayTurn: false,
  };
}

/** `values` is a matrix or a list of lists, and `at` the record of options. */
function readMatrix(values: Cursor, at: Cursor, { locale }: Reader): Spec {
  if (values.value.kind !== "matrix" && values.value.kind !== "list")
    values.expected("a matrix or a list of lists");
  const lines = values.items();
  const lists = lines.map((line) => line.list().items);
  const [down, across] = [
    lists.flatMap((list, row) => list.map(() => row)),
    lists.flatMap((list) => range(list.length)),
  ];
  const row = (index: number): Cursor => nth(lines, nth(down, index)).item(nth(across, index));
  const hidden = !at.option("rows", "columns", "xlabel", "ylabel");
  const axis = (field: string, count: number): AxisDefaults => {
    const given = at.option(field);
    const names = given?.items();
    if (given && names && names.length !== count)
      given.fail(`should have ${counted(count, "name")}, but it has ${names.length}.`);
    return {
      hidden,
      names: names
        ? listColumn(names)
        : numbered(
            upTo(count).map((i) => i + 1),
            at,
          ),
    };
  };
  const title = (index: number): string =>
    locale.say("matrixCell", { row: nth(down, index) + 1, column: nth(across, index) + 1 });
  return specOf(
    at,
    { count: down.length, row, title: hidden ? title : undefined, unlisted: ["x", "y", "text"] },
    { x: numbered(across, at), y: numbered(down, at), color: columnOf(lists.flat(), row) },
    axis("columns", max(lists, (list) => list.length) ?? 0),
    axis("rows", lists.length),
  );
}

export function readHeatMap(at: Cursor, reader: Reader): Spec {
  checkFields(
    at,
    [...commonFields, "values", "cells", "rows", "columns", "zlabel", "zaxis", "labels"],
    reader,
  );
  const [cells, rules] = [at.option("cells"), at.option("rules")];
  if (rules)
    reader.warn(
      rules.path,
      "A HeatMap takes no `rules`, so they were ignored. A Plot can have both.",
    );
  if (!cells) return readMatrix(at.need("values"), at, reader);
  const rows = new Rows([cells]);
  const columns = { x: rows.need("x"), y: rows.need("y"), color: rows.need("z") };
  return specOf(at, { count: rows.count, row: rows.at }, columns, {}, {});
}

/** Without names, cells are square unless their values, `textWidth` wide, need more width. */
function cellSize({ axes }: Spec, chart: Chart, textWidth: number) {
  const [columns = 1, rows = 1] = [axes.x, axes.y].map((axis) => axis?.names?.kinds.length || 1);
  const whole = (pixels: number): number => (pixels >= 4 ? Math.floor(pixels) : pixels);
  const room = chart.width / columns;
  // Values can shrink by a quarter and still be read.
  const legible = textWidth > 0 && textWidth * 0.75 + 5 <= room;
  const down = chart.height ? chart.height / rows : Math.max(legible ? 22 : 0, tallest / rows);
  const height = whole(Math.min(chart.height ? Infinity : largestCell, room, down));
  const width = legible ? Math.max(height, whole(Math.min(room, textWidth + 14))) : height;
  return { width, height, chart: { ...chart, width: columns * width, height: rows * height } };
}

export function heatMap(at: Cursor, context: Context): PanelBlock {
  const [spec, chart] = [readHeatMap(at, context), readChart(at, context)];
  const {
    count,
    columns: { color },
  } = nth(spec.layers, 0);
  if (!spec.axes.x?.hidden || !color || !count) return drawPlot(at, spec, context, chart);
  const labelled = count <= mostElements && at.option("labels")?.flag() !== false;
  const texts = labelled
    ? range(count).map(labelsOf(channelAxis(spec, "color", context.locale).axis, color))
    : [];
  return drawPlot(at, spec, context, cellSize(spec, chart, widest(texts, context.measure)).chart);
}

/** A matrix shows its values, or their colours once it is too large for them to be read. */
export function matrix(at: Cursor, context: Context): PanelBlock {
  const { measure, locale } = context;
  const spec = readMatrix(at, noOptions, context);
  const layer = nth(spec.layers, 0);
  const { color, ...places } = layer.columns;
  const scalars = range(layer.count > mostElements ? 0 : layer.count).map((i) =>
    layer.row(i).scalar(),
  );
  const write = commonFormat(
    scalars.flatMap((own) => (own.kind === "number" ? own.value : [])),
    4,
    7,
    locale,
  );
  const texts = scalars.map((own) =>
    own.kind === "number" ? write(own.value) : own.kind === "missing" ? "–" : readable(own, locale),
  );
  const textWidth = widest(texts, measure);
  const cell = cellSize(spec, readChart(noOptions, context), textWidth);
  const legible =
    texts.length > 0 &&
    textSize(textWidth, cell.width - 1, cell.height - 1, measure) >= smallestText;
  if (color && legible) {
    layer.columns = { ...places, text: listColumn(texts.map(setting)) };
    layer.literal = { color: () => "--lv-surface" };
    layer.tips = [{ name: locale.say("value"), column: color }];
  } else {
    layer.alone = false;
    if (color && contentOf(color) !== "number") spec.axes.color = { type: "category" };
  }
  return {
    ...drawPlot(at, { ...spec, kind: "matrix" }, context, cell.chart),
    name: context.name,
    compact: true,
  };
}
