/** Parquet, features, encodings and JSON, through the package. */
import { readFileSync } from "node:fs";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import { evaluate, readTable } from "../../dist/index.js";

const typesOf = ({ columns }) => columns.map(({ name, type }) => `${name}: ${type}`);

describe("Parquet", () => {
  const columnData = [
    { name: "n", data: [1n, null, -3n], type: "INT64" },
    { name: "f", data: [1.1, 2.5, null], type: "FLOAT" },
    { name: "code", data: ["007", "12", null], type: "STRING" },
    { name: "at", data: [new Date(0), null, new Date(86_400_500)], type: "TIMESTAMP" },
    { name: "ok", data: [true, false, null], type: "BOOLEAN" },
    { name: "id", data: [1n, 2n ** 60n + 1n, 3n], type: "INT64" },
  ];
  const content = parquetWriteBuffer({ columnData, rowGroupSize: 2 });
  const read = (content, options) => readTable({ file: "t.parquet", content }, options);

  test("columns keep their types across groups of rows, and no digit is lost or made up", async () => {
    expect((await read(content)).rows).toEqual([
      [1, 1.1, "007", "1970-01-01", true, "1"],
      [null, 2.5, "12", null, false, "1152921504606846977"],
      [-3, null, null, "1970-01-02T00:00:00.500Z", null, "3"],
    ]);
  });

  test("the options types and missing apply", async () => {
    const { rows } = await read(content, { types: { n: "text", code: "number" }, missing: "2.5" });
    expect(rows.map((row) => row.slice(0, 3))).toEqual([
      ["1", 1.1, 7],
      [null, null, 12],
      ["-3", null, null],
    ]);
  });

  test("a file with any one byte changed gives a table or a message", async () => {
    const bytes = new Uint8Array(content);
    for (let at = 5; at < bytes.length; at += 3) {
      await read(bytes.with(at, bytes[at] ^ 0x24)).catch((error) => {
        expect(error.message).toMatch(/^t\.parquet: /);
      });
    }
  });

  test("a file that is cut short says so", async () => {
    await expect(read(content.slice(0, -20))).rejects.toThrow(
      /^t.parquet: this Parquet file is damaged/,
    );
  });
});

describe("features", () => {
  const point = { type: "Point", coordinates: [1, 2] };
  const features = [
    { type: "Feature", id: "01001", properties: { name: "A", people: 5 }, geometry: point },
    { type: "Feature", id: "53033", properties: { people: "7", tags: [1] }, geometry: null },
  ];
  const read = (content, options) =>
    readTable({ file: "map.json", content }, { shape: "features", ...options });
  const atlas = readFileSync("node_modules/us-atlas/states-10m.json");

  test.each([
    JSON.stringify({ type: "FeatureCollection", features }),
    features.map((feature) => JSON.stringify(feature)).join("\n"),
    Buffer.from(`\uFEFF${JSON.stringify(features)}`, "utf16le"),
  ])("%#: GeoJSON is a row for each feature", async (content) => {
    const table = await read(content);
    expect(typesOf(table)).toEqual([
      "id: text",
      "name: text",
      "people: number",
      "tags: text",
      "geometry: geometry",
    ]);
    expect(table.rows).toEqual([
      ["01001", "A", 5, null, JSON.stringify(point)],
      ["53033", null, 7, "[1]", null],
    ]);
  });

  test("TopoJSON gives its fullest object, or the one that is named", async () => {
    const states = await read(atlas);
    expect([states.rows.length, states.notes[0]]).toEqual([
      56,
      expect.stringContaining('also has "nation"'),
    ]);
    expect(JSON.parse((await read(atlas, { object: "nation" })).rows[0].at(-1)).type).toBe(
      "MultiPolygon",
    );
    await expect(read(atlas, { object: "towns" })).rejects.toThrow(
      'no object "towns"\nIt has "states" and "nation"',
    );
  });

  test("a geometry is one input", async () => {
    const source = 'dataset map = "map.json" { shape: "features" }; (head map).geometry';
    const figure = await evaluate(source, { load: async () => atlas });
    expect(await figure.demands([""])).toEqual(["/map/0/geometry"]);
  });

  test("any other file is refused, and bad JSON with its place", async () => {
    await expect(read('[{"a": 1}]')).rejects.toThrow("this file is neither");
    await expect(read('{"type":\n"Feature",}')).rejects.toThrow("map.json:2:11");
  });
});

test("a declaration's encoding applies, to a file that is loaded or bound", async () => {
  const content = Uint8Array.of(0x61, 0x0a, 0xc4, 0xee, 0xec);
  const source = 'dataset t = "t.csv" { encoding: "windows-1251" }; t';
  for (const options of [
    { load: async () => content },
    { data: { t: { file: "t.csv", content } } },
  ]) {
    expect(await (await evaluate(source, options)).value()).toEqual([{ a: "Дом" }]);
  }
});

test("JSON's decimals are read exactly, however they are spelled", async () => {
  const content =
    "[0.1, -2.5e-3, 1E+2, 4.9e-324, 1.7976931348623157e308, 0.30000000000000004, 1e-999]";
  const { rows } = await readTable({ file: "t.json", content });
  expect(rows.flat()).toEqual(JSON.parse(content));
});
