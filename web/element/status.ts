import type { Diagnostic, Progress } from "../engine/types.js";
import type { Locale } from "../locale/locale.js";
import { button, html } from "./dom.js";

/** A spinner with a Cancel button. The styles hold it back a moment, so quick work shows no flicker. */
export function progressBox(
  locale: Locale,
  text: Node | string,
  onCancel: () => void,
): HTMLElement {
  const label = locale.say("working");
  const spinner = html("span", { class: "spinner", role: "progressbar", "aria-label": label });
  const cancel = button({}, onCancel, locale.say("cancel"));
  return html("div", { class: "working" }, spinner, html("span", {}, text), cancel);
}

export interface Failure {
  title: "notDrawn" | "notInteractive" | "lastResultKept";
  /** What a reader can do about it. */
  advice?: "outOfMemory";
  /** The diagnostic is for the author, so it waits behind a disclosure. */
  folded: boolean;
}

/** What a figure says of itself while it works, and when it has failed. */
export class Status {
  readonly element = html("div", { class: "status" });
  private readonly progress = new Text();
  /** Set while it is working. */
  private onCancel?: () => void;

  constructor(private locale: Locale) {}

  /** The language may arrive after the work has begun. */
  setLocale(locale: Locale): void {
    this.locale = locale;
    if (this.onCancel) this.working(this.onCancel);
  }

  working(onCancel: () => void): void {
    this.progress.data = this.locale.say("loading");
    this.show(progressBox(this.locale, this.progress, onCancel));
    this.onCancel = onCancel;
  }

  advance({ stage, seconds }: Progress): void {
    const doing = this.locale.say(stage === "reading" ? "readingData" : "computing");
    const taken = this.locale.say("secondsTaken", { n: Math.floor(seconds) });
    this.progress.data = seconds < 1 ? doing : `${doing} ${taken}`;
  }

  cancelled(onRetry: () => void): void {
    const retry = button({}, onRetry, this.locale.say("runAgain"));
    const focused = this.element.matches(":focus-within");
    const text = html("p", {}, this.locale.say("cancelled"));
    this.show(html("div", { class: "stopped", role: "status" }, text, retry));
    if (focused) retry.focus();
  }

  failed({ message }: Diagnostic, { title, advice, folded }: Failure): void {
    const { locale } = this;
    // An excerpt's carets line up only if its lines do not wrap, so those may scroll instead.
    const [first = "", ...rest] = message.split("\n");
    const excerpt = rest.length ? html("pre", { tabindex: 0 }, rest.join("\n")) : "";
    const detail = html("div", { lang: "en", dir: "ltr" }, html("p", {}, first, "\n"), excerpt);
    const summary = html("summary", {}, locale.say("errorDetails"), "\n");
    this.show(
      html(
        "div",
        { class: "error", role: "alert" },
        html("b", {}, locale.say(title), "\n"),
        advice ? html("p", {}, locale.say(advice), "\n") : "",
        folded ? html("details", {}, summary, detail) : detail,
      ),
    );
  }

  /** A browser that is too old may have none of the figure's styles. */
  unsupported(): void {
    const message = html("p", { role: "status" }, this.locale.say("oldBrowser"));
    Object.assign(message.style, { margin: "0.75em 0", fontSize: "14px", fontStyle: "italic" });
    this.show(message);
  }

  clear(): void {
    this.show();
  }

  private show(...content: Node[]): void {
    this.onCancel = undefined;
    // `replaceChildren` is newer than some of the browsers that are told they are too old.
    this.element.textContent = "";
    this.element.append(...content);
  }
}
