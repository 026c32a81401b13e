import type { Ids } from "../../engine/types.js";
import { has, within } from "../../interaction/ids.js";
import { Latest } from "../../interaction/latest.js";
import type { WordKey } from "../../locale/words.js";
import { html } from "../dom.js";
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
    this.cache = new RowCache(grid.sheet, context.locale);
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
    const { locale } = this.context;
    let where: WordKey;
    if (position === undefined) where = "rowsFiltered";
    else if (seen !== undefined) where = "rowsPartlyHidden";
    else where = position < top ? "rowsAbove" : position >= bottom ? "rowsBelow" : "rowsAside";
    const near = seen ?? position ?? top;
    const atTop = near < top || (near < bottom && near >= (top + bottom) / 2);

    const columns = this.columns(rows, lit);
    const entry = (text: string, column: number, isLit = false) => {
      const kind = sheet.columns[column]?.type === "number" ? "number" : "";
      return html("span", { class: isLit ? `${kind} lit` : kind }, text);
    };
    const count = { n: total, shown: rows.length };
    const shown = locale.say(total > rows.length ? "rowsShownOf" : "rowCount", count);
    this.element.replaceChildren(
      html("p", {}, locale.say(where, { rows: shown })),
      html("small", {}, this.cache.gutterHeading),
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

  /** The lit columns, and if there is room the leading ones, which say what a row is about. */
  private columns(rows: Uint32Array, lit: Ids): number[] {
    const { sheet } = this.grid;
    const columns = new Set<number>();
    for (const row of rows) {
      const ids = within(lit, sheet.start(row), sheet.start(row + 1));
      for (const id of ids.subarray(0, mostColumns)) columns.add(sheet.columnOf(id));
    }
    for (const column of sheet.matrix ? [] : this.grid.columns.columns.slice(0, 2)) {
      if (columns.size < mostColumns - 1) columns.add(column);
    }
    return [...columns].sort((a, b) => a - b).slice(0, mostColumns);
  }
}

/** The row position of each of the cells that is in view. */
export function inView(grid: Grid, ids: Ids, extent = grid.viewport.visible()): number[] {
  const { sheet, list, columns, viewport } = grid;
  const places = viewport.placesIn(extent);
  const positions: number[] = [];
  for (let position = extent.top; position < extent.bottom; position++) {
    for (const at of places) {
      if (has(ids, sheet.id(list.at(position), columns.at(at)) ?? -1)) positions.push(position);
    }
  }
  return positions;
}
