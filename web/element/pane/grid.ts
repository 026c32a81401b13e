import { range } from "d3-array";
import type { Ids } from "../../engine/types.js";
import { has, noIds } from "../../interaction/ids.js";
import { Latest } from "../../interaction/latest.js";
import type { Highlight } from "../../interaction/layer.js";
import { textMeasurer } from "../appearance.js";
import { html, place, resizeWatcher, setAttributes, uniqueId } from "../dom.js";
import { ColumnList } from "./column-list.js";
import type { PaneContext } from "./context.js";
import { bodyRows, type Cell, headingRow } from "./grid-rows.js";
import { fitEdges, RowCache } from "./row-cache.js";
import { RowList } from "./row-list.js";
import type { Sheet } from "./sheet.js";
import { type Extent, Viewport } from "./viewport.js";

export interface Sort {
  column: number;
  descending: boolean;
}

const fontSize = 13;

function emphasis({ picked, linked }: Highlight, id: number): string | undefined {
  return has(picked.inputs, id) ? "primary" : has(linked.inputs, id) ? "linked" : undefined;
}

/** The table of one sheet. Only the cells near the view are in the DOM, unless it is small. */
export class Grid {
  readonly viewport: Viewport;
  readonly table: HTMLTableElement;
  readonly cache: RowCache;
  list = new RowList(0);
  columns: ColumnList;
  used: Ids = noIds;
  sort?: Sort;
  /** The row that stepping has reached. */
  currentRow?: number;
  /** Called when cells have been made anew. */
  readonly onRender: (() => void)[] = [];
  /** Called when the view has lost height, with the extent that it showed before. */
  onShrink?: (before: Extent) => void;

  private readonly prefix = uniqueId();
  private readonly loads: Latest;
  private readonly observer = resizeWatcher(() => {
    const { clientWidth, clientHeight } = this.viewport.element;
    if (clientHeight && clientHeight < this.height)
      this.onShrink?.(this.viewport.visible(this.height));
    this.height = clientHeight;
    this.refresh(clientWidth !== this.room);
  });
  private room = 0;
  private height = 0;
  private cells: Cell[] = [];
  private rendered = "";
  private stale = true;

  constructor(
    readonly sheet: Sheet,
    private readonly context: PaneContext,
    private readonly onSort: (column: number) => void,
  ) {
    const { locale } = context;
    this.columns = new ColumnList(range(sheet.columns.length));
    this.viewport = new Viewport(this.columns.length, locale.direction === "rtl", () =>
      this.refresh(),
    );
    this.cache = new RowCache(sheet, locale);
    this.loads = new Latest(context.onError);
    this.table = html("table", {
      role: "grid",
      class: sheet.matrix ? "matrix" : undefined,
      tabindex: 0,
      "aria-label": locale.say("dataTable", { name: sheet.dataset.name }),
      "aria-multiselectable": "true",
    });
    this.viewport.content.append(this.table);
    this.observer.observe(this.viewport.element);
  }

  async show(list: RowList, columns: ColumnList): Promise<void> {
    [this.list, this.columns] = [list, columns];
    this.viewport.resize(list.length, this.viewport.edges);
    this.refresh(true);
    await this.loads.settled();
  }

  /** Brings the DOM into line with the view, as soon as its rows have been read. */
  refresh(remeasure = false): void {
    this.stale ||= remeasure;
    const { top, bottom } = this.viewport.wanted();
    const rows = this.list.slice(top, bottom);
    if (this.cache.holds(rows)) return this.render();
    this.stale = true;
    this.loads.ask(
      () => this.cache.load(rows),
      () => this.refresh(),
    );
  }

  /** The element of a cell, if it is in the DOM. The headings are at position -1. */
  cell(position: number, column: number): HTMLElement | null {
    return this.table.querySelector(`#${this.cellId(position, column)}`);
  }

  /** The position and column of the cell that holds an element. */
  placeOf(element: Element): [position: number, column: number] | undefined {
    const [, position, column] = element.closest("td[id]")?.id.split("_") ?? [];
    return column === undefined ? undefined : [Number(position), Number(column)];
  }

  paint(): void {
    const [hover, pinned] = [
      this.context.selections.hover.shown,
      this.context.selections.pinned.shown,
    ];
    for (const cell of this.cells) {
      const { id } = cell;
      const states = [emphasis(hover, id), emphasis(pinned, id)];
      const steered = has(hover.steered.inputs, id)
        ? "hover"
        : has(pinned.steered.inputs, id) && "pinned";
      const state = `${states.join()}${steered || ""}`;
      if (state === (cell.state ?? ",")) continue;
      cell.state = state;
      setAttributes(cell.element, {
        "data-hover": states[0],
        "data-pinned": states[1],
        "data-steered": steered,
        "aria-selected": states[1] && "true",
      });
    }
  }

  dispose(): void {
    this.observer.disconnect();
    this.list = new RowList(0);
    this.loads.drop();
  }

  cellId(position: number, column: number): string {
    return `${this.prefix}_${position}_${column}`;
  }

  private render(): void {
    const { viewport, table, list, columns } = this;
    if (this.stale) {
      const measure = textMeasurer(table);
      const widths = this.cache.widths(columns, (text) => measure(text, fontSize));
      // Columns spread across a wide page would be hard to read along.
      const comfortable = widths.reduce((sum, width) => sum + width + 48, 0);
      const dataset = table.closest<HTMLElement>(".dataset");
      if (dataset) place(dataset, { "max-width": Math.max(440, comfortable) });
      this.room = viewport.element.clientWidth;
      // Text may be cut short for want of room, as a number or a date must not be.
      const isText = columns.columns.map((column) => this.sheet.columns[column]?.type === "text");
      viewport.resize(list.length, fitEdges(widths, isText, this.room));
      viewport.freeze(columns.leading);
    }
    const extent = viewport.wanted();
    viewport.position(table, extent);
    const key = Object.values(extent).join();
    if (!this.stale && key === this.rendered) return;
    this.stale = false;
    this.rendered = key;
    const { rows, cells } = bodyRows(this, extent, this.context);
    this.cells = cells;
    setAttributes(table, { "aria-rowcount": list.length + 1, "aria-colcount": columns.length + 1 });
    table.replaceChildren(
      html("thead", {}, headingRow(this, extent, this.context, this.onSort)),
      html("tbody", {}, ...rows),
    );
    this.paint();
    for (const listener of this.onRender) listener();
  }
}
