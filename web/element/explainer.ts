import { listings } from "../explain/code.js";
import { isBare } from "../explain/entries.js";
import { Wording } from "../explain/working.js";
import { isEmpty } from "../interaction/ids.js";
import { button, html, place } from "./dom.js";
import { summaryOf } from "./errors.js";
import { Formulas, type Line } from "./formulas.js";
import { progressBox } from "./status.js";
import { type ProbeContext, TermProbe } from "./term-probe.js";

/** A pinned mark: what to call it, and its scalars, the principal one first. */
export interface Subject {
  title: string;
  /** `text` is the value as its chart writes it. */
  outputs: { id: number; name: string; text?: string | undefined }[];
}

/** The panel that shows how a pinned mark was computed. */
export class Explainer {
  readonly element = html("div", { class: "explainer", role: "group", hidden: true });
  private readonly formulas: Formulas;
  private readonly rows = html("span", { class: "rows-used" });
  private readonly code = html("div", { class: "code", tabindex: 0, hidden: true });
  private readonly codeButton = button({}, () => this.showCode(Boolean(this.code.hidden)));
  private readonly foot = html("p", { class: "closing" }, this.rows, this.codeButton);
  private asking = new AbortController();
  /** Starts the explanation that is wanted, until it has been shown. */
  private unfinished?: (() => void) | undefined;
  private paused = false;

  /** Unless `unasked`, it waits for the reader, since the first explanation runs the program again. */
  constructor(
    private readonly context: ProbeContext,
    private unasked: boolean,
  ) {
    this.element.setAttribute("aria-label", context.locale.say("howComputed"));
    this.formulas = new Formulas(
      new TermProbe(context),
      () => this.showCode(!this.code.hidden),
      (error) => this.say(summaryOf(error)),
    );
  }

  /** `summary` says what is pinned, for when that is not one mark. */
  show(subject: Subject | undefined, summary: string): void {
    const { element, formulas } = this;
    const { locale, selections, session } = this.context;
    const question = locale.say("howComputed");
    const head = (title: Node, detail: string) =>
      html("p", { class: "name" }, title, html("span", {}, detail));
    const again = (unasked: boolean) => () => {
      this.unasked = unasked;
      this.show(subject, summary);
    };
    this.asking.abort();
    this.unfinished = undefined;
    // Shrinking would pull the table below from under a reader who has just clicked on a cell.
    const keepsPlace = !element.hidden && !isEmpty(selections.pinned.picked);
    place(element, { "min-height": keepsPlace ? element.offsetHeight : 0 });
    element.hidden = !subject && !keepsPlace;
    const focused = element.matches(":focus-within");
    if (!subject) {
      this.say(locale.say("pinToExplain"));
      element.replaceChildren(html("p", {}, summary), formulas.element);
    } else if (!this.unasked) {
      const ask = button({}, again(true), question);
      element.replaceChildren(head(ask, subject.title));
      if (focused) ask.focus({ preventScroll: true });
    } else {
      formulas.say(progressBox(locale, locale.say("workingItOut"), again(false)));
      element.replaceChildren(head(html("b", {}, question), subject.title), formulas.element);
      const { result } = session;
      this.unfinished = () => {
        // The subject's ids mean nothing in a later result, which will bring a subject of its own.
        if (this.paused || session.result !== result) return;
        const { signal } = (this.asking = new AbortController());
        this.explain(subject, focused, signal).catch((error: unknown) => {
          if (!signal.aborted) this.say(summaryOf(error));
        });
      };
      this.unfinished();
    }
  }

  /** An explanation gives way to an edit or a control, which would otherwise wait for its run. */
  pause(paused: boolean): void {
    this.paused = paused;
    this.asking.abort();
    this.unfinished?.();
  }

  private async explain({ outputs }: Subject, focus: boolean, signal: AbortSignal): Promise<void> {
    const { session, locale } = this.context;
    const wording = new Wording(session, locale);
    const all = await Promise.all(
      outputs.map(async ({ id, name, text }) => {
        const explanation = await session.explain(id, { signal });
        const working = await wording.workingOf(explanation, text);
        return { id, caption: name, explanation, working };
      }),
    );
    signal.throwIfAborted();
    // Beside the principal value, a label or what the author simply wrote down is not worth a line.
    const isMinor = ({ explanation, working: { node } }: Line) =>
      isBare(node) ||
      (node.id !== undefined &&
        typeof explanation.value === "string" &&
        !/^\d{4}-/.test(explanation.value));
    const lines = all.filter((line, index) => !index || !isMinor(line));
    this.formulas.show(lines, wording, focus);
    this.rows.textContent = "";
    this.element.append(this.foot, this.code);
    this.showCode(!this.code.hidden);
    place(this.element, { "min-height": 0 });

    const sentences = await wording.rowsUsed(all).catch(() => []);
    signal.throwIfAborted();
    this.rows.textContent = sentences.join(" ");
    this.unfinished = undefined;
  }

  private showCode(shown: boolean): void {
    const { locale } = this.context;
    this.code.hidden = !shown;
    this.codeButton.textContent = locale.say(shown ? "hideCode" : "showCode");
    this.code.replaceChildren(
      ...listings(shown ? this.formulas.shown : [], locale).flatMap(({ place, text }) => [
        html("small", {}, place),
        html("pre", { dir: "ltr", translate: "no" }, text),
      ]),
    );
  }

  private say(message: string): void {
    this.formulas.say(html("span", { class: "source" }, message));
  }
}
