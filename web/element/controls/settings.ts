/** Controls' values as a reader sees them. It needs no page, so `limpid build` can use it too. */
import type { ChoiceControl, Control, ControlScalar, SliderControl } from "../../engine/types.js";
import type { Locale } from "../../locale/locale.js";
import { dateText, exactNumber, numberText } from "../../views/base/format.js";

/** A list of more chosen options than this is cut short. */
export const mostNamed = 8;

export type Option = ChoiceControl["options"][number];

/** A label that the author did not write is the value itself, which follows the language. */
export function optionText({ value, label, date }: Option, locale: Locale): string {
  if (label !== String(value)) return label;
  if (date) return dateText(Date.parse(label), locale);
  return typeof value === "number" ? numberText(value, locale) : label;
}

export function chosenValues({ value }: Pick<ChoiceControl, "value">): ControlScalar[] {
  return value === null ? [] : [value].flat();
}

/** Every value has the decimals of the step, so that the text keeps still under a drag. */
export function sliderText(slider: SliderControl, value: number, locale: Locale): string {
  const { min, max, step, format, prefix = "", suffix = "" } = slider;
  const decimals = (number: number) => {
    const [, fraction = "", exponent = 0] =
      /(?:\.(\d+))?(?:e(.+))?$/.exec(exactNumber(number)) ?? [];
    return Math.max(0, Math.min(20, fraction.length - Number(exponent)));
  };
  const places = Math.max(decimals(step), decimals(min), decimals(value));
  const digits = format
    ? locale.format(format)(value)
    : locale.digits(value.toFixed(places), Math.max(-min, max) >= 1e4);
  return locale.isolate(prefix + digits + suffix);
}

export function settingText(control: Control, locale: Locale): string {
  if (control.kind === "slider") return sliderText(control, control.value, locale);
  if (control.kind === "toggle") return locale.say(control.value ? "toggleOn" : "toggleOff");
  const chosen = new Set(chosenValues(control));
  const options = control.options.filter(({ value }) => chosen.has(value));
  if (options.length > mostNamed && options.length === control.options.length)
    return locale.say("allChosen");
  const texts = options.map((option) => optionText(option, locale));
  if (texts.length > mostNamed)
    texts.splice(
      mostNamed - 1,
      Infinity,
      locale.say("moreChosen", { n: texts.length - mostNamed + 1 }),
    );
  return texts.length ? locale.list(texts) : locale.say("nothingChosen");
}

/** "Town: Ash · Rate: 2%", or nothing if there are no controls. */
export function settingsNote(controls: readonly Control[], locale: Locale): string {
  const one = (control: Control) =>
    locale.say("setting", { label: control.label, value: settingText(control, locale) });
  return controls.map(one).join(" · ");
}
