import type { LegendEntry } from "../base/block.js";
import { counted } from "../base/format.js";
import { segment, tag } from "../base/tag.js";
import type { Picture } from "../base/tag.js";
import { coloured } from "../base/theme.js";
import type { Colour } from "../base/theme.js";

const mostEntries = 36;

export const squareGlyph = (ink: Colour): Picture => ({
  width: 11,
  height: 11,
  content: [tag("rect", { ...coloured(ink, "lv-fill"), width: 11, height: 11, rx: 2 })],
});

export const dotGlyph = (ink: Colour, r = 4.5): Picture => ({
  width: 2 * r,
  height: 2 * r,
  content: [tag("circle", { ...coloured(ink, "lv-fill"), cx: r, cy: r, r })],
});

export const lineGlyph = (ink: Colour, dashes: string | undefined): Picture => ({
  width: 20,
  height: 10,
  content: [
    segment(1, 5, 19, 5, {
      ...coloured(ink, "lv-line"),
      "stroke-width": dashes ? 2 : 2.5,
      "stroke-dasharray": dashes,
    }),
  ],
});

/** An entry for each named series. A legend longer than its chart helps nobody, so it stops. */
export function seriesLegend(
  names: readonly string[],
  glyph: (series: number) => Picture,
): LegendEntry[] {
  const named = names.flatMap((label, series) => (label ? [{ label, series }] : []));
  const entries = named
    .slice(0, mostEntries)
    .map(({ label, series }) => ({ label, glyph: glyph(series) }));
  const more = named.length - entries.length;
  return more ? [...entries, { label: `and ${counted(more, "other")}` }] : entries;
}

export const heading = (title: string | undefined): LegendEntry[] =>
  title ? [{ label: title }] : [];
