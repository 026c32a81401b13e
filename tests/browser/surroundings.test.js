import { describe, expect, test } from "vitest";
import { inline, orchard, rain } from "./fixtures.js";
import { at, expectLit, expectText, usePages } from "./harness.js";

const open = usePages();
const plotWidth = async (page) =>
  Number(await page.locator("svg[data-plot]").getAttribute("width"));
const style = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property);

describe("size", () => {
  test("a figure mounted under display: none fits its place when shown, and again when resized", async () => {
    const page = await open(`<div id="box" style="display: none; width: 500px">${rain}</div>`);
    await page.evaluate(() => (document.getElementById("box").style.display = "block"));
    await expect.poll(() => plotWidth(page)).toBe(500);
    await at(page, "/rain/12/mm").click();
    await page.evaluate(() => (document.getElementById("box").style.width = "700px"));
    await expect.poll(() => plotWidth(page)).toBe(700);
    await expectLit(page, "svg [data-pinned]", ["/plots/0/points/6", "/plots/1/points/4"]);
  });

  test("it has a width of its own in a flex row", async () => {
    const page = await open(
      '<div style="display: flex"><limpid-figure src="rain.fld"></limpid-figure></div>',
    );
    expect((await page.locator("svg[data-plot]").boundingBox()).width).toBeGreaterThan(400);
  });

  test("nothing overflows a 360 px phone", async () => {
    const page = await open(orchard, {
      viewport: { width: 360, height: 700 },
      hasTouch: true,
      isMobile: true,
    });
    await at(page, "/dots/points/2").tap();
    await page.locator(".formulas .term").first().waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const tip = await page.locator(".tooltip").boundingBox();
    expect(tip.x + tip.width).toBeLessThanOrEqual(360);
  });
});

describe("the host page", () => {
  test("may have a strict Content-Security-Policy", async () => {
    const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'";
    const page = await open(rain, {
      headers: { "content-security-policy": policy },
      allow: /worker.*blob:/i,
    });
    await at(page, "/rain/0/mm").hover();
    await expectLit(page, "svg [data-hover]", ["/plots/0/points/0", "/plots/1/points/0"]);
    expect(await style(at(page, "/rain/0/mm"), "outlineStyle")).toBe("solid");
  });

  test("may have hostile styles, and lends only its font", async () => {
    const head = `<style>* { font: italic 30px/3 serif !important; letter-spacing: 9px; text-transform: uppercase; text-indent: 40px }
      td, svg, button, table { display: none !important } script { display: block }</style>`;
    const page = await open(inline("[r.a | r <- t]", { t: "a\n1" }), { head });
    const cell = at(page, "/t/0/a");
    const looks = await Promise.all(
      ["fontSize", "fontStyle", "letterSpacing", "textTransform", "fontFamily"].map((name) =>
        style(cell, name),
      ),
    );
    expect(looks).toEqual(["13px", "normal", "normal", "none", "serif"]);
    expect(await cell.isVisible()).toBe(true);
    expect(await page.locator("limpid-figure > script").isVisible()).toBe(false);
  });

  test("sets the theme by its text colour, unless the figure has its own", async () => {
    const page = await open(rain);
    const scheme = expect.poll(() => style(at(page, "/rain/0/mm"), "colorScheme"));
    await scheme.toBe("light");
    await page.evaluate(() => (document.body.style.color = "oklch(0.9 0 0)"));
    await scheme.toBe("dark");
    await page.locator("limpid-figure").evaluate((figure) => figure.setAttribute("theme", "light"));
    await scheme.toBe("light");
  });

  test("may be read in Los Angeles", async () => {
    const source = "ScatterPlot { points: [{ x: r.day, y: r.n } | r <- t] }";
    const page = await open(inline(source, { t: "day,n\n2017-06-01,1\n2017-06-09,2" }), {
      timezoneId: "America/Los_Angeles",
    });
    await at(page, "/points/0").hover();
    await expectText(page.locator(".tooltip")).toMatch(/1 Jun\w* 2017|2017-06-01/);
    expect(await at(page, "/t/0/day").textContent()).toBe("2017-06-01");
  });
});
