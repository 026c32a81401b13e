import type { Control } from "../../engine/types.js";
import type { Locale } from "../../locale/locale.js";

/** The form elements of one control. They last, so that the focus and a drag outlive a change. */
export interface Widget<Kind extends Control = Control> {
  readonly element: HTMLElement;
  update(control: Kind): void;
}

export interface WidgetContext {
  locale: Locale;
  /** For its principal input, which the control's label is for. */
  id: string;
  onInput: (value: Control["value"]) => void;
}
