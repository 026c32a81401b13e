import type { Shapes } from "./shapes.js";

/** The size of a picture that holds all the shapes, with room for what is drawn around them. */
export function extent({ boxes, count }: Shapes, ratio = 1): [width: number, height: number] {
  let [right, bottom] = [0, 0];
  for (let at = 0; at < 4 * count; at += 4) {
    right = Math.max(right, (boxes[at] ?? 0) + (boxes[at + 2] ?? 0));
    bottom = Math.max(bottom, (boxes[at + 1] ?? 0) + (boxes[at + 3] ?? 0));
  }
  return [Math.ceil((right + 6) * ratio), Math.ceil((bottom + 6) * ratio)];
}

/** Pixels, four bytes each as in ImageData. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint32Array<ArrayBuffer>;
}

/** Carries pixels worked out here over to a canvas. */
export class Bitmap {
  private readonly sheet = new OffscreenCanvas(1, 1);
  private readonly scratch = this.sheet.getContext("2d", { willReadFrequently: true });
  private readonly known = new Map<string, number>();

  /** Only the browser can parse every CSS colour, so each is painted once and read back. */
  pixel(colour: string, opacity = 1): number {
    const { scratch, known } = this;
    const key = `${colour} ${opacity}`;
    if (scratch && !known.has(key)) {
      scratch.clearRect(0, 0, 1, 1);
      [scratch.fillStyle, scratch.globalAlpha] = [colour, opacity];
      scratch.fillRect(0, 0, 1, 1);
      known.set(key, new Uint32Array(scratch.getImageData(0, 0, 1, 1).data.buffer)[0] ?? 0);
    }
    return known.get(key) ?? 0;
  }

  /** Draws over what the canvas holds, which `putImageData` alone would wipe. */
  show(canvas: CanvasRenderingContext2D, { width, height, pixels }: Pixels, ratio = 1): void {
    const { sheet } = this;
    if (sheet.width !== width || sheet.height !== height) Object.assign(sheet, { width, height });
    this.scratch?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), width), 0, 0);
    canvas.imageSmoothingEnabled = false;
    canvas.drawImage(sheet, 0, 0, width / ratio, height / ratio);
  }
}
