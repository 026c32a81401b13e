import { describe, expect, test } from "vitest";
import { inline, rain, table } from "./fixtures.js";
import { at, engineCalls, expectLit, expectText, inView, paths, usePages } from "./harness.js";

const open = usePages();
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const column = (page, name) =>
  expect.poll(() => page.locator(`td[data-path$="/${name}"]`).allTextContents());

describe("rows", () => {
  test("the pane costs nothing until it is opened", async () => {
    const page = await open('<limpid-figure src="rain.fld"></limpid-figure>');
    // The chart asks some things of its own, to name its axes.
    const calls = (await engineCalls(page)).filter((call) => !/^(demands|column)$/.test(call));
    expect(calls).toEqual(["start", "open"]);
    await press(page, "Data");
    await at(page, "/rain/0/mm").waitFor();
    await press(page, "Hide data");
    expect(await at(page, "/rain/0/mm").isVisible()).toBe(false);
  });

  test("are filtered to used, selected or all, with counts", async () => {
    const page = await open(rain);
    const counts = expectText(page.locator(".counts"));
    await counts.toBe("0 rows selected, 7 used, 7 hidden");
    await column(page, "station").toEqual(Array(7).fill("North"));
    await press(page, "All");
    await counts.toBe("0 rows selected, 7 used, 0 hidden");
    await expectLit(page, '[data-path^="/rain/0/"][data-unused]', ["/rain/0/station"]);
    await expectLit(page, '[data-path^="/rain/1/"]:not([data-unused])', []);
    await press(page, "Selected");
    await at(page, "/plots/1/points/0").click();
    await column(page, "mm").toEqual(["12.5", "30", "18.5"]);
    await counts.toBe("3 rows selected, 7 used, 11 hidden");
  });

  test("sort up, down and back, and keep their links", async () => {
    const page = await open(rain);
    await press(page, "mm");
    await column(page, "mm").toEqual(["9.5", "12.5", "18.5", "22", "27", "30", "41"]);
    await press(page, "mm");
    await column(page, "day").toEqual(["4", "2", "5", "7", "3", "1", "6"]);
    await page.locator("td", { hasText: "41" }).hover();
    await expectLit(page, '[data-path^="/plots/0"][data-hover]', ["/plots/0/points/3"]);
    await press(page, "mm");
    await column(page, "day").toEqual(["1", "2", "3", "4", "5", "6", "7"]);
  });

  test("out of view are shown on hover, scrolled to on a pin, and stepped through", async () => {
    const source = "{ few: sum [(nth i t).v | i <- [60, 120, 180]] }";
    const page = await open(
      inline(source, { t: table("v", 200, (i) => 1000 + i) }, 'show-data rows="all"'),
    );
    const cell = (row) => at(page, `/t/${row}/v`);
    await at(page, "/few").hover();
    await expectText(page.locator(".peek")).toMatch(/3 rows below.*1060.*1120.*1180/);
    expect(await inView(cell(0))).toBe(true);
    await at(page, "/few").click();
    await expect.poll(() => inView(cell(60))).toBe(true);
    for (const [name, row] of [
      ["Next", 60],
      ["Next", 120],
      ["Next", 180],
      ["Next", 60],
      ["Previous", 180],
    ]) {
      await press(page, `${name} highlighted row`);
      await expectLit(page, "[aria-current] td", [`/t/${row}/v`]);
      expect(await inView(cell(row))).toBe(true);
    }
  });
});

describe("files", () => {
  test("cells are as the file spelled them, with their lines and the reader's notes", async () => {
    const files = { "a.csv": "Prices in euros\n\nitem;price\nTea;1.234,50\nJam;2,25\n" };
    const body = `<limpid-figure show-data><script type="text/limpid">sum [r.price | r <- t]</script>
      <limpid-data name="t" src="a.csv"></limpid-data></limpid-figure>`;
    const page = await open(body, { files });
    expect(await at(page, "").textContent()).toBe("1236.75");
    await column(page, "price").toEqual(["1.234,50", "2,25"]);
    expect(await page.getByRole("rowheader").allTextContents()).toEqual(["4", "5"]);
    expect(await at(page, "/t/1/price").getAttribute("title")).toBe("a.csv, line 5");
    await page.getByText(/notes? on how this was read/).click();
    expect(await page.locator(".notes li:visible").count()).toBeGreaterThan(0);
  });

  test("in a tight table, text is cut short but dates and numbers are not", async () => {
    const t = `when,what,n\n2020-01-02 10:30:15,${"word ".repeat(12)},123456789.123456`;
    const page = await open(`<div style="width: 320px">${inline("t", { t })}</div>`);
    const cut = await page
      .locator(".pane td")
      .evaluateAll((cells) => cells.map((cell) => cell.scrollWidth > cell.clientWidth));
    expect(cut).toEqual([false, true, false]);
  });

  test("reader options are attributes", async () => {
    const files = { "a.txt": "x|y|z\nday|zip|n\n03/04/2020|1234|gone\n" };
    const body = `<limpid-figure><script type="text/limpid">
        let [r] = t in [r.day == date 2020 4 3, r.zip == "1234", r.n == Missing]
      </script>
      <limpid-data name="t" src="a.txt" skip="1" delimiter="|" dates="dmy" missing='["gone"]' types="zip: text">
      </limpid-data></limpid-figure>`;
    const page = await open(body, { files });
    expect(await page.locator("[data-mark]").allTextContents()).toEqual(["True", "True", "True"]);
  });

  test("HTML in a caption, a heading or a cell stays text", async () => {
    const tag = "<img src=x onerror=alert(1)>";
    const source = `BarChart { caption: "${tag}", stackedBars: [{ x: r.["${tag}"], bars: [{ y: "${tag}", z: r.n }] } | r <- t] }`;
    const page = await open(inline(source, { t: `${tag},n\n${tag},1` }));
    await at(page, "/stackedBars/0/bars/0").click();
    await expectText(page.locator(".explainer")).toContain(tag);
    expect(await page.locator("td").first().textContent()).toBe(tag);
    expect(await page.locator(".tooltip").textContent()).toContain(tag);
    expect(await page.locator("img").count()).toBe(0);
  });
});

describe("shapes", () => {
  test("a matrix shows a convolution's footprint", async () => {
    const source = `import convolution;
      convolve image [| 1 | (i, j) in (3, 3) |] zero`;
    const body = `<limpid-figure show-data><script type="text/limpid">${source}</script>
      <limpid-data name="image" format="fld"><script type="text/limpid">[| i * 4 + j | (i, j) in (4, 4) |]</script>
      </limpid-data></limpid-figure>`;
    const page = await open(body);
    await at(page, "/0/2").hover();
    await expectLit(
      page,
      "td[data-path^='/image'][data-hover]",
      [0, 1].flatMap((i) => [1, 2, 3].map((j) => `/image/${i}/${j}`)),
    );
    expect(await page.locator("table.matrix tbody tr").count()).toBe(4);
  });

  test("an empty list, a record of settings and a dictionary each get a sensible table", async () => {
    const data = {
      none: "[]",
      set: '{"rate": 2, "years": 5}',
      by: '{"FR": {"n": [1]}, "DE": {"n": [3]}}',
    };
    const page = await open(inline("set.rate", data, 'show-data rows="all"'));
    expect(await page.locator(".empty").first().textContent()).toBe("This dataset has no rows.");
    expect(await page.getByRole("rowheader").allTextContents()).toEqual([
      "rate",
      "years",
      "FR.1",
      "DE.1",
    ]);
    expect(await paths(page, "td")).toEqual([
      "/set/rate",
      "/set/years",
      "/by/FR/n/0",
      "/by/DE/n/0",
    ]);
  });

  test("nested data is laid out in rows, and each scalar keeps its path", async () => {
    const teams = [
      {
        name: "Reds",
        games: [
          { for: 2, "a/b": 1 },
          { for: 0, "a/b": 3 },
        ],
      },
      { name: "Blues", games: [{ for: 5, "a/b": 4 }] },
    ];
    const source = "[sum [g.for | g <- t.games] | t <- teams]";
    const page = await open(inline(source, { teams: JSON.stringify(teams) }));
    const rows = await page
      .locator(".pane tr")
      .evaluateAll((all) =>
        all.map((row) => [...row.cells].map((cell) => cell.textContent).join("|")),
      );
    expect(rows).toEqual([
      "Row|name|games.for|games.a/b",
      "1.1|Reds|2|1",
      "1.2||0|3",
      "2.1|Blues|5|4",
    ]);
    expect(await paths(page, "[data-path^='/teams/1']")).toEqual([
      "/teams/1/name",
      "/teams/1/games/0/for",
      "/teams/1/games/0/a~1b",
    ]);
    await at(page, "/0").hover();
    await expectLit(page, "td[data-hover]", ["/teams/0/games/0/for", "/teams/0/games/1/for"]);
  });
});

describe("size", () => {
  const big = `<limpid-figure show-data rows="all"><script type="text/limpid">{ end: (last t).c0 }</script>
    <limpid-data name="t" src="big.csv"></limpid-data></limpid-figure>`;

  test("a table taller than any element can be is reached by scroll bar, pin and keyboard", async () => {
    const rows = 700_000;
    const page = await open(big, { files: { "big.csv": table("c0", rows, (i) => i) } });
    expect(await page.locator("td").count()).toBeLessThan(100);
    expect(await page.evaluate(() => window.rowsRead)).toBeLessThan(200);
    await page
      .locator(".scroller")
      .evaluate((scroller) => (scroller.scrollTop = scroller.scrollHeight / 2));
    const first = async () => Number(await page.locator("td").first().textContent());
    await expect.poll(async () => Math.abs((await first()) - rows / 2)).toBeLessThan(100);

    await at(page, "/end").click();
    await expect.poll(() => inView(at(page, `/t/${rows - 1}/c0`))).toBe(true);
    await at(page, `/t/${rows - 1}/c0`).click();
    for (let i = 0; i < 20; i++) await page.keyboard.press("ArrowUp");
    await expectLit(page, '[data-hover="primary"]', [`/t/${rows - 21}/c0`]);
    expect(await inView(at(page, `/t/${rows - 21}/c0`))).toBe(true);
  });

  test("a wide table keeps only the columns near the view", async () => {
    const names = Array.from({ length: 1000 }, (_, c) => `c${c}`);
    const files = {
      "big.csv": table(names.join(), 50, (r) => names.map((_, c) => r * 1000 + c).join()),
    };
    const page = await open(big, { files });
    expect(await page.locator("td").count()).toBeLessThan(1000);
    await page.locator(".scroller").evaluate((scroller) => (scroller.scrollLeft = 1e6));
    await at(page, "/t/3/c999").hover();
    await expectLit(page, "[data-hover]", ["/t/3/c999"]);
    expect(await at(page, "/t/3/c999").textContent()).toBe("3999");
  });
});
