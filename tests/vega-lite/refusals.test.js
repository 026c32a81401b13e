/** What would not come out the same is refused, at its place in the spec as written. */
import { expect, test } from "vitest";
import { sales, translated } from "./support.js";

const data = { values: sales };
const x = { field: "price", type: "quantitative" };
const unit = { mark: "point", encoding: { x } };
const withX = (more) => ({ mark: "point", encoding: { x: { ...x, ...more } } });
const repeated = { field: { repeat: "row" } };

test.each([
  ["/transform/1/sample", { ...unit, transform: [{ filter: "true" }, { sample: 3 }] }],
  ["/transform/0", { ...unit, transform: [{ shuffle: true }] }],
  [
    "/transform/0/aggregate/0/op",
    { ...unit, transform: [{ aggregate: [{ op: "values", field: "price", as: "price" }] }] },
  ],
  [
    "/transform/0/weights",
    { ...unit, transform: [{ loess: "units", on: "price", weights: "units" }] },
  ],
  [
    "/transform/0/filter",
    {
      ...unit,
      params: [{ name: "b", select: "interval" }],
      transform: [{ filter: { param: "b" } }],
    },
  ],
  [
    "/params/0/bind/input",
    {
      ...unit,
      params: [{ name: "q", bind: { input: "search" } }],
      transform: [{ filter: "datum.shop == q" }],
    },
  ],
  [
    "/params/0/expr",
    { ...unit, params: [{ name: "a", expr: "a + 1" }], transform: [{ filter: "a" }] },
  ],
  ["/mark", { mark: "image" }],
  ["/mark/wobble", { ...unit, mark: { type: "point", wobble: 1 } }],
  ["/encoding/time", { mark: "point", encoding: { x, time: x } }],
  ["/encoding/x/field", withX({ field: "prise" })],
  ["/encoding/x/bin/anchor", withX({ bin: { anchor: 1 } })],
  ["/encoding/x/scale/type", withX({ scale: { type: "pow", exponent: 3 } })],
  ["/encoding/x/scale/domainRaw", withX({ scale: { domainRaw: [0, 1] } })],
  ["/encoding/x/axis/labelExpr", withX({ axis: { labelExpr: "datum.value * 100" } })],
  ["/encoding/size", { mark: "bar", encoding: { x, size: x } }],
  ["/config/scale/invalid", { ...unit, config: { scale: { invalid: { x: "zero-or-min" } } } }],
  ["/a~1b", { ...unit, "a/b": 1 }],
  ["/layer/1", { layer: [unit, {}] }],
  // The normaliser moves, merges and copies all of these.
  ["/encoding/x/bin/divide", { encoding: { x: { bin: { divide: [3] } } }, layer: [unit, unit] }],
  [
    "/layer/0/layer/1/encoding/x/mystery",
    { encoding: { x }, layer: [{ layer: [unit, withX({ mystery: 1 })] }] },
  ],
  [
    "/spec/encoding/x/scale/mystery",
    { repeat: { row: ["units", "price"] }, spec: withX({ ...repeated, scale: { mystery: 1 } }) },
  ],
  ["/encoding/row/mystery", { mark: "point", encoding: { x, row: { field: "shop", mystery: 1 } } }],
  ["/transform/0/sample", { mark: "errorbar", encoding: { x }, transform: [{ sample: 3 }] }],
  [
    "/vconcat/1/mark/mystery",
    { vconcat: [unit, { mark: { type: "area", line: true, mystery: 1 }, encoding: { x, y: x } }] },
  ],
])("%s", (pointer, spec) =>
  expect(translated({ data, ...spec })).rejects.toMatchObject({ name: "Refusal", pointer }),
);

test("a spec for Vega itself is told apart", () =>
  expect(translated({ marks: [] })).rejects.toThrow(/this is Vega, and not Vega-Lite/));

test("all styling gets one note", async () => {
  const spec = {
    data,
    width: 200,
    ...withX({ axis: { labelAngle: 45 } }),
    config: { font: "serif" },
  };
  const { notes } = await translated(spec);
  expect(notes).toHaveLength(1);
  expect(notes[0].match(/\/[\w/]+/g).sort()).toEqual([
    "/config/font",
    "/encoding/x/axis/labelAngle",
    "/width",
  ]);
});

test("what Altair always writes gets none", async () => {
  const name = `data-${"0f".repeat(16)}`;
  const { notes, files } = await translated({
    config: { view: { continuousWidth: 300, continuousHeight: 300 } },
    data: { name },
    mark: { type: "point" },
    encoding: { x },
    $schema: "https://vega.github.io/schema/vega-lite/v6.1.0.json",
    datasets: { [name]: sales },
  });
  expect(notes).toEqual([]);
  expect(JSON.parse(files.get("chart-data.json"))).toEqual(sales);
});
