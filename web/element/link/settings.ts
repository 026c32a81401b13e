/** Controls' values as a link's text, and back. */
import { difference } from "d3-array";
import type { Control } from "../../engine/types.js";
import type { Controls } from "../controls/controls.js";
import type { LinkState } from "./format.js";

/** Nothing chosen is one empty text, which leaves a trace in the address. */
function textsOf(control: Control): string[] {
  const texts = [control.value ?? []].flat().map(String);
  return texts.length ? texts : [""];
}

const offeredBy = (control: Control | undefined): string[] | undefined =>
  control?.kind === "choice" && control.multiple
    ? control.options.map(({ value }) => String(value))
    : undefined;

const except = (texts: string[], others: string[]): string[] => [...difference(texts, others)];

/** Of a long list with most of its options chosen, those left out are written, under `NAME-`. */
export function writeSettings(controls: readonly Control[]): LinkState["settings"] {
  return new Map(
    controls.map((control) => {
      const texts = textsOf(control);
      const left = except(offeredBy(control) ?? [], texts);
      if (!offeredBy(control) || texts.length <= Math.max(8, left.length))
        return [control.name, texts];
      return [`${control.name}-`, left.length ? left : [""]];
    }),
  );
}

/**
 * Sets the controls one by one, since each may decide what a later one offers. Returns those
 * settings that it had to pass over.
 */
export async function restoreSettings(
  controls: Controls,
  settings: LinkState["settings"],
): Promise<{ label: string; value: string }[]> {
  const names = controls.shown.map(({ name }) => name);
  const ignored = [];
  for (const name of new Set([
    ...names,
    ...[...settings.keys()].map((key) => key.replace(/-$/, "")),
  ])) {
    const control = controls.shown.find((other) => other.name === name);
    const [offered, left] = [offeredBy(control), settings.get(`${name}-`)];
    const texts = left && offered ? except(offered, left) : (settings.get(name) ?? left);
    if (!texts || (control && textsOf(control).join("\n") === texts.join("\n"))) continue;
    let [value, unfit]: [string | string[], string[]] = [texts[0] ?? "", []];
    if (offered) {
      const missing = except(texts, offered);
      [value, unfit] = [except(texts, missing), missing.filter(Boolean)];
    }
    const usable = control && (value.length || !unfit.length);
    if (
      !usable ||
      !(await controls.set({ [name]: value }).then(
        () => true,
        () => false,
      ))
    )
      unfit = texts;
    if (unfit.length) ignored.push({ label: control?.label ?? name, value: unfit.join(", ") });
  }
  return ignored;
}
