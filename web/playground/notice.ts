import { button, type Child, html } from "../element/dom.js";

export type Actions = Record<string, () => void>;

/** The strip under the toolbar that says what has just happened, and offers ways back. */
export class Notice {
  constructor(private readonly region: HTMLElement) {}

  show(message: Child, actions: Actions = {}, tone: "plain" | "fault" = "plain"): void {
    const buttons = Object.entries(actions).map(([label, act]) =>
      button(
        { class: "button" },
        () => {
          this.clear();
          act();
        },
        label,
      ),
    );
    const close = button({ class: "dismiss", "aria-label": "Dismiss" }, () => this.clear(), "×");
    this.region.replaceChildren(
      html("div", { class: `notice ${tone}` }, html("p", {}, message), ...buttons, close),
    );
  }

  readonly fail = (error: unknown): void => this.show((error as Error).message, {}, "fault");

  clear(): void {
    this.region.replaceChildren();
  }
}
