import { describe, expect, test } from "vitest";
import { articleOf, bar, harvest, inline } from "./fixtures.js";
import { at, centre, engineCalls, expectLit, expectText, keys, reloaded } from "./harness.js";
import { save, usePages, violations } from "./harness.js";

const open = usePages();
const figureOf = (page) => page.locator("limpid-figure");
const described = (page, path) => expect.poll(() => at(page, path).getAttribute("aria-label"));
const isFocused = (locator) => locator.evaluate((element) => element.matches(":focus"));
const pinned = '[data-pinned="primary"]';
const towns = ["Évora", "Porto", "Oporto Novo", ...Array.from({ length: 20 }, (_, i) => `T${i}`)];
const choice = (fields) =>
  `control c = Choice { label: "Town", options: ${JSON.stringify(towns)}, ${fields} }; { c: c }`;

describe("a reader's controls", () => {
  test("are labelled form controls, and the chart follows them without an edit", async () => {
    const page = await open(harvest("show-data"));
    await page.getByLabel("Farm", { exact: true }).selectOption("Birch");
    await described(page, bar(0)).toMatch(/2021.*20/);
    await page.getByRole("checkbox", { name: "Count pears" }).check();
    await described(page, bar(0)).toMatch(/2021.*27/);
    const slider = page.getByRole("slider", { name: "From" });
    await slider.press("ArrowRight");
    await described(page, bar(0)).toMatch(/2022.*35/);
    expect(await isFocused(slider)).toBe(true);
    expect(await slider.getAttribute("aria-valuetext")).toBe("2022");
    await expectLit(page, 'td[data-path$="/apples"]', ["/orchard/3/apples", "/orchard/5/apples"]);
    expect(await page.locator("[data-changed], .edited > *").count()).toBe(0);
    expect(await violations(page)).toEqual([]);
    const svg = (await save(page, "SVG")).bytes.toString();
    expect(svg).toContain("Farm: Birch · From: 2022 · Count pears: on");
  });

  test("a pin stays on its mark when the mark moves, and goes when the mark does", async () => {
    const page = await open(harvest());
    await at(page, bar(1)).click();
    await page.getByRole("slider").press("ArrowRight");
    await expectLit(page, pinned, [bar(0)]);
    await described(page, bar(0)).toMatch(/2022/);
    await page.getByRole("slider").press("ArrowRight");
    await described(page, bar(0)).toMatch(/2023/);
    await expectLit(page, pinned, []);
  });

  test("a series keeps its colour while others come and go", async () => {
    const source = `control names = Choice { options: ["a", "b", "c"], value: ["a", "b"], multiple: True };
      Plot { marks: [Bars { data: [{ x: n, y: 1, color: n } | n <- names] }] }`;
    const page = await open(inline(source));
    const colours = () =>
      page
        .locator("[data-mark]")
        .evaluateAll((marks) => marks.map((mark) => getComputedStyle(mark).color));
    const [a, b] = await colours();
    await figureOf(page).evaluate((figure) => figure.setControls({ names: ["b"] }));
    expect(await colours()).toEqual([b]);
    await figureOf(page).evaluate((figure) => figure.setControls({ names: ["a", "b", "c"] }));
    const after = await colours();
    expect([after[0], after[1], new Set(after).size]).toEqual([a, b, 3]);
  });

  test("an edit outlasts a setting, and only what the edit changes is flagged", async () => {
    const page = await open(harvest("show-data"));
    await at(page, "/orchard/2/apples").dblclick();
    await keys(page, "9", "Enter");
    await expectLit(page, "[data-changed]", [bar(1)]);
    await page.getByLabel("Count pears").check();
    await described(page, bar(1)).toMatch(/2022.*14/);
    await expectLit(page, "[data-changed]", [bar(1)]);
    await page.getByRole("button", { name: "Reset" }).click();
    await described(page, bar(1)).toMatch(/2022.*18/);
  });

  test("a long choice is searched, without regard to case or accents", async () => {
    const page = await open(inline(choice('value: "T3"')));
    const search = page.getByRole("button", { name: "Search the list" });
    await search.click();
    await page.keyboard.type("porto");
    const options = page.getByRole("listbox").getByRole("option");
    expect(await options.allTextContents()).toEqual(["Porto", "Oporto Novo"]);
    expect(await violations(page)).toEqual([]);
    await keys(page, "ArrowDown", "Enter");
    await expectText(at(page, "/c")).toContain("Oporto Novo");
    expect(await page.getByLabel("Town", { exact: true }).inputValue()).toBe("Oporto Novo");
    expect(await isFocused(search)).toBe(true);
    await keys(page, "Enter", "e", "v", "Enter");
    await expectText(at(page, "/c")).toContain("Évora");
  });

  test("several are added and removed, and arrow keys add none by accident", async () => {
    const page = await open(inline(choice('multiple: True, value: ["Porto"]')));
    const chosen = expect.poll(() => figureOf(page).evaluate(({ controls }) => controls[0].value));
    const select = page.getByLabel("Town", { exact: true });
    await select.selectOption("T2");
    await chosen.toEqual(["Porto", "T2"]);
    await select.focus();
    await keys(page, "ArrowDown", "ArrowDown", "Enter", "Escape");
    await chosen.toEqual(["Porto", "Oporto Novo", "T2"]);
    await page.getByRole("button", { name: "Remove Porto" }).press("Enter");
    await chosen.toEqual(["Oporto Novo", "T2"]);
    expect(await isFocused(page.getByRole("button", { name: "Remove Oporto Novo" }))).toBe(true);
  });

  test("on a phone, buttons and a slider take taps, and later options follow", async () => {
    const source = `control size = Choice { label: "Size", options: [2, 3], buttons: True };
      control n = Choice { label: "N", options: [1 .. size], buttons: True, multiple: True, value: [] };
      control k = Slider { label: "K", min: 0, max: 10, step: 5, value: 0, prefix: "£" };
      sum n + k`;
    const phone = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };
    const page = await open(inline(source), phone);
    await page.getByRole("radiogroup", { name: "Size" }).getByRole("radio", { name: "3" }).tap();
    await page.getByRole("checkbox", { name: "3" }).tap();
    await page.getByRole("checkbox", { name: "1" }).tap();
    await page.touchscreen.tap(...(await centre(page.getByRole("slider"))));
    await expectText(at(page, "")).toBe("9");
    expect(await page.locator(".readout").textContent()).toBe("£5");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });

  test("a setting that fails says so, keeps the last result, and can be passed", async () => {
    const source = `control k = Slider { label: "K", min: 1, max: 4, step: 1, value: 1 };
      if k == 2 then error "two" else if k == 3 then ScatterPlot { points: 1 } else k * 10`;
    const page = await open(inline(source));
    for (const value of ["2", "3"]) {
      await page.getByRole("slider").press("ArrowRight");
      await expectText(page.locator(".field .refusal")).toMatch(/stays at K: 1\.$/);
      expect(await page.getByRole("slider").inputValue()).toBe(value);
      expect(await at(page, "").textContent()).toBe("10");
    }
    await page.getByRole("slider").press("ArrowRight");
    await expectText(at(page, "")).toBe("40");
    expect(await page.locator(".field .refusal").textContent()).toBe("");
  });
});

describe("slow runs", () => {
  const slow = `control k = Slider { label: "K", min: 0, max: 100, step: 1, value: 0 };
    let loop n = loop n; in if k == 1 || head xs == 1 then loop 0 else k`;
  const figure = inline(slow, { xs: "[0]" }, 'show-data rows="all" max-seconds="600"');

  test("the latest value wins, and one that is stale is cancelled", async () => {
    const page = await open(figure);
    await page.getByRole("slider").evaluate(async (slider) => {
      for (let value = 1; value <= 60; value++) {
        slider.value = value;
        slider.dispatchEvent(new Event("input"));
        await Promise.resolve();
      }
    });
    await expectText(at(page, "")).toBe("60");
    expect((await engineCalls(page)).filter((call) => call === "set").length).toBeLessThan(4);
  });

  test("the reader can cancel a setting or an edit", async () => {
    const page = await open(figure);
    await page.getByRole("slider").press("ArrowRight");
    await page.getByRole("button", { name: "Cancel" }).click();
    await expect.poll(() => page.getByRole("slider").inputValue()).toBe("0");
    await at(page, "/xs/0").dblclick();
    await keys(page, "1", "Enter");
    await page.getByRole("button", { name: "Cancel" }).waitFor();
    await keys(page, "Escape");
    await page.getByRole("slider").fill("7");
    await expectText(at(page, "")).toBe("7");
    expect(await at(page, "/xs/0").textContent()).toBe("0");
  });
});

describe("a host", () => {
  test("sets them by attribute and by method, and hears of changes", async () => {
    const page = await open(harvest(`set='{"farm": "Birch"}'`));
    await described(page, bar(0)).toMatch(/2021.*20/);
    const seen = await figureOf(page).evaluate(async (figure) => {
      const heard = [];
      figure.addEventListener("limpid-change", ({ detail }) => heard.push(detail.values));
      await figure.setControls({ from: 2023 });
      const refusal = await figure.setControls({ farm: "Elm" }).catch((error) => error.message);
      return { heard, refusal };
    });
    expect(seen.heard).toEqual([{ farm: "Birch", from: 2023, pears: false }]);
    expect(seen.refusal).toMatch(/farm/);
    expect(await page.getByRole("slider").inputValue()).toBe("2023");
    await figureOf(page).evaluate((figure) => figure.setAttribute("set", '{"pears": true}'));
    await described(page, bar(0)).toMatch(/2023.*25/);
  });

  test("places them in an article's sentences, and the rest head their chart", async () => {
    const { markup, files } = articleOf(
      [
        `control a = Choice { label: "A", options: [1, 2] };
         control b = Slider { label: "B", min: 1, max: 3, step: 1, value: 1 };`,
        "a * 10 + b",
        "[a, b]",
      ],
      `<p>For <limpid-control name="a" inline>1</limpid-control> it is
        <limpid-slot section="1" inline></limpid-slot>. <limpid-control name="typo"></limpid-control></p>
       <limpid-slot section="2"></limpid-slot>`,
    );
    const page = await open(markup, { files });
    await page.locator("p limpid-control").getByLabel("A").selectOption("2");
    await page.locator('limpid-slot[section="2"]').getByRole("slider", { name: "B" }).fill("3");
    await expectText(at(page, "/1")).toBe("23");
    expect(await violations(page)).toEqual([]);
    expect((await reloaded(page)).warnings).toMatchObject([
      { message: expect.stringContaining("typo") },
    ]);
    expect(await page.getByRole("combobox").count()).toBe(1);
  });
});
