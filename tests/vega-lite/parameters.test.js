/** Bound parameters become controls, and selections made by hand give way to linking. */
import { expect, test } from "vitest";
import { sales, translated, valueOf } from "./support.js";

const price = { field: "price", type: "quantitative" };
const base = { data: { values: sales }, mark: "point", encoding: { x: price } };
const prices = async (spec, controls) =>
  (await valueOf(spec, { controls })).marks[0].data.map(({ x }) => x);

test("a slider, a checkbox and an expression of them", async () => {
  const params = [
    {
      name: "least",
      value: 8,
      bind: { input: "range", min: 0, max: 10, step: 0.5, name: "At least: " },
    },
    { name: "halve", value: false, bind: { input: "checkbox" } },
    { name: "limit", expr: "halve ? least / 2 : least" },
  ];
  const spec = { ...base, params, transform: [{ filter: "datum.price >= limit" }] };
  expect(await prices(spec)).toEqual([8, 9.75]);
  expect(await prices(spec, { least: 10, halve: true })).toEqual([8, 6.5, 9.75]);
  expect((await translated(spec)).program).toContain(
    'Slider { label: "At least", min: 0, max: 10, step: 0.5, value: 8 }',
  );
});

test("a menu can choose the column", async () => {
  const params = [
    { name: "shown", value: "price", bind: { input: "select", options: ["price", "units"] } },
  ];
  const spec = { ...base, params, transform: [{ calculate: "datum[shown]", as: "price" }] };
  expect((await prices(spec, { shown: "units" })).slice(0, 3)).toEqual([4, null, 9]);
});

const menu = { input: "radio", options: ["north", "east"] };
const pick = { name: "param_1", select: { type: "point", fields: ["shop"] }, bind: menu };

test.each([
  ["5 and 6", { params: [pick], transform: [{ filter: { param: "param_1" } }] }],
  [
    "4",
    {
      selection: { selector001: { type: "single", fields: ["shop"], bind: menu } },
      transform: [{ filter: { selection: "selector001" } }],
    },
  ],
])("a bound selection of version %s starts with everything", async (_, more) => {
  expect(await prices({ ...base, ...more })).toHaveLength(sales.length);
  expect(await prices({ ...base, ...more }, { shop: "east" })).toEqual([8]);
});

test("a bound selection that highlights fades the rest", async () => {
  const color = { condition: { param: "param_1", field: "shop" }, value: "lightgray" };
  const { marks } = await valueOf({
    ...base,
    params: [{ ...pick, value: [{ shop: "east" }] }],
    encoding: { x: price, color },
  });
  expect(marks[0].data.filter(({ opacity }) => opacity === 1)).toEqual([
    { x: 8, color: "east", opacity: 1 },
  ]);
});

test("a brush that highlights, and a zoom, are left out with a note each", async () => {
  const params = [
    { name: "brush", select: "interval" },
    { name: "zoom", select: { type: "interval", encodings: ["x"] }, bind: "scales" },
  ];
  const color = { condition: { param: "brush", field: "shop" }, value: "lightgray" };
  const { program, notes } = await translated({ ...base, params, encoding: { x: price, color } });
  expect(program).toContain('dots data { x: "price", color: "shop" }');
  expect(notes).toEqual([
    expect.stringMatching(/^\/params\/0: .*brush/),
    expect.stringMatching(/^\/params\/1: .*zoom/),
  ]);
});

test("layers that show only under the pointer are left out", async () => {
  const hovered = { param: "hover", empty: false };
  const { marks } = await valueOf({
    data: base.data,
    encoding: { x: price },
    params: [{ name: "hover", select: { type: "point", on: "pointerover" }, views: ["view_1"] }],
    layer: [
      { mark: "tick", name: "view_1" },
      { mark: "point", encoding: { opacity: { condition: { ...hovered, value: 1 }, value: 0 } } },
      {
        mark: "text",
        encoding: { text: { condition: { ...hovered, field: "shop" }, value: " " } },
      },
      { mark: "rule", transform: [{ filter: hovered }] },
    ],
  });
  expect(marks.map(({ $ }) => $)).toEqual(["Rules"]);
});
