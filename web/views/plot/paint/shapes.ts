/** The geometry of one layer's marks, kept once and drawn as elements, paths or on a canvas. */
import type { Child } from "../../base/tag.js";
import type { Colour } from "../../base/theme.js";
import type { Box } from "../../drawing.js";
import { boundsOf } from "./outline.js";
import type { Outline } from "./outline.js";
import { symbolNames, symbolOutline } from "./symbols.js";
import type { SymbolName } from "./symbols.js";

/**
 * Tiles, slices and regions touch their neighbours, and bars and dots have room around them. A line
 * is an open outline. Text is a box around what `extra` gives.
 */
export type Form = "dot" | "bar" | "tile" | "line" | "slice" | "region" | "text";

export class Shapes {
  count = 0;
  opacity = 1;
  /** Only the edges of dots, bars and regions are drawn. */
  hollow = false;
  /** Of lines and of hollow shapes. */
  strokeWidth = 1.5;
  /** As for `stroke-dasharray`. */
  dashes: string | undefined;
  /** Lines that are added from here on end in an arrowhead. */
  arrow = false;
  /** They are picked only where no other mark is near, and by a drag only if it takes in all of one. */
  backdrop = false;
  /** The shapes in the order to draw them, from the back. */
  order: ArrayLike<number> | undefined;
  /** Text to put inside a shape. Such a shape is never dimmed, so that it can still be read. */
  extra: ((shape: number) => Child) | undefined;

  /** Four numbers for each: left, top, width and height. A symbol has the box of its circle. */
  readonly boxes: Float32Array;
  /** The row of the layer that each came from. */
  readonly rows: Int32Array;
  /** The colours in use, and the index of each shape's among them. */
  readonly colours: Colour[] = [];
  readonly colourNumbers: Uint32Array;
  readonly round: Uint8Array;
  /** 1 for a shape that shows only when it is lit, such as a point on a long line. */
  readonly unseen: Uint8Array;
  // Few layers need the rest, so each is made when it is first set.
  opacities: Float32Array | undefined;
  /** 1 for a dot that a line joins to the one before. */
  joined: Uint8Array | undefined;
  private covers: Box[] | undefined;
  private symbols: Uint8Array | undefined;
  private rotations: Float32Array | undefined;
  private readonly outlines: Outline[] = [];
  private readonly colourIndex = new Map<Colour, number>();

  constructor(
    readonly form: Form,
    capacity: number,
  ) {
    this.boxes = new Float32Array(4 * capacity);
    this.rows = new Int32Array(capacity);
    this.colourNumbers = new Uint32Array(capacity);
    this.round = new Uint8Array(capacity).fill(Number(form === "dot"));
    this.unseen = new Uint8Array(capacity);
  }

  add(row: number, x: number, y: number, width: number, height: number, colour: Colour): number {
    const at = 4 * this.count;
    this.boxes[at] = x;
    this.boxes[at + 1] = y;
    this.boxes[at + 2] = width;
    this.boxes[at + 3] = height;
    this.rows[this.count] = row;
    let number: number | undefined = this.colourNumbers[Math.max(0, this.count - 1)] ?? 0;
    if (this.colours[number] !== colour) number = this.colourIndex.get(colour);
    if (number === undefined)
      this.colourIndex.set(colour, (number = this.colours.push(colour) - 1));
    this.colourNumbers[this.count] = number;
    return this.count++;
  }

  addDot(row: number, x: number, y: number, radius: number, colour: Colour): number {
    return this.add(row, x - radius, y - radius, 2 * radius, 2 * radius, colour);
  }

  addOutline(row: number, outline: Outline, colour: Colour): number {
    const { x, y, width, height } = boundsOf(outline.rings);
    const [last] = outline.rings.slice(-1);
    this.outlines[this.count] =
      this.arrow && last && !outline.closed
        ? { ...outline, rings: [...outline.rings, arrowhead(last, this.strokeWidth)] }
        : outline;
    return this.add(row, x, y, width, height, colour);
  }

  addSegment(row: number, x1: number, y1: number, x2: number, y2: number, colour: Colour): number {
    return this.addOutline(row, { rings: [[x1, y1, x2, y2]], closed: false }, colour);
  }

  /** `degrees` turns it clockwise. */
  setSymbol(shape: number, name: SymbolName, degrees = 0): void {
    (this.symbols ??= new Uint8Array(this.rows.length))[shape] = symbolNames.indexOf(name);
    if (degrees) (this.rotations ??= new Float32Array(this.rows.length))[shape] = degrees;
  }

  setOpacity(shape: number, opacity: number): void {
    (this.opacities ??= new Float32Array(this.rows.length).fill(NaN))[shape] = opacity;
  }

  /** A line runs to this dot from the one before. The pointer on it picks the nearer of the two. */
  join(shape: number): void {
    (this.joined ??= new Uint8Array(this.rows.length))[shape] = 1;
  }

  /** More room in which the pointer picks a shape, such as the strip of an area under its point. */
  setCover(shape: number, box: Box): void {
    (this.covers ??= [])[shape] = box;
  }

  readonly box = (shape: number): Box => ({
    x: this.boxes[4 * shape] ?? 0,
    y: this.boxes[4 * shape + 1] ?? 0,
    width: this.boxes[4 * shape + 2] ?? 0,
    height: this.boxes[4 * shape + 3] ?? 0,
  });

  readonly row = (shape: number): number => this.rows[shape] ?? 0;

  colour(shape: number): Colour {
    return this.colours[this.colourNumbers[shape] ?? 0] ?? "";
  }

  opacityOf(shape: number): number {
    const own = this.opacities?.[shape] ?? NaN;
    return isNaN(own) ? this.opacity : own;
  }

  cover(shape: number): Box | undefined {
    return this.covers?.[shape];
  }

  /** Whether a shape is drawn as a line, or as its edge alone. */
  stroked(shape: number): boolean {
    return this.hollow || this.outlines[shape]?.closed === false;
  }

  /** Whether each is a plain box or circle. */
  get plain(): boolean {
    return !this.symbols && !this.outlines.length;
  }

  /** Undefined for a box or a circle. */
  outline(shape: number): Outline | undefined {
    const name = symbolNames[this.symbols?.[shape] ?? 0];
    if (!name || name === "circle") return this.outlines[shape];
    const { x, y, width } = this.box(shape);
    return symbolOutline(name, x + width / 2, y + width / 2, width / 2, this.rotations?.[shape]);
  }

  /** The middle of a shape, or of its anchor: 0 for x, 1 for y. */
  centre(shape: number, dimension: 0 | 1): number {
    const anchor = this.outlines[shape]?.anchor;
    if (anchor) return dimension ? anchor.y + anchor.height / 2 : anchor.x + anchor.width / 2;
    const at = 4 * shape + dimension;
    return (this.boxes[at] ?? 0) + (this.boxes[at + 2] ?? 0) / 2;
  }
}

/** Two barbs at the end of a line, no longer than the line itself. */
function arrowhead(line: ArrayLike<number>, strokeWidth: number): number[] {
  const [x0 = 0, y0 = 0, x = 0, y = 0] = Array.from(line).slice(-4);
  const { width, height } = boundsOf([line]);
  const length = Math.min(4 + 2 * strokeWidth, Math.hypot(width, height));
  const back = Math.atan2(y0 - y, x0 - x);
  const barb = (angle: number) => [x + length * Math.cos(angle), y + length * Math.sin(angle)];
  return [...barb(back - 0.5), x, y, ...barb(back + 0.5)];
}
