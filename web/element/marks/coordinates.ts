/** The window's pixels and a picture's, which differ where it is scaled to fit or zoomed. */
import type { Point } from "../../interaction/gestures.js";
import type { Box } from "../../views/drawing.js";

export function between(a: Point, b: Point): DOMRect {
  const [x, y] = [Math.min(a.clientX, b.clientX), Math.min(a.clientY, b.clientY)];
  return new DOMRect(x, y, Math.abs(a.clientX - b.clientX), Math.abs(a.clientY - b.clientY));
}

/** `getScreenCTM` may miss a CSS `zoom`, so this goes by the picture's box. */
function placement(svg: SVGSVGElement | null): [left: number, top: number, scale: number] {
  const { x, y, width } = svg?.getBoundingClientRect() ?? new DOMRect();
  return [x, y, width / (svg?.viewBox.baseVal.width ?? 1) || 1];
}

export function toSvg(svg: SVGSVGElement | null, { x, y, width, height }: DOMRect): Box {
  const [left, top, scale] = placement(svg);
  return {
    x: (x - left) / scale,
    y: (y - top) / scale,
    width: width / scale,
    height: height / scale,
  };
}

export function toWindow(svg: SVGSVGElement | null, { x, y, width, height }: Box): DOMRect {
  const [left, top, scale] = placement(svg);
  return new DOMRect(left + x * scale, top + y * scale, width * scale, height * scale);
}
