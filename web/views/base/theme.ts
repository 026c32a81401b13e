import { color, lab, rgb } from "d3-color";
import type { Cursor } from "./cursor.js";
import type { Attributes } from "./tag.js";

export type Theme = "light" | "dark";

/** Light and dark. They stay apart under each of the three kinds of colour blindness. */
const palette: [string, string][] = [
  ["#1e68b4", "#4f97ea"],
  ["#df6f1a", "#f08c3a"],
  ["#2fa174", "#49d19a"],
  ["#a83373", "#c4406e"],
  ["#74c3ff", "#a6d0fd"],
  ["#e2bc2a", "#ffed6f"],
  ["#4f2c7c", "#6b58d1"],
  ["#7d4a14", "#a3702e"],
  ["#ef96b3", "#ffc1d8"],
  ["#324248", "#7f8e98"],
];
export const paletteSize = palette.length;

/** Each is `--limpid-NAME` to the host page, and `--lv-NAME` once the default is filled in. */
export const tokens: Record<string, [light: string, dark: string]> = {
  ink: ["#1b1f24", "#e9ecf0"],
  muted: ["#59626d", "#a2abb6"],
  grid: ["#1b1f241c", "#e9ecf01f"],
  axis: ["#7d8692", "#7f8995"],
  faint: ["#bcc3cc", "#565f6b"],
  land: ["#dfe3e8", "#2d333c"],
  "no-data": ["#c5cad1", "#464d57"],
  border: ["#59626d66", "#a2abb659"],
  background: ["#ffffff", "#14171c"],
  surface: ["#f4f6f8", "#1f242b"],
  hover: ["#ffd84a", "#7a6212"],
  "hover-edge": ["#7a5600", "#ffd84a"],
  pinned: ["#11151a", "#ffffff"],
  changed: ["#b0189b", "#ff8ae8"],
  ...Object.fromEntries(palette.map((pair, i) => [`series-${String(i + 1)}`, pair])),
};

/** Past the palette, series take its tints and then its shades: half of it, half of another. */
export const blends: Record<string, [token: string, other: string]> = Object.fromEntries(
  ["#ffffff", "#30343a"].flatMap((other, round) =>
    palette.map((_, i) => [
      `series-${String((round + 1) * paletteSize + i + 1)}`,
      [`series-${String(i + 1)}`, other],
    ]),
  ),
);

/** The colour part of the way from one to another. */
export function mix(from: string, to: string, part: number): string {
  const [a, b] = [rgb(from), rgb(to)];
  const between = (channel: "r" | "g" | "b"): number =>
    a[channel] + (b[channel] - a[channel]) * part;
  return rgb(between("r"), between("g"), between("b")).formatHex();
}

export function themeColour(property: string, theme: Theme): string {
  const name = property.replace("--lv-", "");
  const blend = blends[name];
  if (blend) return mix(themeColour(blend[0], theme), blend[1], 0.5);
  return tokens[name]?.[theme === "dark" ? 1 : 0] ?? "none";
}

/** A colour: one of the theme's custom properties, or CSS of the author's. */
export type Colour = string;

export const isToken = (colour: Colour): boolean => colour.startsWith("--");

export const seriesColour = (index: number): Colour =>
  `--lv-series-${String((index % (paletteSize * 3)) + 1)}`;

/** Sets an element's `currentColor`, along with its other classes. */
export function coloured(colour: Colour, classes?: string): Attributes {
  if (!isToken(colour)) return { class: classes, color: colour };
  return { class: `${classes ? `${classes} ` : ""}${colour.replace("--lv-", "lv-in-")}` };
}

/** The look of text that stands on a colour: black or white, whichever reads in each theme. */
export function textOn(colour: Colour): Attributes {
  const pale = (theme: Theme): boolean =>
    !(lab(isToken(colour) ? themeColour(colour, theme) : colour).l <= 52);
  if (pale("light") === pale("dark")) return { fill: pale("light") ? "#000000" : "#ffffff" };
  return { class: pale("light") ? "lv-text" : "lv-inverse" };
}

/** Black and white mean the text and the page, so that they still work in the dark theme. */
const themedColours = new Map([
  ["black", "--lv-ink"],
  ["white", "--lv-background"],
  ["muted", "--lv-faint"],
  ["grid", "--lv-grid"],
]);

/** Anything that could fetch, such as `url(...)`, is not a colour. */
export function readColour(at: Cursor): Colour {
  const { value } = at;
  if (value.kind === "number" && Number.isInteger(value.value) && value.value > 0) {
    return seriesColour(value.value - 1);
  }
  if (value.kind === "text") {
    const themed = themedColours.get(value.value);
    if (themed) return themed;
    const modern = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch))\([-\w\s.,%/]+\)$/.test(value.value);
    if (modern || color(value.value)) return value.value;
  }
  return at.expected('a colour, such as "#1f6cb8", "teal" or a palette number from 1');
}
