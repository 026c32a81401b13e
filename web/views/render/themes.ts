/** The theme's colours as CSS, for browsers with and without `light-dark()` and `color-mix()`. */
import { blends, themeColour, tokens } from "../base/theme.js";

type Pair = readonly [light: string, dark: string];

/**
 * Gives custom properties their light or dark value on `selector`. They follow the `color-scheme`
 * where the browser can, and otherwise the nearest `data-theme` or the reader's system. Paper is white.
 */
export function themed(selector: string, pairs: Record<string, Pair>): string {
  const set = (value: (pair: Pair) => string): string =>
    Object.entries(pairs)
      .map(([name, pair]) => `${name}:${value(pair)}`)
      .join(";");
  const [light, dark] = [set((pair) => pair[0]), set((pair) => pair[1])];
  return `
:root,:host{${light}}
@media (prefers-color-scheme:dark){:root,:host{${dark}}}
[data-theme=light]{${light}}
[data-theme=dark]{${dark}}
@supports (color:light-dark(red,red)){${selector}{${set((pair) => `light-dark(${pair.join()})`)}}}
@media print{${selector}{${light};color-scheme:light!important}}`;
}

const selector = ":host,.limpid,.limpid-view";
const names = Object.keys({ ...tokens, ...blends });

const usual = names.map((name): [string, Pair] => [
  `--lv-usual-${name}`,
  [themeColour(name, "light"), themeColour(name, "dark")],
]);
const chosen = names.map((name) => `--lv-${name}:var(--limpid-${name},var(--lv-usual-${name}))`);
// Where it can, a blend follows the host's own colour for the series that it is made from.
const mixed = Object.entries(blends).map(
  ([name, [token, other]]) => `--lv-${name}:color-mix(in srgb,var(--lv-${token}),${other})`,
);

export const themeStyles = `${themed(selector, Object.fromEntries(usual))}
${selector}{${chosen.join(";")}}
@supports (color:color-mix(in srgb,red,red)){${selector}{${mixed.join(";")}}}`;
