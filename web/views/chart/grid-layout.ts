/** Where the cells of a matrix or a heat map go. */
import type { Child } from "../base/tag.js";
import type { Box } from "../drawing.js";
import type { Axis } from "./axis.js";
import type { Cells } from "./cells.js";
import { fitFrame } from "./frame.js";
import { emptyNotice, guides } from "./guides.js";
import type { Chart } from "./options.js";

export interface GridLayout {
  size: { width: number; height: number };
  /** The first cell. The others follow it across and down. */
  cell: Box;
  /** The names of the rows and columns. */
  axes: Child[];
}

const tallest = 560;
const largestCell = 44;

function withNames(chart: Chart, [x, y]: [Axis, Axis], rows: number, columns: number): GridLayout {
  const row = Math.max(Math.min(16, tallest / rows), Math.min(38, chart.width / columns));
  const frame = fitFrame(chart, { axis: x, bare: true }, { axis: y }, { row });
  const { left, top, right, bottom } = frame;
  return {
    size: frame,
    cell: { x: left, y: top, width: (right - left) / columns, height: (bottom - top) / rows },
    axes: [guides(frame, chart), !y.categories.length && emptyNotice(frame)],
  };
}

/** Without names, cells are square unless their values, `textWidth` wide, need more width. */
export function layOutGrid(chart: Chart, cells: Cells, textWidth: number): GridLayout {
  const [rows, columns] = [cells.rows || 1, cells.columns || 1];
  if (cells.axes) return withNames(chart, cells.axes, rows, columns);
  const whole = (pixels: number): number => (pixels >= 4 ? Math.floor(pixels) : pixels);
  const room = chart.width / columns;
  // Values can shrink by a quarter and still be read.
  const legible = textWidth > 0 && textWidth * 0.75 + 5 <= room;
  const down = chart.height ? chart.height / rows : Math.max(legible ? 22 : 0, tallest / rows);
  const height = whole(Math.min(chart.height ? Infinity : largestCell, room, down));
  const width = legible ? Math.max(height, whole(Math.min(room, textWidth + 14))) : height;
  return {
    size: { width: columns * width, height: rows * height },
    cell: { x: 0, y: 0, width, height },
    axes: [],
  };
}

/** A cell's box. Cells that are large enough sit on whole pixels, with a hairline between them. */
export function cellBox({ cell }: GridLayout, row: number, column: number): Box {
  const { width, height } = cell;
  const [x, y] = [cell.x + column * width, cell.y + row * height];
  if (Math.min(width, height) < 10) return { x, y, width, height };
  const [left, top] = [Math.round(x), Math.round(y)];
  return {
    x: left,
    y: top,
    width: Math.round(x + width) - left - 1,
    height: Math.round(y + height) - top - 1,
  };
}
