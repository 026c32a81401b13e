/** The rows of a grid's table, as elements. */
import { has } from "../../interaction/ids.js";
import { button, html, place, setAttributes } from "../dom.js";
import type { Edits } from "../edits.js";
import type { Grid } from "./grid.js";
import type { Extent } from "./viewport.js";

/** The element of one input, and the highlights that it was last given. */
export interface Cell {
  element: HTMLElement;
  id: number;
  state?: string;
}

export function headingRow(
  grid: Grid,
  { left, right }: Extent,
  onSort: (column: number) => void,
): HTMLElement {
  const { sheet, sort, cache, viewport } = grid;
  const gutter = html("th", { scope: "col", class: "gutter" }, cache.lined ? "Line" : "Row");
  place(gutter, { width: viewport.edges[0] ?? 0 });
  const headings = sheet.columns.slice(left, right).map(({ name, numeric }, offset) => {
    const column = left + offset;
    const attributes = {
      id: grid.cellId(-1, column),
      scope: "col",
      class: numeric && "number",
      "aria-colindex": column + 2,
      "aria-sort": sort?.column === column && (sort.descending ? "descending" : "ascending"),
    };
    const sorter = button({ tabindex: -1, title: `Sort by ${name}` }, () => onSort(column), name);
    const heading = html("th", attributes, sorter);
    place(heading, { width: viewport.boxOf(-1, column).width });
    return heading;
  });
  return html("tr", { "aria-rowindex": 1 }, gutter, ...headings);
}

export function bodyRows(
  grid: Grid,
  extent: Extent,
  edits: Edits,
): { rows: HTMLElement[]; cells: Cell[] } {
  const { sheet, cache, list } = grid;
  const rows: HTMLElement[] = [];
  const cells: Cell[] = [];
  for (let position = extent.top; position < extent.bottom; position++) {
    const row = list.at(position);
    const where = `${sheet.dataset.file ?? sheet.dataset.name}, ${cache.place(row)}`;
    const line = html(
      "tr",
      { "aria-rowindex": position + 2, "aria-current": row === grid.currentRow && "true" },
      html("th", { scope: "row", class: "gutter" }, cache.label(row)),
    );
    for (let column = extent.left; column < extent.right; column++) {
      const element = html("td", {
        id: grid.cellId(position, column),
        "aria-colindex": column + 2,
      });
      line.append(element);
      const id = sheet.id(row, column);
      if (id === undefined) continue;
      const edit = edits.at(id);
      const text = (element.textContent = edit?.text ?? cache.get(row)?.cells[column] ?? "");
      setAttributes(element, {
        class: sheet.columns[column]?.numeric ? "lv-cell number" : "lv-cell",
        // A long text may be cut short in its column.
        title: edit ? `Edited: it was ${edit.was}` : text.length > 12 ? `${text}\n${where}` : where,
        "data-path": sheet.path(id),
        "data-unused": !has(grid.used, id),
        "data-edited": edit !== undefined,
      });
      cells.push({ element, id });
    }
    rows.push(line);
  }
  return { rows, cells };
}
