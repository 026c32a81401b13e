import { LimpidError } from "../engine/error.js";
import type { Diagnostic, Progress } from "../engine/types.js";
import { button, html } from "./dom.js";

export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof LimpidError) {
    const { message, summary, file, line, column } = error;
    return { message, summary, file, line, column };
  }
  const message = error instanceof Error ? error.message : String(error);
  return { message, summary: message };
}

export function summaryOf(error: unknown): string {
  return diagnosticOf(error).summary;
}

/** What a figure says of itself while it works, and when it has failed. */
export class Status {
  readonly element = html("div", { class: "status" });
  private readonly progress = html("span");

  /** The styles hold this back for a moment, so that quick work shows no flicker. */
  working(onCancel: () => void): void {
    this.progress.textContent = "Loading…";
    const bar = html("span", { class: "spinner", role: "progressbar", "aria-label": "Working" });
    const cancel = button({}, onCancel, "Cancel");
    this.element.replaceChildren(html("div", { class: "working" }, bar, this.progress, cancel));
  }

  advance({ stage, seconds }: Progress): void {
    const doing = stage === "reading" ? "Reading the data…" : "Computing…";
    this.progress.textContent = seconds < 1 ? doing : `${doing} ${Math.floor(seconds)} s`;
  }

  cancelled(onRetry: () => void): void {
    const retry = button({}, onRetry, "Run again");
    const focused = this.element.matches(":focus-within");
    this.element.replaceChildren(
      html("div", { class: "stopped", role: "status" }, "Cancelled.", retry),
    );
    if (focused) retry.focus();
  }

  failed({ message }: Diagnostic, lastResultKept: boolean): void {
    const title = lastResultKept
      ? "Showing the last result that worked"
      : "This figure could not be drawn";
    // An excerpt's carets line up only if its lines do not wrap, so those may scroll instead.
    const [first = "", ...rest] = message.split("\n");
    const detail = rest.length ? [html("pre", { tabindex: 0 }, rest.join("\n"))] : [];
    const parts = [html("b", {}, title, "\n"), html("p", {}, first, "\n"), ...detail];
    this.element.replaceChildren(html("div", { class: "error", role: "alert" }, ...parts));
  }

  clear(): void {
    this.element.replaceChildren();
  }
}
