/** Every example draws, and does what its page invites the reader to try. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { root } from "../../scripts/lib/shell.mjs";
import { evaluate } from "../../web/engine/node.js";
import { unpack } from "../../web/engine/value.js";
import { specimen } from "../../web/gallery/home-page.js";
import { Program } from "../../web/publish/program.js";
import { draw, prepare } from "../../web/views/index.js";

const folder = path.join(root, "examples");

async function open(name) {
  const file = path.join(folder, `${name}.fld`);
  const figure = await evaluate(readFileSync(file, "utf8"), { file });
  onTestFinished(() => figure.dispose());
  return figure;
}

const within = (paths, part) => paths.filter((path) => path.includes(part));

test.each(readdirSync(folder).filter((file) => file.endsWith(".fld")))(
  "%s runs without a warning, and draws marks that are linked to its data",
  (file) =>
    new Program(path.join(folder, file)).use(async (session) => {
      expect(session.warnings).toEqual([]);
      const result = unpack(session.result);
      const { panels } = draw(result, { width: 800, prepared: await prepare(result, session) });
      expect(Math.min(...panels.map(({ marks }) => marks.count))).toBeGreaterThan(0);
      expect((await session.usedInputs()).length).toBeGreaterThan(5);
    }),
);

test("the program printed on the front page runs", async () => {
  const figure = await evaluate(specimen, { file: path.join(root, "datasets/chart.fld") });
  expect((await figure.value()).marks[0].data).toHaveLength(51);
});

describe("what there is to try", () => {
  const rowsOf = (paths) => new Set(paths.map((path) => path.replace(/\/[^/]*$/, ""))).size;

  test("November's bar rests on 120 days, and a high reaches one point and no bar", async () => {
    const figure = await open("climate");
    expect(within(await figure.demands(["/marks/0/data/10/y"]), "/rain")).toHaveLength(120);
    expect(await figure.demandedBy(["/weather/40/high"])).toEqual(["/marks/1/data/1/y"]);
  });

  test("a species' trend rests on its own birds", async () => {
    const cells = await (await open("trend")).demands(["/marks/1/data/0/y"]);
    expect(within(cells, "/mass_g")).toHaveLength(151);
  });

  test("unemployment rose in every industry, and a rule lights its two dots", async () => {
    const figure = await open("dumbbell");
    const [rules, dots] = (await figure.value()).marks;
    const later = dots.data.filter(({ color }) => color === "October 2009");
    expect(later.map(({ x }) => x).sort()).toEqual(rules.data.map(({ x2 }) => x2).sort());
    expect(rowsOf(within(await figure.linkedOutputs(["/marks/0/data/0"]), "/marks/1/"))).toBe(2);
  });

  test("every slope falls", async () => {
    const [{ data }] = (await (await open("slope")).value()).marks;
    const at = (year) => data.filter(({ x }) => x === year).map(({ y }) => y);
    expect(at(2015).map((y, i) => y < at(1965)[i])).toEqual(Array(8).fill(true));
  });

  test("jobs were lowest after the recession", async () => {
    const { marks } = await (await open("recession")).value();
    expect(marks[3].data).toMatchObject([{ x: "2010-02-01" }]);
  });

  test("the Gentoo box lights only Gentoo bars", async () => {
    const figure = await open("distributions");
    const { data } = (await figure.value()).counts.marks[0];
    const lit = within(await figure.linkedOutputs(["/spread/marks/0/1/data/2"]), "/counts/");
    expect(new Set(lit.map((path) => data[path.split("/")[5]].color))).toEqual(new Set(["Gentoo"]));
  });

  test("a state's bar lights that state alone", async () => {
    const figure = await open("incomes");
    const lit = within(await figure.linkedOutputs(["/ranking/marks/0/data/1"]), "/map/");
    expect(rowsOf(lit)).toBe(1);
  });

  test("a county's outline is one cell", async () => {
    const cells = await (await open("counties")).demands(["/map/marks/0/data/0/region"]);
    expect(cells).toEqual(["/counties/0/geometry"]);
  });

  test("a moving average rests on five anomalies, and shares four with its neighbour", async () => {
    const figure = await open("moving-average");
    const cells = await figure.demands(["/plots/1/points/10/y"]);
    expect(cells).toEqual([100, 101, 102, 103, 104].map((row) => `/temperature/${row}/anomaly`));
    const next = await figure.demands(["/plots/1/points/11/y"]);
    expect(next.filter((cell) => cells.includes(cell))).toHaveLength(4);
  });

  test("a year's point is linked to that year's three segments", async () => {
    const linked = await (await open("electricity")).linkedOutputs(["/share/points/9"]);
    expect(within(linked, "/z")).toEqual(
      [0, 1, 2].map((i) => `/generation/stackedBars/9/bars/${i}/z`),
    );
  });

  test("a bar picks out its own penguins, and one of unknown sex is in none", async () => {
    const figure = await open("penguins");
    const linked = await figure.linkedOutputs(["/means/stackedBars/0/bars/0/z"]);
    expect(within(linked, "/birds/")).toHaveLength(73);
    expect(await figure.demandedBy(["/penguins/8/mass_g"])).toEqual(["/birds/points/7/y"]);
  });

  test("a population reaches a region's bar, and an income does not", async () => {
    const figure = await open("health-and-income");
    expect(within(await figure.demandedBy(["/countries/0/population"]), "/regions/")).toHaveLength(
      1,
    );
    expect(within(await figure.demandedBy(["/countries/0/income"]), "/regions/")).toEqual([]);
  });

  test("July 2013 was dry, and July's point is linked to four squares", async () => {
    const figure = await open("seattle-rain");
    expect((await figure.value()).months.cells[18]).toEqual({ x: "Jul", y: "2013", z: 0 });
    expect(within(await figure.linkedOutputs(["/seasons/plots/0/points/6"]), "/z")).toHaveLength(4);
  });

  test("a rise in CO₂ rests on 24 readings, and two years have no bar", async () => {
    const figure = await open("carbon-dioxide");
    expect(within(await figure.demands(["/growth/stackedBars/0/bars/0/z"]), "/ppm")).toHaveLength(
      24,
    );
    const years = (await figure.value()).growth.stackedBars.map(({ x }) => x);
    expect(years.slice(2, 6)).toEqual([1962, 1963, 1966, 1967]);
  });

  test("jobs peak in January 2008, regain it in 2014, and are all measured from it", async () => {
    const figure = await open("jobs");
    const { points } = (await figure.value()).gap.plots[0];
    expect(points.find(({ y }) => y > 0).x).toBe("2014-05-01");
    expect(within(await figure.demandedBy(["/jobs/24/goods"]), "/gap/")).toHaveLength(120);
    expect(within(await figure.demandedBy(["/jobs/25/goods"]), "/gap/")).toHaveLength(1);
  });

  test("a segment of the jobs chart is linked to its two Decembers alone", async () => {
    const linked = await (await open("jobs")).linkedOutputs(["/sectors/stackedBars/2/bars/0/z"]);
    expect(within(linked, "/gap/")).toEqual([35, 47].map((i) => `/gap/plots/0/points/${i}/y`));
  });

  test("a week's-work dot rests on one price and one wage", async () => {
    const figure = await open("wheat");
    const [dot] = (await figure.demandedBy(["/prices/6/wheat"])).slice(-1);
    expect(await figure.demands([dot])).toEqual(["/prices/6/wheat", "/prices/6/wages"]);
  });

  test("one cell feeds the hottest temperature, and every high steers it", async () => {
    const figure = await open("hot-days");
    expect(await figure.demands(["/summary/args/0/3"])).toHaveLength(1);
    expect(within(await figure.influences(["/summary/args/0/3"]), "/high")).toHaveLength(1461);
  });

  test("a kernel's footprint leaves out its zeros, and shrinks in a corner", async () => {
    const figure = await open("smoothing");
    expect(await figure.demands(["/blurred/values/4/4"])).toHaveLength(9);
    expect(await figure.demands(["/slope/values/4/4"])).toHaveLength(6);
    expect(await figure.demands(["/blurred/values/0/0"])).toHaveLength(4);
  });
});
