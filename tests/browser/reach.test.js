import { describe, expect, test } from "vitest";
import { article, inline, orchard, rain } from "./fixtures.js";
import { at, centre, expectLit, expectText, keys, save, usePages, violations } from "./harness.js";

const open = usePages();
const phone = { viewport: { width: 390, height: 1400 }, hasTouch: true, isMobile: true };

describe("by keyboard", () => {
  test("a chart is one tab stop, arrows go between marks, and Enter pins", async () => {
    const page = await open(rain);
    await keys(page, "Tab");
    await expectLit(page, '[data-hover="primary"]', ["/plots/0/points/0"]);
    await keys(page, "ArrowRight", "Enter");
    await expectLit(page, '[data-pinned="primary"]', ["/plots/0/points/1"]);
    await expectText(page.locator("[aria-live]")).toMatch(
      /^Pinned Daily.*30\. Linked to 2 marks and 2 cells\.$/,
    );
    const active = await page.locator("[data-panel]").getAttribute("aria-activedescendant");
    expect(await page.locator(`#${active}`).getAttribute("aria-label")).toContain("30");
    await keys(page, "Tab");
    expect(await page.locator("button:focus").textContent()).toBe("Hide data");
    await expectLit(page, "[data-hover]", []);
  });

  test("a table is one tab stop, and its headings sort", async () => {
    const page = await open(rain);
    await page.getByRole("button", { name: "All" }).focus();
    await keys(
      page,
      "Tab",
      "ArrowDown",
      "ArrowRight",
      "ArrowRight",
      "Enter",
      "ArrowDown",
      "Shift+Enter",
    );
    await expectLit(page, '[data-pinned="primary"]', ["/rain/2/mm", "/rain/4/mm"]);
    await keys(page, "Home", "ArrowUp", "Enter");
    await expectText(page.locator("td[data-path$=mm]").first()).toBe("9.5");
    await keys(page, "ArrowDown");
    await expectLit(page, '[data-hover="primary"]', ["/rain/10/mm"]);
    await keys(page, "Tab");
    expect(await page.locator("table:focus-within").count()).toBe(0);
  });
});

describe("by touch", () => {
  test("a tap near a mark pins it, and leaves nothing hovered", async () => {
    const page = await open(orchard, phone);
    const [x, y] = await centre(at(page, "/dots/points/1"));
    await page.touchscreen.tap(x - 16, y - 16);
    await expectLit(page, '[data-pinned="primary"]', ["/dots/points/1"]);
    await expectLit(page, "[data-hover]", []);
    expect(await page.locator(".tooltip").isVisible()).toBe(true);
    await at(page, "/orchard/0/apples").tap();
    await expectLit(page, '[data-pinned="primary"]', ["/orchard/0/apples"]);
    expect(await page.locator(".tooltip").isVisible()).toBe(false);
  });

  test("a finger that rests and then moves drags", async () => {
    const page = await open(orchard, phone);
    const device = await page.context().newCDPSession(page);
    const touch = async (type, path) => {
      const [x, y] = path ? await centre(at(page, path)) : [];
      await device.send("Input.dispatchTouchEvent", { type, touchPoints: path ? [{ x, y }] : [] });
    };
    await touch("touchStart", "/orchard/0/apples");
    await expectLit(page, '[data-hover="primary"]', ["/orchard/0/apples"]);
    await touch("touchMove", "/orchard/2/apples");
    await touch("touchEnd");
    await expectLit(
      page,
      '[data-pinned="primary"]',
      [0, 1, 2].map((row) => `/orchard/${row}/apples`),
    );
  });
});

describe("accessibility", () => {
  test.each(["light", "dark"])(
    "axe finds nothing in a busy %s figure or an error",
    async (colorScheme) => {
      const head = "<style>:root { color-scheme: light dark; background: Canvas }</style>";
      const page = await open(rain + inline("1 +\n*"), { colorScheme, head });
      await page.getByRole("button", { name: "All" }).click();
      await at(page, "/rain/2/mm").dblclick();
      await keys(page, "5", "Enter");
      await page.getByRole("button", { name: "Reset" }).waitFor();
      await at(page, "/plots/1/points/0").click();
      await page.locator("[data-steered]").first().waitFor();
      await page.locator(".error").waitFor();
      expect(await violations(page)).toEqual([]);
    },
  );

  test("axe finds nothing in an article", async () => {
    const { markup, files } = article();
    const page = await open(markup.replace("<limpid-figure", "$& show-data"), { files });
    await keys(page, "Tab");
    await at(page, "/1").click();
    await page.locator(".formulas .term").first().waitFor();
    expect(await violations(page)).toEqual([]);
  });

  test("nothing spins for a reader who wants less motion", async () => {
    const page = await open(inline("let f n = f n in f 0"), {
      state: null,
      reducedMotion: "no-preference",
    });
    const spin = expect.poll(() =>
      page.locator(".spinner").evaluate((spinner) => spinner.getAnimations().length),
    );
    await spin.toBe(1);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await spin.toBe(0);
  });
});

describe("saving", () => {
  test("the chart as SVG and as PNG", async () => {
    const page = await open(rain);
    const svg = await save(page, "SVG");
    expect(svg.name).toBe("rain.svg");
    expect(svg.bytes.toString()).toMatch(/^<svg.*Rain at the north station/s);
    expect(svg.bytes.toString()).not.toContain("var(");
    const png = await save(page, "PNG");
    expect(png.bytes.subarray(1, 4).toString()).toBe("PNG");
    expect(png.bytes.readUInt32BE(16)).toBe(2 * Number(/width="(\d+)"/.exec(svg.bytes)[1]));
  });

  test("the selected rows as CSV that no spreadsheet will run", async () => {
    const t = '@who,n\n=1+1,-3\n"a, ""b""",4\nleft out,9';
    const page = await open(inline("{ some: sum [r.n | r <- take 2 t] }", { t }));
    await at(page, "/some").click();
    await expectLit(page, "td[data-pinned]", ["/t/0/n", "/t/1/n"]);
    const { name, bytes } = await save(page, "2 selected rows");
    expect(name).toBe("t-selection.csv");
    expect(bytes.toString()).toBe(`\ufeff'@who,n\r\n'=1+1,-3\r\n"a, ""b""",4\r\n`);
  });
});
