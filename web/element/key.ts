import { swatch } from "../views/index.js";
import { fromTag, html } from "./dom.js";

/** Says what each highlight means. It takes turns with a hint in one place, so nothing shifts. */
export class Key {
  readonly element: HTMLElement;
  readonly steering = html("input", { type: "checkbox" });
  /** The part that belongs with the cells, where the quiet highlight is seen. */
  readonly steeredEntry = html(
    "label",
    { class: "steering" },
    this.steering,
    html("span", { class: "steered-swatch" }, "Steered"),
    html("span", {}, "can change a value without feeding it"),
  );

  constructor() {
    const entry = (layer: "hover" | "pinned", emphasis: "primary" | "linked", name: string) =>
      html("span", {}, fromTag(swatch({ layer, emphasis })), name);
    const pair = (layer: "hover" | "pinned", name: string) =>
      html(
        "span",
        { class: layer },
        entry(layer, "primary", name),
        entry(layer, "linked", "linked"),
      );
    const verb = matchMedia("(pointer: coarse)").matches ? "Tap" : "Hover or click";
    this.element = html(
      "div",
      { class: "guide" },
      html("p", { class: "hint" }, `${verb} to see what is linked`),
      html(
        "div",
        { class: "key", role: "group", "aria-label": "Key" },
        pair("hover", "Hovered"),
        pair("pinned", "Pinned"),
      ),
    );
  }

  show(shown: boolean): void {
    this.element.classList.toggle("keyed", shown);
  }
}
