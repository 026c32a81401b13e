import { extent } from "./bitmap.js";
import type { Pixels } from "./bitmap.js";
import type { Shapes } from "./shapes.js";

/** Distances are in thirds of a pixel, so that a diagonal step can be 4. */
export const perPixel = 3;
const far = 250;

/**
 * Lit marks as pixels, with each pixel's distance from the nearest of them. Outlining a set of marks
 * this way costs a few writes a mark and two passes over the plot, where stroking each one would
 * take many frames.
 */
export class Stencil implements Pixels {
  readonly width: number;
  readonly height: number;

  readonly pixels: Uint32Array<ArrayBuffer>;
  private readonly distances: Uint8Array;
  private readonly shapes: Shapes;

  constructor(shapes: Shapes) {
    this.shapes = shapes;
    [this.width, this.height] = extent(shapes);
    this.pixels = new Uint32Array(this.width * this.height);
    this.distances = new Uint8Array(this.pixels.length);
  }

  /** Paints marks in `colours`, one for each of the shapes' colours, and around them `rings[distance]`. */
  paint(marks: ArrayLike<number>, colours: Uint32Array, rings: Uint32Array): void {
    this.pixels.fill(0);
    this.distances.fill(far);
    this.stamp(marks, colours);
    this.spread(1);
    this.spread(-1);
    const { pixels, distances } = this;
    for (let at = 0; at < pixels.length; at++) {
      const distance = distances[at] ?? far;
      if (distance && distance < rings.length) pixels[at] = rings[distance] ?? 0;
    }
  }

  private stamp(marks: ArrayLike<number>, colours: Uint32Array): void {
    const { pixels, distances, width } = this;
    const { boxes, round, colourNumbers } = this.shapes;
    for (let i = 0, count = marks.length; i < count; i++) {
      const mark = marks[i] ?? 0;
      const colour = colours[colourNumbers[mark] ?? 0] ?? 0;
      const x = boxes[4 * mark] ?? 0;
      const y = boxes[4 * mark + 1] ?? 0;
      const left = Math.max(0, x + 0.5) | 0;
      const top = Math.max(0, y + 0.5) | 0;
      const right = Math.max(left + 1, (x + (boxes[4 * mark + 2] ?? 0) + 0.5) | 0);
      const bottom = Math.max(top + 1, (y + (boxes[4 * mark + 3] ?? 0) + 0.5) | 0);
      const radius = round[mark] && right - left > 3 ? (bottom - top) / 2 : 0;
      for (let row = top; row < bottom; row++) {
        const inset =
          radius && (radius + 0.5 - Math.sqrt(radius ** 2 - (row + 0.5 - top - radius) ** 2)) | 0;
        for (
          let at = row * width + left + inset, end = row * width + right - inset;
          at < end;
          at++
        ) {
          pixels[at] = colour;
          distances[at] = 0;
        }
      }
    }
  }

  /** One pass of a chamfer distance transform: down from the top left, or back up. */
  private spread(step: 1 | -1): void {
    const { distances, width } = this;
    const row = step * width;
    const end = step > 0 ? distances.length : -1;
    // The plot's last columns are empty, so little leaks from the end of one row to the next.
    for (let at = step > 0 ? width + 1 : distances.length - width - 2; at !== end; at += step) {
      const straight = Math.min(distances[at - step] ?? far, distances[at - row] ?? far) + 3;
      const slanting = Math.min(distances[at - row - 1] ?? far, distances[at - row + 1] ?? far) + 4;
      distances[at] = Math.min(distances[at] ?? far, straight, slanting);
    }
  }
}
