/** The small pictures in a legend. */
import { segment, tag } from "../../base/tag.js";
import type { Picture } from "../../base/tag.js";
import { coloured } from "../../base/theme.js";
import type { Colour } from "../../base/theme.js";
import { pathData } from "../paint/outline.js";
import { symbolOutline } from "../paint/symbols.js";
import type { SymbolName } from "../paint/symbols.js";

export const squareGlyph = (colour: Colour, opacity?: number): Picture => ({
  width: 11,
  height: 11,
  content: [
    tag("rect", {
      ...coloured(colour, "lv-fill"),
      width: 11,
      height: 11,
      rx: 2,
      "fill-opacity": opacity,
    }),
  ],
});

export function dotGlyph(colour: Colour, r = 4.5, symbol: SymbolName = "circle"): Picture {
  const outline = symbolOutline(symbol, r, r, r);
  const look = coloured(colour, "lv-fill");
  const shape = outline
    ? tag("path", { ...look, d: pathData(outline) })
    : tag("circle", { ...look, cx: r, cy: r, r });
  return { width: 2 * r, height: 2 * r, content: [shape] };
}

export const lineGlyph = (colour: Colour, dashes: string | undefined): Picture => ({
  width: 20,
  height: 10,
  content: [
    segment(1, 5, 19, 5, {
      ...coloured(colour, "lv-line"),
      "stroke-width": dashes ? 2 : 2.5,
      "stroke-dasharray": dashes,
    }),
  ],
});
