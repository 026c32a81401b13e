/** Encodings give the marks, the rows and the axes that they ask for. */
import { describe, expect, test } from "vitest";
import { cells, inVega, sales, sorted, translated, valueOf, withFigure } from "./support.js";

const data = { values: sales };
const shop = { field: "shop", type: "nominal" };
const item = { field: "item", type: "nominal" };
const units = { field: "units", type: "quantitative" };
const price = { field: "price", type: "quantitative" };
const total = { ...units, aggregate: "sum" };
const plot = (mark, encoding, more) => valueOf({ data, mark, encoding, ...more });

describe("the rows are Vega's", () => {
  const bin = "bin_maxbins_4_price";
  test.each([
    [
      "Bars",
      "bar",
      { x: shop, y: { aggregate: "count" }, color: item },
      { x: "shop", y: "__count", color: "item" },
    ],
    [
      "Bars",
      "bar",
      { x: { ...price, bin: { maxbins: 4 } }, y: total },
      { x: bin, x2: `${bin}_end`, y: "sum_units" },
    ],
    ["Bars", "bar", { x: shop, y: { ...price, aggregate: { argmax: "units" } } }, { x: "shop" }],
    [
      "Bars",
      "bar",
      { x: shop, y: { ...price, aggregate: "mean" }, tooltip: item },
      { y: "mean_price", item: "item" },
    ],
    [
      "Bars",
      "bar",
      { x: shop, y: { ...price, aggregate: "max" }, order: item },
      { x: "shop", y: "max_price" },
    ],
    ["Dots", "circle", { x: price, y: shop, size: units }, { x: "price", size: "units" }],
    [
      "Rects",
      "rect",
      {
        x: shop,
        y: { field: "day", timeUnit: "day", type: "ordinal" },
        color: { aggregate: "count" },
      },
      { y: "day_day", color: "__count" },
    ],
    [
      "Lines",
      "line",
      { x: { field: "day", timeUnit: "year" }, y: { ...price, aggregate: "median" }, detail: shop },
      { x: "year_day", y: "median_price", series: "shop" },
    ],
    [
      "Rules",
      { type: "errorbar", extent: "iqr" },
      { x: price, y: shop },
      { x: "lower_price", x2: "upper_price" },
    ],
    [
      "Arcs",
      "arc",
      { theta: { ...price, aggregate: "sum" }, color: shop },
      { angle: "sum_price", color: "shop" },
    ],
    [
      "Labels",
      "text",
      { x: shop, text: { ...price, aggregate: "min" }, row: item },
      { text: "min_price", row: "item" },
    ],
  ])("%s from %j of %j", async (kind, mark, encoding, names) => {
    const [{ marks }, [rows]] = await Promise.all([
      plot(mark, encoding),
      inVega({ data, mark, encoding }),
    ]);
    expect(marks.map(({ $ }) => $)).toEqual([kind]);
    expect(sorted(cells(marks[0].data, Object.keys(names)))).toEqual(
      sorted(cells(rows, Object.values(names))),
    );
  });

  test("a transform inside a facet works within each facet", async () => {
    const transform = [{ joinaggregate: [{ op: "sum", field: "price", as: "all" }], groupby: [] }];
    const spec = {
      data,
      facet: { row: shop },
      spec: { transform, mark: "point", encoding: { x: { ...price, field: "all" } } },
    };
    const [{ marks }, [rows]] = await Promise.all([valueOf(spec), inVega(spec)]);
    expect(sorted(cells(marks[0].data, ["row", "x"]))).toEqual(
      sorted(cells(rows, ["shop", "all"])),
    );
  });

  test("a facet's field may be made inside it", async () => {
    const transform = [{ calculate: "datum.price > 3", as: "dear" }];
    const { marks } = await valueOf({
      data,
      facet: { field: "dear" },
      spec: { transform, mark: "tick", encoding: { x: price } },
    });
    expect(marks[0].data.filter(({ facet }) => facet)).toHaveLength(4);
  });

  test("a layer's bins cover the rows from before its own filter", async () => {
    const encoding = { x: { ...price, bin: true }, y: { aggregate: "count" } };
    const spec = {
      data,
      layer: [
        { mark: "bar", encoding },
        { transform: [{ filter: "datum.price < 3" }], mark: "bar", encoding },
      ],
    };
    const [{ marks }, [, rows]] = await Promise.all([valueOf(spec), inVega(spec)]);
    expect(sorted(cells(marks[1].data, ["x2"]))).toEqual(
      sorted(cells(rows, ["bin_maxbins_10_price_end"])),
    );
  });
});

test("a mark links to its cells, through the transforms", () => {
  const transform = [
    { filter: "datum.item == 'tea'" },
    { calculate: "datum.price * 2", as: "twice" },
  ];
  const encoding = { x: shop, y: { field: "twice", aggregate: "sum" } };
  return withFigure({ data, transform, mark: "bar", encoding }, async (figure) => {
    expect(await figure.demands(["/marks/0/data/0/y"])).toEqual(["/data/0/price", "/data/7/price"]);
  });
});

describe("order", () => {
  const orderOf = async (sort, y = total) =>
    (await plot("bar", { x: { ...shop, sort }, y })).xaxis.order;

  test("of categories", async () => {
    expect(await orderOf(undefined)).toBe("rising");
    expect(await orderOf(null)).toBe("given");
    expect(await orderOf("-y")).toBe("largest");
    expect(await orderOf(["south", "east"])).toEqual(["south", "east"]);
    expect(await orderOf({ field: "price", op: "max", order: "descending" })).toEqual([
      "south",
      "east",
      "north",
    ]);
  });

  test("of a line's points is by x, unless the spec gives another", async () => {
    const xs = async (more) =>
      (await plot("line", { x: price, y: price, ...more })).marks[0].data.map(({ x }) => x);
    expect(await xs()).toEqual([0.5, 1.25, 2.5, 3, 4, 6.5, 8, 9.75]);
    expect(await xs({ order: { field: "day" } })).toEqual([9.75, 6.5, 3, 1.25, 8, 0.5, 2.5, 4]);
  });
});

test("a detail that is also on an axis still divides lines", async () => {
  const { marks } = await plot("line", { x: price, y: shop, detail: shop });
  expect(marks[0].data.every(({ y, series }) => y === series)).toBe(true);
});

test.each([
  [
    { x: shop, y: { ...total, stack: "normalize" }, color: item },
    { stack: "share", stackOrder: "reversed" },
  ],
  [{ x: shop, y: { ...total, stack: null }, color: item }, { stack: "none" }],
  [{ x: total, y: { ...price, type: "ordinal" } }, { horizontal: true }],
  [
    { x: shop, y: total, xOffset: item },
    { data: expect.arrayContaining([{ x: "north", y: 25, group: "tea" }]) },
  ],
])("bars of %j", async (encoding, expected) => {
  expect((await plot("bar", encoding)).marks[0]).toMatchObject(expected);
});

test("labels stack in the order of their bars, whatever the legend's", async () => {
  const y = { ...price, aggregate: "sum", stack: "zero" };
  const color = { ...shop, sort: ["north", "south", "east"] };
  const layer = [
    { mark: "bar", encoding: { color } },
    { mark: "text", encoding: { detail: shop, text: shop } },
  ];
  const [bars, labels] = (await valueOf({ data, encoding: { y }, layer })).marks;
  expect([bars.stackOrder, labels.stackOrder]).toEqual(["given", "given"]);
  expect(bars.data.map((row) => row.color)).toEqual(["south", "north", "east"]);
  expect(labels.data.map((row) => row.text)).toEqual(["south", "north", "east"]);
});

test("bars over a nested field start and end where Vega's do", async () => {
  const values = sales.map(({ units, ...rest }) => ({ ...rest, sold: [units] }));
  const spec = {
    data: { values },
    mark: "bar",
    encoding: { x: shop, y: { ...units, field: "sold[0]" }, color: item },
  };
  const [{ marks }, [rows]] = await Promise.all([valueOf(spec), inVega(spec)]);
  const [start, end] = ["_start", "_end"].map((ending) =>
    Object.keys(rows[0]).find((key) => key.endsWith(ending)),
  );
  expect(sorted(cells(marks[0].data, ["color", "y2", "y"]))).toEqual(
    sorted(cells(rows, ["item", start, end])),
  );
});

test("scales, titles and formats", async () => {
  const x = {
    ...price,
    scale: { type: "log", domain: [10, 0.1] },
    axis: { format: "$.2f", title: "Price" },
  };
  const y = { ...units, title: null, axis: { labelExpr: "datum.label + ' kg'" } };
  const color = {
    ...shop,
    scale: { domain: ["south", "north"], range: ["red", "teal"] },
    legend: null,
  };
  expect(
    await plot("point", { x, y, color }, { title: { text: ["Two", "lines"], subtitle: "More" } }),
  ).toMatchObject({
    title: "Two lines",
    subtitle: "More",
    xlabel: "Price",
    xaxis: { type: "log", domain: [0.1, 10], reverse: true, format: "$.2f" },
    ylabel: "",
    yaxis: { suffix: " kg" },
    colors: { south: "red", north: "teal" },
    coloraxis: { hidden: true, order: ["south", "north"] },
  });
});

test("a condition can test an aggregate", async () => {
  const color = { condition: { test: "datum.sum_units < 0", value: "red" }, value: "grey" };
  const [bars] = (await plot("bar", { x: shop, y: total, color })).marks;
  expect(bars.literal).toEqual(["color"]);
  expect(cells(bars.data, ["y", "color"])).toEqual([
    [38, "grey"],
    [12, "grey"],
    [-3, "red"],
  ]);
});

test("independent y scales are two axes, or free facets", async () => {
  const resolve = { scale: { y: "independent" } };
  const layer = [units, price].map((y) => ({ mark: "point", encoding: { x: shop, y } }));
  expect((await valueOf({ data, layer, resolve })).marks.map(({ axis }) => axis)).toEqual([
    undefined,
    "right",
  ]);
  expect((await plot("point", { y: price, column: shop }, { resolve })).free).toBe("y");
});

test("concatenated charts agree on listed colours", async () => {
  const one = (name, scale) => ({
    transform: [{ filter: { field: "shop", equal: name } }],
    mark: "tick",
    encoding: { x: price, color: { ...shop, scale } },
  });
  const { price: first, price2: second } = await valueOf({
    data,
    hconcat: [one("south", { range: ["red", "tan", "navy"] }), one("east")],
  });
  expect([first.colors, second.colors]).toEqual(
    Array(2).fill({ east: "red", north: "tan", south: "navy" }),
  );
});

test("the program reads as if a person had written it", async () => {
  const { program } = await translated({
    data: { name: "sales" },
    datasets: { sales },
    transform: [
      { filter: "datum.shop == 'north'" },
      { calculate: "datum.price * 1.2", as: "gross" },
    ],
    repeat: ["units", "gross"],
    spec: {
      layer: [
        {
          mark: "point",
          encoding: { x: price, y: { field: { repeat: "repeat" }, type: "quantitative" } },
        },
        { mark: "rule", encoding: { y: { datum: 5 } } },
      ],
    },
  });
  expect(program).toMatchInlineSnapshot(`
    "dataset sales = "chart-sales.json";

    let north =
      sales |> filter (fun d -> d.shop == "north") |> derive { gross: fun d -> d.price * 1.2 };

    let panel field = Plot { marks: [dots north { x: "price", y: field }, Rules { y: 5 }] };

    MultiView { columns: 2, unitsByPrice: panel "units", grossByPrice: panel "gross" }
    "
  `);
});
