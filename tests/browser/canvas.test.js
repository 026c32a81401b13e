import { expect, test } from "vitest";
import { table } from "./fixtures.js";
import { centre, drag, expectLit, expectText, usePages } from "./harness.js";

const open = usePages();

/** Two lone points, then a crowd in the far corner. */
const files = {
  "t.csv": table("x,y", 20_000, (i) =>
    i < 2 ? `${10 + i * 10},${90 - i * 10}` : `${60 + (i % 40)},${i % 37}`,
  ),
  "p.fld": 'dataset t = "t.csv"; ScatterPlot { points: [{ x: r.x, y: r.y } | r <- t] }',
};
const body = '<limpid-figure src="p.fld" show-data></limpid-figure>';

/** Whether a canvas has paint at a point of the window. */
const painted = (page, layer, point) =>
  page.locator(`canvas.${layer}`).evaluate((canvas, [x, y]) => {
    const { left, top } = canvas.getBoundingClientRect();
    return (
      canvas.width > 0 && canvas.getContext("2d").getImageData(x - left, y - top, 1, 1).data[3] > 0
    );
  }, point);

/** Finds the lone points by keyboard, which makes an element for the mark that it is on. */
async function lonePoints(page) {
  await page.keyboard.press("Tab");
  const first = await centre(page.locator('[data-path="/points/0"]'));
  await page.keyboard.press("ArrowRight");
  const second = await centre(page.locator('[data-path="/points/1"]'));
  await page.keyboard.press("Tab");
  return [first, second];
}

test("marks on a canvas are hovered, pinned and dragged over as elements are", async () => {
  const page = await open(body, { files });
  expect(await page.locator("[data-mark]").count()).toBe(0);
  const [first, second] = await lonePoints(page);
  expect(await painted(page, "marks", first)).toBe(true);

  await page.mouse.move(second[0] + 8, second[1]);
  await expectLit(page, "[data-hover]", ["/points/1", "/t/1/x", "/t/1/y"]);
  await expectText(page.locator(".tooltip")).toMatch(/20.*80/);
  expect([await painted(page, "hover", first), await painted(page, "hover", second)]).toEqual([
    false,
    true,
  ]);

  await page.mouse.click(...first);
  await expectLit(page, "td[data-pinned]", ["/t/0/x", "/t/0/y"]);
  expect(await painted(page, "pinned", first)).toBe(true);

  await drag(page, [second[0] + 30, second[1] + 30], [first[0] - 5, first[1] - 5]);
  await expectLit(page, "td[data-pinned]", ["/t/0/x", "/t/0/y", "/t/1/x", "/t/1/y"]);
});

test("a cell lights its mark on the canvas", async () => {
  const page = await open(body, { files });
  const [first] = await lonePoints(page);
  await page.locator('[data-path="/t/0/y"]').hover();
  await expect.poll(() => painted(page, "hover", first)).toBe(true);
  await page.mouse.move(0, 0);
  await expect.poll(() => painted(page, "hover", first)).toBe(false);
});
