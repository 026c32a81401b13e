/** What only a browser can tell: real text widths, the cascade, and pixels. */
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { bundle } from "../../scripts/lib/bundle.mjs";
import { launchChromium } from "../support/browser.js";

let browser, page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage({
    viewport: { width: 760, height: 600 },
    timezoneId: "America/Los_Angeles",
  });
  await page.setContent("<!doctype html><body>");
  await page.addScriptTag({ content: await bundle("tests/views/in-page.js", { format: "iife" }) });
});
afterAll(() => browser?.close());

const style = (css) =>
  page.evaluate((text) => (document.documentElement.style.cssText = text), css);
const call = (name, ...args) => page.evaluate(([f, a]) => window.views[f](...a), [name, args]);
const mount = (...args) => page.evaluate((a) => void window.views.mount(...a), args);
const computed = (selector, property) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], property);

beforeEach(() => style("font-family: sans-serif"));

test.each([
  [328, "sans-serif"],
  [480, "monospace"],
  [720, "serif"],
])("at %i pixels in %s, no label touches another or leaves its plot", async (width, font) => {
  await style(`font-family: ${font}`);
  const faults = await page.evaluate(
    (w) => window.views.names.flatMap((name) => window.views.layoutFaults(name, w)),
    width,
  );
  expect(faults).toEqual([]);
});

test("saved pictures are well-formed XML, with all their text inside", async () => {
  expect(await page.evaluate(() => window.views.names.flatMap(window.views.fileFaults))).toEqual(
    [],
  );
});

test("markup drawn for a wide page fits a narrow one", async () => {
  await mount("together", 900, 328);
  const plots = await page.$$eval("[data-plot]", (all) =>
    all.map((plot) => plot.getBoundingClientRect().width),
  );
  expect(plots).toEqual([328, 328]);
});

test("charts take the page's font, colour scheme and custom properties", async () => {
  await mount("mixed signs", 640);
  const light = await computed(".lv-ticks text", "fill");
  await style("font-family: cursive; color-scheme: dark; --limpid-series-1: rgb(1, 2, 3)");
  expect(await computed(".lv-ticks text", "fill")).not.toBe(light);
  expect(await computed(".lv-ticks text", "fontFamily")).toBe("cursive");
  expect(await computed("[data-mark] > :last-child", "fill")).toBe("rgb(1, 2, 3)");
});

const states = [
  [null, null],
  ["primary", null],
  ["linked", null],
  [null, "primary"],
  [null, "linked"],
  ["linked", "linked"],
  ["primary", "primary"],
];

test.each([
  ["one point", "light"],
  ["one point", "dark"],
  ["one bar", "light"],
  ["heat map", "dark"],
  ["table", "light"],
  ["printed", "light"],
])("%s, %s: the states differ in greyscale, alone and together", async (name, theme) => {
  await style(`color-scheme: ${theme}`);
  await mount(name, 400);
  const mark = page.locator("[data-mark]").first();
  const { x, y, width, height } = await mark.boundingBox();
  const clip = { x: x - 8, y: y - 8, width: width + 16, height: height + 16 };
  const pictures = [];
  for (const state of states) {
    await mark.evaluate((element, [hover, pinned]) => {
      for (const [layer, emphasis] of Object.entries({ hover, pinned })) {
        if (emphasis) element.dataset[layer] = emphasis;
        else delete element.dataset[layer];
      }
    }, state);
    pictures.push((await page.screenshot({ clip })).toString("base64"));
  }
  expect(Math.min(...(await call("greyDifferences", pictures)))).toBeGreaterThan(20);
});

test.each([
  [4000, 1],
  [30000, 1000],
])(
  "a canvas of %i points paints them all, and lights only the %i asked for",
  async (count, lit) => {
    expect(await call("paintCloud", count, lit)).toEqual([
      ["series", "series"],
      ["series", "clear"],
    ]);
  },
);
