import { formula, type Term, valueText } from "../engine/formula.js";
import type { Explanation, Ids, Session } from "../engine/types.js";
import { noIds } from "../interaction/ids.js";
import { Latest } from "../interaction/latest.js";
import type { Selections } from "../interaction/selections.js";
import { button, type Child, html } from "./dom.js";
import type { Sheets } from "./pane/sheets.js";
import { summaryOf } from "./errors.js";
import type { Tooltip } from "./tooltip.js";

export interface Line {
  name: string;
  explanation: Explanation;
}

const signs = new Map([
  [" * ", " × "],
  [" - ", " − "],
  [" == ", " = "],
  [" /= ", " ≠ "],
  [" <= ", " ≤ "],
  [" >= ", " ≥ "],
]);

/** Operations that only spell out their last argument. */
const spellings = new Set(["format", "numToStr", "toText"]);

/** Explanations as formulas, whose terms light their cells and whose folds open. */
export class Formulas {
  readonly element = html("div", { class: "formulas" });
  private readonly folds = new Latest((error) => this.say(summaryOf(error)));
  private readonly probes = new Latest(() => this.leave());
  private readonly terms = new WeakMap<Element, Explanation>();
  private lines: Line[] = [];

  constructor(
    private readonly session: Session,
    private readonly selections: Selections,
    private readonly sheets: Sheets,
    private readonly tooltip: Tooltip,
  ) {
    const on = this.element.addEventListener.bind(this.element);
    on("pointerover", (event) => this.enter(event.target as Element));
    on("focusin", (event) => this.enter(event.target as Element));
    on("pointerleave", (event) => {
      if (event.pointerType !== "touch") this.leave();
    });
    on("focusout", () => this.leave());
    on("keydown", (event) => this.move(event));
  }

  say(message: string): void {
    this.folds.drop();
    this.leave();
    this.element.replaceChildren(html("span", { class: "source" }, message));
  }

  show(lines: Line[], focus: boolean): void {
    this.lines = lines;
    this.render(focus);
  }

  /** The tab stop goes to the term for `at`, or else to the first. */
  private render(focus: boolean, at?: Explanation): void {
    const labelled = this.lines.length > 1;
    this.leave();
    this.element.replaceChildren(
      ...this.lines.map(({ name, explanation }) =>
        html(
          "p",
          {},
          labelled && name ? html("small", {}, name) : "",
          ...this.sentence(explanation),
        ),
      ),
    );
    const stops = this.stops();
    const stop = stops.find((term) => this.terms.get(term) === at) ?? stops[0];
    if (stop) stop.tabIndex = 0;
    if (focus) stop?.focus({ preventScroll: true });
  }

  private sentence(explanation: Explanation): Child[] {
    const { op = explanation.folded?.op, args, value, id } = explanation;
    const spelled = op && spellings.has(op) && args?.at(-1);
    if (spelled && typeof value === "string") {
      const shown =
        value === valueText(spelled.value)
          ? []
          : [html("span", { class: "source" }, ", shown as "), html("b", {}, value)];
      return [...this.sentence(spelled), ...shown];
    }
    const term = this.term(formula(explanation));
    if (op === "when") return [term];
    if (op !== undefined) {
      const result = html("b", { title: JSON.stringify(value) }, valueText(value));
      return [
        term,
        " ",
        html("span", { class: "result" }, typeof value === "boolean" ? "is " : "= ", result),
      ];
    }
    const source = html(
      "span",
      { class: "source" },
      id === undefined ? " does not come from the data" : "",
    );
    if (id !== undefined)
      void this.sheets.describe(id).then((cell) => source.append(` is read from ${cell}`));
    return [term, source];
  }

  private term({ explanation, parts, closed }: Term): HTMLElement {
    // A fold is drawn as a box, which needs no brackets around it.
    const isFold = (part?: string | Term) => typeof part === "object" && part.closed === true;
    const opens = (i: number) => parts[i] === "(" && isFold(parts[i + 1]);
    const kept = parts.filter((_, i) => !opens(i) && !opens(i - 2));
    const children = kept.map((part) =>
      typeof part === "string" ? (signs.get(part) ?? part) : this.term(part),
    );
    if (!closed && (explanation.ref ?? explanation.id) === undefined)
      return html("span", {}, ...children);
    const element = closed
      ? button(
          { class: "term fold", "aria-expanded": "false" },
          () => this.open(explanation),
          ...children,
        )
      : html("span", { class: explanation.id === undefined ? "term" : "term input" }, ...children);
    element.tabIndex = -1;
    this.terms.set(element, explanation);
    return element;
  }

  private open(explanation: Explanation): void {
    const { folded, ref } = explanation;
    this.folds.ask(
      async () => (folded && ref !== undefined ? this.session.expand(ref) : explanation),
      (opened) => {
        Object.assign(explanation, opened, { folded: undefined, terms: undefined });
        this.render(true, explanation);
      },
    );
  }

  private enter(target: Element): void {
    const element = target.closest(".term");
    const explanation = element && this.terms.get(element);
    this.leave();
    if (!element || !explanation) return;
    element.classList.add("over");
    const { id, ref, value } = explanation;
    const exact =
      typeof value === "number" ? String(Number(value.toPrecision(15))) : valueText(value);
    this.probes.ask(
      async (): Promise<[Ids, string?]> =>
        id === undefined
          ? [ref === undefined ? noIds : await this.session.inputsOf(ref)]
          : [Uint32Array.of(id), await this.sheets.describe(id)],
      ([inputs, title]) => {
        const anchor = () => element.getClientRects()[0] ?? element.getBoundingClientRect();
        this.tooltip.show({ title, fields: [["Value", exact]] }, anchor);
        this.selections.hover.pick({ inputs, outputs: noIds }, false);
      },
    );
  }

  private leave(): void {
    const over = this.element.querySelector(".over");
    if (!over) return;
    over.classList.remove("over");
    this.probes.drop();
    this.tooltip.hide();
    // The pointer may have gone straight on to a mark or a cell, whose hover this must not undo.
    this.selections.hover.withdraw();
  }

  /** The formulas are one tab stop, and arrow keys go from term to term. */
  private move(event: KeyboardEvent): void {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    const stops = this.stops();
    const from = event.target as HTMLElement;
    const to = step && stops[stops.indexOf(from) + step];
    if (!to) return;
    event.preventDefault();
    from.tabIndex = -1;
    to.tabIndex = 0;
    to.focus();
  }

  private stops(): HTMLElement[] {
    return [...this.element.querySelectorAll<HTMLElement>(".term")];
  }
}
