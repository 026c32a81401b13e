import type { Ids, Selection } from "../../engine/types.js";
import { listen } from "../../interaction/gestures.js";
import { firstWhere, noIds, union, within } from "../../interaction/ids.js";
import { Latest } from "../../interaction/latest.js";
import { button, counted, formatCount, html, icon } from "../dom.js";

import { Cells } from "./cells.js";
import type { PaneContext, RowFilter } from "./context.js";
import { Editor } from "./editor.js";
import { Grid } from "./grid.js";
import { inView, Peek } from "./peek.js";
import { RowList } from "./row-list.js";
import { idsIn, pinnedIds, rowsOf, type Sheet } from "./sheet.js";

function heading({ dataset, rows }: Sheet): HTMLElement[] {
  const { name, file = "", notes } = dataset;
  const title = html(
    "p",
    { class: "name" },
    html("b", {}, name),
    html("span", {}, [file.replace(/.*\//, ""), counted(rows, "row")].filter(Boolean).join(", ")),
  );
  if (!notes.length) return [title];
  const summary = html("summary", {}, `${counted(notes.length, "note")} on how this was read`);
  const list = html("ul", {}, ...notes.map((note) => html("li", {}, note)));
  return [title, html("details", { class: "notes" }, summary, list)];
}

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
  private readonly steppers = (["Previous", "Next"] as const).map((name, down) => {
    const label = `${name} highlighted row`;
    return button(
      { "aria-label": label, title: label },
      () => this.step(down > 0),
      icon(down ? "down" : "up"),
    );
  });
  private filter: RowFilter = "used";
  private usedRows = noIds;
  private selectedRows = noIds;
  private order?: Uint32Array;

  constructor(
    private readonly sheet: Sheet,
    private readonly context: PaneContext,
  ) {
    const sort = (column: number) => this.sortBy(column);
    this.grid = new Grid(sheet, context, sort);
    this.peek = new Peek(this.grid, context);
    this.sorts = new Latest(context.onError);
    this.editor = new Editor(this.grid, context);
    const edit = (picked: Selection) => this.editor.start(picked);
    this.editButton = button(
      { hidden: true },
      () => edit(context.selections.pinned.picked),
      "Edit cell",
    );
    listen(new Cells(this.grid, { sort, edit }), context.selections);
    this.element = html(
      "div",
      { class: "dataset", role: "group", "aria-label": sheet.dataset.name },
      ...heading(sheet),
      html("div", { class: "frame" }, this.grid.viewport.element, this.empty, this.peek.element),
      this.editor.refusal,
      html("div", { class: "foot" }, this.counts, this.editButton, ...this.steppers),
    );
  }

  /** Takes in a new evaluation. Rows keep their order, so that an edited one stays in its place. */
  setUsed(used: Ids): void {
    this.grid.used = idsIn(this.sheet, used);
    this.usedRows = rowsOf(this.sheet, used);
    this.selectedRows = rowsOf(this.sheet, pinnedIds(this.sheet, this.context.selections));
    this.grid.cache.clear();
    this.peek.reset();
  }

  async showRows(filter = this.filter): Promise<void> {
    const { sheet } = this;
    this.filter = filter;
    let kept = { used: this.usedRows, selected: this.selectedRows, all: undefined }[filter];
    const edited = rowsOf(sheet, this.context.edits.inputs);
    if (kept && edited.length) kept = union(kept, edited);
    const list = new RowList(sheet.rows, kept, this.order);
    const reasons = {
      used: "The figure uses no row of this dataset.",
      selected: "Pin a mark to see its rows here.",
      all: "This dataset has no rows.",
    };
    this.empty.textContent = list.length ? "" : reasons[sheet.rows ? filter : "all"];
    const shown = this.grid.setRows(list);
    this.updateFoot();
    await shown;
  }

  paint(): void {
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
    this.counts.textContent =
      `${counted(selectedRows.length, "row")} selected, ` +
      `${formatCount(this.usedRows.length)} used, ${formatCount(hidden)} hidden`;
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
    this.context.announce(`Highlighted row ${formatCount(index + 1)} of ${formatCount(count)}.`);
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
    for (const id of [lit.at(-1), lit[0]]) {
      grid.viewport.reveal(position, sheet.columnOf(id ?? sheet.start(row)), 1);
    }
    grid.refresh();
  }
}
