import type { Value } from "../../engine/value.js";
import { listen } from "../../interaction/gestures.js";
import type { Selections } from "../../interaction/selections.js";
import type { Locale } from "../../locale/locale.js";
import type { Drawing, Prepared, Warning } from "../../views/drawing.js";
import { draw, drawInline } from "../../views/index.js";
import { textMeasurer } from "../appearance.js";
import { fromTag, html } from "../dom.js";
import type { Tooltip } from "../tooltip.js";
import { MarkPanel } from "./panel.js";

/** The width to draw at while a figure is hidden and has none. */
const usualWidth = 640;

/** What the charts of one figure share. */
export interface ChartContext {
  selections: Selections;
  tooltip: Tooltip;
  locale: Locale;
}

/** One value of the result, drawn to fit its place: all of a figure, or one slot of an article. */
export class Chart {
  readonly element: HTMLElement;
  panels: MarkPanel[] = [];
  value?: Value;
  prepared?: Prepared;
  warnings: Warning[] = [];
  width = 0;
  /** Whether any of its marks are on a canvas. */
  dense = false;

  constructor(
    readonly path: string,
    readonly inline: boolean,
    readonly context: ChartContext,
  ) {
    this.element = inline ? html("span") : html("div", { class: "chart" });
  }

  /** Whether the room has changed since the last drawing. */
  get resized(): boolean {
    const room = this.element.clientWidth;
    return !this.inline && room > 0 && room !== this.width;
  }

  /**
   * Draws a value and returns the step that shows it. Only the first part can fail, which lets
   * several charts change together or not at all.
   */
  prepare(value: Value, prepared = this.prepared): () => void {
    const { path } = this;
    const { locale } = this.context;
    const width = this.element.clientWidth || this.width || usualWidth;
    const drawing = this.inline
      ? drawInline(value, { path, locale })
      : draw(value, { width, path, locale, prepared, measure: textMeasurer(this.element) });
    return () => {
      this.value = value;
      this.prepared = prepared;
      this.warnings = drawing.warnings;
      this.width = width;
      this.dense = drawing.panels.some((panel) => panel.dense);
      this.mount(drawing);
    };
  }

  private mount({ root, panels }: Drawing): void {
    const focused = this.panels.findIndex((panel) => panel.element.matches(":focus"));
    this.element.replaceChildren(fromTag(root));
    this.panels = panels.flatMap((panel, index) => {
      const element = this.element.querySelector<HTMLElement>(`[data-panel="${index}"]`);
      return element
        ? [new MarkPanel(element, panel, this.context.tooltip, this.context.locale)]
        : [];
    });
    for (const panel of this.panels) listen(panel, this.context.selections);
    this.panels[focused]?.element.focus({ preventScroll: true });
  }
}
