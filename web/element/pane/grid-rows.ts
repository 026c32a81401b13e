/** The rows of a grid's table, as elements. */
import { has } from "../../interaction/ids.js";
import { button, html, place, setAttributes } from "../dom.js";
import type { PaneContext } from "./context.js";
import type { Grid } from "./grid.js";
import type { Extent } from "./viewport.js";

/** The element of one input, and the highlights that it was last given. */
export interface Cell {
  element: HTMLElement;
  id: number;
  state?: string;
}

/** A heading or a cell, fixed to the side of the table if its column is frozen. */
function cellElement(name: "th" | "td", grid: Grid, position: number, at: number): HTMLElement {
  const { frozen, edges } = grid.viewport;
  const element = html(name, {
    id: grid.cellId(position, at),
    class: grid.sheet.columns[grid.columns.at(at)]?.type === "number" && "number",
    "aria-colindex": at + 2,
    "data-frozen": at < frozen && (at === frozen - 1 ? "last" : true),
  });
  if (at < frozen) place(element, { "inset-inline-start": edges[at] ?? 0 });
  return element;
}

export function headingRow(
  grid: Grid,
  extent: Extent,
  { locale }: PaneContext,
  onSort: (column: number) => void,
): HTMLElement {
  const { sheet, sort, cache, viewport } = grid;
  const gutter = html("th", { scope: "col", class: "gutter" }, cache.gutterHeading);
  place(gutter, { width: viewport.edges[0] ?? 0 });
  const headings = viewport.placesIn(extent).map((at) => {
    const column = grid.columns.at(at);
    const { name = "", letter } = sheet.columns[column] ?? {};
    const heading = cellElement("th", grid, -1, at);
    const order = sort?.column === column && (sort.descending ? "descending" : "ascending");
    setAttributes(heading, { scope: "col", "aria-sort": order });
    const attributes = { tabindex: -1, title: locale.say("sortBy", { column: name }) };
    const words = letter ? [html("small", {}, letter), " ", name] : [name];
    heading.append(button(attributes, () => onSort(column), ...words));
    place(heading, { width: viewport.boxOf(-1, at).width });
    return heading;
  });
  return html("tr", { "aria-rowindex": 1 }, gutter, ...headings);
}

export function bodyRows(
  grid: Grid,
  extent: Extent,
  { edits, locale }: PaneContext,
): { rows: HTMLElement[]; cells: Cell[] } {
  const { sheet, cache, list } = grid;
  const places = grid.viewport.placesIn(extent);
  const rows: HTMLElement[] = [];
  const cells: Cell[] = [];
  for (let position = extent.top; position < extent.bottom; position++) {
    const row = list.at(position);
    const line = html(
      "tr",
      { "aria-rowindex": position + 2, "aria-current": row === grid.currentRow && "true" },
      html("th", { scope: "row", class: "gutter" }, cache.label(row)),
    );
    for (const at of places) {
      const element = line.appendChild(cellElement("td", grid, position, at));
      const column = grid.columns.at(at);
      const id = sheet.id(row, column);
      if (id === undefined) continue;
      const edit = edits.at(id);
      const text = (element.textContent = edit?.text ?? cache.get(row)?.cells[column] ?? "");
      const where = `${sheet.dataset.file ?? sheet.dataset.name}, ${cache.place(row, column)}`;
      // A long text may be cut short in its column.
      const title = text.length > 12 ? `${text}\n${where}` : where;
      element.classList.add("lv-cell");
      setAttributes(element, {
        title: edit ? locale.say("editedCell", { was: edit.was }) : title,
        "data-path": sheet.path(id),
        "data-unused": !has(grid.used, id),
        "data-edited": edit !== undefined,
        "data-withheld": cache.get(row)?.withheld.has(column),
      });
      cells.push({ element, id });
    }
    rows.push(line);
  }
  return { rows, cells };
}
