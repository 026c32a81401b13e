import type { PageMeasure } from "../views/base/text.js";
import { html } from "./dom.js";

/** Resolves custom properties as they stand inside an element. Raw, they may hold light-dark(). */
export function colourResolver(inside: Element): (property: string) => string {
  const known = new Map<string, string>();
  return (property) => {
    let colour = known.get(property);
    if (colour === undefined) {
      const probe = inside.appendChild(html("span", { hidden: true }));
      probe.style.color = `var(${property})`;
      known.set(property, (colour = getComputedStyle(probe).color));
      probe.remove();
    }
    return colour;
  };
}

let measuring: CanvasRenderingContext2D | null | undefined;
let measuringFont = "";

/** Measures text in the font that an element has now. */
export function textMeasurer(element: Element): PageMeasure {
  const { fontFamily } = getComputedStyle(element);
  const metrics = (text: string, fontSize: number): TextMetrics | undefined => {
    measuring ??= html("canvas").getContext("2d");
    const font = `${fontSize}px ${fontFamily}`;
    if (measuring && font !== measuringFont) measuring.font = measuringFont = font;
    return measuring?.measureText(text);
  };
  const width = (text: string, fontSize: number): number =>
    metrics(text, fontSize)?.width ?? text.length * fontSize * 0.6;
  // Browsers round these to whole pixels. Firefox has them from version 116.
  const { fontBoundingBoxAscent = 0, fontBoundingBoxDescent = 0 } = metrics("x", 100) ?? {};
  return Object.assign(width, {
    ascent: fontBoundingBoxAscent / 100,
    descent: fontBoundingBoxDescent / 100,
  });
}
