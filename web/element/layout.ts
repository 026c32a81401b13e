import { html, place } from "./dom.js";
import type { Notices } from "./notices.js";
import type { Pane } from "./pane/pane.js";

export interface LayoutParts {
  /** Absent for an article, whose charts are in its prose. */
  chart?: HTMLElement;
  controls: HTMLElement;
  bar: HTMLElement;
  notices: Notices;
  pane: Pane;
  /** What floats, or is only heard. */
  overlays: HTMLElement[];
}

/** Arranges a figure's parts: around its chart, or for an article in a dock fixed to the window. */
export class Layout {
  readonly element: HTMLElement;
  private readonly docks: boolean;
  private readonly watcher?: MutationObserver;

  /** It is in the `frame` at once, where it can be measured, but unseen until `reveal`. */
  constructor(
    private readonly frame: HTMLElement,
    { chart, controls, bar, notices, pane, overlays }: LayoutParts,
  ) {
    this.docks = !chart;
    const main = html("div", { class: "main" }, ...(chart ? [controls, chart] : []), bar);
    const layout = html("div", { class: "layout" }, main, pane.element);
    // In the dock they follow the pane, so that they do not push it from under the pointer.
    (chart ? main : layout).append(notices.element);
    place(layout, { "--pane": pane.width });
    const kind = chart ? "figure" : "dock silent";
    this.element = html("div", { class: `${kind} unready` }, layout, ...overlays);
    frame.prepend(this.element);
    if (chart) return;
    layout.before(controls);
    this.watcher = new MutationObserver(() => {
      this.element.classList.toggle("silent", notices.silent);
    });
    this.watcher.observe(notices.element, {
      subtree: true,
      childList: true,
      attributeFilter: ["hidden"],
    });
  }

  setOpen(open: boolean): void {
    this.element.classList.toggle("open", open);
    if (this.docks) this.frame.classList.toggle("docked", open);
  }

  reveal(): void {
    this.element.classList.remove("unready");
    this.frame.classList.add("live");
  }

  dispose(): void {
    this.watcher?.disconnect();
    if (!this.element.matches(".unready")) this.frame.classList.remove("live");
    this.setOpen(false);
    this.element.remove();
  }
}
