/** Files hold the same cells in Limpid as in Vega, however cleverly Limpid would read them. */
import { expect, test } from "vitest";
import { bothTables, translated, valueOf } from "./support.js";

async function agrees(csv, fields, { format, transform } = {}) {
  const spec = { data: { url: "t.csv", format }, transform };
  const [ours, vegas] = await bothTables(spec, fields, { "t.csv": csv });
  expect(ours).toEqual(vegas);
  return ours;
}

test("marks, codes and percentages stay as typed", () =>
  agrees("a,b,c,d\nN/A,007,45%,true\nx,010,5%,false\nNULL,3,1%,true\n", ["a", "b", "c", "d"]));

test("a total is a row like any other", async () => {
  const rows = await agrees("year,n\n2020,1\n2021,2\nTotal,3\n", ["year", "n"], {
    format: { parse: { n: "number" } },
  });
  expect(rows).toHaveLength(3);
});

test("a run of nines is a number", () =>
  agrees(`n\n${"1\n-999\n2\n".repeat(8)}`, ["n"], { format: { parse: { n: "number" } } }));

test.each([
  ["03/04/2020", "date"],
  ["Mar 4 2020", "date"],
  ["2020", "date"],
  ["2020-03-04T10:00:00+02:00", "date"],
  ["03/04/2020", "date:'%d/%m/%Y'"],
])("%s parsed as %s", (cell, parse) =>
  agrees(`when,n\n${cell},1\n,2\n`, ["when"], { format: { parse: { when: parse } } }),
);

test("a number's leading zeros go once it is parsed", () =>
  agrees("id,k\n01001,a\n,b\n20,c\n", ["id"], { format: { parse: { id: "number" } } }));

test("a column that is not parsed is text to an expression", async () => {
  const transform = [{ calculate: "datum.year === '2020' ? datum.n * 2 : datum.n + '!'", as: "v" }];
  const spec = (calculate) => ({
    data: { url: "t.csv" },
    transform: [{ calculate, as: "v" }],
    mark: "tick",
    encoding: { x: { field: "v" } },
  });
  const files = { "t.csv": "year,n\n2020,9\n2021,10\n" };
  expect((await valueOf(spec(transform[0].calculate), { files })).marks[0].data).toEqual([
    { x: "18" },
    { x: "10!" },
  ]);
  await expect(translated(spec("datum.n + 1"), files)).rejects.toThrow(/join these as text/);
  await expect(translated(spec("datum.n < datum.year"), files)).rejects.toThrow(/10 before 9/);
});

test("nested and ragged JSON", async () => {
  const flat = [{ a: { b: 1 }, "c.d": 2 }, { "c.d": 3 }];
  const listed = [{ a: { b: [1, 2] }, e: 1 }, { a: { b: [3, 4] } }];
  for (const [values, source] of [
    [flat, "datum['c.d'] * 2"],
    [listed, "datum.a.b[1] + datum.e"],
  ]) {
    const [ours, vegas] = await bothTables(
      { data: { values }, transform: [{ calculate: source, as: "v" }] },
      ["v"],
    );
    expect(ours).toEqual(vegas);
  }
  const { marks } = await valueOf({
    data: { values: flat },
    mark: "point",
    encoding: { x: { field: "a.b" }, y: { field: "c\\.d" } },
  });
  expect(marks[0].data).toEqual([
    { x: 1, y: 2 },
    { x: null, y: 3 },
  ]);
});

test("rows at a path, bare values and inline CSV", async () => {
  const xs = async (data, field, files) =>
    (
      await valueOf({ data, mark: "tick", encoding: { x: { field } } }, { files })
    ).marks[0].data.map(({ x }) => x);
  const files = { "t.json": '{ "body": { "rows": [{ "v": 1 }, { "v": 2 }] } }' };
  expect(await xs({ url: "t.json", format: { property: "body.rows" } }, "v", files)).toEqual([
    1, 2,
  ]);
  expect(await xs({ values: [3, 4] }, "data")).toEqual([3, 4]);
  expect(await xs({ values: "k;v\na;5\n", format: { type: "dsv", delimiter: ";" } }, "v")).toEqual([
    5,
  ]);
});

test("features as Altair writes them, and as GeoJSON has them", async () => {
  const geometry = {
    type: "Polygon",
    coordinates: [
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 0],
      ],
    ],
  };
  const features = [{ type: "Feature", geometry, properties: { rate: 4 } }];
  for (const [data, field] of [
    [{ values: [{ type: "Feature", geometry, rate: 4 }] }, "rate"],
    [
      { values: { type: "FeatureCollection", features }, format: { property: "features" } },
      "properties.rate",
    ],
  ]) {
    const { marks } = await valueOf({
      data,
      mark: "geoshape",
      encoding: { color: { field, type: "quantitative" } },
    });
    expect(marks[0].data.map(({ region, color }) => [JSON.parse(region), color])).toEqual([
      [geometry, 4],
    ]);
  }
});
