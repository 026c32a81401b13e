import type { Tag } from "../drawing.js";
import { tag } from "./tag.js";
import type { Attributes } from "./tag.js";

/** The size of all text inside a plot, and the least distance between its lines. */
export const fontSize = 12;
export const lineHeight = 14;
/** How much wider text is in the heavier weight. */
export const bold = 1.13;

/** The width of some text, in pixels. */
export type Width = (text: string, size?: number) => number;

/** How much room text takes in the font that it will be shown in. */
export interface Measure extends Width {
  /** The height of a box that holds one line of a `label`, and the distance between its lines. */
  lineHeight: number;
}

/** How far a label's baseline is below its middle, in ems. */
const baseline = 0.35;

/** What a page measures with: widths, and how far its font reaches from the baseline, in ems. */
export interface PageMeasure {
  (text: string, size: number): number;
  ascent?: number;
  descent?: number;
}

export function measurer(page: PageMeasure): Measure {
  const { ascent = 0, descent = 0 } = page;
  const tall = Math.round(2 * fontSize * Math.max(ascent - baseline, descent + baseline));
  const width: Width = (text, size = fontSize) => page(text, size);
  return Object.assign(width, { lineHeight: Math.max(lineHeight, tall) });
}

/** Widths in ems, on the wide side of common sans-serif fonts so that labels stay apart. */
const widths: [RegExp, number][] = [
  [/\p{Mark}/u, 0],
  [/[ijlI.,:;'’|! ]/, 0.3],
  [/[frt()[\]/-]/, 0.39],
  [/[mwMW%@…—]/, 0.94],
  [/[A-Z&−+=<>]/, 0.72],
  [/[\u1100-\u11ff\u2e80-\u{10ffff}]/u, 1.05],
];

export const estimate: Measure = measurer((text, size) => {
  let ems = 0;
  for (const letter of text) ems += widths.find(([kind]) => kind.test(letter))?.[1] ?? 0.61;
  return ems * size;
});

/** How many of some letters fit in a width; at least one. */
function fitting(letters: string[], width: number, measure: Width, tail = ""): number {
  // No letter is narrower than two pixels, which bounds the search in a very long text.
  let [low, high] = [1, Math.min(letters.length, Math.ceil(width / 2))];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (measure(letters.slice(0, middle).join("") + tail) <= width) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function truncate(text: string, width: number, measure: Width): string {
  if (measure(text) <= width) return text;
  const letters = Array.from(text);
  const kept = letters.slice(0, fitting(letters, width, measure, "…"));
  return `${kept.join("").trimEnd()}…`;
}

/** Breaks text between words, or inside a word that is too long. The last line may be cut short. */
export function wrap(text: string, width: number, measure: Width, most = Infinity): string[] {
  const lines: string[] = [];
  let rest = text.replace(/[ \t\r\n]+/g, " ").trim();
  while (lines.length < most - 1 && measure(rest.slice(0, width + 1)) > width) {
    const letters = Array.from(rest.slice(0, width + 1));
    const head = letters.slice(0, fitting(letters, width, measure)).join("");
    const space = rest.lastIndexOf(" ", head.length);
    const cut = space > 0 ? space : head.length;
    lines.push(rest.slice(0, cut));
    rest = rest.slice(cut).trimStart();
  }
  return rest || !lines.length ? [...lines, truncate(rest, width, measure)] : lines;
}

export const widest = (texts: readonly string[], measure: Width): number =>
  texts.reduce((most, text) => Math.max(most, measure(text)), 0);

const rightToLeft = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** A plot runs left to right in any page, so a line in such a script sets its own direction. */
const directed = (line: string): string => (rightToLeft.test(line) ? `\u2068${line}\u2069` : line);

/** SVG text whose first line is centred on `y`. Text that was cut short keeps `full` as a title. */
export function label(
  lines: string | string[],
  x: number,
  y: number,
  look: Attributes = {},
  full?: string,
  leading = lineHeight,
): Tag {
  const all = [lines].flat();
  const cut = full !== undefined && all.at(-1)?.endsWith("…") && tag("title", {}, [full]);
  // The space at a break is kept for copying and searching, but would push a line off its anchor.
  const spans = all
    .map(directed)
    .flatMap<Tag | string>((line, i) =>
      i === 0
        ? line
        : [tag("tspan", { display: "none" }, [" "]), tag("tspan", { x, dy: leading }, [line])],
    );
  return tag("text", { ...look, x, y, dy: `${baseline}em` }, [...spans, cut]);
}

/** Where the first of some lines goes if they are to be centred on `y`. */
export const centred = (y: number, lines: string[], leading = lineHeight): number =>
  y - ((lines.length - 1) * leading) / 2;
