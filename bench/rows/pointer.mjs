/** From a pointer move to its highlight in Chromium, on each of the gallery's examples. */
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { findChromium } from "../../scripts/lib/browsers.mjs";
import { root, run, toStderr } from "../../scripts/lib/shell.mjs";
import { quantile } from "../lib/measure.mjs";
import { duration, markdownTable } from "../lib/report.mjs";

const frame = 1000 / 60;
const crowded = "flights.fld";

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
      const lit = () => {
        figure.getBoundingClientRect();
        finish(performance.now() - start);
      };
      figure.addEventListener("limpid-select", lit, { signal: waiting.signal });
    };
    addEventListener("pointermove", moved, { capture: true, once: true });
  });
  return { ms };
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} example
 * @param {number} moves
 */
async function measure(browser, example, moves) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 1400 } });
  const body = `<!doctype html><script type="module" src="dist/limpid.js"></script>
    <limpid-figure src="examples/${example}" show-data></limpid-figure>`;
  // Every request is answered here from the checkout, so no server is needed.
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === "/") return route.fulfill({ body, contentType: "text/html" });
    const file = path.join(root, pathname);
    return route.fulfill(existsSync(file) ? { path: file } : { status: 404 });
  });
  await page.goto("http://localhost/");
  const figure = page.locator('limpid-figure[state="ready"]');
  await figure.locator("td[data-path], [data-mark]").first().waitFor({ timeout: 120_000 });

  const times = [];
  for (const [x, y] of await figure.evaluate(findTargets, moves)) {
    const watch = await figure.evaluateHandle(watchNextMove);
    await page.mouse.move(x, y);
    times.push(await watch.evaluate(({ ms }) => ms));
  }
  await page.context().close();
  // A move within one mark changes nothing, so nothing answers it.
  const answered = times.filter((ms) => !Number.isNaN(ms));
  if (answered.length < moves / 2) throw new Error(`Few moves over ${example} lit anything.`);
  return { example, times: answered, moves };
}

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ runs }) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error("Put Chromium on PATH, or name it in LIMPID_CHROMIUM.");
  if (!existsSync(path.join(root, "datasets/flights.csv"))) {
    run(process.execPath, ["scripts/site-datasets.mjs"], toStderr);
  }
  // Without a real GPU, Chromium would emulate one, which no reader's browser does.
  const args = ["--disable-gpu", "--disable-quic"];
  const browser = await chromium.launch({ executablePath, args });
  const version = `Chromium ${browser.version()}`;
  const results = [];
  try {
    for (const example of readdirSync(path.join(root, "examples"))) {
      if (!example.endsWith(".fld")) continue;
      results.push(await measure(browser, example, runs * (example === crowded ? 40 : 8)));
    }
  } finally {
    await browser.close();
  }

  /** @type {(work: string, of: { times: number[] }[]) => import("../lib/report.mjs").Line} */
  const line = (work, of) => {
    const times = of.flatMap((result) => result.times);
    return {
      work: `Pointer move to highlight, ${work}`,
      ours: `median ${duration(quantile(times, 0.5))}`,
      result: `95th percentile ${duration(quantile(times, 0.95))}`,
      target: `one frame, ${duration(frame)}`,
      met: quantile(times, 0.95) <= frame,
    };
  };
  const each = results.map(({ example, times, moves }) => [
    example,
    `${times.length} of ${moves}`,
    ...[0.5, 0.95].map((share) => duration(quantile(times, share))),
  ]);
  return {
    lines: [
      line(
        "on the gallery",
        results.filter(({ example }) => example !== crowded),
      ),
      line(
        "on 200,000 points",
        results.filter(({ example }) => example === crowded),
      ),
    ],
    details: [
      markdownTable([[`In ${version}`, "Moves answered", "Median", "95th percentile"], ...each]),
    ],
  };
}
