import type { Locale } from "../locale/locale.js";
import { swatch } from "../views/index.js";
import { fromTag, html } from "./dom.js";

/** Says what each highlight means. It takes turns with a hint in one place, so nothing shifts. */
export class Key {
  readonly element: HTMLElement;
  readonly steering = html("input", { type: "checkbox" });
  /** The part that belongs with the cells, where the quiet highlight is seen. */
  readonly steeredEntry: HTMLElement;

  constructor(locale: Locale) {
    this.steeredEntry = html(
      "label",
      { class: "steering" },
      this.steering,
      html("span", { class: "steered-swatch" }, locale.say("keySteered")),
      html("span", {}, locale.say("keySteeredMeaning")),
    );
    const entry = (layer: "hover" | "pinned", emphasis: "primary" | "linked", name: string) =>
      html("span", {}, fromTag(swatch({ layer, emphasis })), name);
    const pair = (layer: "hover" | "pinned", name: string) =>
      html(
        "span",
        { class: layer },
        entry(layer, "primary", name),
        entry(layer, "linked", locale.say("keyLinked")),
      );
    const hint = matchMedia("(pointer: coarse)").matches ? "tapHint" : "hoverHint";
    this.element = html(
      "div",
      { class: "guide" },
      html("p", { class: "hint" }, locale.say(hint)),
      html(
        "div",
        { class: "key", role: "group", "aria-label": locale.say("key") },
        pair("hover", locale.say("keyHovered")),
        pair("pinned", locale.say("keyPinned")),
      ),
    );
  }

  show(shown: boolean): void {
    this.element.classList.toggle("keyed", shown);
  }
}
