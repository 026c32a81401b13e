import { expect, test } from "vitest";
import { inline, rain, table } from "./fixtures.js";
import { at, expectLit, expectText, usePages } from "./harness.js";

const open = usePages();
const power = `year,source,gwh
2009,Coal,38620
2009,Wind,8560
2009,Nuclear,4679
2010,Coal,42750
2010,Wind,10308
2010,Nuclear,4451
`;
const shares = inline(
  `let shareOf rows =
    let coal = sum [r.gwh | r <- rows, r.source == "Coal"];
        total = sum [r.gwh | r <- rows];
        share = coal / total
    in share;
Plot {
  yaxis: { format: ".1%" },
  marks: [Bars { data: [{ x: g.key, y: shareOf g.rows } | g <- groupBy (fun r -> r.year) t] }],
}`,
  { t: power },
);

async function pinned(markup, path) {
  const page = await open(markup);
  await at(page, path).click();
  await page.locator(".working-line").first().waitFor();
  return page;
}

const firstLine = (page) => page.locator(".working-line").first();
const entries = (page) => page.locator(".formulas li").allTextContents();

test("names lead, numbers follow, and it ends as the chart writes it", async () => {
  const page = await pinned(shares, "/marks/0/data/1");
  await expectText(firstLine(page)).toMatch(
    /^share = coal \/ total = 42,750 \/ 57,509 = 74\.3\d*%$/,
  );
  expect(await entries(page)).toEqual(["coal = 42,750 gwh, Coal, 2010", "total, 2010 = 57,509"]);
  await expectText(page.locator(".rows-used")).toBe("Uses 3 of 6 rows, chosen by year.");
});

test("a name opens and closes, from the formula or by keyboard, and keeps the focus", async () => {
  const page = await pinned(shares, "/marks/0/data/1");
  const total = page.getByRole("button", { name: "total, 2010" });
  await page.locator(".words .opens").click();
  await expectText(page.locator(".formulas")).toContain(
    "= sum of 3 values of gwh = 42,750 + 10,308 + 4,451 = 57,509",
  );
  expect(await entries(page)).toContain("gwh, Wind, 2010 = 10,308");
  expect(await total.getAttribute("aria-expanded")).toBe("true");
  await page.getByText("gwh, Wind, 2010").hover();
  await expectLit(page, "td[data-hover]", ["/t/4/gwh"]);
  await total.press("Enter");
  expect(await entries(page)).toHaveLength(2);
  expect(await total.evaluate((button) => button.matches(':focus[aria-expanded="false"]'))).toBe(
    true,
  );
});

test("the code is shown on request, with its lines", async () => {
  const page = await pinned(shares, "/marks/0/data/1");
  expect(await page.locator(".code").isVisible()).toBe(false);
  await page.getByRole("button", { name: "Show the code" }).click();
  await expectText(page.locator(".code")).toMatch(
    /^Line 8y: shareOf g.rowsLine 1shareOf rows =\n.*share = coal \/ total\n *in share$/s,
  );
  await page.getByRole("button", { name: "Hide the code" }).click();
  expect(await page.locator(".code").isVisible()).toBe(false);
});

test("a term lights its cell, and Escape closes the panel", async () => {
  const page = await pinned(rain, "/plots/1/points/0");
  await expectText(page.locator(".formulas")).toContain("(12.5 + 30 + 18.5) / 3 = 20.33");
  await page.locator(".numbers .input", { hasText: "30" }).hover();
  await expectLit(page, "[data-hover]", ["/rain/2/mm"]);
  await page.keyboard.press("Escape");
  await page.locator(".explainer").waitFor({ state: "hidden" });
});

test("arrow keys go through the terms, and a sub-expression lights all its cells", async () => {
  const source = "{ y: (nth 0 xs + nth 1 xs) * nth 2 xs }";
  const page = await pinned(inline(source, { xs: "[2, 3, 4]" }), "/y");
  await page.locator('.term[tabindex="0"]').focus();
  await expectLit(page, "td[data-hover]", ["/xs/0", "/xs/1", "/xs/2"]);
  await page.keyboard.press("ArrowRight");
  await expectLit(page, "td[data-hover]", ["/xs/0", "/xs/1"]);
});

test("a control goes by its label, and the explanation follows it", async () => {
  const source = `control k = Slider { label: "Years ahead", min: 1, max: 5, value: 2 };
    { later: format ",d" ((head t).gwh * k) }`;
  const page = await pinned(inline(source, { t: power }), "/later");
  await expectText(firstLine(page)).toBe("later = gwh × Years ahead = 38,620 × 2 = 77,240");
  await page.getByRole("slider").press("ArrowRight");
  await expectText(firstLine(page)).toBe("later = gwh × Years ahead = 38,620 × 3 = 115,860");
});

test("a long sum opens, run by run, down to its cells", async () => {
  const t = table("k,v", 4812, (i) => `k${i},${i + 1}`);
  const page = await pinned(inline("{ total: sum [r.v | r <- t] }", { t }), "/total");
  await expectText(firstLine(page)).toBe("total = sum of 4,812 values of v = 11,580,078");
  await page.getByRole("button", { name: "values 101 to 200" }).click();
  await page.locator("li li .fold").first().click();
  await expectText(page.locator("li li li").first()).toBe("v, k100 = 101");
});

test("an explanation that takes long can be cancelled, and asked for again", async () => {
  const page = await open(shares);
  await at(page, "/marks/0/data/1").click();
  await firstLine(page).waitFor();
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (message.call?.method !== "explain") return post.call(this, message);
      Worker.prototype.postMessage = post;
    };
  });
  await at(page, "/marks/0/data/0").click();
  await page.locator(".explainer").getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("button", { name: "How was this computed?" }).click();
  await expectText(firstLine(page)).toContain("38,620 / 51,859");
});

test("numbers follow the figure's language", async () => {
  const page = await pinned(shares.replace("show-data", 'lang="de"'), "/marks/0/data/1");
  await expectText(firstLine(page)).toMatch(/42\.750 \/ 57\.509 = 74,3\d*\s%$/);
});
