import { LimpidError } from "../engine/error.js";
import type { Ids } from "../engine/types.js";
import { childPath, type Value } from "../engine/value.js";
import { has, noIds, toIds } from "../interaction/ids.js";
import type { Highlight, LayerName } from "../interaction/layer.js";
import { locate } from "../interaction/positions.js";
import type { Prepared, Warning } from "../views/drawing.js";
import { html, localise, resizeWatcher } from "./dom.js";
import type { Subject } from "./explainer.js";
import { Chart, type ChartContext } from "./marks/chart.js";
import type { MarkPanel } from "./marks/panel.js";
import { applyTheme, type Theme } from "./theme.js";
import { spoken } from "./tooltip.js";

const restMs = 200;

interface Placed {
  chart: Chart;
  /** The article's slot and the key of its value, unless the chart is the whole result. */
  slot?: Element;
  section?: string;
  wrapper: HTMLElement;
}

/** All the charts of a figure: one for its result, or one for each slot of its article. */
export class Stage {
  private readonly placed: Placed[];
  private readonly watcher = resizeWatcher(() => this.refit());
  private refitting?: ReturnType<typeof setTimeout>;
  private changed = noIds;
  private theme?: Theme;
  private disposed = false;

  constructor(
    slots: Element[] | undefined,
    private readonly context: ChartContext,
    toolsFor: (chart: Chart) => HTMLElement,
  ) {
    this.placed = (slots ?? [undefined]).map((slot) => {
      const section = slot && (slot.getAttribute("section") ?? "");
      const path = section === undefined ? "" : childPath("", section);
      const chart = new Chart(path, slot?.hasAttribute("inline") ?? false, context);
      const wrapper =
        slot && !chart.inline
          ? html("div", { class: "limpid slotted" }, chart.element, toolsFor(chart))
          : chart.element;
      if (slot) localise(wrapper, context.locale);
      slot?.shadowRoot?.prepend(wrapper);
      if (!chart.inline) this.watcher.observe(chart.element);
      return { chart, slot, section, wrapper };
    });
  }

  /** The chart of a figure that is not an article. */
  get only(): Chart | undefined {
    const [first] = this.placed;
    return first?.slot ? undefined : first?.chart;
  }

  get panels(): MarkPanel[] {
    return this.placed.flatMap(({ chart }) => chart.panels);
  }

  get warnings(): Warning[] {
    return this.placed.flatMap(({ chart }) => chart.warnings);
  }

  /** In an article: what holds the first chart at or after a section. */
  chartFrom(section: number): HTMLElement | undefined {
    return this.placed.find((at) => at.slot && !at.chart.inline && Number(at.section) >= section)
      ?.wrapper;
  }

  /** Throws if any part of the result cannot be drawn, and otherwise returns the step that shows it. */
  prepare(result: Value, prepared: Prepared): (changed: Ids) => void {
    const steps = this.placed.map(({ chart, section }) => {
      if (section === undefined) return chart.prepare(result, prepared);
      const value = result.kind === "record" && result.values[result.keys.indexOf(section)];
      if (!value)
        throw new LimpidError(`A <limpid-slot> asks for section "${section}", which has no value.`);
      return chart.prepare(value, prepared);
    });
    return (changed) => {
      this.changed = changed;
      this.context.tooltip.hide();
      for (const step of steps) step();
      for (const { wrapper } of this.placed) wrapper.classList.add("drawn");
      for (const panel of this.panels) panel.lights.showChanged(changed);
    };
  }

  paint(layer: LayerName, highlight: Highlight = this.context.selections[layer].shown): void {
    for (const panel of this.panels) panel.lights.show(layer, highlight);
  }

  /** All the outputs of each mark whose principal value is among some. */
  marksOf(outputs: Ids): Ids {
    return toIds(
      this.panels.flatMap(({ marks, lights }) =>
        [...lights.index.touching(outputs)].flatMap((mark) =>
          has(outputs, marks.principal(mark)) ? marks.scalars(mark) : [],
        ),
      ),
    );
  }

  /** The first mark that is pinned, or its chart if it is on a canvas. */
  get pinnedElement(): Element | undefined {
    const panel = this.panels.find(({ lights }) => lights.lit.pinned.primary.length);
    return panel?.element.querySelector('[data-pinned="primary"]') ?? panel?.element;
  }

  setTheme(theme: Theme): void {
    if (theme === this.theme) return;
    this.theme = theme;
    for (const { wrapper } of this.placed) applyTheme(wrapper, theme);
    // Elements follow the theme by themselves, but a canvas has to be painted again.
    this.redraw((chart) => chart.dense);
  }

  redraw(which: (chart: Chart) => boolean): void {
    for (const { chart } of this.placed) {
      if (this.disposed || !chart.value || !which(chart)) continue;
      this.context.tooltip.hide();
      chart.prepare(chart.value)();
      for (const { lights } of chart.panels) {
        lights.showChanged(this.changed);
        lights.show("pinned", this.context.selections.pinned.shown);
        lights.show("hover", this.context.selections.hover.shown);
      }
    }
  }

  /** Keeps a pinned mark that is on the screen from being lost when the pane opens over it. */
  keepPinInView(change: () => void): void {
    const marks = this.placed.flatMap(
      ({ chart }) => chart.element.querySelector('[data-pinned="primary"]') ?? [],
    );
    const seen = marks.find((mark) => {
      const { top, bottom } = mark.getBoundingClientRect();
      return top >= 0 && bottom <= (mark.ownerDocument.defaultView?.innerHeight ?? 0);
    });
    change();
    seen?.scrollIntoView({ block: "nearest" });
  }

  count(layer: LayerName, emphasis: "primary" | "linked"): number {
    return this.panels.reduce((sum, panel) => sum + panel.lights.lit[layer][emphasis].length, 0);
  }

  /** The mark that is picked, if there is just one. Two slots may show it. */
  subject(layer: LayerName, result: Value): Subject | undefined {
    const panel = this.panels.find(({ lights }) => lights.lit[layer].primary.length);
    const [mark, other] = panel?.lights.lit[layer].primary ?? [];
    if (!panel || mark === undefined || other !== undefined) return undefined;
    const { marks } = panel;
    const ids = [...new Set([marks.principal(mark), ...marks.scalars(mark)])];
    if (ids.length < this.context.selections[layer].shown.picked.outputs.length) return undefined;
    const outputs = ids.slice(0, 6).map((id) => {
      const [name = nameOf(locate(result, id).path), text] = marks.field?.(mark, id) ?? [];
      return { id, name, text };
    });
    return { title: spoken(marks.describe(mark)), outputs };
  }

  /** A chart of very many marks is scaled while a resize goes on, and drawn again when it rests. */
  private refit(): void {
    this.redraw((chart) => chart.resized && !chart.dense);
    clearTimeout(this.refitting);
    this.refitting = setTimeout(() => this.redraw((chart) => chart.resized), restMs);
  }

  dispose(): void {
    this.disposed = true;
    this.watcher.disconnect();
    for (const { wrapper } of this.placed) wrapper.remove();
  }
}

/** A scalar goes by the name of its field, if it has one. */
function nameOf(path: string): string {
  const step = path.slice(path.lastIndexOf("/") + 1);
  return /^\d+$/.test(step) ? "" : step.replaceAll("~1", "/").replaceAll("~0", "~");
}
