/** The command takes a spec, or writes it as a program. */
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { project } from "../support/cli.js";

const values = [
  { town: "Leeds", mm: 61 },
  { town: "Leeds", mm: 48 },
  { town: "York", mm: 52 },
];
const csv = "town,mm\nLeeds,61\nLeeds,48\nYork,52\n";
const encoding = {
  x: { aggregate: "mean", field: "mm", type: "quantitative" },
  y: { field: "town", type: "nominal" },
};
const spec = (data, more) =>
  JSON.stringify({ title: "Rain by town", data, mark: "bar", encoding, ...more });
const means = async (folder, line) =>
  JSON.parse(await folder.output(`run ${line} --json`)).marks[0].data.map(({ x }) => x);

test("convert writes the program that the manual shows, and its data", async () => {
  const folder = project({ "chart.vl.json": spec({ values }) });
  expect(await folder.output("convert chart.vl.json -o chart.fld")).toBe(
    "Wrote chart.fld, chart-data.json.\n",
  );
  const manual = await readFile(new URL("../../docs/vega-lite.md", import.meta.url), "utf8");
  expect(manual).toContain(folder.read("chart.fld"));
  expect(await means(folder, "chart.fld")).toEqual([54.5, 52]);
});

test("convert replaces its own data file, and nobody else's", async () => {
  const folder = project({ "c.vl.json": spec({ values }), "c-data.json": "mine" });
  await folder.output("convert c.vl.json -o c.fld");
  folder.write("c.vl.json", spec({ values: values.slice(2) }));
  expect(await folder.output("convert c.vl.json -o c.fld")).toBe("Wrote c.fld, c-data2.json.\n");
  expect([folder.read("c-data.json"), await means(folder, "c.fld")]).toEqual(["mine", [52]]);
});

test("a program in another folder still finds the file", async () => {
  const folder = project({
    "specs/c.json": spec({ url: "data/rain.csv" }),
    "specs/data/rain.csv": csv,
  });
  await folder.output("convert specs/c.json -o out/c.fld");
  expect(await means(folder, "out/c.fld")).toEqual([54.5, 52]);
  expect(await folder.output("query specs/c.json demands /marks/0/data/1/x")).toContain(
    "/rain/2/mm",
  );
});

test("a refusal exits with 1 and writes nothing", async () => {
  const folder = project({ "c.vl.json": spec({ values }, { transform: [{ sample: 2 }] }) });
  const { status, stderr } = await folder.limpid("convert c.vl.json -o c.fld");
  expect([status, existsSync(folder.at("c.fld")), existsSync(folder.at("c-data.json"))]).toEqual([
    1,
    false,
    false,
  ]);
  expect(stderr).toMatch(/^c\.vl\.json: cannot translate \/transform\/0\/sample: /);
});

test("a file on the web is asked for, and can be given in either way", async () => {
  const folder = project({
    "c.vl.json": spec({ url: "https://example.invalid/v1/rain.csv?raw=1" }),
    "saved/r.csv": csv,
  });
  const { status, stderr } = await folder.limpid("run c.vl.json");
  expect(status).toBe(1);
  expect(stderr).toMatch(/\/data\/url: .* beside the spec as rain\.csv, .* --data rain=FILE/);
  expect(await means(folder, "c.vl.json --data rain=saved/r.csv")).toEqual([54.5, 52]);
  folder.write("rain.csv", csv);
  expect(await means(folder, "c.vl.json")).toEqual([54.5, 52]);
});

test("build and serve take a spec", async () => {
  const folder = project({
    "c.vl.json": spec({ values }, { width: 90, usermeta: { owner: "private" } }),
  });
  const { status, stderr } = await folder.limpid("build c.vl.json -o c.html");
  expect([status, stderr]).toEqual([0, expect.stringContaining("/width")]);
  expect(folder.read("c.html")).toContain("<title>Rain by town</title>");
  expect(folder.read("c.html")).not.toContain('"owner"');
  const { url } = await folder.serve("c.vl.json");
  expect(await (await fetch(url)).text()).toContain("<limpid-figure");
});

test("the command's own bundle leaves the translator out", async () => {
  const read = (name) => readFile(new URL(`../../dist/${name}`, import.meta.url), "utf8");
  const bundles = await Promise.all(["vega-lite.js", "cli.js", "index.js", "limpid.js"].map(read));
  expect(bundles.map((code) => code.includes("joinaggregate"))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
