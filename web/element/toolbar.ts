import type { Locale } from "../locale/locale.js";
import { button, html, icon } from "./dom.js";
import { Key } from "./key.js";

export interface ToolbarActions {
  togglePane: () => void;
  clear: () => void;
}

/** The row under a chart. */
export class Toolbar {
  readonly element: HTMLElement;
  readonly key: Key;
  private readonly dataLabel = html("span");
  private readonly dataButton: HTMLElement;
  private readonly clearButton: HTMLElement;

  constructor(
    paneId: string | undefined,
    tools: HTMLElement[],
    actions: ToolbarActions,
    private readonly locale: Locale,
  ) {
    this.key = new Key(locale);
    const controls = { class: "data-button", "aria-controls": paneId, hidden: !paneId };
    this.dataButton = button(controls, actions.togglePane, icon("table"), this.dataLabel);
    // With no data, nothing is linked to anything.
    this.key.element.classList.toggle("idle", !paneId);
    const clear = () => {
      actions.clear();
      this.focus();
    };
    this.clearButton = button(
      { class: "tool clear idle", title: locale.say("clearHint") },
      clear,
      icon("close"),
      html("span", {}, locale.say("clear")),
    );
    const parts = [this.dataButton, this.key.element, this.clearButton, ...tools];
    this.element = html("div", { class: "bar" }, ...parts);
  }

  /** Takes the focus from a button that is about to go. */
  focus(): void {
    this.dataButton.focus({ preventScroll: true });
  }

  update(state: { open: boolean; hovering: boolean; pinned: boolean }): void {
    if (this.dataButton.getAttribute("aria-expanded") !== String(state.open)) {
      this.dataButton.setAttribute("aria-expanded", String(state.open));
      this.dataLabel.textContent = this.locale.say(state.open ? "hideData" : "showData");
    }
    this.clearButton.classList.toggle("idle", !state.pinned);
    this.key.show(state.open || state.hovering || state.pinned);
  }
}
