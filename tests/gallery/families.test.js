/** The story about family size: its claims against the data, and its controls. */
import { rollup, sum } from "d3-array";
import { autoType, csvParse } from "d3-dsv";
import { expect, test } from "vitest";
import { figuresReady, siteFiles, useSite } from "./support.js";

const visit = useSite();
const rows = csvParse(String(siteFiles.get("datasets/fertility.csv")), autoType).filter(
  ({ births }) => births !== null,
);
const average = (some) =>
  sum(some, (r) => r.births * r.population) / sum(some, (r) => r.population);
const world = rollup(rows, average, (r) => r.year);
const continents = rollup(
  rows,
  average,
  (r) => r.continent,
  (r) => r.year,
);

test("the claims made in words hold for the data", () => {
  expect(world.get(2015) / world.get(1960)).toBeCloseTo(0.52, 1);
  const byCountry = rollup(
    rows,
    (own) => own.at(-1).births < own[0].births,
    (r) => r.country,
  );
  expect(sum(byCountry.values()) / byCountry.size).toBeGreaterThan(0.95);

  const rate = (continent, year) => continents.get(continent).get(year);
  const steepestDecade = (continent) =>
    [1960, 1970, 1980, 1990, 2000].toSorted(
      (a, b) =>
        rate(continent, a + 10) - rate(continent, a) - rate(continent, b + 10) + rate(continent, b),
    )[0];
  expect(rate("Europe", 1960)).toBeLessThan(3);
  expect(["Asia", "Americas"].map(steepestDecade).every((decade) => decade < 1980)).toBe(true);
  expect(steepestDecade("Africa")).toBeGreaterThanOrEqual(1980);
  expect(rate("Africa", 2015)).toBeLessThan(rate("Africa", 2010));
  expect(["Afghanistan", "Myanmar", "Somalia"].filter((name) => byCountry.has(name))).toEqual([]);
});

test("the prose, the map and the lines follow the controls, and a reload keeps them", async () => {
  const page = await visit("examples/families.html");
  await figuresReady(page);
  const shown = (text) =>
    page.locator("limpid-slot").getByText(text, { exact: true }).last().waitFor();
  await shown(world.get(1960).toFixed(1));
  await page.getByRole("combobox", { name: "Country" }).first().selectOption({ label: "Kenya" });
  await shown("Kenya and its continent");
  const kenya = rows.filter(({ country }) => country === "Kenya").map(({ births }) => births);
  await shown(Math.max(...kenya).toFixed(1));
  await page.getByRole("slider", { name: "Year" }).press("Home");
  await shown("The world in 1960");
  await expect.poll(() => page.url()).toContain("1960");
  await page.reload();
  await figuresReady(page);
  await shown("Kenya and its continent");
  await shown("The world in 1960");
});
