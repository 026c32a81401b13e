import { describe, expect, test } from "vitest";
import { article, inline, rain, table } from "./fixtures.js";
import { at, engineCalls, expectLit, expectText, paths, usePages } from "./harness.js";

const open = usePages();
const mm = (...rows) => rows.map((row) => `/rain/${row}/mm`);
const keyed = { t: "k,v\na,1\nb,2\na,4" };
const filtered = '{ total: sum [r.v | r <- t, r.k == "a"] }';

describe("what steered it?", () => {
  test("cells that steered a value get an attribute of their own", async () => {
    const page = await open(inline(filtered, keyed, 'show-data rows="all"'));
    await at(page, "/total").click();
    await expectLit(page, "[data-steered]", ["/t/0/k", "/t/1/k", "/t/2/k"]);
    expect(await paths(page, "[data-pinned]")).toEqual(["/total", "/t/0/v", "/t/2/v"]);
    await page.keyboard.press("Escape");
    await at(page, "/t/1/k").hover();
    await expectLit(page, "[data-steered]", ["/total"]);
    expect(await paths(page, "[data-hover]")).toEqual(["/t/1/k"]);
  });

  test("a large figure runs again only when the reader asks", async () => {
    const page = await open(
      inline(filtered, { t: table("k,v", 60_000, (i) => `${i ? "b" : "a"},1`) }),
    );
    await at(page, "/total").click();
    await expectText(page.locator("[aria-live]")).toContain("1 cell");
    await at(page, "/t/0/v").hover();
    await expectText(page.locator("[aria-live]")).toBe("Linked to 1 mark.");
    expect((await engineCalls(page)).filter((call) => /influence|explain/.test(call))).toEqual([]);
    await page.getByRole("checkbox", { name: "Steered" }).check();
    await expectLit(page, "td[data-steered]", ["/t/0/k"]);
    await page.getByRole("button", { name: "How was this computed?" }).click();
    await expectText(page.locator(".formulas")).toContain("1");
  });
});

describe("what if?", () => {
  async function type(page, path, text) {
    await at(page, path).dblclick();
    await page.getByRole("textbox").fill(text);
    await page.keyboard.press("Enter");
  }

  test("an edit recomputes, shows what changed, keeps the pin, and resets in one click", async () => {
    const page = await open(rain);
    await at(page, "/plots/1/points/0").click();
    await type(page, "/rain/0/mm", "41.5");
    await expectLit(page, "[data-changed]", ["/plots/0/points/0", "/plots/1/points/0"]);
    await expectLit(page, "[data-edited]", mm(0));
    await expectText(page.locator(".edited")).toMatch(/Edited.*1 cell.*2 marks changed/);
    await expectText(page.locator(".formulas")).toContain("(41.5 + 30 + 18.5) / 3 = 30");
    await page.getByRole("button", { name: "Reset" }).click();
    await expectText(at(page, "/rain/0/mm")).toBe("12.5");
    await expectLit(page, ":is([data-changed], [data-edited])", []);
    expect(await page.locator(".edited").isVisible()).toBe(false);
  });

  test.each(["used", "selected"])(
    "a double click below the chart edits the cell it began on, in %s rows",
    async (rows) => {
      const page = await open(
        `<div style="width: 600px">${rain.replace("show-data", `$& rows="${rows}"`)}</div>`,
      );
      await at(page, "/plots/1/points/3").click();
      await page.locator(".term").first().waitFor();
      await at(page, "/rain/6/mm").dblclick({ delay: 100 });
      expect(await page.getByRole("textbox").inputValue()).toBe("41");
      await expectLit(page, '[data-pinned="primary"]', ["/plots/1/points/3"]);
      await page.keyboard.type("7\n");
      await expectLit(page, "[data-edited]", mm(6));
    },
  );

  test("a pin follows its path when an edit changes the result's shape", async () => {
    const page = await open(
      inline('{ kept: [r.v | r <- t, r.k == "a"], last: (last t).v }', keyed),
    );
    await at(page, "/last").click();
    await type(page, "/t/0/k", "b");
    await expectText(at(page, "/kept/0")).toBe("4");
    await expectLit(page, '[data-pinned="primary"]', ["/last"]);
    expect(await at(page, "/t/0/k").textContent()).toBe("b");
  });

  test.each([
    ["is not a number", "lots", /number/],
    ["breaks the program", "0", /no zeros/],
    ["breaks the chart", "99", /points/],
  ])("an edit that %s is refused and changes nothing", async (_, text, message) => {
    const source = `let v = (head t).v in if v == 0 then error "no zeros"
      else ScatterPlot { points: if v == 99 then 1 else [{ x: 1, y: v }] }`;
    const page = await open(inline(source, keyed));
    await type(page, "/t/0/v", text);
    await expectText(page.locator(".dataset .refusal")).toMatch(message);
    await page.keyboard.press("Escape");
    await at(page, "/points/0").hover();
    await expectLit(page, "td[data-hover]", ["/t/0/v"]);
    expect(await at(page, "/t/0/v").textContent()).toBe("1");
    expect(await page.locator(".edited").isVisible()).toBe(false);
  });

  test("prose recomputes, and a pinned cell has a button for those without a mouse", async () => {
    const { markup, files } = article();
    const page = await open(markup.replace("<limpid-figure", "$& show-data"), { files });
    await at(page, "/rain/2/mm").click();
    await page.getByRole("button", { name: "Edit cell" }).click();
    await page.keyboard.type("100\n");
    await expectText(at(page, "/1")).toBe("112.5");
    await expectLit(page, "[data-changed]", ["/1", "/2/stackedBars/1/bars/0"]);
  });

  test("no-edit turns it off", async () => {
    const page = await open(inline(filtered, keyed, "show-data no-edit"));
    await at(page, "/t/0/v").dblclick();
    await page.keyboard.press("Enter");
    await page.keyboard.press("F2");
    await expectLit(page, '[data-pinned="primary"]', ["/t/0/v"]);
    expect(await page.getByRole("textbox").count()).toBe(0);
    expect(await page.getByRole("button", { name: "Edit cell" }).count()).toBe(0);
  });
});
