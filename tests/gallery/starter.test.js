import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { nodeEngine } from "../../web/engine/disk.js";
import { unpack } from "../../web/engine/value.js";
import { startFrom } from "../../web/playground/intake.js";
import { loaderOf } from "../../web/playground/project.js";
import { draw, prepare } from "../../web/views/index.js";

/** Writes the starter for a file, runs it and draws it. Gives each panel's kind and marks. */
async function start(content, name = "my data.csv") {
  const engine = await nodeEngine();
  const project = await startFrom(engine, [{ name, bytes: new Uint8Array(Buffer.from(content)) }]);
  const session = await engine.open({ source: project.source }, { load: loaderOf(project) });
  const result = unpack(session.result);
  const prepared = await prepare(result, session);
  await session.dispose();
  const { panels, warnings } = draw(result, { width: 800, prepared });
  expect([...session.warnings, ...warnings]).toEqual([]);
  return panels.map(({ label, marks }) => `${/^\w+/.exec(label)[0]} ${marks.count}`).join(", ");
}

const table = (header, count, row) =>
  [header, ...Array.from({ length: count }, (_, i) => row(i))].join("\n");

test.each([
  ["dates and a measure", "Line 3", "day,visits\n2024-01-03,5\n2024-01-01,2\n2024-01-02,9"],
  ["measures of like size", "Line 4", "year,a,b,huge\n2020,1,2,9000\n2021,3,4,8000"],
  ["long rows", "Line 4", "year,city,n\n2020,Oslo,1\n2020,Rome,2\n2021,Oslo,3\n2021,Rome,4"],
  ["repeated times", "Line 2", "year,n\n2020,1\n2020,3\n2021,5"],
  [
    "times in several groups",
    "Line 2, Bar 2",
    table("year,k,n", 8, (i) => `${2020 + (i % 2)},k${i >> 2},${i % 3}`),
  ],
  ["quarters", "Line 3", "period,n\n2020 Q2,1\n2020 Q1,3\n2021 Q1,5"],
  ["a gap among the times", "Line 2", "day,n\n2024-01-01,1\n,3\n2024-01-05,5"],
  ["a column for each year", "Line 6", "country,2019,2020,2021\nChad,1,2,3\nPeru,4,5,6"],
  ["names and a measure", "Bar 2", "fruit,sold\nApples,12\nPears,7"],
  ["many names", "Bar 20", table("name,n", 50, (i) => `n${i},${(i * 7) % 13}`)],
  ["groups and a measure", "Bar 3", table("team,n", 30, (i) => `t${i % 3},${(i * 7) % 13}`)],
  ["an identifier first", "Bar 3", table("id,team,n", 30, (i) => `${i},t${i % 3},${i % 7}`)],
  ["two measures", "Scatter 3", "x,y\n1.5,2\n3,1\n2,8"],
  [
    "two measures in groups",
    "Scatter 30, Bar 2",
    table("k,x,y", 30, (i) => `k${i % 2},${i % 7},${i}`),
  ],
  ["one measure", "Bar 3", "x\n0\n15\n3.5\n3.7"],
  ["only text", "Bar 2", "pet,owner\ncat,Ann\ncat,Bo\ndog,Cy"],
  ["only names", "Table 4", "pet,owner\ncat,Ann\ndog,Cy"],
  ["awkward column names", "Bar 2", '"if ""so"" \\",Größe (€)\nA,1\nB,2'],
  ["keywords for column names", "Scatter 2", "in,let\n1.5,2\n3,4"],
])("a table of %s starts as %s", async (_, expected, content) => {
  expect(await start(content)).toBe(expected);
});

test("JSON that is no table is shown as it is", async () => {
  expect(await start('{"a": 1, "b": {"c": 2}}', "nested.json")).toMatch(/ 2$/);
});

test("a file of map features starts as a map", async () => {
  const world = readFileSync(new URL("../../datasets/world.json", import.meta.url));
  expect(await start(world, "world.json")).toBe("Map 177");
});

test("a file that cannot be read is refused with its cause", async () => {
  await expect(start('a,b\n1,"2\n3,4\n')).rejects.toThrow(/quot/);
});

const datasets = new URL("../../datasets/", import.meta.url);

test.each(readdirSync(datasets).filter((name) => name.endsWith(".csv") && name !== "flights.csv"))(
  "%s starts as a chart",
  async (name) => {
    expect(await start(readFileSync(new URL(name, datasets)), name)).toMatch(/^(Line|Bar|Scatter)/);
  },
);
