import type { Locale } from "../locale/locale.js";
import { swatch } from "../views/index.js";
import { button, type Child, fromTag, html, icon } from "./dom.js";
import { isAbort, isOutOfMemory, summaryOf } from "./errors.js";

/** What a live figure has to tell its reader. Each part is empty until then. */
export class Notices {
  private readonly trouble = html("p", { class: "refusal", role: "alert" });
  private readonly note = html("div", { class: "notice", role: "status" });
  /** Says that the figure is not showing the published data. */
  private readonly edited = html("div", { class: "edited" });
  readonly element = html("div", { class: "notices" }, this.trouble, this.note, this.edited);

  /** `refocus` takes the focus from a button here that is going. */
  constructor(
    private readonly locale: Locale,
    readonly refocus: () => void,
  ) {}

  /** Whether there is nothing to see, here or in what else has been put in `element`. */
  get silent(): boolean {
    return [...this.element.children].every((part) => part.matches(":empty, [hidden]"));
  }

  readonly report = (error: unknown): void => {
    if (isAbort(error)) return;
    const { locale, trouble } = this;
    trouble.textContent = isOutOfMemory(error) ? locale.say("outOfMemory") : summaryOf(error);
  };

  clearTrouble(): void {
    this.trouble.textContent = "";
  }

  /** Shows a note until the reader dismisses it. With no parts it takes the last one away. */
  tell(...parts: Child[]): void {
    const label = this.locale.say("dismiss");
    const dismiss = button({ "aria-label": label, title: label }, () => this.tell(), icon("close"));
    const paragraphs = parts.map((part) => html("p", {}, part));
    this.replace(this.note, parts.length ? [html("div", {}, ...paragraphs), dismiss] : []);
  }

  /** `marks` is how many differ, if that is known. Returns the notice's words, to be spoken. */
  showEdits(cells: number, marks: number | undefined, reset: () => void): string {
    const { locale } = this;
    const title = html("b", {}, locale.say("edited"));
    const effect = marks
      ? [fromTag(swatch("changed")), locale.say("marksChanged", { n: marks })]
      : [marks === 0 ? locale.say("noMarkChanged") : ""];
    const cause = ` ${locale.say("editedCells", { n: cells })} `;
    const text = html("p", {}, title, cause, html("span", { class: "effect" }, ...effect));
    this.replace(this.edited, cells ? [text, button({}, reset, locale.say("reset"))] : []);
    return cells ? text.textContent : locale.say("originalShown");
  }

  private replace(part: HTMLElement, content: Node[]): void {
    const focused = part.matches(":focus-within");
    part.replaceChildren(...content);
    if (focused) this.refocus();
  }
}
