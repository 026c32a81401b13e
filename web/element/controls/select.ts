import type { ChoiceControl } from "../../engine/types.js";
import { html, icon } from "../dom.js";
import { Chips } from "./chips.js";
import { Search } from "./search.js";
import { chosenValues, type Option, optionText } from "./settings.js";
import type { Widget, WidgetContext } from "./widget.js";

/** A list with more options than this can be searched. */
const mostUnsearched = 12;

/** A choice as a `<select>`. For several, it adds to a row of those chosen, which a click removes. */
export class Select implements Widget<ChoiceControl> {
  readonly element: HTMLElement;
  private readonly select: HTMLSelectElement;
  /** Sizes the `<select>` to what it shows, where it would be as wide as its longest option. */
  private readonly box: HTMLElement;
  private readonly chips: Chips;
  private readonly search: Search;
  private control?: ChoiceControl;

  constructor(private readonly context: WidgetContext) {
    const select = (this.select = html("select", { id: context.id }));
    this.box = html("span", { class: "select" }, select, icon("down"));
    this.chips = new Chips(context, select);
    this.search = new Search(context, (option) => this.choose(option));
    this.element = html(
      "span",
      { class: "choice" },
      this.chips.element,
      html("span", { class: "picker" }, this.box),
    );
    select.addEventListener("change", () => {
      this.choose(this.control?.options[select.selectedIndex - Number(this.control.multiple)]);
    });
    select.addEventListener("keydown", (event) => {
      // These keys change a closed list at once, which here would add each option passed over.
      const typed = /^\S$/u.test(event.key) ? event.key : "";
      const steps = typed || /^(Arrow|Page|Home|End)/.test(event.key);
      if (!this.control?.multiple || !steps || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.search.open(select, typed);
    });
  }

  update(control: ChoiceControl): void {
    const { locale } = this.context;
    const { select } = this;
    const { options, multiple } = control;
    const chosen = new Set(chosenValues(control));
    if (options !== this.control?.options) {
      select.replaceChildren(
        multiple ? html("option", { value: "" }, locale.say("addOption")) : "",
      );
      for (const option of options)
        select.append(html("option", { value: String(option.value) }, optionText(option, locale)));
    }
    this.control = control;
    this.element.classList.toggle("several", multiple);
    select.disabled = !options.length;
    select.selectedIndex = multiple ? 0 : options.findIndex(({ value }) => chosen.has(value));
    this.box.dataset.text = select.selectedOptions[0]?.text ?? "";
    const { button, popup } = this.search;
    button.hidden = options.length <= mostUnsearched;
    if ((multiple || !button.hidden) && !popup.parentNode) this.box.after(button, popup);
    this.search.offer(
      multiple ? options.filter(({ value }) => !chosen.has(value)) : options,
      multiple,
    );
    if (!multiple) return;
    options.forEach(({ value }, index) => {
      select.options[index + 1]?.toggleAttribute("disabled", chosen.has(value));
    });
    this.chips.show(options.filter(({ value }) => chosen.has(value)));
  }

  private choose(option: Option | undefined): void {
    const { control } = this;
    if (!control || !option) return;
    const { value } = option;
    this.context.onInput(control.multiple ? [...chosenValues(control), value] : value);
  }
}
