import { formula, type Term, valueText } from "../engine/formula.js";
import type { Explanation, Ids, Session } from "../engine/types.js";
import { noIds, nothing } from "../interaction/ids.js";
import { Latest } from "../interaction/latest.js";
import type { Selections } from "../interaction/selections.js";
import type { Description } from "../views/drawing.js";
import { button, html } from "./dom.js";
import type { Sheets } from "./pane/sheets.js";
import { summaryOf } from "./status.js";
import type { Tooltip } from "./tooltip.js";

/** A pinned mark: what to call it, and its scalars with their names, the principal one first. */
export interface Subject {
  title: string;
  outputs: { id: number; name: string }[];
}

const question = "How was this computed?";

/** The panel that shows how a pinned mark was computed. */
export class Explainer {
  readonly element = html("div", {
    class: "explainer",
    role: "group",
    "aria-label": question,
    hidden: true,
  });
  private readonly body = html("div", { class: "formulas" });
  private readonly explanations = new Latest((error) =>
    this.body.replaceChildren(summaryOf(error)),
  );
  private readonly probes = new Latest(() => this.leave());
  private readonly terms = new WeakMap<Element, Term>();
  private lines: { name: string; explanation: Explanation }[] = [];

  constructor(
    private readonly session: Session,
    private readonly selections: Selections,
    private readonly sheets: Sheets,
    private readonly tooltip: Tooltip,
  ) {
    const on = this.body.addEventListener.bind(this.body);
    on("pointerover", (event) => this.enter(event.target as Element));
    on("focusin", (event) => this.enter(event.target as Element));
    on("pointerleave", (event) => event.pointerType === "touch" || this.leave());
    on("focusout", () => this.leave());
    on("keydown", (event) => this.move(event));
  }

  /** Unless `atOnce`, the reader has to ask: the first explanation runs the program again. */
  show(subject: Subject | undefined, atOnce: boolean, onAsk: () => void): void {
    if (this.body.querySelector(".over")) this.leave();
    this.explanations.drop();
    this.element.hidden = !subject;
    if (!subject) return this.element.replaceChildren();
    const head = (title: Node) =>
      html("p", { class: "name" }, title, html("span", {}, subject.title));
    if (!atOnce) return this.element.replaceChildren(head(button({}, onAsk, question)));
    this.body.replaceChildren("Working it out…");
    this.element.replaceChildren(head(html("b", {}, question)), this.body);
    this.explanations.ask(
      () =>
        Promise.all(
          subject.outputs.map(async ({ id, name }) => ({
            name,
            explanation: await this.session.explain(id),
          })),
        ),
      (lines) => {
        // Beside the principal value, one that the author simply wrote down is not worth a line.
        this.lines = lines.filter(({ explanation: e }, i) => !i || (e.ref ?? e.id) !== undefined);
        this.render();
      },
    );
  }

  private render(focus?: Explanation): void {
    const lines = this.lines.map(({ name, explanation }) => {
      const { op = explanation.folded?.op, value, id } = explanation;
      const line = html("p", {}, this.term(formula(explanation)));
      if (name && this.lines.length > 1) line.prepend(html("small", {}, name));
      if (op === undefined) {
        const source =
          id === undefined ? "does not come from the data" : `is read from ${this.source(id)}`;
        line.append(html("span", { class: "source" }, ` ${source}`));
      } else if (op !== "when") {
        line.append(
          typeof value === "boolean" ? " is " : " = ",
          html("b", { title: JSON.stringify(value) }, valueText(value)),
        );
      }
      return line;
    });
    this.body.replaceChildren(...lines);
    const stops = this.stops();
    const opened = stops.find((stop) => this.terms.get(stop)?.explanation === focus);
    const first = opened ?? stops[0];
    if (first) first.tabIndex = 0;
    opened?.focus({ preventScroll: true });
  }

  private term(term: Term): HTMLElement {
    const { explanation, parts, closed } = term;
    const children = parts.map((part) =>
      typeof part === "string"
        ? part.replace(/^ \* $/, " × ").replace(/^ - $/, " − ")
        : this.term(part),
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
    this.terms.set(element, term);
    return element;
  }

  private open(explanation: Explanation): void {
    const { folded, ref } = explanation;
    this.explanations.ask(
      async () => (folded && ref !== undefined ? this.session.expand(ref) : explanation),
      (opened) => {
        Object.assign(explanation, opened, { folded: undefined, terms: undefined });
        this.render(explanation);
      },
    );
  }

  private enter(target: Element): void {
    const element = target.closest(".term");
    const explanation = element && this.terms.get(element)?.explanation;
    this.leave();
    if (!element || !explanation) return;
    element.classList.add("over");
    const { id, ref, value } = explanation;
    const description: Description = {
      title: id === undefined ? undefined : this.source(id),
      fields: [
        [
          "Value",
          typeof value === "number" ? String(Number(value.toPrecision(15))) : valueText(value),
        ],
      ],
    };
    this.tooltip.show(
      description,
      () => element.getClientRects()[0] ?? element.getBoundingClientRect(),
    );
    this.probes.ask(
      async (): Promise<Ids> =>
        id !== undefined
          ? Uint32Array.of(id)
          : ref !== undefined
            ? this.session.inputsOf(ref)
            : noIds,
      (inputs) => this.selections.hover.pick({ inputs, outputs: noIds }, false),
    );
  }

  private leave(): void {
    this.probes.drop();
    this.body.querySelector(".over")?.classList.remove("over");
    this.tooltip.hide();
    this.selections.hover.pick(nothing);
  }

  /** The panel is one tab stop, and arrow keys go from term to term. */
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
    return [...this.body.querySelectorAll<HTMLElement>(".term")];
  }

  /** Such as "methane, row 53, emissions". */
  private source(id: number): string {
    const sheet = this.sheets.holding(id);
    if (!sheet) return "the data";
    const column = sheet.columns[sheet.columnOf(id)]?.name ?? "";
    const row = `row ${sheet.label(sheet.rowOf(id))}`;
    const { name } = sheet.dataset;
    return /^\d+$/.test(column)
      ? `${name}, ${row}, column ${column}`
      : `${name}, ${row}, ${column}`;
  }
}
