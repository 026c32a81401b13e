/** What readers are told, in their language, and what only authors are. */
import { describe, expect, test } from "vitest";
import { english } from "../../web/locale/words.js";
import { harvest, inline, table } from "./fixtures.js";
import { at, expectLit, expectText, inView, keys, reloaded, usePages } from "./harness.js";

const open = usePages();
const amount = inline("LinkedText [head xs + 0.25]", { xs: "[12345]" });

describe("language", () => {
  test("comes from the page, unless the figure has its own", async () => {
    const page = await open(amount, { lang: "de" });
    expect(await at(page, "/args/0/0").textContent()).toBe("12.345,25");
    expect(page.server.requests).toContain("/limpid-de.js");
    await page.evaluate(() => (document.documentElement.lang = "fr"));
    await expectText(at(page, "/args/0/0")).toMatch(/^12\s345,25$/);
    await page.locator("limpid-figure").evaluate((figure) => (figure.lang = "en"));
    await expectText(at(page, "/args/0/0")).toBe("12,345.25");
  });

  test("an author's words replace every word of the element", async () => {
    const words = JSON.stringify(Object.fromEntries(Object.keys(english).map((key) => [key, "§"])));
    const page = await open(harvest('show-data link words="w.json"'), {
      files: { "w.json": words },
    });
    await at(page, "/orchard/0/apples").dblclick();
    await keys(page, "5", "Enter");
    await page.locator(".edited button").waitFor();
    await page.locator(".save > button").click();
    const said = await page.locator(".bar, .notices, .pane").evaluateAll((parts) =>
      parts
        .flatMap((part) => [...part.querySelectorAll("*")])
        .flatMap((node) => [
          node.title,
          node.ariaLabel,
          node.children.length ? "" : node.textContent,
        ])
        .join(" "),
    );
    const fromData = /^(orchard|csv|farm|year|apples|pears|trees|Ash|Birch)$/;
    expect(said.match(/[a-z]+/gi).filter((word) => !fromData.test(word))).toEqual([]);
    expect(said).toContain("§");
  });

  test.each([
    ["a translation", amount, "de", /limpid-de\.js/, "12.345,25"],
    [
      "a file of words",
      amount.replace(">", ' words="gone.json">'),
      "en",
      /gone\.json/,
      "12,345.25",
    ],
    ["a language", amount, "not a tag", /not a language tag/, "12,345.25"],
  ])(
    "without %s it works in English, and warns the author",
    async (_, body, lang, warning, text) => {
      const page = await open(body, { lang, files: { "limpid-de.js": undefined }, allow: /404/ });
      expect(await at(page, "/args/0/0").textContent()).toBe(text);
      expect(await page.getByRole("button", { name: "Hide data" }).isVisible()).toBe(true);
      expect((await reloaded(page)).warnings).toMatchObject([
        { message: expect.stringMatching(warning) },
      ]);
    },
  );

  test("from right to left, the table is mirrored and its numbers are not", async () => {
    const names = Array.from({ length: 60 }, (_, c) => `c${c}`);
    const t = table(names.join(), 50, (r) => names.map((_, c) => -(r * 100 + c + 1)).join());
    const page = await open(inline("(head t).c59", { t }, 'show-data rows="all"'), { lang: "he" });
    const left = async (path) => (await at(page, path).boundingBox()).x;
    expect(await left("/t/0/c1")).toBeLessThan(await left("/t/0/c0"));
    const signFirst = await at(page, "/t/0/c1").evaluate(({ firstChild }) => {
      const range = new Range();
      range.selectNode(firstChild);
      const whole = range.getBoundingClientRect();
      range.setEnd(firstChild, 1);
      return range.getBoundingClientRect().x - whole.x < 1;
    });
    expect(signFirst).toBe(true);
    await at(page, "").click();
    await expect.poll(() => inView(at(page, "/t/0/c59"))).toBe(true);
    await at(page, "/t/0/c59").click();
    await keys(page, "ArrowRight");
    await expectLit(page, '[data-hover="primary"]', ["/t/0/c58"]);
  });
});

test("from right to left, a difference still reads as it was written", async () => {
  const page = await open(inline("head xs - last xs", { xs: "[7, 2]" }), { lang: "he" });
  await at(page, "").click();
  const left = async (text) =>
    (await page.locator(".numbers .term.input", { hasText: text }).first().boundingBox()).x;
  expect(await left("7")).toBeLessThan(await left("2"));
});

describe("the author alone", () => {
  const consoleOf = async (page) => {
    const lines = [];
    const listener = (message) => lines.push(message.text());
    page.on("console", listener);
    const outcome = await reloaded(page);
    page.off("console", listener);
    return { ...outcome, logged: lines.join("\n") };
  };

  test("hears a view's warning, with its source line", async () => {
    const source = "ScatterPlot {\n  points: [{ x: 1, y: 2 }],\n  flavour: 3 }";
    const page = await open(inline(source));
    const { warnings, logged } = await consoleOf(page);
    expect(warnings).toMatchObject([
      { line: 3, message: expect.stringMatching(/flavour: 3.*\n.*\^/) },
    ]);
    expect(logged).toContain("flavour: 3");
    expect(await page.getByText("flavour").filter({ visible: true }).count()).toBe(0);
  });

  test("is shown where a chart is malformed", async () => {
    const page = await open(inline("ScatterPlot {\n  points: 7 }"), { state: "error" });
    const { error, logged } = await consoleOf(page);
    expect(error).toMatchObject({ line: 2, message: expect.stringContaining("points: 7") });
    expect(logged).toContain("points: 7");
    expect(await page.locator(".error").innerText()).not.toContain("points");
  });
});

test("a tooltip has a few digits, and all of them once its mark is pinned", async () => {
  const page = await open(
    inline("ScatterPlot { points: [{ x: i, y: i * 100 / 3 } | i <- [1, 2]] }"),
  );
  await at(page, "/points/0").hover();
  await expectText(page.locator(".tooltip")).toMatch(/33\.3{1,4}$/);
  await at(page, "/points/0").click();
  await expectText(page.locator(".tooltip small")).toMatch(/^33\.3{9,}/);
});
