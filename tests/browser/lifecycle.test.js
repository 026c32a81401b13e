import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { inline, rain } from "./fixtures.js";
import { at, engineCalls, expectLit, expectText, reaches, usePages } from "./harness.js";

const open = usePages();
const figureOf = (page) => page.locator("limpid-figure").first();
const endless = "let loop n = loop n in loop 0";

describe("errors are shown in the figure, with their place", () => {
  const shown = (page) => page.locator(".error").textContent();

  test.each([
    ["a syntax error", "let x = 1\nin x + * 2", /bad\.fld:2:8.*in x \+ \* 2\n.*\^/s],
    ["a run-time error", "let r = { size: 1 }\nin r.sise", /bad\.fld:2:\d+.*size/s],
    ["a missing dataset", '\ndataset t = "gone.csv";\nt', /bad\.fld:2:\d+.*gone\.csv.*404/s],
    ["a malformed chart", "ScatterPlot { points: [{ x: 1 }] }", /\by\b/],
  ])("%s", async (_, source, message) => {
    const options = { files: { "bad.fld": source }, state: "error", allow: /404/ };
    expect(
      await shown(await open('<limpid-figure src="bad.fld"></limpid-figure>', options)),
    ).toMatch(message);
  });

  test.each([
    ["<limpid-figure></limpid-figure>", /needs a src/],
    ['<limpid-figure src="gone.fld"></limpid-figure>', /gone\.fld.*404/],
    [
      '<limpid-figure src="rain.fld"><limpid-data src="rain.csv"></limpid-data></limpid-figure>',
      /needs a name/,
    ],
    [
      '<limpid-figure src="rain.fld"><limpid-data name="rain"></limpid-data></limpid-figure>',
      /needs a src/,
    ],
    [
      '<limpid-figure src="rain.fld"><limpid-data name="rain" src="rain.csv" dates="soon"></limpid-data></limpid-figure>',
      /dates/,
    ],
    ['<limpid-figure src="rain.fld" max-seconds="long"></limpid-figure>', /max-seconds/],
    [inline(endless, {}, 'max-seconds="0.2"'), /limit|second/],
  ])("%s", async (body, message) => {
    expect(await shown(await open(body, { state: "error", allow: /404/ }))).toMatch(message);
  });

  test("evaluate reports them, and keep-last keeps the last good result alive", async () => {
    const page = await open("<limpid-figure keep-last show-data></limpid-figure>", { state: null });
    const evaluate = (source) =>
      figureOf(page).evaluate((figure, source) => {
        const content = new TextEncoder().encode("a,b\n1,2\n");
        return figure.evaluate({ source, file: "p.fld", data: { t: { file: "t.csv", content } } });
      }, source);
    const good = await evaluate("[r.a + r.b | r <- t]");
    expect(good.error).toBeUndefined();
    expect(good.datasets).toMatchObject([
      { name: "t", rows: 1, columns: [{ name: "a" }, { name: "b" }] },
    ]);
    expect((await evaluate("1 +\n )")).error).toMatchObject({ file: "p.fld", line: 2, column: 2 });
    await reaches(figureOf(page), "error");
    await at(page, "/0").hover();
    await expectLit(page, "td[data-hover]", ["/t/0/a", "/t/0/b"]);
    await evaluate("7");
    expect(await page.locator(".error").count()).toBe(0);
  });
});

describe("long work", () => {
  test("shows progress, can be cancelled, and leaves the engine fit for the next program", async () => {
    const page = await open(inline(endless, {}, 'max-seconds="600"'), { state: null });
    await expectText(page.locator(".working")).toMatch(/Computing/);
    await page.getByRole("button", { name: "Cancel" }).click();
    await page.getByRole("button", { name: "Run again" }).waitFor();
    await figureOf(page).evaluate((figure) => figure.setAttribute("src", "rain.fld"));
    await reaches(figureOf(page), "ready");
  });

  test("is overtaken by a later evaluation", async () => {
    const page = await open(rain);
    const outcomes = await figureOf(page).evaluate(
      (figure, source) =>
        Promise.all([figure.evaluate({ source }), figure.evaluate({ source: "42" })]),
      endless,
    );
    expect(outcomes).toEqual([undefined, { warnings: [], datasets: [] }]);
    expect(await at(page, "").textContent()).toBe("42");
  });
});

describe("in a page", () => {
  test("a figure starts as it nears the viewport", async () => {
    const page = await open(
      `${rain}<p style="height: 5000px"></p><limpid-figure src="orchard.fld"></limpid-figure>`,
    );
    expect(page.server.requests).not.toContain("/orchard.fld");
    await page.evaluate(() => scrollTo(0, 4500));
    await reaches(page.locator("limpid-figure").last(), "ready");
    expect((await engineCalls(page)).filter((call) => call === "start")).toHaveLength(1);
  });

  test("a change of attribute, dataset or inline source evaluates again", async () => {
    const body = `<limpid-figure><script type="text/limpid">length t</script>
      <limpid-data name="t" src="rain.csv"></limpid-data></limpid-figure>`;
    const page = await open(body, { files: { "other.fld": "0 - length t" } });
    await expectText(at(page, "")).toBe("14");
    await page.evaluate(() =>
      document.querySelector("limpid-data").setAttribute("src", "orchard.csv"),
    );
    await expectText(at(page, "")).toBe("6");
    await page.evaluate(
      () => (document.querySelector("limpid-figure script").text = "length t * 2"),
    );
    await expectText(at(page, "")).toBe("12");
    await figureOf(page).evaluate((figure) => figure.setAttribute("src", "other.fld"));
    await expectText(at(page, "")).toMatch(/^[-−]6$/);
  });

  test("moving a figure keeps its pins, and removing it frees its memory", async () => {
    const page = await open(rain);
    await at(page, "/rain/0/mm").click();
    await page.evaluate(() => document.body.append(document.querySelector("limpid-figure")));
    await expectLit(page, '[data-pinned="primary"]', ["/rain/0/mm"]);

    await page.evaluate('import("/limpid.js").then((module) => { window.limpid = module; })');
    const used = await page.evaluate(async () => {
      const engine = await window.limpid.sharedEngine();
      const figure = document.querySelector("limpid-figure");
      const { used: before } = await engine.memory();
      const used = [];
      for (let cycle = 0; cycle < 20; cycle++) {
        figure.remove();
        await new Promise((resolve) => setTimeout(resolve));
        used.push((await engine.memory()).used);
        document.body.append(figure);
        await new Promise((resolve) =>
          figure.addEventListener("limpid-result", resolve, { once: true }),
        );
      }
      return { before, early: used[2], late: used.at(-1) };
    });
    expect(used.early).toBeLessThan(used.before);
    expect(used.late).toBe(used.early);
  });

  test("a removed figure is garbage", async () => {
    const page = await open(rain);
    await at(page, "/plots/1/points/1").click();
    await page.locator(".formulas .term").first().waitFor();
    await page.getByRole("heading").click();
    await page.evaluate(() => {
      const figure = document.querySelector("limpid-figure");
      window.parts = [figure, ...figure.shadowRoot.querySelectorAll("table, svg")].map(
        (part) => new WeakRef(part),
      );
      figure.remove();
    });
    const alive = async () => {
      await page.requestGC();
      return page.evaluate(() => window.parts.filter((part) => part.deref()).length);
    };
    await expect.poll(alive).toBe(0);
  });

  test("inline files stand in for fetches, and the picture gives way to the figure", async () => {
    const file = (name, encoding, bytes) =>
      `<script type="text/limpid-file" data-name="${name}" data-encoding="${encoding}">${bytes.toString("base64")}</script>`;
    const body = `<limpid-figure src="p.fld"><p slot="picture">Still</p>
      <script type="text/limpid-module">let shout s = s ++ "!";</script>
      ${file("p.fld", "gzip-base64", gzipSync('dataset t = "t.csv"; shout (head t).a'))}
      ${file("t.csv", "base64", Buffer.from("\ufeffa\né</script>\n", "utf16le"))}</limpid-figure>`;
    const page = await open(body);
    expect(await at(page, "").textContent()).toContain("é</script>!");
    expect(await page.getByText("Still").isVisible()).toBe(false);
    expect(page.server.requests).toEqual(["/", "/limpid.js"]);
  });

  test("declarations are relative to the program, wherever it is", async () => {
    const files = { "deep/er/p.fld": 'dataset t = "../t.csv"; length t', "deep/t.csv": "a\n1\n2" };
    const page = await open(rain, { files });
    for (const src of ["deep/er/p.fld?v=2", "/deep/er/p.fld", `${page.server.url}deep/er/p.fld`]) {
      await figureOf(page).evaluate((figure, src) => figure.setAttribute("src", src), src);
      await reaches(figureOf(page), "ready");
      expect(await at(page, "").textContent()).toBe("2");
    }
  });

  test("the picture stays if the figure fails", async () => {
    const page = await open(
      inline("1 +").replace("<script", '<p slot="picture">Still</p><script'),
      { state: "error" },
    );
    expect(await page.getByText("Still").isVisible()).toBe(true);
  });
});
