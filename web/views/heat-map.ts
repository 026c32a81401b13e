/** Grids of cells: a matrix shows its values, and a heat map colours them. */
import { range } from "d3-array";
import type { PanelBlock, Context } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { commonFormat, formatScalar } from "./base/format.js";
import { inGrid, nth } from "./base/marks.js";
import { tag } from "./base/tag.js";
import type { Child } from "./base/tag.js";
import { fontSize, label, widest } from "./base/text.js";
import { isToken } from "./base/theme.js";
import { Axis, typeOf } from "./chart/axis.js";
import { field } from "./chart/bounds.js";
import { readCells, readMatrix } from "./chart/cells.js";
import type { Cells } from "./chart/cells.js";
import { readColours } from "./chart/colours.js";
import { cellBox, layOutGrid } from "./chart/grid-layout.js";
import { chartCard, Omissions, readChart } from "./chart/options.js";
import type { Chart } from "./chart/options.js";
import { inkOn } from "./chart/ramp.js";
import { drawShapes, mostElements, Shapes } from "./chart/shapes.js";
import { numberFormat } from "./chart/ticks.js";
import type { Marks } from "./drawing.js";

const smallestText = 9;

function cellTexts({ zs: { scalars } }: Cells, z: Axis, plain: boolean): string[] {
  if (scalars.length > mostElements) return [];
  const numbers = scalars.flatMap((scalar) => (scalar?.kind === "number" ? [scalar.value] : []));
  const common = plain ? commonFormat(numbers, 4, 7) : commonFormat(numbers, 3);
  const write = numberFormat(z, (value) =>
    plain ? common(value) : common(value).replace("-", "−"),
  );
  return scalars.map((scalar) => {
    if (!scalar || scalar.kind === "missing") return "–";
    return scalar.kind === "number" ? write(scalar.value) : formatScalar(scalar);
  });
}

function grid(chart: Chart, cells: Cells, plain: boolean): PanelBlock {
  const { zs, rows, columns } = cells;
  const mixed =
    plain && zs.scalars.some((scalar) => !["number", "missing"].includes(scalar?.kind ?? ""));
  const z = new Axis(chart.options, "z", { type: mixed ? "category" : typeOf(zs) });
  const colours = readColours(chart, z, zs, "tiles");
  const asked = chart.options.option("labels")?.flag();
  let texts = asked === false ? [] : cellTexts(cells, z, plain);
  const textWidth = widest(texts, chart.measure);
  const layout = layOutGrid(chart, cells, textWidth);
  const fitting = Math.min(
    (fontSize * (layout.cell.width - 5)) / textWidth,
    layout.cell.height - 4,
  );
  const textSize = Math.min(fontSize, Math.floor(fitting));
  if (textSize < (plain || asked ? smallestText : 11)) texts = [];
  // A matrix too large for its values to be read is shown by their colours instead.
  const coloured = !plain || !texts.length;

  const shapes = new Shapes("tile", zs.scalars.length);
  const omitted = new Omissions();
  cells.places.forEach((cell, row) => {
    if (isNaN(cell)) return omitted.add("missing");
    const { x, y, width, height } = cellBox(layout, Math.floor(cell / columns), cell % columns);
    shapes.add(row, x, y, width, height, coloured ? colours.of(row) : "--lv-surface");
  });

  const markAt = new Map<number, number>();
  const cellOf = (mark: number): number => nth(cells.places, shapes.row(mark));
  const idOf = (mark: number): number => zs.scalars[shapes.row(mark)]?.id ?? 0;
  const marks: Marks = {
    count: shapes.count,
    path: (mark) => cells.path(shapes.row(mark)),
    scalars: (mark) => [idOf(mark)],
    principal: idOf,
    describe: (mark) => ({
      title: cells.name(Math.floor(cellOf(mark) / columns), cellOf(mark) % columns),
      fields: field(z, "Value", zs, shapes.row(mark)),
    }),
    box: shapes.box,
    neighbour: inGrid(rows, columns, cellOf, (cell) => {
      if (!markAt.size) for (const mark of range(shapes.count)) markAt.set(cellOf(mark), mark);
      return markAt.get(cell) ?? -1;
    }),
  };

  const extra = (mark: number): Child => {
    const [text, ink] = [texts[shapes.row(mark)], shapes.ink(mark)];
    const look = !isToken(ink)
      ? { fill: inkOn(ink) }
      : { class: ink.includes("series") ? "lv-text lv-over" : "lv-text" };
    return text && label(text, shapes.centre(mark, 0), shapes.centre(mark, 1), look);
  };
  const { content, dense } = drawShapes(shapes, marks, { still: chart.still, extra });
  const card = chartCard(chart, {
    kind: plain ? "Matrix" : "Heat map",
    facts: [`${rows} by ${columns}`],
    size: layout.size,
    content: [
      ...layout.axes,
      tag("g", { "text-anchor": "middle", "font-size": texts.length ? textSize : undefined }, [
        content,
      ]),
    ],
    legend: coloured ? colours.legend : [],
    omitted,
    marks,
    dense,
  });
  return plain ? { ...card, name: chart.name, compact: true } : card;
}

export const matrix = (at: Cursor, context: Context): PanelBlock =>
  grid(readChart(at, context), readMatrix(at), true);

export function heatMap(at: Cursor, context: Context): PanelBlock {
  const own = ["values", "cells", "rows", "columns", "zlabel", "zaxis", "labels"];
  return grid(readChart(at, context, own), readCells(at), false);
}
