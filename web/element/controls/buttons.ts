import type { ChoiceControl } from "../../engine/types.js";
import { html } from "../dom.js";
import { chosenValues, type Option, optionText } from "./settings.js";
import type { Widget, WidgetContext } from "./widget.js";

/** A choice as radio buttons, or as check boxes for several. */
export function buttons({ locale, id, onInput }: WidgetContext): Widget<ChoiceControl> {
  const element = html("span", { class: "options", "aria-labelledby": `${id}-label` });
  let inputs: HTMLInputElement[] = [];
  let listed: Option[] | undefined;

  const list = ({ options, multiple }: ChoiceControl) => {
    const focused = inputs.findIndex((input) => input.matches(":focus"));
    const type = multiple ? "checkbox" : "radio";
    inputs = options.map(({ value }) => html("input", { type, name: id, value: String(value) }));
    element.setAttribute("role", multiple ? "group" : "radiogroup");
    element.replaceChildren(
      ...options.map((option, index) =>
        html("label", {}, inputs[index] ?? "", html("span", {}, optionText(option, locale))),
      ),
    );
    element.onchange = () => {
      const values = options.filter((_, index) => inputs[index]?.checked).map(({ value }) => value);
      onInput(multiple ? values : (values[0] ?? null));
    };
    inputs[focused]?.focus({ preventScroll: true });
  };

  return {
    element,
    update(control) {
      if (control.options !== listed) list(control);
      listed = control.options;
      const chosen = chosenValues(control);
      listed.forEach(({ value }, index) => {
        const input = inputs[index];
        if (input) input.checked = chosen.includes(value);
      });
    },
  };
}
