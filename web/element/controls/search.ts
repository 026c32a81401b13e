import { button, html, icon, place, scaleOf, setAttributes } from "../dom.js";
import { type Option, optionText } from "./settings.js";
import type { WidgetContext } from "./widget.js";

const mostListed = 200;
const margin = 8;

/** Without case or accents, so that "cote" finds "Côte d'Ivoire". */
const folded = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A box that narrows a choice's options as the reader types. The focus stays in it throughout. */
export class Search {
  readonly button: HTMLElement;
  readonly popup: HTMLElement;
  private readonly input: HTMLInputElement;
  private readonly list: HTMLElement;
  private readonly note = html("span", { class: "note", role: "status" });
  private options: Option[] = [];
  private matches: Option[] = [];
  private active = 0;
  private staysOpen = false;
  private opener?: HTMLElement;

  constructor(
    private readonly context: WidgetContext,
    private readonly onChoose: (option: Option) => void,
  ) {
    const { id, locale } = context;
    const label = locale.say("searchOptions");
    const named = { "aria-label": label, "aria-describedby": `${id}-label` };
    const toggle = () => (this.popup.hidden ? this.open(this.button) : this.close(true));
    const attributes = { ...named, title: label, "aria-expanded": "false" };
    this.button = button(attributes, toggle, icon("search"));
    this.list = html("span", { id: `${id}-list`, role: "listbox", "aria-label": label });
    this.input = html("input", {
      ...named,
      type: "search",
      role: "combobox",
      placeholder: label,
      autocomplete: "off",
      spellcheck: "false",
      "aria-expanded": "true",
      "aria-autocomplete": "list",
      "aria-controls": this.list.id,
    });
    this.popup = html("span", { class: "search", hidden: true }, this.input, this.list, this.note);

    this.input.addEventListener("input", () => this.narrow());
    this.input.addEventListener("keydown", (event) => this.press(event));
    this.input.addEventListener("blur", () => this.close(false));
    for (const part of [this.popup, this.button]) {
      part.addEventListener("mousedown", (event) => {
        if (event.target !== this.input) event.preventDefault();
      });
    }
  }

  /** With `staysOpen`, the reader can go on to choose another. */
  offer(options: Option[], staysOpen: boolean): void {
    const changed = options.length !== this.options.length || options[0] !== this.options[0];
    [this.options, this.staysOpen] = [options, staysOpen];
    if (changed && !this.popup.hidden) this.narrow();
  }

  open(opener: HTMLElement, typed = ""): void {
    const { popup, input } = this;
    this.opener = opener;
    popup.hidden = false;
    this.button.setAttribute("aria-expanded", "true");
    input.value = typed;
    this.narrow();
    // A control in a sentence may stand at the very edge of the window.
    place(popup, { "--shift": 0 });
    const { left, right } = popup.getBoundingClientRect();
    const room = popup.ownerDocument.documentElement.clientWidth - margin;
    const shift = Math.max(margin - left, Math.min(0, room - right));
    place(popup, { "--shift": shift / scaleOf(popup).x });
    input.focus();
  }

  private close(refocus: boolean): void {
    if (refocus) this.opener?.focus({ preventScroll: true });
    this.popup.hidden = true;
    this.button.setAttribute("aria-expanded", "false");
  }

  /** Options that start with what was typed come first. */
  private narrow(): void {
    const { locale, id } = this.context;
    const wanted = folded(this.input.value.trim());
    const found = this.options
      .map((option) => ({ option, at: folded(optionText(option, locale)).indexOf(wanted) }))
      .filter(({ at }) => at >= 0)
      .sort((a, b) => Math.sign(a.at) - Math.sign(b.at));
    this.matches = found.slice(0, mostListed).map(({ option }) => option);
    this.list.replaceChildren(
      ...this.matches.map((option, index) => {
        const item = html("span", { id: `${id}-${index}`, role: "option" });
        item.append(optionText(option, locale));
        item.addEventListener("click", () => this.choose(option));
        return item;
      }),
    );
    this.list.hidden = !found.length;
    const n = found.length - this.matches.length;
    this.note.textContent = found.length ? "" : locale.say("noMatch");
    if (n) this.note.textContent = locale.say("moreMatches", { n });
    this.activate(0);
  }

  private activate(index: number): void {
    const { list } = this;
    list.children[this.active]?.removeAttribute("aria-selected");
    const item = list.children[(this.active = index)];
    item?.setAttribute("aria-selected", "true");
    item?.scrollIntoView({ block: "nearest" });
    setAttributes(this.input, { "aria-activedescendant": item?.id });
  }

  private press(event: KeyboardEvent): void {
    const { length } = this.matches;
    const step = { ArrowDown: 1, ArrowUp: length - 1 }[event.key];
    if (event.isComposing) return;
    if (step !== undefined) this.activate((this.active + step) % length || 0);
    else if (event.key === "Enter") this.choose(this.matches[this.active]);
    else if (event.key === "Escape") this.close(true);
    else return;
    // The figure takes an Escape that nobody has dealt with as an order to clear its pins.
    event.preventDefault();
  }

  private choose(option: Option | undefined): void {
    if (!option) return;
    this.input.value = "";
    if (!this.staysOpen) this.close(true);
    this.onChoose(option);
  }
}
