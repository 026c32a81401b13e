/** Marks that are too many for elements: on a canvas in a page, and as merged paths in a file. */
import { pair, round, tag } from "../base/tag.js";
import { inked } from "../base/theme.js";
import type { Ink } from "../base/theme.js";
import type { DenseLayer, Tag } from "../drawing.js";
import { Coverage } from "./coverage.js";
import type { Shapes } from "./shapes.js";

type Canvas = CanvasRenderingContext2D;
type Colour = (property: string) => string;
type State = Parameters<DenseLayer["paintState"]>[3];

/** Past this many lit marks, their outlines merge into the outline of the region they cover. */
const mostOutlined = 400;

function colours(colour: Colour): (ink: Ink) => string {
  const known = new Map<Ink, string>();
  return (ink) => {
    if (!known.has(ink)) known.set(ink, ink.startsWith("--") ? colour(ink) : ink);
    return known.get(ink) ?? ink;
  };
}

function trace(canvas: Canvas, shapes: Shapes, mark: number, grown: number): void {
  const { x, y, width, height } = shapes.box(mark);
  canvas.beginPath();
  if (shapes.round[mark])
    canvas.arc(x + width / 2, y + height / 2, width / 2 + grown, 0, 2 * Math.PI);
  else canvas.rect(x - grown, y - grown, width + 2 * grown, height + 2 * grown);
}

function paint(canvas: Canvas, shapes: Shapes, colour: Colour, order?: ArrayLike<number>): void {
  const { boxes, inks, unseen, form } = shapes;
  const resolve = colours(colour);
  // Tiles meet on whole device pixels, or seams would show between them.
  const ratio = canvas.getTransform().a || 1;
  const snap = (pixel: number): number => Math.round(pixel * ratio) / ratio;
  let current: Ink | undefined;
  canvas.save();
  canvas.globalAlpha = shapes.opacity;
  for (let i = 0; i < shapes.count; i++) {
    const mark = order?.[i] ?? i;
    if (unseen[mark]) continue;
    if (inks[mark] !== current) canvas.fillStyle = resolve((current = inks[mark] ?? ""));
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
  canvas.restore();
}

/** The looks of render/states.ts, one mark at a time. */
function paintEach(
  canvas: Canvas,
  shapes: Shapes,
  colour: Colour,
  marks: number[],
  state: State,
): void {
  const resolve = colours(colour);
  const picked = state.emphasis === "primary";
  const tiles = shapes.form === "tile";
  const hover = state.layer === "hover";
  canvas.strokeStyle = colour(hover ? "--lv-hover-edge" : "--lv-pinned");
  canvas.fillStyle = colour("--lv-hover");
  canvas.lineWidth = hover ? (picked ? 1.75 : 1) : picked ? 3.5 : 1.5;
  if (hover && !picked) canvas.setLineDash([3, 2]);
  for (const mark of marks) {
    trace(canvas, shapes, mark, hover ? (tiles ? 2 : 5.5) : canvas.lineWidth / 2);
    canvas.globalAlpha = picked ? 1 : 0.45;
    if (hover) canvas.fill();
    canvas.globalAlpha = 1;
    canvas.stroke();
  }
  for (const mark of marks) {
    canvas.fillStyle = resolve(shapes.inks[mark] ?? "");
    trace(canvas, shapes, mark, 0);
    canvas.fill();
  }
}

/** The same looks for the region that many marks cover, at a cost set by its outline. */
function paintRegion(canvas: Canvas, region: Coverage, colour: Colour, state: State): void {
  const picked = state.emphasis === "primary";
  const hover = state.layer === "hover";
  if (hover) {
    canvas.fillStyle = colour("--lv-hover");
    canvas.globalAlpha = picked ? 0.75 : 0.5;
    region.fill(canvas);
    canvas.globalAlpha = 1;
  }
  canvas.fillStyle = colour(hover ? "--lv-hover-edge" : "--lv-pinned");
  region.edge(canvas, (picked ? 2 : 1) + (picked && !hover ? 1 : 0), hover && !picked);
}

export function denseLayer(shapes: Shapes, order?: ArrayLike<number>): DenseLayer {
  let region: Coverage | undefined;
  return {
    paint: (canvas, colour) => paint(canvas, shapes, colour, order),
    paintState(canvas, colour, marks, state) {
      canvas.save();
      if (marks.length <= mostOutlined) {
        paintEach(canvas, shapes, colour, Array.from(marks), state);
      } else {
        (region ??= new Coverage(shapes)).cover(marks);
        paintRegion(canvas, region, colour, state);
      }
      canvas.restore();
    },
  };
}

/** One path for each colour, without the marks that would land on another's pixel. */
export function mergedPaths(shapes: Shapes): Tag[] {
  const paths = new Map<string, { ink: Ink; size: number; data: string }>();
  const hits = new Map<string, number>();
  for (let mark = 0; mark < shapes.count; mark++) {
    if (shapes.unseen[mark]) continue;
    const { x, y, width, height } = shapes.box(mark);
    const ink = shapes.inks[mark] ?? "";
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
      ...inked(ink, size ? "lv-line" : "lv-fill"),
      d: data,
      ...(size > 0 && {
        "stroke-width": size,
        "stroke-opacity": Math.min(1, shapes.opacity * 1.3),
      }),
      "shape-rendering": shapes.form === "tile" ? "crispEdges" : undefined,
    }),
  );
}
