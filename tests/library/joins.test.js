import { describe, expect, test } from "vitest";
import { errorOf, figureOf, valueOf, warningsOf } from "./support.js";

const shapes = [
  { id: "01", name: "Alder", geometry: "a" },
  { id: "02", name: "Birch", geometry: "b" },
  { id: null, name: "Cedar", geometry: "c" },
];
const rates = [
  { code: "01", rate: 3 },
  { code: "09", rate: 4 },
  { code: null, rate: 5 },
  { code: "01", rate: 6 },
];
const data = { shapes, rates };
const summaries = async (source) => (await warningsOf(source, data)).map((w) => w.summary);

describe("leftJoin", () => {
  const source = `leftJoin "id" "code" shapes rates`;

  test("keeps every row and every match, and Missing matches nothing", async () => {
    const rows = await valueOf(source, data);
    expect(rows.map(({ name, rate }) => `${name} ${rate}`)).toEqual([
      "Alder 3",
      "Alder 6",
      "Birch null",
      "Cedar null",
    ]);
  });

  test("hands values on, and the filled gaps depend on nothing", async () => {
    const figure = await figureOf(source, { data });
    expect(await figure.demands(["/1/rate", "/2/rate"])).toEqual(["/rates/3/rate"]);
  });

  test("warns of the left side, and of both where there are regions", async () => {
    expect(await summaries(`leftJoin "code" "id" rates (select { id: "id" } shapes)`)).toEqual([
      'in `leftJoin`: 2 of 4 rows on the left found no match: "09", Missing',
    ]);
    expect(await summaries(source)).toEqual([
      'in `leftJoin`: 2 of 3 regions found no match: Birch ("02"), Cedar (Missing)',
      'in `leftJoin`: 1 of 3 rows on the right found no match: "09"',
    ]);
    expect(await summaries(`leftJoinQuietly "id" "code" shapes rates`)).toEqual([]);
  });

  test("names the first few keys", async () => {
    const [warning] = await summaries(`leftJoin "k" "k" [{ k } | k <- [1 .. 2000]] [{ k: 1 }]`);
    expect(warning).toMatch(/1,999 of 2,000 rows.*: 2, 3, 4, 5, 6 and 1,994 more$/);
  });

  test.each([
    ['"01"', "1", "in type"],
    ['"01"', '"1"', "in leading zeros"],
    ['"Chad"', '"CHAD"', "in case"],
    ['"Chad "', '"Chad"', "in spaces"],
    ["date 2024 3 1", '"2024-03-01"', "in type"],
  ])("%s and %s differ only %s", async (a, b, hint) => {
    const [warning] = await warningsOf(`leftJoin "k" "k" [{ k: ${a} }] [{ k: ${b} }]`);
    expect(warning.message).toContain(`differ only ${hint}`);
  });
});

describe("join", () => {
  test("warns only where there are regions", async () => {
    expect(await summaries(`length (join "code" "id" rates shapes)`)).toHaveLength(2);
    expect(await summaries(`length (join "code" id rates ["01"])`)).toEqual([]);
  });

  test("of regions' texts to numbers says how the keys differ", async () => {
    const error = await errorOf(`join "id" id shapes [1, 2]`, data);
    expect(error.message).toContain('"01" and 1 differ only in type');
  });
});

describe("choropleth", () => {
  const colors = async (source) => (await valueOf(source, data)).data.map((row) => row.color);

  test("matches a text to a number, and finds the one shared column", async () => {
    const source = `choropleth shapes [{ id: 2, rate: 7 }] { color: "rate" }`;
    expect(await colors(source)).toEqual([null, 7, null]);
    expect((await valueOf(source, data)).data[1]).toEqual({
      region: "b",
      color: 7,
      label: "Birch",
    });
  });

  test("a region with no rows has no count", async () => {
    const source = `choropleth shapes rates { on: ("id", "code"), color: countOf, quiet: True }`;
    expect(await colors(source)).toEqual([2, null, null]);
    expect(await summaries(source)).toEqual([]);
  });

  test("every facet has all the regions", async () => {
    const table = `[{ id: "01", year: 1, v: 5 }, { id: "02", year: 2, v: 6 }]`;
    const map = await valueOf(`choropleth shapes ${table} { color: "v", facet: "year" }`, data);
    expect(map.data.map(({ facet }) => facet)).toEqual([1, 1, 1, 2, 2, 2]);
    expect(map.data.map(({ color }) => color)).toEqual([5, null, null, null, 6, null]);
  });

  test("an empty table leaves every region without data", async () => {
    expect(await colors(`choropleth shapes [] { on: "id", color: "rate" }`)).toEqual([
      null,
      null,
      null,
    ]);
  });

  test("asks for `on`, and lists the columns", async () => {
    const error = await errorOf(`choropleth shapes rates { color: "rate" }`, data);
    expect(error.message).toMatch(/needs `on`[^]*`geometry`[^]*`code`/);
  });
});
