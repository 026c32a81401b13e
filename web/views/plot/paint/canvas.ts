/** Marks that are too many for elements, painted on a canvas. */
import type { Colour } from "../../base/theme.js";
import { Bitmap } from "./bitmap.js";
import { isCloud } from "./cloud.js";
import { density } from "./density.js";
import { borderWidth } from "./elements.js";
import { traceOutline } from "./outline.js";
import type { Shapes } from "./shapes.js";

export type Canvas = CanvasRenderingContext2D;
/** Gives a colour as CSS, with the theme's custom properties filled in. */
export type Resolve = (colour: Colour) => string;

/** Makes a shape the current path. Grown, a symbol is the circle around it. */
export function trace(canvas: Canvas, shapes: Shapes, shape: number, grown = 0): void {
  const { x, y, width, height } = shapes.box(shape);
  const outline = grown && shapes.form === "dot" ? undefined : shapes.outline(shape);
  canvas.beginPath();
  if (outline) traceOutline(canvas, outline);
  else if (shapes.round[shape])
    canvas.arc(x + width / 2, y + height / 2, width / 2 + grown, 0, 2 * Math.PI);
  else canvas.rect(x - grown, y - grown, width + 2 * grown, height + 2 * grown);
}

/** Sets up a canvas for some shapes, and gives what paints one of them as it looks at rest. */
export function shapePainter(
  canvas: Canvas,
  shapes: Shapes,
  resolve: Resolve,
): (shape: number) => void {
  const { boxes, form, plain } = shapes;
  const bordered = form === "region" || form === "slice";
  const border = form === "region" ? "--lv-border" : "--lv-background";
  canvas.lineJoin = canvas.lineCap = "round";
  canvas.setLineDash(shapes.dashes?.split(/[ ,]+/).map(Number) ?? []);
  // Tiles meet on whole device pixels, or seams would show between them.
  const ratio = canvas.getTransform().a || 1;
  const snap = (pixel: number): number => Math.round(pixel * ratio) / ratio;
  let colour: Colour | undefined;
  let stroked: boolean | undefined;
  return (shape) => {
    if (shapes.colour(shape) !== colour || shapes.stroked(shape) !== stroked) {
      [colour, stroked] = [shapes.colour(shape), shapes.stroked(shape)];
      canvas.fillStyle = resolve(colour);
      canvas.strokeStyle = resolve(stroked ? colour : border);
      canvas.lineWidth = stroked ? shapes.strokeWidth : borderWidth(shapes);
    }
    const x = boxes[4 * shape] ?? 0;
    const y = boxes[4 * shape + 1] ?? 0;
    const width = boxes[4 * shape + 2] ?? 0;
    const height = boxes[4 * shape + 3] ?? 0;
    // A dot this small looks the same as a square, which is several times quicker.
    if (stroked || !plain || (shapes.round[shape] && width > 3)) {
      trace(canvas, shapes, shape);
      if (!stroked) canvas.fill("evenodd");
      if (stroked || bordered) canvas.stroke();
    } else if (form === "tile") {
      canvas.fillRect(snap(x), snap(y), snap(x + width) - snap(x), snap(y + height) - snap(y));
    } else {
      canvas.fillRect(x, y, width, height);
    }
  };
}

export function paintShapes(canvas: Canvas, shapes: Shapes, resolve: Resolve): void {
  if (isCloud(shapes)) {
    const ratio = Math.min(2, canvas.getTransform().a || 1);
    const bitmap = new Bitmap();
    const pixels = Uint32Array.from(shapes.colours, (colour) => bitmap.pixel(resolve(colour)));
    bitmap.show(canvas, density(shapes, pixels, ratio), ratio);
    return;
  }
  const { order, unseen, opacities } = shapes;
  const paint = shapePainter(canvas, shapes, resolve);
  canvas.globalAlpha = shapes.opacity;
  for (let i = 0; i < shapes.count; i++) {
    const shape = order?.[i] ?? i;
    if (unseen[shape]) continue;
    if (opacities) canvas.globalAlpha = shapes.opacityOf(shape);
    paint(shape);
  }
}
