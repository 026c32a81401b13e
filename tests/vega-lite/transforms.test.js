/** Every transform gives the rows that Vega's does. */
import { describe, expect, test } from "vitest";
import { bothTables, sales, sorted } from "./support.js";

const data = { values: sales };

async function agrees(transform, fields, { inOrder = true, values = sales } = {}) {
  const [ours, vegas] = await bothTables({ data: { values }, transform }, fields);
  expect(vegas.length).toBeGreaterThan(0);
  expect(inOrder ? ours : sorted(ours)).toEqual(inOrder ? vegas : sorted(vegas));
}

const ops =
  "count valid missing distinct sum product mean median q1 q3 min max variance variancep stdev stdevp stderr".split(
    " ",
  );
const allOf = (names, more = {}) => names.map((op) => ({ op, field: "units", as: op, ...more }));

test("aggregates, with nulls among the keys and the values", async () => {
  await agrees([{ aggregate: allOf(ops), groupby: ["item"] }], ["item", ...ops]);
  await agrees([{ aggregate: allOf(ops), groupby: ["shop", "item"] }], ["shop", ...ops]);
  await agrees([{ joinaggregate: allOf(ops), groupby: ["shop"] }], ["price", ...ops]);
});

test("argmin and argmax keep the whole of the first such row", () =>
  agrees(
    [
      { aggregate: allOf(["argmin", "argmax"]), groupby: ["shop"] },
      { calculate: "datum.argmin.price + datum.argmax['price']", as: "both" },
    ],
    ["shop", "both"],
  ));

describe("window", () => {
  const ranks = ["row_number", "rank", "dense_rank", "percent_rank"];
  const near = ["lag", "lead", "first_value", "last_value", "prev_value", "next_value"];
  const totals = ["sum", "count", "mean", "max"];
  const window = [...allOf([...ranks, ...near, ...totals]), ...allOf(["nth_value"], { param: 2 })];
  const byUnits = [{ field: "units" }];

  // Vega takes no account of a tie with the very first row, so there is none here.
  test("shares", () => {
    const shares = [...allOf(["cume_dist"]), ...allOf(["ntile"], { param: 3 })];
    return agrees([{ window: shares, sort: byUnits }], ["cume_dist", "ntile"]);
  });

  test.each([
    {},
    { groupby: ["shop"] },
    { sort: byUnits },
    { sort: byUnits, ignorePeers: true },
    { sort: [{ field: "shop", order: "descending" }], frame: [-1, 1] },
    { sort: [{ field: "item" }, { field: "units", order: "descending" }], groupby: ["shop"] },
    { frame: [-2, 0] },
    { frame: [0, null], sort: byUnits },
    { frame: [null, null], sort: byUnits, groupby: ["shop"] },
  ])("%j", (how) => agrees([{ window, ...how }], ["price", ...window.map(({ as }) => as)]));
});

test.each([
  true,
  { maxbins: 4 },
  { maxbins: 50 },
  { step: 0.75 },
  { extent: [0, 40], maxbins: 8 },
  { nice: false },
  { minstep: 2 },
])("bin %j", (bin) => agrees([{ bin, field: "price", as: "b" }], ["b", "b_end"]));

test("a greatest value on an edge falls in Vega's bin", () =>
  agrees([{ bin: { maxbins: 60 }, field: "v", as: ["a", "b"] }], ["a", "b"], {
    values: [{ v: 1.6 }, { v: null }, { v: 9.2 }],
  }));

test("time units", () => {
  const units = [
    ..."year quarter month week day dayofyear date hours minutes seconds utcmonth".split(" "),
    ..."yearquarter yearmonth yearmonthdate yearmonthdatehoursminutes yearweek yearweekday".split(
      " ",
    ),
    ..."monthdate weekday dayhours hoursminutes quartermonth".split(" "),
    ...[
      { unit: "yearmonth", step: 5 },
      { unit: "hoursminutes", step: 15 },
      { unit: "year", step: 2 },
    ],
  ];
  const transform = units.map((timeUnit, i) => ({ timeUnit, field: "day", as: `unit${i}` }));
  return agrees(
    transform,
    transform.map(({ as }) => as),
  );
});

test.each(["zero", "center", "normalize"])("stack %s", (offset) =>
  agrees(
    [{ stack: "units", groupby: ["shop"], sort: [{ field: "item" }], offset, as: "s" }],
    ["s", "s_end"],
  ),
);

test("fold, pivot and flatten", async () => {
  await agrees([{ fold: ["units", "price"], as: ["k", "v"] }], ["shop", "k", "v"]);
  await agrees(
    [{ pivot: "shop", value: "units", groupby: ["item"] }],
    ["item", "north", "south", "east"],
  );
  await agrees([{ pivot: "shop", value: "price", op: "max" }], ["north", "south"]);
  const values = [
    { k: 1, a: [1, 2, 3], b: ["x"] },
    { k: 2, a: [], b: [] },
    { k: 3, a: [4], b: ["y", "z"] },
  ];
  await agrees([{ flatten: ["a", "b"], as: ["n"] }], ["k", "n", "b"], { values });
});

test.each([
  {},
  { value: 7 },
  { method: "mean" },
  { method: "max", frame: [-1, 0] },
  { keyvals: ["rye"], value: null },
])("impute %j", (how) =>
  agrees([{ impute: "units", key: "item", groupby: ["shop"], ...how }], ["shop", "item", "units"], {
    inOrder: false,
  }),
);

describe("lookup", () => {
  const towns = [
    { id: "north", town: "Leeds", price: 1 },
    { id: "south", town: "Deal", price: 2 },
    { id: "north", town: "York", price: 3 },
  ];
  const from = { data: { values: towns }, key: "id" };

  test("takes the last match, and may replace a column", () =>
    agrees(
      [{ lookup: "shop", from: { ...from, fields: ["town", "price"] } }],
      ["shop", "town", "price"],
    ));

  test("has a default", () =>
    agrees(
      [{ lookup: "shop", from: { ...from, fields: ["town"] }, as: "t", default: "?" }],
      ["t"],
    ));

  test("can bring a whole row", () =>
    agrees(
      [
        { lookup: "shop", from, as: "place" },
        { filter: "datum.shop != 'east'" },
        { calculate: "datum.place.town", as: "t" },
      ],
      ["t"],
    ));

  test("matches a number with its text", () =>
    agrees(
      [
        {
          lookup: "units",
          from: {
            data: {
              values: [
                { n: "4", w: "four" },
                { n: "x", w: "?" },
              ],
            },
            key: "n",
            fields: ["w"],
          },
        },
      ],
      ["w"],
    ));
});

test("quantile", async () => {
  await agrees([{ quantile: "units", step: 0.2, groupby: ["shop"] }], ["shop", "prob", "value"]);
  await agrees([{ quantile: "price", probs: [0, 0.33, 1], as: ["p", "v"] }], ["p", "v"]);
});

describe("fits", () => {
  const values = Array.from({ length: 30 }, (_, i) => ({
    x: 1 + i / 2,
    y: 3 + i * 0.4 + ((i * 7) % 5),
    g: i % 2,
  }));

  test.each(["linear", "log", "exp", "pow", "quad", "poly"])("regression by %s", (method) =>
    agrees(
      [
        { regression: "y", on: "x", method, params: true },
        { calculate: "datum.coef[1]", as: "slope" },
      ],
      ["rSquared", "slope"],
      { values },
    ),
  );

  test("a curve has Vega's ends in each group", async () => {
    const transform = [{ regression: "y", on: "x", groupby: ["g"], extent: [0, 20] }];
    const [ours, vegas] = await bothTables({ data: { values }, transform }, ["g", "x", "y"]);
    expect(ours).toEqual(expect.arrayContaining(vegas));
  });

  test("loess", () => agrees([{ loess: "y", on: "x", bandwidth: 0.5 }], ["x", "y"], { values }));

  test.each([{}, { cumulative: true }, { counts: true, bandwidth: 2, groupby: ["g"] }])(
    "density %j",
    async (how) => {
      const transform = [{ density: "y", steps: 10, ...how }];
      const [ours, vegas] = await bothTables({ data: { values }, transform }, ["value", "density"]);
      expect(ours.flat()).toEqual(vegas.flat().map((n) => expect.closeTo(n, 6)));
    },
  );
});

test("a sequence, and an extent as a parameter", async () => {
  const transform = [
    { extent: "n", param: "ends" },
    { calculate: "datum.n / ends[1]", as: "share" },
  ];
  const [ours, vegas] = await bothTables(
    { data: { sequence: { start: 1, stop: 2, step: 0.1, as: "n" } }, transform },
    ["n", "share"],
  );
  expect(ours).toEqual(vegas);
});

test.each([
  { field: "shop", equal: "north" },
  { field: "item", oneOf: ["tea", null] },
  { field: "units", lt: 4 },
  { field: "units", range: [9, -1] },
  { field: "units", range: [null, 0] },
  { field: "units", valid: false },
  { field: "day", timeUnit: "month", oneOf: ["Mar", 1] },
  { field: "day", timeUnit: "year", range: [2022, 2023] },
  { field: "day", timeUnit: "day", equal: "sun" },
  { field: "day", gte: { year: 2024, month: "feb", date: 29, hours: 23 } },
  {
    not: {
      or: [{ field: "price", gt: 6 }, { and: ["datum.units", { field: "item", equal: "tea" }] }],
    },
  },
])("filter %j", async (filter) => {
  const [ours, vegas] = await bothTables({ data, transform: [{ filter }] }, ["price"]);
  expect(ours).toEqual(vegas);
  expect(vegas.length).toBeGreaterThan(0);
  expect(vegas.length).toBeLessThan(sales.length);
});
