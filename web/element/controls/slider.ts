import type { SliderControl } from "../../engine/types.js";
import { html, setAttributes } from "../dom.js";
import { sliderText } from "./settings.js";
import type { Widget, WidgetContext } from "./widget.js";

export function slider({ locale, id, onInput }: WidgetContext): Widget<SliderControl> {
  const input = html("input", { id, type: "range" });
  // A screen reader has it from the input.
  const readout = html("span", { class: "readout", "aria-hidden": "true" });
  input.addEventListener("input", () => onInput(input.valueAsNumber));
  return {
    element: html("span", { class: "slider" }, input, readout),
    update(control) {
      const { min, max, step, value } = control;
      const text = sliderText(control, value, locale);
      setAttributes(input, { min, max, step, "aria-valuetext": text });
      if (input.valueAsNumber !== value) input.valueAsNumber = value;
      input.style.setProperty("--filled", String((value - min) / (max - min) || 0));
      readout.textContent = text;
      // The styles keep room for both ends, so that the track does not move under the pointer.
      readout.dataset.ends = [min, max].map((end) => sliderText(control, end, locale)).join("\n");
    },
  };
}
