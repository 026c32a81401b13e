/** Chromium, and the time that a figure in it takes to answer the pointer. */
import { chromium } from "playwright-core";
import { findChromium } from "../../scripts/lib/browsers.mjs";
import { quantile } from "./measure.mjs";
import { duration } from "./report.mjs";

export const frame = 1000 / 60;

export function launch() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error("Put Chromium on PATH, or name it in LIMPID_CHROMIUM.");
  // Without a real GPU, Chromium would emulate one, which no reader's browser does.
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * In the page: places to point at, which are marks' centres and painted pixels of canvases.
 * @type {(figure: Element, wanted: number) => [number, number][]}
 */
function findTargets(figure, wanted) {
  /** @type {[number, number][][]} */
  const kinds = [[]];
  for (const mark of figure.shadowRoot?.querySelectorAll("[data-mark]") ?? []) {
    const { x, y, width, height } = mark.getBoundingClientRect();
    if (width > 0 && height > 0) kinds[0]?.push([x + width / 2, y + height / 2]);
  }
  for (const element of figure.shadowRoot?.querySelectorAll("canvas.marks") ?? []) {
    const canvas = /** @type {HTMLCanvasElement} */ (element);
    const { x, y } = canvas.getBoundingClientRect();
    const pixels =
      canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
    /** @type {[number, number][]} */
    const painted = [];
    for (let i = 0; i < pixels.length / 4; i++) {
      if (pixels[4 * i + 3])
        painted.push([x + (i % canvas.width), y + Math.floor(i / canvas.width)]);
    }
    kinds.push(painted);
  }
  // Steps of the golden ratio spread the moves evenly over each kind of mark.
  const filled = kinds.filter((places) => places.length > 0);
  return Array.from({ length: wanted }, (_, i) => {
    const places = filled[i % filled.length] ?? [];
    return places[Math.floor(((i * 0.618034) % 1) * places.length)] ?? [0, 0];
  });
}

/**
 * In the page: the time from the next pointer move until its links are lit and laid out.
 * @type {(figure: Element) => { ms: Promise<number> }}
 */
function watchNextMove(figure) {
  /** @type {Promise<number>} */
  const ms = new Promise((resolve) => {
    const moved = () => {
      const start = performance.now();
      const waiting = new AbortController();
      /** @type {(ms: number) => void} */
      const finish = (ms) => {
        clearTimeout(patience);
        waiting.abort();
        requestAnimationFrame(() => setTimeout(resolve, 0, ms));
      };
      const patience = setTimeout(finish, 2000, NaN);
      const lit = (/** @type {any} */ { detail }) => {
        if (detail.picked.outputs.length === 0) return;
        figure.getBoundingClientRect();
        finish(performance.now() - start);
      };
      figure.addEventListener("limpid-select", lit, { signal: waiting.signal });
    };
    addEventListener("pointermove", moved, { capture: true, once: true });
  });
  return { ms };
}

/** In the page: waits until what the pointer has left is no longer lit. */
function settle() {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 40)));
}

/**
 * The milliseconds from each of some moves over a figure to its highlight, or NaN for no answer.
 * @param {import("playwright-core").Locator} figure
 * @param {number} moves
 */
export async function hoverTimes(figure, moves) {
  const times = [];
  for (const [x, y] of await figure.evaluate(findTargets, moves)) {
    // Every move comes from outside the figure, so every one has something new to light.
    await figure.page().mouse.move(0, 0);
    await figure.evaluate(settle);
    const watch = await figure.evaluateHandle(watchNextMove);
    await figure.page().mouse.move(x, y);
    times.push(await watch.evaluate(({ ms }) => ms));
  }
  return times;
}

/**
 * A move that nothing answered counts as the slowest of all.
 * @type {(work: string, times: number[]) => import("./report.mjs").Line}
 */
export function hoverLine(work, times) {
  const all = times.map((ms) => (Number.isNaN(ms) ? Infinity : ms));
  const slow = quantile(all, 0.95);
  return {
    work: `Pointer move to highlight, ${work}`,
    ours: `median ${duration(quantile(all, 0.5))}`,
    result: `95th percentile ${slow < Infinity ? duration(slow) : "unanswered"}`,
    target: `one frame, ${duration(frame)}`,
    met: slow <= frame,
    score: 1 / slow,
  };
}
