import type { ToggleControl } from "../../engine/types.js";
import { html } from "../dom.js";
import type { Widget, WidgetContext } from "./widget.js";

export function toggle({ id, onInput }: WidgetContext): Widget<ToggleControl> {
  const input = html("input", { id, type: "checkbox", class: "switch" });
  input.addEventListener("change", () => onInput(input.checked));
  return { element: input, update: ({ value }) => (input.checked = value) };
}
