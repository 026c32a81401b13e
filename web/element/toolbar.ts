import { swatch } from "../views/index.js";
import { button, counted, fromTag, html, icon, setAttributes } from "./dom.js";
import { Key } from "./key.js";

export interface ToolbarActions {
  togglePane: () => void;
  clear: () => void;
  reset: () => void;
}

/** The row under a chart, and the notices that go with it. */
export class Toolbar {
  readonly element: HTMLElement;
  readonly key = new Key();
  /** Says that the figure is not showing the published data. */
  readonly edited = html("div", { class: "edited" });
  readonly trouble = html("p", { class: "refusal", role: "alert" });
  private readonly dataLabel = html("span", {}, "Data");
  private readonly dataButton: HTMLElement;
  private readonly clearButton: HTMLElement;

  constructor(
    paneId: string | undefined,
    saveMenu: HTMLElement,
    private readonly actions: ToolbarActions,
  ) {
    const controls = { class: "data-button", "aria-controls": paneId, hidden: !paneId };
    this.dataButton = button(controls, actions.togglePane, icon("table"), this.dataLabel);
    // With no data, nothing is linked to anything.
    this.key.element.classList.toggle("idle", !paneId);
    const clear = () => {
      actions.clear();
      this.dataButton.focus({ preventScroll: true });
    };
    this.clearButton = button(
      { class: "clear idle", title: "Clear the selection (Esc)" },
      clear,
      icon("close"),
      "Clear",
    );
    this.element = html(
      "div",
      { class: "bar" },
      this.dataButton,
      this.key.element,
      this.clearButton,
      saveMenu,
    );
  }

  update(state: { open: boolean; hovering: boolean; pinned: boolean }): void {
    if (this.dataButton.ariaExpanded !== String(state.open)) {
      setAttributes(this.dataButton, { "aria-expanded": String(state.open) });
      this.dataLabel.textContent = state.open ? "Hide data" : "Data";
    }
    this.clearButton.classList.toggle("idle", !state.pinned);
    this.key.show(state.open || state.hovering || state.pinned);
  }

  /** Returns the notice's words, to be spoken. */
  showEdits(cells: number, marks: number): string {
    const focused = this.edited.matches(":focus-within");
    this.edited.replaceChildren();
    if (focused) this.dataButton.focus({ preventScroll: true });
    if (!cells) return "The original data is shown.";
    const cause = `This is not the published data: ${counted(cells, "cell")} and`;
    const effect = marks ? `${counted(marks, "mark")} changed.` : "no mark changed.";
    const legend = html(
      "span",
      { class: "effect" },
      marks ? fromTag(swatch("changed")) : "",
      effect,
    );
    this.edited.append(
      html("p", {}, html("b", {}, "Edited."), ` ${cause} `, legend),
      button({}, this.actions.reset, "Reset"),
    );
    return `Edited. ${cause} ${effect}`;
  }
}
