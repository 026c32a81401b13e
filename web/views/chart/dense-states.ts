/** The looks of render/states.ts, for marks on a canvas. */
import type { Colour } from "../base/theme.js";
import type { DenseLayer } from "../drawing.js";
import { Bitmap } from "./bitmap.js";
import type { Shapes } from "./shapes.js";
import { perPixel, Stencil } from "./stencil.js";

type Canvas = CanvasRenderingContext2D;
type State = Parameters<DenseLayer["paintState"]>[3];
/** The CSS colour of an ink. */
export type Resolve = (ink: Colour) => string;

/** Past this many lit marks, their outlines merge into one. */
const mostOutlined = 150;

export function trace(canvas: Canvas, shapes: Shapes, mark: number, grown: number): void {
  const { x, y, width, height } = shapes.box(mark);
  canvas.beginPath();
  if (shapes.round[mark])
    canvas.arc(x + width / 2, y + height / 2, width / 2 + grown, 0, 2 * Math.PI);
  else canvas.rect(x - grown, y - grown, width + 2 * grown, height + 2 * grown);
}

function paintEach(
  canvas: Canvas,
  shapes: Shapes,
  resolve: Resolve,
  marks: number[],
  state: State,
): void {
  const picked = state.emphasis === "primary";
  const hover = state.layer === "hover";
  const weight = hover ? (picked ? 1.75 : 1) : picked ? 3.5 : 1.5;
  const grown = hover ? (shapes.form === "dot" ? 5.5 : 3) : weight / 2;
  const each = (reach: number, paint: (mark: number) => void): void => {
    for (const mark of marks) {
      trace(canvas, shapes, mark, reach);
      paint(mark);
    }
  };
  canvas.strokeStyle = resolve(hover ? "--lv-hover-edge" : "--lv-pinned");
  canvas.fillStyle = resolve("--lv-hover");
  canvas.lineWidth = weight;
  if (hover && !picked) canvas.setLineDash([3, 2]);
  each(grown, () => canvas.stroke());
  // Filling after all the strokes fades the edges that fall inside a cluster.
  canvas.globalAlpha = picked ? 1 : 0.55;
  if (hover) each(grown - weight / 2, () => canvas.fill());
  canvas.globalAlpha = 1;
  each(0, (mark) => {
    canvas.fillStyle = resolve(shapes.ink(mark));
    canvas.fill();
  });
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

export function statePainter(
  shapes: Shapes,
): (canvas: Canvas, resolve: Resolve, marks: ArrayLike<number>, state: State) => void {
  let crowd: [Stencil, Bitmap] | undefined;
  return (canvas, resolve, marks, state) => {
    canvas.save();
    if (marks.length <= mostOutlined) {
      paintEach(canvas, shapes, resolve, Array.from(marks), state);
    } else {
      const [stencil, bitmap] = (crowd ??= [new Stencil(shapes), new Bitmap()]);
      const around = new Uint32Array(4 * perPixel);
      for (const [ink, opacity, reach] of rings[`${state.layer} ${state.emphasis}`].toReversed()) {
        around.fill(bitmap.pixel(resolve(ink), opacity), 0, reach * perPixel + 1);
      }
      stencil.paint(
        marks,
        Uint32Array.from(shapes.inks, (ink) => bitmap.pixel(resolve(ink))),
        around,
      );
      bitmap.show(canvas, stencil);
    }
    canvas.restore();
  };
}
