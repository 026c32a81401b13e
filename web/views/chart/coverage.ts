import type { Shapes } from "./shapes.js";

/** The side of a grid square, in pixels. */
const side = 3;

/**
 * The squares of a coarse grid that some marks touch. Painting runs of squares takes a few thousand
 * calls however many marks there are, which is what keeps a large selection within one frame.
 */
export class Coverage {
  private readonly boxes: Float32Array;
  private readonly columns: number;
  private readonly rows: number;
  private readonly squares: Uint8Array;

  constructor({ boxes, count }: Shapes) {
    let [right, bottom] = [0, 0];
    for (let at = 0; at < 4 * count; at += 4) {
      right = Math.max(right, (boxes[at] ?? 0) + (boxes[at + 2] ?? 0));
      bottom = Math.max(bottom, (boxes[at + 1] ?? 0) + (boxes[at + 3] ?? 0));
    }
    this.boxes = boxes;
    // The last row and column stay empty, so every run ends.
    this.columns = Math.ceil(right / side) + 2;
    this.rows = Math.ceil(bottom / side) + 2;
    this.squares = new Uint8Array(this.columns * this.rows);
  }

  cover(marks: ArrayLike<number>): void {
    const { boxes, squares, columns } = this;
    squares.fill(0);
    for (let i = 0, count = marks.length; i < count; i++) {
      const at = 4 * (marks[i] ?? 0);
      const x = boxes[at] ?? 0;
      const y = boxes[at + 1] ?? 0;
      const first = Math.max(0, x / side) | 0;
      const last = ((x + (boxes[at + 2] ?? 0)) / side) | 0;
      const lastRow = ((y + (boxes[at + 3] ?? 0)) / side) | 0;
      for (let row = Math.max(0, y / side) | 0; row <= lastRow; row++) {
        for (let column = first; column <= last; column++) squares[row * columns + column] = 1;
      }
    }
  }

  fill(canvas: CanvasRenderingContext2D): void {
    const { squares, columns } = this;
    for (let from = squares.indexOf(1); from >= 0;) {
      const to = squares.indexOf(0, from);
      canvas.fillRect(
        (from % columns) * side,
        Math.floor(from / columns) * side,
        (to - from) * side,
        side,
      );
      from = squares.indexOf(1, to);
    }
  }

  /** Paints the region's edge. */
  edge(canvas: CanvasRenderingContext2D, weight: number, dashed: boolean): void {
    const { squares, columns, rows } = this;
    const half = weight / 2;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        if (dashed && (row + column) % 2) continue;
        const at = row * columns + column;
        const [x, y] = [column * side - half, row * side - half];
        if (squares[at] !== (row ? squares[at - columns] : 0))
          canvas.fillRect(x, y, side + weight, weight);
        if (squares[at] !== (column ? squares[at - 1] : 0))
          canvas.fillRect(x, y, weight, side + weight);
      }
    }
  }
}
