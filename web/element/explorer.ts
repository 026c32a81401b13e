import type { Session } from "../engine/types.js";
import { isEmpty, without } from "../interaction/ids.js";
import type { LayerName } from "../interaction/layer.js";
import { locate } from "../interaction/positions.js";
import { Selections } from "../interaction/selections.js";
import type { Locale } from "../locale/locale.js";
import { Announcer, summarise } from "./announcer.js";
import { Changes } from "./changes.js";
import type { Evaluation } from "./evaluation.js";
import { fire, selectDetail } from "./events.js";
import { Explainer } from "./explainer.js";
import { Layout } from "./layout.js";
import type { Link } from "./link/link.js";
import type { Chart } from "./marks/chart.js";
import { Notices } from "./notices.js";
import { watchPage } from "./page.js";
import { Pane } from "./pane/pane.js";
import { Sheets } from "./pane/sheets.js";
import { ResultView } from "./result-view.js";
import { pictureDownloads, rowDownloads } from "./save/downloads.js";
import { saveMenu } from "./save/menu.js";
import { Stage } from "./stage.js";
import type { Theme } from "./theme.js";
import { Toolbar } from "./toolbar.js";
import { Tooltip } from "./tooltip.js";

/** One evaluated program as the reader explores it. It joins the charts, the pane and the panels. */
export class Explorer {
  readonly view: ResultView;
  readonly changes: Changes;
  readonly pane: Pane;
  readonly notices: Notices;
  readonly announcer: Announcer;
  readonly layout: Layout;
  readonly link?: Link;
  private readonly lifetime = new AbortController();
  private readonly tooltip = new Tooltip(() => this.pointsAtPin());
  private readonly session: Session;
  private readonly locale: Locale;
  private readonly selections: Selections;
  private readonly sheets: Sheets;
  private readonly stage: Stage;
  private readonly toolbar: Toolbar;
  readonly explainer: Explainer;
  private watching?: AbortController;

  constructor(
    private readonly host: HTMLElement,
    frame: HTMLElement,
    private readonly evaluation: Evaluation,
  ) {
    const { session, locale, article, quick } = evaluation;
    const { tooltip } = this;
    const { signal } = this.lifetime;
    [this.session, this.locale, this.announcer] = [session, locale, new Announcer(locale)];
    const notices = (this.notices = new Notices(locale, () => this.toolbar.focus()));
    const onError = notices.report;
    const announce = (message: string) => this.announcer.say(message);
    const { reruns, edits, controls } = (this.changes = new Changes(host, evaluation, this));
    const selections = new Selections(reruns.queries, this.selected.bind(this), onError);
    const sheets = new Sheets(session, locale);
    [this.selections, this.sheets] = [selections, sheets];

    const slots = article ? [...host.querySelectorAll("limpid-slot")] : undefined;
    const stage = new Stage(slots, { selections, tooltip, locale }, (chart) => this.menu(chart));
    const view = new ResultView(session, stage, selections, signal);
    const editable = () => !host.hasAttribute("no-edit");
    const context = { selections, edits, locale, editable, announce, onError };
    const pane = new Pane(session, sheets, context, (rows) => host.setAttribute("rows", rows));
    [this.stage, this.view, this.pane] = [stage, view, pane];
    this.explainer = new Explainer({ session, selections, sheets, tooltip, locale }, quick);
    const linked = { ...context, controls, sheets, stage, view, notices };
    this.link = evaluation.Link && new evaluation.Link(host, linked, signal);

    this.toolbar = new Toolbar(
      session.datasets.length ? pane.element.id : undefined,
      [...(this.link ? [this.link.button] : []), this.menu(stage.only)],
      { togglePane: () => host.toggleAttribute("show-data"), clear: () => this.clear() },
      locale,
    );
    const { element: bar, key } = this.toolbar;
    key.steering.checked = quick;
    key.steering.addEventListener("change", () => this.updateSteering());
    pane.element.append(key.steeredEntry);
    notices.element.append(this.explainer.element);
    const overlays = [tooltip.element, this.announcer.element];
    const chart = stage.only?.element;
    const parts = { chart, controls: controls.element, bar, notices, pane, overlays };
    this.layout = new Layout(frame, parts);
    this.watch();
  }

  private get open(): boolean {
    return this.host.hasAttribute("show-data") && this.session.datasets.length > 0;
  }

  /** Draws for the first time, as the address asks. It rejects for a malformed chart. */
  async start(beforeShowing: () => unknown): Promise<void> {
    this.layout.setOpen(this.open);
    const show = await this.view.draw();
    beforeShowing();
    show();
    await this.link?.restore();
  }

  reveal(): void {
    this.changes.controls.mount(this.host, (section) => this.stage.chartFrom(section));
    this.layout.reveal();
    this.link?.scrollToPin(() => this.stage.pinnedElement ?? this.pane.element);
  }

  /** Follows the attributes that change how the figure is shown and not what it computes. */
  async configure(): Promise<void> {
    const { host, open } = this;
    this.stage.keepPinInView(() => this.layout.setOpen(open));
    this.updateToolbar();
    this.updateSteering();
    const shown = this.pane.configure(open, host.getAttribute("rows"));
    this.stage.redraw((chart) => chart.resized);
    await shown.catch(this.notices.report);
  }

  /** A move resets the tables' scroll bars, and may be to another document. */
  moved(): void {
    this.watch();
    void this.configure();
  }

  setTheme(theme: Theme): void {
    this.stage.setTheme(theme);
    this.changes.controls.setTheme(theme);
  }

  dispose(): void {
    if (this.lifetime.signal.aborted) return;
    this.lifetime.abort();
    this.watching?.abort();
    this.selections.stop();
    for (const part of [this.changes, this.stage, this.pane, this.layout]) part.dispose();
    void this.session.dispose();
  }

  private watch(): void {
    this.watching?.abort();
    watchPage(this.host, (this.watching = new AbortController()).signal, {
      escape: () => this.clear(),
      scroll: () => this.tooltip.follow(),
      tapElsewhere: () => this.tooltip.hide(),
      fonts: () => this.stage.redraw((chart) => !chart.inline),
    });
  }

  private menu(chart: Chart | undefined): HTMLElement {
    const { locale } = this;
    const { edits, controls } = this.changes;
    const downloads = () => [
      ...(chart ? pictureDownloads(chart, this.evaluation.file, edits, controls.shown) : []),
      ...rowDownloads(this.sheets.all(), this.selections, edits, locale),
    ];
    return saveMenu(downloads, locale, this.notices.report);
  }

  private clear(): void {
    this.selections.clear();
    for (const panel of this.stage.panels) panel.point(undefined, "keyboard");
  }

  /** A finger has no hover: what it points at is what it has pinned. */
  private pointsAtPin(): boolean {
    const { hover, pinned } = this.selections;
    const { outputs } = pinned.picked;
    return outputs.length > 0 && !without(hover.picked.outputs, outputs).length;
  }

  private selected(layer: LayerName, cause: "pick" | "detail"): void {
    const { stage, sheets, locale } = this;
    const { result } = this.view;
    stage.paint(layer);
    this.pane.paint();
    this.updateToolbar();
    if (layer === "pinned") this.tooltip.refresh();
    this.tooltip.flush();
    if (cause !== "pick") return;
    const { shown } = this.selections[layer];
    const subject = stage.subject(layer, result);
    const marks = { picked: stage.count(layer, "primary"), linked: stage.count(layer, "linked") };
    const summary = () => summarise(layer, shown, { ...marks, title: subject?.title }, locale);
    this.announcer.selection(layer, shown, summary);
    if (layer === "pinned") {
      this.notices.clearTrouble();
      this.explainer.show(subject, summary());
      void this.pane.showPinned();
      this.link?.update();
    }
    const inputPath = (id: number) => sheets.holding(id)?.path(id) ?? "";
    const outputPath = (id: number) => locate(result, id).path;
    fire(this.host, "limpid-select", selectDetail(layer, shown, inputPath, outputPath));
  }

  private updateToolbar(): void {
    const { hover, pinned } = this.selections;
    const [hovering, isPinned] = [!isEmpty(hover.shown.picked), !isEmpty(pinned.shown.picked)];
    this.toolbar.update({ open: this.open, hovering, pinned: isPinned });
  }

  private updateSteering(): void {
    this.selections.setSteering(this.open && this.toolbar.key.steering.checked);
  }
}
