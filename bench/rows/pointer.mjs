/** From a pointer move to its highlight in Chromium, on each of the gallery's examples. */
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { root, run, toStderr } from "../../scripts/lib/shell.mjs";
import { hoverLine, hoverTimes, launch } from "../lib/browser.mjs";
import { markdownTable } from "../lib/report.mjs";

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
  await figure
    .locator("td[data-path], [data-mark]")
    .first()
    .waitFor({ state: "attached", timeout: 120_000 });

  const times = await hoverTimes(figure, moves);
  await page.context().close();
  return { example, times, line: hoverLine(`on the worst example, ${example}`, times) };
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

  const worst = results
    .map(({ line }) => line)
    .reduce((a, b) => ((b.score ?? 0) < (a.score ?? 0) ? b : a));
  const each = results.map(({ example, times, line }) => [
    example,
    `${times.filter((ms) => !Number.isNaN(ms)).length} of ${times.length}`,
    line.ours,
    line.result ?? "",
  ]);
  return {
    lines: [worst],
    details: [markdownTable([[`In ${version}`, "Moves answered", "Usual", "Slow"], ...each])],
  };
}
