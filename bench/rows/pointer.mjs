/** From a pointer move to its highlight in Chromium, on each of the gallery's examples. */
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { root, run, toStderr } from "../../scripts/lib/shell.mjs";
import { frame, hoverTimes, launch } from "../lib/browser.mjs";
import { quantile } from "../lib/measure.mjs";
import { duration, markdownTable } from "../lib/report.mjs";

const crowded = "flights.fld";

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

  const times = await hoverTimes(figure, moves);
  await page.context().close();
  // A move within one mark changes nothing, so nothing answers it.
  const answered = times.filter((ms) => !Number.isNaN(ms));
  if (answered.length < moves / 2) throw new Error(`Few moves over ${example} lit anything.`);
  return { example, times: answered, moves };
}

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ runs }) {
  if (!existsSync(path.join(root, "datasets/flights.csv"))) {
    run(process.execPath, ["scripts/site-datasets.mjs"], toStderr);
  }
  const browser = await launch();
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
