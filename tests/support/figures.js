import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "./browser.js";

/** One browser for a test file. Gives a function that opens a page for the length of a test. */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
  return async (options) => {
    const page = await browser.newPage(options);
    onTestFinished(() => page.context().close());
    return page;
  };
}

/** The paths of the visible marks, texts and cells that a selector finds, in or out of shadows. */
export function pathsOf(page, selector) {
  return page
    .locator(`[data-path]${selector}`)
    .evaluateAll((found) => found.map((element) => element.dataset.path));
}

/** Shows that the orchard's chart is live: hovering the pears' bar lights the pears' cell. */
export async function expectLiveChart(page) {
  const figure = page.locator("limpid-figure").first();
  await expect.poll(() => figure.getAttribute("state")).toBe("ready");
  await figure.evaluate((element) => element.toggleAttribute("show-data", true));
  await figure.locator('[data-path="/sales/1/sold"]').waitFor();
  await figure.locator('[data-path="/stackedBars/1/bars/0"]').hover();
  await expect.poll(() => pathsOf(figure, '[data-hover="linked"]')).toEqual(["/sales/1/sold"]);
}

/** In the orchard's article: from a number in a sentence to its cell, and from there to a bar. */
export async function expectLiveArticle(page) {
  const figure = page.locator("limpid-figure");
  await expect.poll(() => figure.getAttribute("state")).toBe("ready");
  await figure.evaluate((element) => element.toggleAttribute("show-data", true));
  const cell = page.locator('[data-path="/sales/1/sold"]');
  await cell.waitFor();
  const linked = async () => (await pathsOf(page, '[data-hover="linked"]')).sort();
  const bar = "/3/stackedBars/1/bars/0";

  await page.locator('limpid-slot[section="2"] [data-path]').hover();
  await expect.poll(linked).toEqual(["/1", bar, "/sales/1/sold"]);
  await cell.hover();
  await expect.poll(linked).toEqual(["/1", "/2", bar, "/sales/0/sold", "/sales/2/sold"]);
}
