/** How marks are painted and picked in hosts that differ from the usual. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { dist } from "../support/server.js";
import { at, centre, drag, expectLit, expectText, usePages } from "./harness.js";

const open = usePages();

const figure = (source, attributes = "") =>
  `<limpid-figure ${attributes}><script type="text/limpid">${source}</script></limpid-figure>`;
const style = (locator, property) =>
  locator.first().evaluate((element, name) => getComputedStyle(element)[name], property);

const bars = `Plot { marks: [Bars { data: [{ x: "a", y: -7, color: "p" }, { x: "b", y: 3, color: "q" }] }] }`;
const bar = (page, row) => at(page, `/marks/0/data/${row}`);
const dark = "<style>html { background: #111; color: #eee }</style>";

describe("in a browser without light-dark() or color-mix()", () => {
  const embed = readFileSync(`${dist}/limpid.js`, "utf8").replace(
    /light-dark\(|color-mix\(/g,
    "x-$&",
  );
  const files = { "limpid.js": embed };

  test.each([
    ["a light page", "", "rgb(30, 104, 180)"],
    ["a dark page", dark, "rgb(79, 151, 234)"],
    [
      "a page with its own",
      "<style>html { --limpid-series-1: #008080 }</style>",
      "rgb(0, 128, 128)",
    ],
  ])("series have their colours on %s", async (_, head, colour) => {
    const page = await open(figure(bars), { files, head });
    expect(await style(bar(page, 0), "fill")).toBe(colour);
    expect(await style(bar(page, 1), "fill")).not.toMatch(/^rgb\(0, 0, 0\)$/);
  });
});

test("a dark page prints dark labels", async () => {
  const page = await open(figure(bars), { head: dark, colorScheme: "dark" });
  const ink = () => style(page.locator(".limpid-view"), "color");
  expect(await ink()).toBe("rgb(233, 236, 240)");
  await page.emulateMedia({ media: "print" });
  expect(await ink()).toBe("rgb(27, 31, 36)");
  expect(await style(page.locator("svg[data-plot] .lv-text"), "fill")).toBe("rgb(27, 31, 36)");
});

test("in a right-to-left page a plot's text stays put, and a minus sign stays in front", async () => {
  const source = `MultiView { a: ${bars}, b: LinkedText ["רווח ", -7, " שקלים"] }`;
  const page = await open(figure(source));
  const ticks = () =>
    page
      .locator("svg[data-plot]")
      .evaluate((svg) => [...svg.querySelectorAll("text")].map((text) => text.getBBox().x));
  const before = await ticks();
  await page.evaluate(() => (document.dir = "rtl"));
  expect(await ticks()).toEqual(before);
  const [minus, seven] = await at(page, "/b/args/0/1").evaluate(({ firstChild }) =>
    [0, 1].map((start) => {
      const range = new Range();
      range.setStart(firstChild, start);
      range.setEnd(firstChild, start + 1);
      return range.getBoundingClientRect().x;
    }),
  );
  expect(minus).toBeLessThan(seven);
});

test("a rounded number in a sentence has its digits in a tooltip", async () => {
  const page = await open(figure(`LinkedText ["Mittel ", 25900 / 3]`, 'lang="de"'));
  await expectText(at(page, "/args/0/1")).toBe("8633,33");
  await at(page, "/args/0/1").hover();
  await expectText(page.locator(".tooltip.open")).toContain("8633,33333333");
});

describe("a map", () => {
  const triangle = (name, ...corners) => ({
    type: "Feature",
    properties: { name },
    geometry: { type: "Polygon", coordinates: [[...corners, corners[0]]] },
  });
  const features = [triangle("NW", [0, 0], [9, 9], [0, 9]), triangle("SE", [0, 0], [9, 0], [9, 9])];
  const files = { "halves.json": JSON.stringify({ type: "FeatureCollection", features }) };
  const source = `dataset halves = "halves.json" { shape: "features" };
    Plot { marks: [regions halves { region: "geometry", color: "name" }] }`;

  test.each([1, 1.5])(
    "is hovered, dragged over and stepped through by its true shapes, at zoom %d",
    async (zoom) => {
      const page = await open(figure(source), {
        files,
        head: `<style>main { zoom: ${zoom}; width: 500px }</style>`,
      });
      const [x, y] = await centre(bar(page, 0));
      await page.mouse.move(x + 10, y + 10);
      await expectLit(page, '[data-hover="primary"]', ["/marks/0/data/1"]);
      const outline = page.locator(".lv-outline-hover-primary path").first();
      expect(await outline.getAttribute("d")).toBe(
        await bar(page, 1).locator("path").getAttribute("d"),
      );
      await drag(page, [x - 90, y - 90], [x - 20, y - 20]);
      await expectLit(page, '[data-pinned="primary"]', ["/marks/0/data/0"]);
      await page.locator("[data-panel]").press("End");
      await expectLit(page, '[data-hover="primary"]', ["/marks/0/data/1"]);
    },
  );

  test("is tapped", async () => {
    const page = await open(figure(source), { files, hasTouch: true });
    const [x, y] = await centre(bar(page, 0));
    await page.touchscreen.tap(x - 12, y - 12);
    await expectLit(page, '[data-pinned="primary"]', ["/marks/0/data/0"]);
  });
});

test("what is drawn after a crowd of dots lies over their canvas", async () => {
  const crowd = "Dots { data: [{ x: i, y: mod (i * 37) 100 } | i <- [1 .. 4000]] }";
  const page = await open(figure(`Plot { marks: [${crowd}, Rules { data: [{ y: 50 }] }] }`));
  expect(await page.locator('canvas.marks ~ svg [data-path="/marks/1/data/0"]').count()).toBe(1);
  const [plot, front] = await page
    .locator(".lv-plot > svg")
    .evaluateAll((all) => all.map((svg) => svg.getBoundingClientRect().toJSON()));
  expect(front).toEqual(plot);
});
