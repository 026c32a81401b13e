import { extent } from "d3-array";
import type { Ids, Selection } from "../../engine/types.js";
import { listen } from "../../interaction/gestures.js";
import { firstWhere, noIds, union, within } from "../../interaction/ids.js";
import { Latest } from "../../interaction/latest.js";
import { button, html, icon } from "../dom.js";
import { Cells } from "./cells.js";
import { ColumnChoice } from "./column-list.js";
import type { PaneContext, RowFilter } from "./context.js";
import { Editor } from "./editor.js";
import { Grid } from "./grid.js";
import { heading } from "./heading.js";
import { inView, Peek } from "./peek.js";
import { RowList } from "./row-list.js";
import { idsIn, pinnedIds, rowsOf, type Sheet } from "./sheet.js";

const emptyReasons = { used: "noRowUsed", selected: "noRowSelected", all: "datasetEmpty" } as const;

/** One dataset in the pane: its name and notes, its table, and the counts and controls below. */
export class DatasetView {
  readonly element: HTMLElement;
  private readonly grid: Grid;
  private readonly peek: Peek;
  private readonly sorts: Latest;
  private readonly counts = html("p", { class: "counts" });
  private readonly empty = html("p", { class: "empty" });
  private readonly editor: Editor;
  private readonly editButton: HTMLElement;
  private readonly steppers: HTMLButtonElement[];
  private readonly columns: ColumnChoice;
  private readonly foldButton = button({ class: "fold-columns", hidden: true }, () => {
    this.folded = !this.folded;
    void this.showRows();
  });
  private folded = true;
  private filter: RowFilter = "used";
  private usedRows = noIds;
  private selectedRows = noIds;
  private steered?: Selection;
  private order?: Uint32Array;

  constructor(
    private readonly sheet: Sheet,
    private readonly context: PaneContext,
  ) {
    const { locale } = context;
    this.steppers = (["previousRow", "nextRow"] as const).map((key, down) => {
      const attributes = {
        class: "stepper",
        "aria-label": locale.say(key),
        title: locale.say(key),
      };
      return button(attributes, () => this.step(down > 0), icon(down ? "down" : "up"));
    });
    this.columns = new ColumnChoice(sheet);
    const sort = (column: number) => this.sortBy(column);
    this.grid = new Grid(sheet, context, sort);
    // The explanation of a pin takes its room from the table, and must not hide the pin's rows.
    this.grid.onShrink = (before) => {
      const seen = inView(this.grid, pinnedIds(sheet, context.selections), before);
      for (const position of [seen.at(-1), seen[0]]) this.reveal(position);
    };
    this.peek = new Peek(this.grid, context);
    this.sorts = new Latest(context.onError);
    this.editor = new Editor(this.grid, context);
    const edit = (picked: Selection) => this.editor.start(picked);
    this.editButton = button(
      { hidden: true },
      () => edit(context.selections.pinned.picked),
      locale.say("editCell"),
    );
    listen(new Cells(this.grid, { sort, edit }), context.selections);
    const { table, viewport } = this.grid;
    const shade = html("span", { class: "shade" });
    const frame = html(
      "div",
      { class: "frame" },
      viewport.element,
      shade,
      this.empty,
      this.peek.element,
    );
    // The table is larger than its frame, which shows the focus in its place.
    for (const type of ["focus", "blur", "keyup"])
      table.addEventListener(type, () =>
        frame.classList.toggle("focused", table.matches(":focus-visible")),
      );
    this.element = html(
      "div",
      { class: "dataset", role: "group", "aria-label": sheet.dataset.name },
      ...heading(sheet, locale),
      frame,
      this.editor.refusal,
      html(
        "div",
        { class: "foot" },
        this.counts,
        html("div", {}, this.foldButton, this.editButton, ...this.steppers),
      ),
    );
  }

  /** Takes in a new evaluation. Rows keep their order, so that an edited one stays in its place. */
  async setUsed(used: Ids): Promise<void> {
    this.grid.used = idsIn(this.sheet, used);
    this.usedRows = rowsOf(this.sheet, used);
    this.selectedRows = rowsOf(this.sheet, pinnedIds(this.sheet, this.context.selections));
    this.grid.cache.clear();
    this.peek.reset();
    this.columns.want(used);
    await this.columns.learn();
  }

  async showRows(filter = this.filter): Promise<void> {
    const { sheet } = this;
    if (filter !== this.filter) this.folded = filter !== "all";
    this.filter = filter;
    let kept = { used: this.usedRows, selected: this.selectedRows, all: undefined }[filter];
    // No cell that the reader has edited or pinned is filtered out.
    const own = union(this.context.edits.inputs, this.context.selections.pinned.picked.inputs);
    kept &&= union(kept, rowsOf(sheet, own));
    this.columns.want(own);
    const list = new RowList(sheet.rows, kept, this.order);
    const reason = emptyReasons[sheet.rows ? filter : "all"];
    this.empty.textContent = list.length ? "" : this.context.locale.say(reason);
    const shown = this.grid.show(list, this.columns.list(this.folded));
    this.updateFoot();
    await shown;
  }

  paint(): void {
    // A column that only steers, such as a filter's, is not known to matter until something is pinned.
    const { steered } = this.context.selections.pinned.shown;
    if (steered !== this.steered && this.columns.want((this.steered = steered).inputs))
      void this.showRows();
    this.grid.paint();
    this.peek.update();
  }

  /** Follows a new pin: its rows are counted, and as many of its cells as fit are scrolled to. */
  async showPinned(): Promise<void> {
    const ids = pinnedIds(this.sheet, this.context.selections);
    this.selectedRows = rowsOf(this.sheet, ids);
    if (this.grid.currentRow !== undefined) this.markRow(undefined);
    if (this.filter === "selected") await this.showRows();
    this.updateFoot();
    const fromHere = idsIn(this.sheet, this.context.selections.pinned.picked.inputs).length > 0;
    const seen = inView(this.grid, ids).length;
    if (seen === ids.length || (fromHere && seen)) return;
    const positions = this.grid.list.positionsOf(this.selectedRows);
    for (const position of [positions.at(-1), positions[0]]) this.reveal(position);
    this.peek.update();
  }

  updateFoot(): void {
    const { sheet, selectedRows, context } = this;
    const hidden = sheet.rows - this.grid.list.length;
    const tally = { n: selectedRows.length, used: this.usedRows.length, hidden };
    this.counts.textContent = context.locale.say("rowTally", tally);
    const n = this.columns.unused;
    this.foldButton.hidden = !n;
    this.foldButton.textContent = context.locale.say(this.folded ? "showColumns" : "hideColumns", {
      n,
    });
    for (const stepper of this.steppers) stepper.disabled = !selectedRows.length;
    this.editButton.hidden = this.editor.target(context.selections.pinned.picked) === undefined;
  }

  dispose(): void {
    this.grid.dispose();
    this.peek.hide();
    this.sorts.drop();
  }

  /** Up, then down, then the file's own order. */
  private sortBy(column: number): void {
    const { grid } = this;
    const again = grid.sort?.column === column;
    const sort = (grid.sort =
      again && grid.sort?.descending ? undefined : { column, descending: again });
    this.sorts.ask(
      async () => sort && this.sheet.order(column, sort.descending),
      (order) => {
        this.order = order;
        grid.viewport.scrollTo(0);
        void this.showRows();
      },
    );
  }

  private step(down: boolean): void {
    const { grid } = this;
    const positions = grid.list.positionsOf(this.selectedRows);
    const count = positions.length;
    if (!count) return;
    const from = grid.currentRow === undefined ? undefined : grid.list.positionOf(grid.currentRow);
    const at =
      from === undefined ? (down ? -1 : 0) : firstWhere(count, (i) => (positions[i] ?? 0) >= from);
    const index = (at + (down ? 1 : count - 1)) % count;
    this.reveal(positions[index]);
    this.markRow(grid.list.at(positions[index] ?? 0));
    this.context.announce(
      this.context.locale.say("highlightedRow", { n: index + 1, total: count }),
    );
  }

  private markRow(row: number | undefined): void {
    this.grid.currentRow = row;
    this.grid.refresh(true);
  }

  private reveal(position: number | undefined): void {
    if (position === undefined) return;
    const { sheet, grid } = this;
    const row = grid.list.at(position);
    const ids = pinnedIds(sheet, this.context.selections);
    const lit = within(ids, sheet.start(row), sheet.start(row + 1));
    const places = Array.from(lit, (id) => grid.columns.placeOf(sheet.columnOf(id)) ?? 0);
    const [first = 0, last = 0] = extent(places.filter((at) => at >= grid.viewport.frozen));
    for (const at of [last, first]) grid.viewport.reveal(position, at, 1);
    grid.refresh();
  }
}
