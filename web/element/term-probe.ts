import type { Explanation, Ids, Session } from "../engine/types.js";
import { exactText } from "../explain/text.js";
import { noIds } from "../interaction/ids.js";
import { Latest } from "../interaction/latest.js";
import type { Selections } from "../interaction/selections.js";
import type { Locale } from "../locale/locale.js";
import type { Sheets } from "./pane/sheets.js";
import type { Tooltip } from "./tooltip.js";

export interface ProbeContext {
  session: Session;
  selections: Selections;
  sheets: Sheets;
  tooltip: Tooltip;
  locale: Locale;
}

/** Lights the cells of the term that the reader points at, and gives its exact value. */
export class TermProbe {
  private readonly probes = new Latest(() => this.leave());
  private over?: Element | undefined;

  constructor(private readonly context: ProbeContext) {}

  enter(element: Element, { id, ref, value }: Explanation): void {
    const { session, selections, sheets, tooltip, locale } = this.context;
    this.leave();
    this.over = element;
    element.classList.add("over");
    this.probes.ask(
      async (): Promise<[Ids, string?]> =>
        id === undefined
          ? [ref === undefined ? noIds : await session.inputsOf(ref)]
          : [Uint32Array.of(id), await sheets.describe(id)],
      ([inputs, title]) => {
        const anchor = () => element.getClientRects()[0] ?? element.getBoundingClientRect();
        tooltip.show({ title, fields: [["", exactText(value, locale)]] }, anchor);
        selections.hover.pick({ inputs, outputs: noIds }, false);
      },
    );
  }

  leave(): void {
    if (!this.over) return;
    this.over.classList.remove("over");
    this.over = undefined;
    this.probes.drop();
    this.context.tooltip.hide();
    // The pointer may have gone straight on to a mark or a cell, whose hover this must not undo.
    this.context.selections.hover.withdraw();
  }
}
