import type { Session } from "../engine/types.js";
import { unpack, type Value } from "../engine/value.js";
import { isEmpty, noIds, nothing } from "../interaction/ids.js";
import type { LayerName } from "../interaction/layer.js";
import { carryIds, changedIds, locate } from "../interaction/positions.js";
import { Selections } from "../interaction/selections.js";
import type { Locale } from "../locale/locale.js";
import { Announcer, summarise } from "./announcer.js";
import type { Theme } from "./appearance.js";
import { html, place } from "./dom.js";
import { Edits } from "./edits.js";
import type { Evaluation } from "./evaluation.js";
import { fire, selectDetail } from "./events.js";
import { Explainer } from "./explainer.js";
import type { Chart } from "./marks/chart.js";
import { watchPage } from "./page.js";
import { Pane } from "./pane/pane.js";
import { Sheets } from "./pane/sheets.js";
import { saveMenu } from "./save-menu.js";
import { pictureSavings, rowSavings } from "./savings.js";
import { Stage } from "./stage.js";
import { summaryOf } from "./status.js";
import { Toolbar } from "./toolbar.js";
import { Tooltip } from "./tooltip.js";

/** One evaluated program as the reader explores it. It joins the charts, the pane and the panels. */
export class Explorer {
  readonly element: HTMLElement;
  private readonly lifetime = new AbortController();
  private readonly tooltip = new Tooltip();
  private readonly announcer = new Announcer();
  private readonly session: Session;
  private readonly selections: Selections;
  private readonly sheets: Sheets;
  private readonly edits: Edits;
  private readonly stage: Stage;
  private readonly pane: Pane;
  private readonly toolbar: Toolbar;
  private readonly explainer: Explainer;
  private readonly published: Value;
  private result: Value;

  constructor(
    private readonly host: HTMLElement,
    { session, file, article, light }: Evaluation,
    locale: Locale,
  ) {
    const onError = (error: unknown) => this.report(error);
    const selections = new Selections(session, this.selected.bind(this), onError);
    const sheets = new Sheets(session);
    const edits = new Edits(session, (result) => this.prepareEdited(result));
    [this.session, this.selections, this.sheets, this.edits] = [session, selections, sheets, edits];
    this.result = this.published = unpack(session.result);

    const menu = (chart: Chart | undefined) => {
      const pictures = () => (chart ? pictureSavings(chart, file, edits) : []);
      return saveMenu(
        () => [...pictures(), ...rowSavings(sheets.all(), selections, edits)],
        onError,
      );
    };
    const slots = article ? [...host.querySelectorAll("limpid-slot")] : undefined;
    this.stage = new Stage(slots, { selections, tooltip: this.tooltip, locale }, menu);
    this.explainer = new Explainer(session, selections, sheets, this.tooltip, light, locale);
    const editable = () => !host.hasAttribute("no-edit");
    const announce = (message: string) => this.announcer.say(message);
    const context = { selections, edits, editable, announce, onError };
    this.pane = new Pane(session, sheets, context, (rows) => host.setAttribute("rows", rows));
    this.toolbar = new Toolbar(
      session.datasets.length ? this.pane.element.id : undefined,
      menu(this.stage.only),
      {
        togglePane: () => host.toggleAttribute("show-data"),
        clear: () => this.clear(),
        reset: () => void edits.reset().catch(onError),
      },
    );

    const { element: bar, edited, trouble, key } = this.toolbar;
    key.steering.checked = light;
    key.steering.addEventListener("change", () => this.updateSteering());
    this.pane.element.append(key.steeredEntry);
    const notices = html("div", { class: "notices" }, trouble, edited, this.explainer.element);
    const main = html("div", { class: "main" }, this.stage.only?.element ?? "", bar);
    const layout = html("div", { class: "layout" }, main, this.pane.element);
    // In the dock they follow the pane, so that they do not push it from under the pointer.
    (article ? layout : main).append(notices);
    place(layout, { "--pane": this.pane.width });
    this.element = html(
      "div",
      { class: article ? "dock" : "figure" },
      layout,
      this.tooltip.element,
      this.announcer.element,
    );
    watchPage(host, this.lifetime.signal, {
      escape: () => this.clear(),
      scroll: () => this.tooltip.follow(),
      tapElsewhere: () => this.tooltip.hide(),
      fonts: () => this.stage.redraw((chart) => !chart.inline),
    });
  }

  private get open(): boolean {
    return this.host.hasAttribute("show-data") && this.session.datasets.length > 0;
  }

  /** Draws for the first time, once `element` is in the page. Throws for a malformed chart. */
  draw(): void {
    this.element.classList.toggle("open", this.open);
    this.stage.prepare(this.result)(noIds);
  }

  /** Follows the attributes that change how the figure is shown and not what it computes. */
  async configure(): Promise<void> {
    const { host, open } = this;
    this.stage.keepPinInView(() => this.element.classList.toggle("open", open));
    this.updateToolbar();
    this.updateSteering();
    const shown = this.pane.configure(open, host.getAttribute("rows"));
    this.stage.redraw((chart) => chart.resized);
    await shown.catch((error: unknown) => this.report(error));
  }

  setTheme(theme: Theme): void {
    this.stage.setTheme(theme);
  }

  dispose(): void {
    this.lifetime.abort();
    this.selections.stop();
    this.stage.dispose();
    this.pane.dispose();
    this.element.remove();
    void this.session.dispose();
  }

  private clear(): void {
    this.selections.clear();
    for (const panel of this.stage.panels) panel.point(undefined, "keyboard");
  }

  private selected(layer: LayerName, cause: "pick" | "detail"): void {
    const { stage, result, sheets } = this;
    stage.paint(layer);
    this.pane.paint();
    this.updateToolbar();
    this.tooltip.flush();
    if (cause !== "pick") return;
    const { shown } = this.selections[layer];
    const subject = stage.subject(layer, result);
    const marks = { picked: stage.count(layer, "primary"), linked: stage.count(layer, "linked") };
    const summary = () => summarise(layer, shown, { ...marks, title: subject?.title });
    this.announcer.selection(layer, shown, summary);
    if (layer === "pinned") {
      this.toolbar.trouble.textContent = "";
      this.explainer.show(subject, summary());
      void this.pane.showPinned();
    }
    const inputPath = (id: number) => sheets.holding(id)?.path(id) ?? "";
    const outputPath = (id: number) => locate(result, id).path;
    fire(this.host, "limpid-select", selectDetail(layer, shown, inputPath, outputPath));
  }

  private prepareEdited(result: Value): () => Promise<void> {
    const show = this.stage.prepare(result);
    return async () => {
      if (this.lifetime.signal.aborted) return;
      const { hover, pinned } = this.selections;
      const { inputs, outputs } = pinned.picked;
      const carried = { inputs, outputs: carryIds(this.result, result, outputs) };
      this.result = result;
      show(changedIds(this.published, result));
      hover.pick(nothing);
      this.toolbar.trouble.textContent = "";
      if (!isEmpty(pinned.picked)) pinned.replace(carried);
      const marks = this.stage.panels.reduce((sum, { lights }) => sum + lights.changed.length, 0);
      const notice = this.toolbar.showEdits(this.edits.inputs.length, marks);
      await this.pane.reload();
      this.announcer.say(notice);
    };
  }

  private updateToolbar(): void {
    const { hover, pinned } = this.selections;
    const [hovering, isPinned] = [!isEmpty(hover.shown.picked), !isEmpty(pinned.shown.picked)];
    this.toolbar.update({ open: this.open, hovering, pinned: isPinned });
  }

  private updateSteering(): void {
    this.selections.setSteering(this.open && this.toolbar.key.steering.checked);
  }

  private report(error: unknown): void {
    this.toolbar.trouble.textContent = summaryOf(error);
  }
}
