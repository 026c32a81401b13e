import type { Ids } from "../../engine/types.js";
import { has, within } from "../../interaction/ids.js";
import { Latest } from "../../interaction/latest.js";
import { counted, html } from "../dom.js";
import type { PaneContext } from "./context.js";
import type { Grid } from "./grid.js";
import { RowCache } from "./row-cache.js";
import { idsIn, rowsOf } from "./sheet.js";

const mostRows = 5;
const mostColumns = 5;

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
    const seen = lit.length ? inView(this.grid, lit) : [];
    const all = rowsOf(sheet, lit);
    // With some of the cells in view, the card earns its place only if it can show them all.
    const helps =
      !own.length && !sheet.matrix && seen.length < lit.length && all.length <= mostRows;
    if (!lit.length || (seen.length && !helps)) {
      this.hide();
      return;
    }
    const rows = all.slice(0, mostRows);
    this.loads.ask(
      () => this.cache.load(rows),
      () => this.show(rows, all.length, lit, seen[0]),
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

  /** `seen` is the position of a lit row that is in view, which the card should not cover. */
  private show(rows: Uint32Array, total: number, lit: Ids, seen?: number): void {
    const { sheet, list, viewport } = this.grid;
    const { top, bottom } = viewport.visible();
    const position = list.positionOf(rows[0] ?? 0);
    let where;
    if (position === undefined) where = "hidden by the filter";
    else if (seen !== undefined) where = "partly out of view";
    else where = position < top ? "above ↑" : position >= bottom ? "below ↓" : "to the side";
    const near = seen ?? position ?? top;
    const atTop = near < top || (near < bottom && near >= (top + bottom) / 2);

    const columns = this.columns(rows, lit);
    const entry = (text: string, column: number, isLit = false) => {
      const kind = sheet.columns[column]?.numeric ? "number" : "";
      return html("span", { class: isLit ? `${kind} lit` : kind }, text);
    };
    const shown = total > rows.length ? `${rows.length} of ` : "";
    this.element.replaceChildren(
      html("p", {}, `${shown}${counted(total, "row")} ${where}`),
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
    );
    this.element.style.setProperty("--columns", String(columns.length));
    this.element.classList.toggle("above", atTop);
    this.element.hidden = false;
  }

  /** The lit columns, and if there is room the first ones, which usually say what a row is about. */
  private columns(rows: Uint32Array, lit: Ids): number[] {
    const { sheet } = this.grid;
    const columns = new Set<number>();
    for (const row of rows) {
      const ids = within(lit, sheet.start(row), sheet.start(row + 1));
      for (const id of ids.subarray(0, mostColumns)) columns.add(sheet.columnOf(id));
    }
    for (const column of sheet.matrix ? [] : [0, 1]) {
      if (columns.size < mostColumns - 1 && column < sheet.columns.length) columns.add(column);
    }
    return [...columns].sort((a, b) => a - b).slice(0, mostColumns);
  }
}

/** The row position of each of the cells that is in view. */
export function inView({ sheet, list, viewport }: Grid, ids: Ids): number[] {
  const { top, bottom, left, right } = viewport.visible();
  const positions: number[] = [];
  for (let position = top; position < bottom; position++) {
    for (let column = left; column < right; column++) {
      if (has(ids, sheet.id(list.at(position), column) ?? -1)) positions.push(position);
    }
  }
  return positions;
}
