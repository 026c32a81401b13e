/** The geometry of a chart's marks, kept once and drawn as elements, paths or on a canvas. */
import { tag } from "../base/tag.js";
import type { Attributes, Child } from "../base/tag.js";
import { coloured } from "../base/theme.js";
import type { Colour } from "../base/theme.js";
import type { Box, DenseLayer, Marks, Tag } from "../drawing.js";
import { denseLayer, mergedPaths } from "./dense.js";

/** The most marks that get an element each. */
export const mostElements = 3000;

export class Shapes {
  readonly form: "dot" | "bar" | "tile";
  count = 0;
  opacity = 1;
  /** Four numbers for each: left, top, width and height. */
  readonly boxes: Float32Array;
  /** The row of the chart's columns that each came from. */
  readonly rows: Int32Array;
  /** The inks in use, and the index of each shape's among them. */
  readonly inks: Colour[] = [];
  readonly inkNumbers: Uint32Array;
  readonly round: Uint8Array;
  /** 1 for a mark that shows only when it is lit, such as a point on a long line. */
  readonly unseen: Uint8Array;
  private readonly inkIndex = new Map<Colour, number>();

  constructor(form: Shapes["form"], capacity: number) {
    this.form = form;
    this.boxes = new Float32Array(4 * capacity);
    this.rows = new Int32Array(capacity);
    this.inkNumbers = new Uint32Array(capacity);
    this.round = new Uint8Array(capacity).fill(Number(form === "dot"));
    this.unseen = new Uint8Array(capacity);
  }

  add(row: number, x: number, y: number, width: number, height: number, ink: Colour): number {
    const at = 4 * this.count;
    this.boxes[at] = x;
    this.boxes[at + 1] = y;
    this.boxes[at + 2] = width;
    this.boxes[at + 3] = height;
    this.rows[this.count] = row;
    let number = this.inkIndex.get(ink);
    if (number === undefined) this.inkIndex.set(ink, (number = this.inks.push(ink) - 1));
    this.inkNumbers[this.count] = number;
    return this.count++;
  }

  addDot(row: number, x: number, y: number, radius: number, ink: Colour): number {
    return this.add(row, x - radius, y - radius, 2 * radius, 2 * radius, ink);
  }

  readonly box = (mark: number): Box => ({
    x: this.boxes[4 * mark] ?? 0,
    y: this.boxes[4 * mark + 1] ?? 0,
    width: this.boxes[4 * mark + 2] ?? 0,
    height: this.boxes[4 * mark + 3] ?? 0,
  });

  readonly row = (mark: number): number => this.rows[mark] ?? 0;

  ink(mark: number): Colour {
    return this.inks[this.inkNumbers[mark] ?? 0] ?? "";
  }

  /** The middle of a mark: 0 for x, 1 for y. */
  centre(mark: number, dimension: 0 | 1): number {
    return (
      (this.boxes[4 * mark + dimension] ?? 0) + (this.boxes[4 * mark + dimension + 2] ?? 0) / 2
    );
  }
}

export function outline(round: boolean, box: Box, grown: number, look: Attributes = {}): Tag {
  const { x, y, width, height } = box;
  if (round)
    return tag("circle", { ...look, cx: x + width / 2, cy: y + height / 2, r: width / 2 + grown });
  return tag("rect", {
    ...look,
    x: x - grown,
    y: y - grown,
    width: Math.max(0, width + 2 * grown),
    height: Math.max(0, height + 2 * grown),
  });
}

/** A mark's shape, with the halo that shows when it is hovered. */
function element(shapes: Shapes, marks: Marks, mark: number, extra: Child): Tag {
  const { form } = shapes;
  const box = shapes.box(mark);
  const classes = `lv-mark lv-${form}${shapes.unseen[mark] ? " lv-unseen" : extra ? "" : " lv-dims"}`;
  const part = (grown: number, look?: Attributes): Tag => outline(form === "dot", box, grown, look);
  // A tile's neighbours would cover anything around it, so its states show inside.
  const parts =
    form === "tile"
      ? [
          part(-0.5, { class: "lv-halo" }),
          part(0, { class: "lv-face" }),
          part(-1, { class: "lv-pen" }),
        ]
      : [part(form === "dot" ? 5.5 : 4, { class: "lv-halo" }), part(0)];
  return tag(
    "g",
    {
      ...coloured(shapes.ink(mark), classes),
      "data-mark": mark,
      "data-path": marks.path(mark),
    },
    [...parts, extra],
  );
}

export interface DrawnShapes {
  content: Tag;
  dense: DenseLayer | undefined;
}

export interface ShapeOptions {
  still: boolean;
  /** Whether they are too many for elements, if their number alone does not decide it. */
  crowded?: boolean;
  /** The marks in the order to draw them, from the back. */
  order?: ArrayLike<number> | undefined;
  /** Text to put inside a mark. Such a mark is never dimmed, so that it can still be read. */
  extra?: (mark: number) => Child;
}

export function drawShapes(
  shapes: Shapes,
  marks: Marks,
  { still, order, extra, crowded = shapes.count > mostElements }: ShapeOptions,
): DrawnShapes {
  const look = { "fill-opacity": shapes.opacity < 1 ? shapes.opacity : undefined };
  if (crowded) {
    return still
      ? { content: tag("g", {}, mergedPaths(shapes)), dense: undefined }
      : { content: tag("g"), dense: denseLayer(shapes, order) };
  }
  const elements = Array.from({ length: shapes.count }, (_, i) => {
    const mark = order?.[i] ?? i;
    return element(shapes, marks, mark, extra?.(mark));
  });
  return { content: tag("g", look, elements), dense: undefined };
}
