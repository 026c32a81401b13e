import { button, html, icon } from "../dom.js";
import { mostNamed, type Option, optionText } from "./settings.js";
import type { WidgetContext } from "./widget.js";

/** The chosen options of a choice of several, each a button that removes it. */
export class Chips {
  readonly element = html("span", { class: "chips" });
  private chosen: Option[] = [];
  private unfolded = false;

  /** `next` takes the focus when the chip that had it was the last. */
  constructor(
    private readonly context: WidgetContext,
    private readonly next: HTMLElement,
  ) {}

  show(chosen: Option[]): void {
    if (chosen.length === this.chosen.length && chosen.every((one, i) => one === this.chosen[i]))
      return;
    this.chosen = chosen;
    this.render();
  }

  private render(): void {
    const { element, chosen } = this;
    const { locale, onInput } = this.context;
    const focused = [...element.children].findIndex((chip) => chip.matches(":focus"));
    const many = chosen.length > mostNamed;
    const named = many && !this.unfolded ? chosen.slice(0, mostNamed / 2) : chosen;
    const made = named.map((option) => {
      const text = optionText(option, locale);
      const remove = () =>
        onInput(chosen.flatMap((other) => (other === option ? [] : other.value)));
      const label = locale.say("removeOption", { option: text });
      return button({ "aria-label": label }, remove, html("span", {}, text), icon("close"));
    });
    const unfold = () => {
      this.unfolded = true;
      this.render();
    };
    const n = chosen.length - named.length;
    if (n) made.push(button({ class: "plain" }, unfold, locale.say("moreChosen", { n })));
    if (many) made.push(button({ class: "plain" }, () => onInput([]), locale.say("removeAll")));
    element.replaceChildren(...made);
    if (focused >= 0) (made[focused] ?? this.next).focus({ preventScroll: true });
  }
}
