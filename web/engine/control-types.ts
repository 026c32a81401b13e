/** A program's controls, and the values that set them. types.ts exports these too. */

/** A date is ISO text, as in the JSON form of a result. */
export type ControlScalar = number | string | boolean;

/**
 * Values for controls, by name. Text that spells an allowed value stands for it, and null gives a
 * control the author's value again.
 */
export type ControlValues = Readonly<
  Record<string, ControlScalar | Date | readonly (ControlScalar | Date)[] | null>
>;

interface ControlBase {
  name: string;
  label: string;
  /** In an article: the index of the section that declares it. */
  section?: number;
}

export interface ChoiceControl extends ControlBase {
  kind: "choice";
  /** A list, in the order of the options, if `multiple`. Null if there is nothing to choose. */
  value: ControlScalar | ControlScalar[] | null;
  /** `date` marks a value that is a date. Its label, like a number's, is in no one language. */
  options: { value: ControlScalar; label: string; date?: true }[];
  multiple: boolean;
  buttons: boolean;
}

export interface SliderControl extends ControlBase {
  kind: "slider";
  value: number;
  min: number;
  max: number;
  step: number;
  format?: string;
  prefix?: string;
  suffix?: string;
}

export interface ToggleControl extends ControlBase {
  kind: "toggle";
  value: boolean;
}

export type Control = ChoiceControl | SliderControl | ToggleControl;
