import type { Explanation, Session } from "../engine/types.js";
import { isEmpty } from "../interaction/ids.js";
import { Latest } from "../interaction/latest.js";
import type { Selections } from "../interaction/selections.js";
import type { Locale } from "../locale/locale.js";
import { button, html, place } from "./dom.js";
import { Formulas } from "./formulas.js";
import type { Sheets } from "./pane/sheets.js";
import { summaryOf } from "./errors.js";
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
  private readonly formulas: Formulas;
  private readonly explanations = new Latest((error) => this.formulas.say(summaryOf(error)));

  /** Unless `unasked`, it waits for the reader, since the first explanation runs the program again. */
  constructor(
    private readonly session: Session,
    private readonly selections: Selections,
    sheets: Sheets,
    tooltip: Tooltip,
    private unasked: boolean,
    readonly locale: Locale,
  ) {
    this.formulas = new Formulas(session, selections, sheets, tooltip);
  }

  /** `summary` says what is pinned, for when that is not one mark. */
  show(subject: Subject | undefined, summary: string): void {
    const { element, formulas } = this;
    const head = (title: Node, detail: string) =>
      html("p", { class: "name" }, title, html("span", {}, detail));
    this.explanations.drop();
    // Shrinking would pull the table below from under a reader who has just clicked on a cell.
    const keepsPlace = !element.hidden && !isEmpty(this.selections.pinned.picked);
    place(element, { "min-height": keepsPlace ? element.offsetHeight : 0 });
    element.hidden = !subject && !keepsPlace;
    formulas.say(
      subject ? "Working it out…" : "Pin one mark or number to see how it was computed.",
    );
    if (subject && !this.unasked) {
      const ask = () => {
        this.unasked = true;
        this.show(subject, summary);
      };
      element.replaceChildren(head(button({}, ask, question), subject.title));
      return;
    }
    const focused = element.matches(":focus-within");
    element.replaceChildren(
      subject ? head(html("b", {}, question), subject.title) : html("p", {}, summary),
      formulas.element,
    );
    if (!subject) return;
    const lineFor = async ({ id, name }: Subject["outputs"][number]) => ({
      name,
      explanation: await this.session.explain(id),
    });
    this.explanations.ask(
      () => Promise.all(subject.outputs.map(lineFor)),
      (lines) => {
        // Beside the principal value, one that the author simply wrote down is not worth a line.
        formulas.show(
          lines.filter((line, index) => !index || !isConstant(line.explanation)),
          focused,
        );
        place(element, { "min-height": 0 });
      },
    );
  }
}

function isConstant({ ref, id }: Explanation): boolean {
  return ref === undefined && id === undefined;
}
