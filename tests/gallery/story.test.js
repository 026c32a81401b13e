/** The front article: its claims against the data, and the three things that it invites. */
import { csvParse } from "d3-dsv";
import { expect, test } from "vitest";
import { accessibilityFaults, figuresReady, siteFiles, useSite } from "./support.js";

const visit = useSite();
const rows = csvParse(String(siteFiles.get("datasets/iowa-electricity.csv")));
const series = (source) =>
  rows.filter((row) => row.source === source).map((row) => Number(row.gwh));
const [fossil, renewable] = [series("Fossil Fuels"), series("Renewables")];

const cell = (page, row, column = "gwh") =>
  page.locator(`[data-path="/electricity/${row}/${column}"]`);
const numberIn = (page, note) =>
  page.locator("blockquote", { hasText: note }).locator("[data-path]").first();
/** The prose as it reads now. Live values are in the slots' shadow roots. */
const prose = (page) =>
  page.locator("article").evaluate((article) => {
    const read = (node) =>
      node.shadowRoot
        ? (node.shadowRoot.querySelector("[data-path]")?.textContent ?? "")
        : (node.nodeValue ?? Array.from(node.childNodes, read).join(""));
    return read(article).replace(/\s+/g, " ");
  });

async function openWithData() {
  const page = await visit("examples/story.html");
  await figuresReady(page);
  await page.getByRole("button", { name: "Data", exact: true }).click();
  return page;
}

test("no number in the prose is typed in", () => {
  const typed = String(siteFiles.get("examples/story.md")).replace(/```[^]*?```|\$\{[^}]*\}/g, "");
  expect(typed.match(/\d+/g)).toBeNull();
});

test("the claims made in words hold for the data", () => {
  const peak = fossil.indexOf(Math.max(...fossil));
  expect(renewable[peak]).toBeGreaterThan(5 * renewable[0]);
  expect(fossil.slice(1, peak).every((gwh) => gwh > fossil[0])).toBe(true);
  expect(fossil.at(-1)).toBeLessThan(fossil[0]);
  expect(renewable.slice(peak)).toEqual(renewable.slice(peak).toSorted((a, b) => a - b));
});

test("its numbers are those of the file", async () => {
  const text = await prose(await openWithData());
  const grouped = (number) => number.toLocaleString("en");
  expect(text).toContain(`rose by ${grouped(renewable.at(-1) - renewable[0])} gigawatt-hours`);
  expect(text).toContain(`fell by just ${grouped(fossil[0] - fossil.at(-1))}`);
  expect(text).toContain(`peaks in 2010, at ${grouped(Math.max(...fossil))} GWh`);
  expect(text).toContain(`only ${fossil[9] - fossil[7]} GWh short`);
});

test("how: a share opens into its arithmetic, whose terms light their cells", async () => {
  const page = await openWithData();
  await numberIn(page, "How was that computed?").click();
  const explanation = page.getByLabel("How was this computed?");
  await explanation.getByRole("button", { name: "total, 2017" }).click();
  await explanation.getByText("gwh, Nuclear Energy, 2017").hover();
  await cell(page, 49).and(page.locator("[data-hover]")).waitFor();
  expect(await cell(page, 48).getAttribute("data-pinned")).toBe("linked");
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("why: the peak's year is fed by one cell, and steered by every fossil figure", async () => {
  const page = await openWithData();
  await numberIn(page, "Why that year?").click();
  await cell(page, 27, "year").and(page.locator("[data-pinned]")).waitFor();
  await expect
    .poll(() => page.locator('[data-path$="/gwh"][data-steered]').count())
    .toBe(fossil.length);
});

test("what if: revising the runner-up moves the peak, until Reset", async () => {
  const page = await openWithData();
  await cell(page, 21).dblclick();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("43000\n");
  await expect.poll(() => prose(page)).toContain("peaks in 2008, at 43,000 GWh");
  await page.getByRole("button", { name: "Reset" }).click();
  await expect.poll(() => prose(page)).toContain("peaks in 2010, at 42,750 GWh");
});
