import type { Ids } from "../../engine/types.js";
import { has, within } from "../../interaction/ids.js";
import { Latest } from "../../interaction/latest.js";
import { counted, html } from "../dom.js";
import type { PaneContext } from "./context.js";
import type { Grid } from "./grid.js";
import { RowCache } from "./row-cache.js";
import { idsIn, rowsOf } from "./sheet.js";

const mostRows = 5;
const mostColumns = 4;

/**
 * Shows hovered cells that are scrolled or filtered out of view, on a card over the table's edge.
 * Scrolling to them instead would make the table jump about under a moving pointer.
 */
export class Peek {
  readonly element = html("div", { class: "peek", hidden: true, "aria-hidden": "true" });
  private readonly loads: Latest;
  private readonly cache: RowCache;

  constructor(
    private readonly grid: Grid,
    private readonly context: PaneContext,
  ) {
    this.loads = new Latest(context.onError);
    this.cache = new RowCache(grid.sheet);
  }

  update(): void {
    const { sheet } = this.grid;
    const { picked, linked } = this.context.selections.hover.shown;
    const own = idsIn(sheet, picked.inputs);
    const lit = own.length ? own : idsIn(sheet, linked.inputs);
    if (!lit.length || anyInView(this.grid, lit)) return this.hide();
    const all = rowsOf(sheet, lit);
    const rows = all.slice(0, mostRows);
    this.loads.ask(
      () => this.cache.load(rows),
      () => this.show(rows, all.length, lit),
    );
  }

  /** Forgets what it has read, which an edit may have changed. */
  reset(): void {
    this.cache.clear();
    this.hide();
  }

  hide(): void {
    this.loads.drop();
    this.element.hidden = true;
  }

  private show(rows: Uint32Array, total: number, lit: Ids): void {
    const { sheet, list, viewport } = this.grid;
    const litColumns = new Set<number>();
    for (const row of rows) {
      const ids = within(lit, sheet.start(row), sheet.start(row + 1));
      for (const id of ids.subarray(0, mostColumns)) litColumns.add(sheet.columnOf(id));
    }
    // The first columns usually say what a row is about.
    const columns = [...new Set([...litColumns, ...(sheet.matrix ? [] : [0, 1])])]
      .filter((column) => column < sheet.columns.length)
      .slice(0, mostColumns)
      .sort((a, b) => a - b);

    const position = list.positionOf(rows[0] ?? 0);
    const { top, bottom } = viewport.visible();
    const above = position !== undefined && position < top;
    const where =
      position === undefined ? "hidden" : above ? "above" : position >= bottom ? "below" : "aside";
    const entry = (text: string, column: number, isLit = false) => {
      const kind = sheet.columns[column]?.numeric ? "number" : "";
      return html("span", { class: isLit ? `${kind} lit` : kind }, text);
    };
    const entries = [
      html("small", {}, this.cache.lined ? "Line" : "Row"),
      ...columns.map((column) => html("b", {}, entry(sheet.columns[column]?.name ?? "", column))),
      ...[...rows].flatMap((row) => [
        html("small", {}, this.cache.label(row)),
        ...columns.map((column) => {
          const id = sheet.id(row, column) ?? -1;
          const text = this.context.edits.at(id)?.text ?? this.cache.get(row)?.cells[column];
          return entry(text ?? "", column, has(lit, id));
        }),
      ]),
    ];
    const shown = total > rows.length ? `${rows.length} of ` : "";
    const direction = {
      hidden: "hidden by the filter",
      aside: "to the side",
      above: "above ↑",
      below: "below ↓",
    };
    this.element.replaceChildren(
      html("p", {}, `${shown}${counted(total, "row")} ${direction[where]}`),
      ...entries,
    );
    this.element.style.setProperty("--columns", String(columns.length));
    this.element.classList.toggle("above", above);
    this.element.hidden = false;
  }
}

export function anyInView({ sheet, list, viewport }: Grid, ids: Ids): boolean {
  const { top, bottom, left, right } = viewport.visible();
  for (let position = top; position < bottom; position++) {
    for (let column = left; column < right; column++) {
      if (has(ids, sheet.id(list.at(position), column) ?? -1)) return true;
    }
  }
  return false;
}
