/**
 * A merged cell is saved in its top left corner alone. One that is merged down stands for each of
 * its rows, as a region does for its towns, so it is repeated there. There are two exceptions:
 *
 * - a row that has nothing else is part of a title or a footnote;
 * - a quantity would be counted twice, so a number is repeated only if it is a key: a year, or
 *   the first cell of its row.
 *
 * One that is merged across is left as it is. The table finder carries a heading to its right.
 */
import { isNumber } from "./cells.js";
import type { Cells, Place } from "./cells.js";
import { mostCells, tooManyCells } from "./limits.js";

/** Gives the corners of the cells that were repeated. */
export function repeatMergedCells(cells: Cells): Place[] {
  const repeated = new Set<Place>();
  let work = 0;
  for (const [from, to] of cells.merges) {
    const top = cells.rows[from.row] ?? [];
    const cell = top[from.column];
    if (cell === undefined || to.row <= from.row) continue;
    if ((work += to.row - from.row + top.length) > mostCells) throw tooManyCells();
    if (top.filter(Boolean).length < 2) continue;
    if (isNumber(cell) && !/^(19|20)\d\d$/.test(cell) && top.slice(0, from.column).some(Boolean))
      continue;
    for (let row = from.row + 1; row <= to.row; row++) {
      if (!cells.rows[row]) continue;
      cells.put({ row, column: from.column }, cell);
      repeated.add(from);
    }
  }
  return [...repeated];
}
