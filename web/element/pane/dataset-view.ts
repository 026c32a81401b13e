import type { Ids, Selection } from "../../engine/types.js";
import { listen } from "../../interaction/gestures.js";
import { noIds, union } from "../../interaction/ids.js";
import { Latest } from "../../interaction/latest.js";
import { button, html } from "../dom.js";
import { Cells } from "./cells.js";
import { ColumnChoice } from "./column-list.js";
import type { PaneContext, RowFilter } from "./context.js";
import { Editor } from "./editor.js";
import { Grid } from "./grid.js";
import { heading } from "./heading.js";
import { Peek } from "./peek.js";
import { PinnedRows } from "./pinned-rows.js";
import { RowList } from "./row-list.js";
import { idsIn, rowsOf, type Sheet } from "./sheet.js";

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
  private readonly pinned: PinnedRows;
  private readonly columns: ColumnChoice;
  private readonly foldButton = button({ class: "fold-columns", hidden: true }, () => {
    this.folded = !this.folded;
    void this.showRows();
  });
  private folded = true;
  private filter: RowFilter = "used";
  private usedRows = noIds;
  private steered?: Selection;
  private order?: Uint32Array;

  constructor(
    private readonly sheet: Sheet,
    private readonly context: PaneContext,
  ) {
    const { locale } = context;
    this.columns = new ColumnChoice(sheet);
    const sort = (column: number) => this.sortBy(column);
    this.grid = new Grid(sheet, context, sort);
    this.pinned = new PinnedRows(this.grid, context);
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
        html("div", {}, this.foldButton, this.editButton, ...this.pinned.buttons),
      ),
    );
  }

  /** Takes in a new evaluation. Rows keep their order, so that an edited one stays in its place. */
  async setUsed(used: Ids): Promise<void> {
    this.grid.used = idsIn(this.sheet, used);
    this.usedRows = rowsOf(this.sheet, used);
    this.pinned.update();
    this.grid.cache.clear();
    this.peek.reset();
    this.columns.want(used);
    await this.columns.learn();
  }

  async showRows(filter = this.filter): Promise<void> {
    const { sheet } = this;
    if (filter !== this.filter) this.folded = filter !== "all";
    this.filter = filter;
    let kept = { used: this.usedRows, selected: this.pinned.rows, all: undefined }[filter];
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
    this.pinned.update();
    if (this.filter === "selected") await this.showRows();
    this.updateFoot();
    this.pinned.scrollTo();
    this.peek.update();
  }

  updateFoot(): void {
    const { sheet, context } = this;
    const hidden = sheet.rows - this.grid.list.length;
    const tally = { n: this.pinned.rows.length, used: this.usedRows.length, hidden };
    this.counts.textContent = context.locale.say("rowTally", tally);
    const n = this.columns.unused;
    this.foldButton.hidden = !n;
    this.foldButton.textContent = context.locale.say(this.folded ? "showColumns" : "hideColumns", {
      n,
    });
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
}
