import type { Control } from "../../engine/types.js";
import type { Locale } from "../../locale/locale.js";
import { html, uniqueId } from "../dom.js";
import { buttons } from "./buttons.js";
import { Select } from "./select.js";
import { slider } from "./slider.js";
import { toggle } from "./toggle.js";
import type { Widget, WidgetContext } from "./widget.js";

function formOf(control: Control): "slider" | "toggle" | "buttons" | "select" {
  return control.kind !== "choice" ? control.kind : control.buttons ? "buttons" : "select";
}

const makers = { slider, toggle, buttons, select: (context: WidgetContext) => new Select(context) };

/** A control with its label, and the reason if its setting cannot be shown. */
export class Field {
  readonly element = html("span");
  private readonly id = uniqueId();
  private readonly label = html("label", { id: `${this.id}-label`, class: "label" });
  private readonly refusal = html("span", { class: "refusal", role: "alert" });
  private form?: string;
  private widget?: Widget;

  constructor(
    readonly name: string,
    private readonly locale: Locale,
    private readonly onInput: WidgetContext["onInput"],
  ) {}

  update(control: Control, refusal = ""): void {
    const { element, label, id, locale, onInput } = this;
    const form = formOf(control);
    if (form !== this.form || !this.widget) {
      this.form = form;
      this.widget = makers[form]({ locale, id, onInput });
      element.className = `field ${form}-field`;
      if (form !== "buttons") label.htmlFor = id;
      element.replaceChildren(label, this.widget.element, this.refusal);
    }
    label.textContent = control.label;
    this.widget.update(control);
    if (this.refusal.textContent !== refusal) this.refusal.textContent = refusal;
  }
}
