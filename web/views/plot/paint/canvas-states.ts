/** The looks of render/states.ts, for marks on a canvas. */
import type { Colour } from "../../base/theme.js";
import type { DenseLayer } from "../../drawing.js";
import { Bitmap } from "./bitmap.js";
import { shapePainter, trace } from "./canvas.js";
import type { Canvas, Resolve } from "./canvas.js";
import type { Shapes } from "./shapes.js";
import { perPixel, Stencil } from "./stencil.js";

type State = Parameters<DenseLayer["paintState"]>[3];
type StatePainter = (canvas: Canvas, resolve: Resolve, lit: Uint32Array, state: State) => void;

/** Past this many lit marks, their outlines merge into one. */
const mostOutlined = 150;

function outlineEach(shapes: Shapes, ...[canvas, resolve, lit, state]: Parameters<StatePainter>) {
  const picked = state.emphasis === "primary";
  const hover = state.layer === "hover";
  const weight = hover ? (picked ? 1.75 : 1) : picked ? 3.5 : 1.5;
  const grown = hover ? (shapes.form === "dot" ? 5.5 : 3) : weight / 2;
  const each = (reach: number, paint: () => void): void => {
    for (const shape of lit) {
      trace(canvas, shapes, shape, reach);
      paint();
    }
  };
  canvas.strokeStyle = resolve(hover ? "--lv-hover-edge" : "--lv-pinned");
  canvas.fillStyle = resolve("--lv-hover");
  canvas.lineWidth = weight;
  if (hover && !picked) canvas.setLineDash([3, 2]);
  each(grown, () => canvas.stroke());
  // Text is under the canvas, where a fill would hide it.
  if (shapes.form === "text") return;
  // Filling after all the strokes fades the edges that fall inside a cluster.
  canvas.globalAlpha = picked ? 1 : 0.55;
  if (hover) each(grown - weight / 2, () => canvas.fill());
  canvas.globalAlpha = 1;
  lit.forEach(shapePainter(canvas, shapes, resolve));
}

function underlineEach(shapes: Shapes, ...[canvas, resolve, lit, state]: Parameters<StatePainter>) {
  const hover = state.layer === "hover";
  const picked = state.emphasis === "primary";
  canvas.strokeStyle = resolve(hover ? "--lv-hover" : "--lv-pinned");
  canvas.lineWidth = shapes.strokeWidth + (hover ? 4.5 : 1.5) + (picked ? 3.5 : 0);
  canvas.globalAlpha = hover && !picked ? 0.45 : 1;
  // Wide strokes are slow, and a crowd of lines stands out well enough from the dimmed rest.
  for (const shape of lit.length > 10 * mostOutlined ? [] : lit) {
    trace(canvas, shapes, shape);
    canvas.stroke();
  }
  canvas.globalAlpha = 1;
  lit.forEach(shapePainter(canvas, shapes, resolve));
}

/** For each state, from the marks outwards: a colour, its opacity, and how many pixels it reaches. */
const rings: Record<`${State["layer"]} ${State["emphasis"]}`, [Colour, number, number][]> = {
  "hover primary": [
    ["--lv-hover", 1, 2.4],
    ["--lv-hover-edge", 1, 3.7],
  ],
  "hover linked": [
    ["--lv-hover", 0.8, 2],
    ["--lv-hover-edge", 0.3, 3],
  ],
  "pinned primary": [["--lv-pinned", 1, 2.4]],
  "pinned linked": [["--lv-pinned", 0.8, 1]],
};

export function statePainter(shapes: Shapes): StatePainter {
  let crowd: [Stencil, Bitmap] | undefined;
  return (canvas, resolve, lit, state) => {
    const { form } = shapes;
    // Their states are outlined in SVG, however many they are.
    if (form === "region" || form === "slice") return;
    if (form === "line") return underlineEach(shapes, canvas, resolve, lit, state);
    if (lit.length <= mostOutlined || form === "text")
      return outlineEach(shapes, canvas, resolve, lit, state);
    const [stencil, bitmap] = (crowd ??= [new Stencil(shapes), new Bitmap()]);
    const around = new Uint32Array(4 * perPixel);
    for (const [colour, opacity, reach] of [...rings[`${state.layer} ${state.emphasis}`]].reverse())
      around.fill(bitmap.pixel(resolve(colour), opacity), 0, reach * perPixel + 1);
    const colours = Uint32Array.from(shapes.colours, (colour) => bitmap.pixel(resolve(colour)));
    stencil.paint(lit, colours, around);
    bitmap.show(canvas, stencil);
  };
}
