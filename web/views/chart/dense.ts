/** Marks that are too many for elements: on a canvas in a page, and as merged paths in a file. */
import { pair, round, tag } from "../base/tag.js";
import { coloured, isToken } from "../base/theme.js";
import type { Colour } from "../base/theme.js";
import type { DenseLayer, Tag } from "../drawing.js";
import { Bitmap } from "./bitmap.js";
import { density } from "./density.js";
import { statePainter, trace } from "./dense-states.js";
import type { Resolve } from "./dense-states.js";
import type { Shapes } from "./shapes.js";

type Canvas = CanvasRenderingContext2D;
type Lookup = (property: string) => string;

function colours(colour: Lookup): Resolve {
  const known = new Map<Colour, string>();
  return (ink) => {
    if (!known.has(ink)) known.set(ink, isToken(ink) ? colour(ink) : ink);
    return known.get(ink) ?? ink;
  };
}

/** So many translucent dots, all so small, that only their density can be seen. */
const isCloud = ({ count, opacity, boxes }: Shapes): boolean =>
  count > 20000 && opacity < 1 && boxes.every((size, at) => at % 4 !== 2 || size <= 3);

function paintCloud(canvas: Canvas, shapes: Shapes, resolve: Resolve): void {
  const ratio = Math.min(2, canvas.getTransform().a || 1);
  const bitmap = new Bitmap();
  const pixels = Uint32Array.from(shapes.inks, (ink) => bitmap.pixel(resolve(ink)));
  bitmap.show(canvas, density(shapes, pixels, ratio), ratio);
}

function paintEach(
  canvas: Canvas,
  shapes: Shapes,
  resolve: Resolve,
  order?: ArrayLike<number>,
): void {
  const { boxes, unseen, form } = shapes;

  // Tiles meet on whole device pixels, or seams would show between them.
  const ratio = canvas.getTransform().a || 1;
  const snap = (pixel: number): number => Math.round(pixel * ratio) / ratio;
  let current: Colour | undefined;
  canvas.globalAlpha = shapes.opacity;
  for (let i = 0; i < shapes.count; i++) {
    const mark = order?.[i] ?? i;
    if (unseen[mark]) continue;
    if (shapes.ink(mark) !== current) canvas.fillStyle = resolve((current = shapes.ink(mark)));
    const x = boxes[4 * mark] ?? 0;
    const y = boxes[4 * mark + 1] ?? 0;
    const width = boxes[4 * mark + 2] ?? 0;
    const height = boxes[4 * mark + 3] ?? 0;
    if (form === "tile") {
      canvas.fillRect(snap(x), snap(y), snap(x + width) - snap(x), snap(y + height) - snap(y));
    } else if (shapes.round[mark] && width > 3) {
      trace(canvas, shapes, mark, 0);
      canvas.fill();
    } else {
      // A dot this small looks the same as a square, which is several times quicker.
      canvas.fillRect(x, y, width, height);
    }
  }
}

export function denseLayer(shapes: Shapes, order?: ArrayLike<number>): DenseLayer {
  const paintState = statePainter(shapes);
  return {
    paint(canvas, colour) {
      canvas.save();
      if (isCloud(shapes)) paintCloud(canvas, shapes, colours(colour));
      else paintEach(canvas, shapes, colours(colour), order);
      canvas.restore();
    },
    paintState: (canvas, colour, marks, state) => paintState(canvas, colours(colour), marks, state),
  };
}

/** One path for each colour, without the marks that would land on another's pixel. */
export function mergedPaths(shapes: Shapes): Tag[] {
  const paths = new Map<string, { ink: Colour; size: number; data: string }>();
  const hits = new Map<string, number>();
  for (let mark = 0; mark < shapes.count; mark++) {
    if (shapes.unseen[mark]) continue;
    const { x, y, width, height } = shapes.box(mark);
    const ink = shapes.ink(mark);
    const dots = shapes.round[mark];
    const pixel = [x, y, width, height].map(Math.round).join() + (dots ? ink : "");
    const before = hits.get(pixel) ?? 0;
    hits.set(pixel, before + 1);
    // A path does not darken where it overlaps itself, so the 2nd, 4th, ... dot start new layers.
    const layer = Math.log2(before + 1);
    if (layer % 1 || layer > (dots ? 4 : 0)) continue;
    const size = dots ? Math.max(0.5, Math.round(width * 2) / 2) : 0;
    const key = [layer, size, ink].join();
    const path = paths.get(key) ?? { ink, size, data: "" };
    paths.set(key, path);
    path.data += dots
      ? `M${[x + width / 2, y + height / 2].map((at) => at.toFixed(1)).join()}h0`
      : `M${pair(x, y)}h${round(width)}v${round(height)}h${round(-width)}z`;
  }
  return [...paths.values()].map(({ ink, size, data }) =>
    tag("path", {
      ...coloured(ink, size ? "lv-line" : "lv-fill"),
      d: data,
      ...(size > 0 && {
        "stroke-width": size,
        "stroke-opacity": Math.min(1, shapes.opacity * 1.3),
      }),
      "shape-rendering": shapes.form === "tile" ? "crispEdges" : undefined,
    }),
  );
}
