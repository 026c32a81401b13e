/** Shapes that are neither boxes nor circles, as runs of straight lines. */
import type { Box } from "../../drawing.js";

/** Some points in pixels: x, y, x, y and so on. */
export type Ring = ArrayLike<number>;

export interface Outline {
  /** Closed rings enclose what lies inside an odd number of them, whichever way they wind. */
  rings: Ring[];
  closed: boolean;
  /** SVG path data, where the rings only approximate curves. */
  curves?: string | undefined;
  /** The part that stands for the whole, such as a country's mainland. */
  anchor?: Box | undefined;
}

export function boundsOf(rings: readonly Ring[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const ring of rings) {
    for (let at = 0; at < ring.length; at += 2) {
      left = Math.min(left, ring[at] ?? 0);
      right = Math.max(right, ring[at] ?? 0);
      top = Math.min(top, ring[at + 1] ?? 0);
      bottom = Math.max(bottom, ring[at + 1] ?? 0);
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Takes the place of a canvas for D3's generators, and keeps what they draw as rings. */
export class Recorder {
  readonly rings: number[][] = [];

  moveTo(x: number, y: number): void {
    this.rings.push([x, y]);
  }

  lineTo(x: number, y: number): void {
    if (this.rings.at(-1)?.push(x, y) === undefined) this.moveTo(x, y);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.rings.push([x, y, x + width, y, x + width, y + height, x, y + height]);
  }

  arc(x: number, y: number, radius: number, from: number, to: number): void {
    // Chords of this angle stray a quarter of a pixel from the circle.
    const steps = Math.ceil(Math.abs(to - from) / Math.min(0.5, Math.sqrt(2 / (radius || 1))));
    for (let step = 0; step <= steps; step++) {
      const angle = from + ((to - from) * step) / (steps || 1);
      this.lineTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    }
  }

  closePath(): void {
    // An outline says for all of its rings whether they close.
  }
}

/** Tenths as briefly as SVG allows: -5 is "-.5". */
const tenths = (count: number): string => String(count / 10).replace(/^(-?)0\./, "$1.");

/**
 * Points go to the nearest tenth of a pixel, so neighbours still share their borders exactly. Each is
 * written as a step from the last, which takes about half the letters.
 */
function ringData(ring: Ring, closed: boolean): string {
  let [x, y] = [Math.round((ring[0] ?? 0) * 10), Math.round((ring[1] ?? 0) * 10)];
  const start = `M${x / 10},${y / 10}l`;
  let steps = "";
  let fraction = false;
  const write = (step: number): void => {
    const text = tenths(step);
    const joins = !steps || step < 0 || (fraction && text.startsWith("."));
    steps += joins ? text : ` ${text}`;
    fraction = step % 10 !== 0;
  };
  for (let at = 2; at < ring.length; at += 2) {
    const dx = Math.round((ring[at] ?? 0) * 10) - x;
    const dy = Math.round((ring[at + 1] ?? 0) * 10) - y;
    if (!dx && !dy) continue;
    write(dx);
    write(dy);
    [x, y] = [x + dx, y + dy];
  }
  return start + (steps || "0 0") + (closed ? "z" : "");
}

export const pathData = ({ rings, closed, curves }: Outline): string =>
  curves ?? rings.map((ring) => ringData(ring, closed)).join("");

/** Adds an outline to a canvas's current path. */
export function traceOutline(canvas: CanvasPath, { rings, closed }: Outline): void {
  for (const ring of rings) {
    canvas.moveTo(ring[0] ?? 0, ring[1] ?? 0);
    for (let at = 2; at < ring.length; at += 2) canvas.lineTo(ring[at] ?? 0, ring[at + 1] ?? 0);
    if (closed) canvas.closePath();
  }
}
