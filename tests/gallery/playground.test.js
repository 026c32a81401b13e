import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { contentsOf } from "../support/pages.js";
import { frozenLink } from "./frozen-link.js";
import { accessibilityFaults, figuresReady, useSite } from "./support.js";

const visit = useSite();
const sales = "fruit,Units sold\nApples,12\nPears,7\nPlums,30\n";

const settled = (page, state = "ready") => page.locator(`#status[data-state="${state}"]`).waitFor();
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const source = async (page) => (await page.locator(".cm-line").allTextContents()).join("\n");
const bar = (page, index) => page.locator(`[data-path="/stackedBars/${index}/bars/0"]`);
const starterBar = (page, index) => page.locator(`[data-path="/marks/0/data/${index}"]`);
const says = (page, text) => page.locator("#notice").getByText(text).waitFor();

async function open(fragment = "") {
  const page = await visit(`playground/index.html${fragment}`);
  await settled(page);
  return page;
}

async function write(page, text) {
  await page.getByRole("textbox", { name: "Program" }).focus();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(text);
}

async function drop(page, name, content, target = ".cm-content") {
  const dataTransfer = await page.evaluateHandle(
    ([name, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], name));
      return transfer;
    },
    [name, content],
  );
  await page.dispatchEvent(target, "drop", { dataTransfer });
}

async function openWithSales() {
  const page = await open();
  await drop(page, "Fruit sales.csv", sales);
  await starterBar(page, 2).waitFor();
  await settled(page);
  return page;
}

test("the chart follows the typing, and outlasts an error, which is underlined", async () => {
  const page = await open();
  await write(page, 'BarChart { stackedBars: [{ x: "🍏", bars: [{ y: "s", z: sum [1, 2] }] }] }');
  await bar(page, 0).waitFor();
  await write(page, 'BarChart { stackedBars: [{ x: "🍏", bars: [{ y: "s", z: summ [1] }] }] }');
  await settled(page, "error");
  expect(await page.locator(".cm-lintRange-error").textContent()).toBe("summ");
  expect(await page.locator("#status").textContent()).toMatch(/Line 1.*Did you mean sum\?/s);
  expect(await bar(page, 0).isVisible()).toBe(true);
  expect(await accessibilityFaults(page)).toEqual([]);
  await write(page, "1 + 1");
  await settled(page);
  expect(await page.locator(".cm-lintRange").count()).toBe(0);
});

test("an endless program gives way to the next edit", async () => {
  const page = await open();
  await write(page, "let loop n = loop (n + 1) in loop 0");
  await page.locator('limpid-figure[state="loading"]').waitFor();
  await write(page, '"done" ++ "!"');
  await page.locator("limpid-figure").getByText("done!").waitFor();
});

test("library names and columns are completed", async () => {
  const page = await openWithSales();
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("sortByD");
  await page.getByRole("option", { name: /sortByDescending/ }).click();
  await page.keyboard.type(" r.Un");
  await page.getByRole("option", { name: /Units sold/ }).click();
  expect(await source(page)).toContain('sortByDescending r.["Units sold"]');
});

test("a dropped file is bound and charted, and a reload keeps it with the edits", async () => {
  const page = await openWithSales();
  expect(await source(page)).toMatch(/^dataset fruitSales = "Fruit sales.csv";/);
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText("-- mine");
  await settled(page);
  await page.reload();
  await starterBar(page, 2).waitFor();
  expect(await source(page)).toContain("-- mine");
});

test("a newer copy of a file replaces its data and leaves the program alone", async () => {
  const page = await openWithSales();
  const before = await source(page);
  const buffer = Buffer.from(`${sales}Figs,4\n`);
  await page.setInputFiles("#chooser", { name: "Fruit sales.csv", mimeType: "text/csv", buffer });
  await starterBar(page, 3).waitFor();
  expect(await source(page)).toBe(before);
});

test("a second file can join the program instead of replacing it", async () => {
  const page = await openWithSales();
  await drop(page, "prices.csv", "fruit,price\nApples,2\n", "body");
  await press(page, "Add it to the last program instead");
  await page.locator("#status").getByText("prices: 1 row · fruitSales: 3 rows").waitFor();
});

test("a file that cannot be read says why, and changes nothing", async () => {
  const page = await open();
  const before = await source(page);
  await drop(page, "broken.csv", 'a,b\n1,"2\n3,4\n');
  await says(page, /broken\.csv:2/);
  expect(await source(page)).toBe(before);
});

test("every draft that is put aside can be opened again, even after a reload", async () => {
  const page = await open();
  const menu = page.getByLabel("Open", { exact: true });
  await write(page, "6 * 7");
  await menu.selectOption("electricity");
  await page.locator('[data-path="/share/points/0"]').waitFor();
  await write(page, "8 * 9");
  await menu.selectOption("penguins");
  await page.locator("option", { hasText: "8 * 9" }).waitFor({ state: "attached" });
  await page.reload();
  await page.locator('[data-path="/birds/points/0"]').waitFor();
  await menu.selectOption(await page.locator("option", { hasText: "6 * 7" }).getAttribute("value"));
  expect(await source(page)).toBe("6 * 7");
});

test("a shared link brings the program and its data to another browser", async () => {
  const page = await openWithSales();
  await press(page, "Share a link");
  const other = await visit(await page.getByLabel("Link to this chart").inputValue());
  await starterBar(other, 2).waitFor();
  expect(await source(other)).toBe(await source(page));
});

test("a link from the first release still draws its chart", async () => {
  const page = await open(`#${frozenLink.fragment}`);
  expect(await bar(page, 0).getAttribute("aria-label")).toMatch(/Éclair.*12/);
});

test("a damaged link says so, over a playground that works", async () => {
  await says(await open(`#${frozenLink.fragment.slice(0, -9)}`), "damaged");
});

test("the download works from disk, and carries no file that the program does not read", async () => {
  const page = await open();
  await drop(page, "sales.csv", sales);
  await press(page, "Add it to the last program instead");
  await write(page, 'dataset sales = "sales.csv";\nsum [r.["Units sold"] | r <- sales]');
  await settled(page);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press(page, "Download HTML"),
  ]);
  const folder = mkdtempSync(path.join(tmpdir(), "limpid-playground-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = path.join(folder, download.suggestedFilename());
  await download.saveAs(file);
  expect(readFileSync(file, "utf8")).not.toContain("global-temperature.csv");

  const saved = await visit(pathToFileURL(file).href, { offline: true });
  await figuresReady(saved);
  await saved.getByRole("button", { name: "Data" }).click();
  await saved.locator('[data-path="/sales/2/Units sold"]').waitFor();
  expect(contentsOf(readFileSync(file, "utf8"))).not.toContain("Pears");

  const [whole] = await Promise.all([
    page.waitForEvent("download"),
    press(page, "Download with all the data"),
  ]);
  await whole.saveAs(file);
  expect(contentsOf(readFileSync(file, "utf8"))).toContain("Pears");
});
