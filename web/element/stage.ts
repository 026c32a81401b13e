import { LimpidError } from "../engine/error.js";
import type { Ids } from "../engine/types.js";
import { childPath, type Value } from "../engine/value.js";
import { noIds } from "../interaction/ids.js";
import type { LayerName } from "../interaction/layer.js";
import { locate } from "../interaction/positions.js";
import type { Theme } from "./appearance.js";
import { html, resizeWatcher } from "./dom.js";
import type { Subject } from "./explainer.js";
import { Chart, type ChartContext } from "./marks/chart.js";
import type { MarkPanel } from "./marks/panel.js";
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
          ? html("div", { class: "limpid" }, chart.element, toolsFor(chart))
          : chart.element;
      slot?.shadowRoot?.append(wrapper);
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

  /** Throws if any part of the result cannot be drawn, and otherwise returns the step that shows it. */
  prepare(result: Value): (changed: Ids) => void {
    const steps = this.placed.map(({ chart, section }) => {
      if (section === undefined) return chart.prepare(result);
      const value = result.kind === "record" && result.values[result.keys.indexOf(section)];
      if (!value)
        throw new LimpidError(`A <limpid-slot> asks for section "${section}", which has no value.`);
      return chart.prepare(value);
    });
    return (changed) => {
      this.changed = changed;
      this.context.tooltip.hide();
      for (const step of steps) step();
      for (const { slot } of this.placed) slot?.replaceChildren();
      for (const panel of this.panels) panel.lights.showChanged(changed);
    };
  }

  paint(layer: LayerName): void {
    for (const panel of this.panels) panel.lights.show(layer, this.context.selections[layer].shown);
  }

  setTheme(theme: Theme): void {
    for (const { wrapper } of this.placed)
      wrapper.dataset.theme = wrapper.style.colorScheme = theme;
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
      return top >= 0 && bottom <= innerHeight;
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
    const outputs = ids.slice(0, 6).map((id) => ({ id, name: nameOf(locate(result, id).path) }));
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
