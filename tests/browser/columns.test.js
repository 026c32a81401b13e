/** The pane on wide, trimmed and unusual tables. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { packTable } from "../../web/formats/pack-table.js";
import { createLocalEngine } from "../../web/engine/local.js";
import { workbook } from "../data/workbooks.js";
import { articleOf, inline, table } from "./fixtures.js";
import { at, expectText, inView, keys, usePages } from "./harness.js";

const open = usePages();
const headings = (page) => expect.poll(() => page.locator(".pane thead button").allTextContents());
const measures = Array.from({ length: 12 }, (_, i) => `measure${i}`);
const t = table(`size,town,year,kind,${measures.join()}`, 12, (i) =>
  [i + 0.5, i < 6 ? "Ely" : "Hull", 2000 + (i % 6), i % 2, ...measures.map((_, c) => c + i)].join(),
);

describe("a wide table", () => {
  test("folds the columns that are unused, unless they identify a row or steer a pin", async () => {
    const page = await open(inline("{ total: sum [r.measure9 | r <- t, r.kind == 1] }", { t }));
    await headings(page).toEqual(["town", "year", "measure9"]);
    await at(page, "/total").click();
    await headings(page).toEqual(["town", "year", "kind", "measure9"]);
    await at(page, "/t/1/measure9").dblclick();
    await keys(page, "0", "Enter");
    await expectText(at(page, "/total")).toBe("80");
    await page.getByRole("button", { name: "Show 12 unused columns" }).click();
    await headings(page).toEqual(["town", "year", "size", "kind", ...measures]);
  });

  test("keeps the identifying columns in view as the rest scroll", async () => {
    const page = await open(inline("(head t).measure11", { t }, 'show-data rows="all"'));
    await at(page, "").click();
    await expect.poll(() => inView(at(page, "/t/0/measure11"))).toBe(true);
    const seen = ["town", "year", "size"].map((name) => inView(at(page, `/t/0/${name}`)));
    expect(await Promise.all(seen)).toEqual([true, true, false]);
  });
});

test("a pin's row stays in view when its explanation takes room from the table", async () => {
  const { markup, files } = articleOf(
    ['dataset t = "t.csv";', "(nth 7 t).v * 2"],
    '<p><limpid-slot section="1" inline></limpid-slot></p>',
    'show-data rows="all"',
  );
  files["t.csv"] = table("v", 80, (i) => i);
  const page = await open(markup, { files, viewport: { width: 375, height: 800 } });
  expect(await inView(at(page, "/t/7/v"))).toBe(true);
  await at(page, "/1").click();
  await page.locator(".explainer .term").first().waitFor();
  await expect.poll(() => inView(at(page, "/t/7/v"))).toBe(true);
});

test("a workbook's cells have their letters, numbers and addresses", async () => {
  const rows = [[], [], [null, "town", "rain"], [null, "Ely", 3], [null, "Hull", 4]];
  const files = { "t.xlsx": workbook({ Data1: rows }) };
  const page = await open(inline('dataset t = "t.xlsx"; sum [r.rain | r <- t]'), { files });
  await headings(page).toEqual(["B town", "C rain"]);
  expect(await page.getByRole("rowheader").allTextContents()).toEqual(["4", "5"]);
  expect(await at(page, "/t/1/rain").getAttribute("title")).toBe("t.xlsx, Data1!C5");
});

test("what was withheld is said and shown, and cannot be edited", async () => {
  const engine = await createLocalEngine(readFileSync("build/wasm/limpid.wasm"));
  const data = { t: { file: "t.csv", content: "name,pay,note\nAda,1,x\nBo,2,y\n" } };
  const session = await engine.open({ source: "t", data });
  const trimmed = await packTable(session, 0, { keepColumns: [0, 1], withheld: Uint32Array.of(3) });
  const body = inline('dataset t = "t.csv"; sum [r.pay | r <- t]');
  const page = await open(body, { files: { "t.csv": trimmed } });
  expect(await page.locator(".pane td").allTextContents()).toEqual(["Ada", "1", "withheld", "2"]);
  await expectText(page.locator(".dataset")).toMatch(/withheld 1 cell.*left out 1 column.*note/);
  await at(page, "/t/1/name").dblclick();
  expect(await page.getByRole("textbox").count()).toBe(0);
});

test("a geometry is shown briefly, and cannot be edited", async () => {
  const geometry = {
    type: "LineString",
    coordinates: [
      [0, 0],
      [-1, 1],
      [2, 2],
    ],
  };
  const features = [{ type: "Feature", id: "a", properties: { n: 1 }, geometry }];
  const files = { "m.json": JSON.stringify({ type: "FeatureCollection", features }) };
  const page = await open(inline('dataset m = "m.json" { shape: "features" }; (head m).n'), {
    files,
  });
  expect(await at(page, "/m/0/geometry").textContent()).toBe("shape, 3 points");
  await at(page, "/m/0/geometry").dblclick();
  expect(await page.getByRole("textbox").count()).toBe(0);
});
