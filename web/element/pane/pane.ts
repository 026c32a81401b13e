import type { Session } from "../../engine/types.js";
import { button, html, setAttributes, uniqueId } from "../dom.js";
import type { PaneContext, RowFilter } from "./context.js";
import { DatasetView } from "./dataset-view.js";
import type { Sheets } from "./sheets.js";

const filters = { used: "filterUsed", selected: "filterSelected", all: "filterAll" } as const;

/** Nested data of up to this many scalars takes no time to lay out. */
const smallTree = 5000;

/** The data pane. It asks nothing of the engine and builds no table until it is opened. */
export class Pane {
  readonly element = html("div", { id: uniqueId(), class: "pane", hidden: true });
  private readonly buttons: HTMLElement[];
  private readonly hint = html("span", { class: "edit-hint" });
  private views?: DatasetView[];
  private filter: RowFilter = "used";
  private loaded?: Promise<void>;

  constructor(
    private readonly session: Session,
    private readonly sheets: Sheets,
    private readonly context: PaneContext,
    onFilter: (filter: string) => void,
  ) {
    const { locale } = context;
    this.hint.append(locale.say("editHint"));
    this.buttons = Object.entries(filters).map(([value, name]) =>
      button({ value }, () => onFilter(value), locale.say(name)),
    );
    const group = html(
      "div",
      { class: "filters", role: "group", "aria-label": locale.say("rowsToShow") },
      ...this.buttons,
    );
    this.element.append(html("div", { class: "pane-head" }, group, this.hint));
  }

  /** A guess at the width that the widest table wants, made before any of it is read. */
  get width(): number {
    const widths = this.session.datasets.map((dataset) => {
      const cheap = dataset.kind === "table" || dataset.end - dataset.first <= smallTree;
      const sheet = cheap ? this.sheets.holding(dataset.first) : undefined;
      const least = sheet?.matrix ? 3 : 8;
      return (
        sheet?.columns.reduce((sum, { name }) => sum + Math.max(least, name.length) * 8 + 24, 50) ??
        0
      );
    });
    return Math.max(0, ...widths);
  }

  async configure(open: boolean, rows: string | null): Promise<void> {
    this.filter = rows === "selected" || rows === "all" ? rows : "used";
    this.element.hidden = !open;
    this.hint.hidden = !this.context.editable();
    for (const choice of this.buttons) {
      setAttributes(choice, {
        "aria-pressed": String(choice.getAttribute("value") === this.filter),
      });
    }
    if (!open) return;
    await (this.loaded ??= this.load());
    await Promise.all(this.open.map((view) => view.showRows(this.filter)));
    await this.showPinned();
  }

  /** For when the program has been evaluated again. */
  async reload(): Promise<void> {
    this.loaded = undefined;
    if (this.element.hidden) return;
    await (this.loaded = this.load());
    await Promise.all(this.open.map((view) => view.showRows()));
  }

  paint(): void {
    for (const view of this.open) view.paint();
  }

  async showPinned(): Promise<void> {
    await Promise.all(this.open.map((view) => view.showPinned()));
  }

  dispose(): void {
    for (const view of this.views ?? []) view.dispose();
    this.views = [];
  }

  private get open(): DatasetView[] {
    return (!this.element.hidden && this.views) || [];
  }

  private async load(): Promise<void> {
    const waiting = html("p", { class: "empty waiting" }, this.context.locale.say("readingData"));
    if (!this.views) this.element.firstElementChild?.after(waiting);
    const used = await this.session.usedInputs().finally(() => waiting.remove());
    if (!this.views) {
      this.views = this.sheets.all().map((sheet) => new DatasetView(sheet, this.context));
      this.element.firstElementChild?.after(...this.views.map((view) => view.element));
    }
    this.element.classList.toggle("several", this.views.length > 1);
    await Promise.all(this.views.map((view) => view.setUsed(used)));
  }
}
