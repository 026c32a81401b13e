import { describe, expect, test } from "vitest";
import { cells, errorOf, figureOf, sales, valueOf, warningsOf } from "./support.js";

const run = (source) => valueOf(source, { sales });
const rowsOf = async (source) => (await run(source)).data.map(Object.values);

describe("channels", () => {
  test("rows hold only channels, and the rest are options", async () => {
    const mark = await run(`dots (take 1 sales)
      { x: "units", y: fun s -> s.price * 2, color: "tomato", size: 3, label: constant "year", axis: "right" }`);
    expect(mark).toEqual({
      $: "Dots",
      data: [{ x: 12, y: 4 }],
      names: { x: "units" },
      ...{ color: "tomato", size: 3, label: "year", axis: "right" },
    });
  });

  test.each(["bars", "histogram", "boxes", "trend"])("%s can end a pipeline", async (form) => {
    const channels = `{ x: "price", y: meanOf "units" }`;
    expect(await run(`sales |> ${form} ${channels}`)).toEqual(
      await run(`${form} sales ${channels}`),
    );
  });

  test("a list of columns makes a series of each", async () => {
    const figure = await figureOf(`lines sales { x: "year", y: ["units", "price"] }`, {
      data: { sales },
    });
    const { data, names } = await figure.value();
    expect([data[2], data[3], names]).toEqual([
      { x: 2021, y: 7, color: "units" },
      { x: 2021, y: 4, color: "price" },
      { x: "year" },
    ]);
    expect(await figure.demands(["/data/3"])).toEqual(cells([1], "year", "price"));
  });

  test("constants alone make one mark, whatever the rows", async () => {
    const rule = { $: "Rules", y: 0, label: "Zero" };
    expect(await run(`[rules rows { y: 0, label: "Zero" } | rows <- [[], sales]]`)).toEqual([
      rule,
      rule,
    ]);
  });

  test("an aggregate groups by the other channels, and lines then follow x", async () => {
    expect(await rowsOf(`lines sales { x: "year", y: sumOf "units", color: "region" }`)).toEqual([
      [2020, 1, "east"],
      [2021, 16, "north"],
      [2021, 7, "south"],
      [2022, 15, "north"],
      [2022, null, "south"],
    ]);
  });

  test("a window runs within each series, after the aggregate", async () => {
    const source = `lines sales { x: "year", y: along cumulativeSum (sumOf "price"), color: "region" }`;
    expect((await rowsOf(source)).map(([, y]) => y)).toEqual([1, 11, 4, 14, 9]);
  });

  test("stacked bars are sorted and limited by their totals", async () => {
    const source = `bars sales { y: "year", x: sumOf "price", color: "region", sort: "x", limit: 2 }`;
    expect((await rowsOf(source)).map(([y]) => y)).toEqual([2020, 2022, 2022]);
  });

  test("sort takes a channel or a column", async () => {
    const ys = async (sort) => (await rowsOf(`dots sales { y: "units", sort: "${sort}" }`)).flat();
    expect(await ys("-y")).toEqual([15, 12, 7, 4, 1, null]);
    expect(await ys("price")).toEqual([1, 12, 15, 7, null, 4]);
  });

  test("a tooltip's column is not taken for the channel of its name", async () => {
    const mark = await run(`dots (take 1 sales) { x: "units", tip: ["region", "year"] }`);
    expect(Object.keys(mark.data[0])).toEqual(["x", ...mark.tip]);
    expect(mark.data[0].region).toBeUndefined();
    expect(mark.tip.map((key) => mark.names[key] ?? key)).toEqual(["region", "year"]);
  });

  test.each(["bars", "lines", "histogram", "trend"])("%s of no rows has no data", async (form) => {
    expect((await run(`${form} [] { x: "a", y: meanOf "b" }`)).data).toEqual([]);
  });
});

describe("what lights up", () => {
  const figure = (source) => figureOf(source, { data: { sales } });

  test("a group's mark depends on all its keys and values, and links to no other", async () => {
    const bars = await figure(`bars sales { x: "region", y: meanOf "units", sort: "-y" }`);
    expect(await bars.demands(["/data/0/x"])).toEqual(cells([0, 2, 5], "region"));
    expect(await bars.demands(["/data/0/y"])).toEqual(cells([0, 2, 5], "units"));
    expect(await bars.linkedOutputs(["/data/1"])).toEqual(["/data/1/x", "/data/1/y"]);
  });

  test("a histogram's bar depends on what it counts, not on the extremes", async () => {
    const bars = await figure(`histogram sales { x: "price", step: 3 }`);
    expect((await bars.value()).data[1]).toEqual({ x: 3, x2: 6, y: 3 });
    expect(await bars.demands(["/data/1"])).toEqual(cells([1, 2, 3], "price"));
    expect(await bars.influences(["/data/1"])).toEqual(cells([0, 1, 2, 3, 4, 5], "price"));
    const edge = await bars.explain("/data/1/x");
    expect([edge.op, ...edge.args.slice(1).map((test) => test.op)]).toEqual(["when", ">=", "<"]);
  });

  test.each(["shares", "rank"])("%s links a mark to its own cell alone", async (window) => {
    const dots = await figure(`dots sales { y: along ${window} "price" }`);
    expect(await dots.demands(["/data/2"])).toEqual(cells([2], "price"));
    expect(JSON.stringify(await dots.explain("/data/2/y"))).toContain("/sales/4/price");
  });

  test("a box depends on its group, and a trend on its series", async () => {
    const boxes = await figure(`boxes sales { x: "region", y: "price" }`);
    expect(await boxes.demands(["/1/data/1"])).toEqual(cells([1, 3], "region", "price"));
    const trend = await figure(`trend sales { x: "year", y: "price", color: "region" }`);
    expect(await trend.demands(["/data/0"])).toEqual(cells([0, 2, 5], "region", "year", "price"));
  });

  test("names and options depend on no cell, even over filtered rows", async () => {
    const bars = await figure(
      `bars (filter (fun s -> s.price > 1) sales) { x: "region", y: "units", color: "teal" }`,
    );
    expect(await bars.demandedBy(cells([0], "price"))).toEqual([]);
  });
});

describe("histogram", () => {
  test("gives whole numbers a bin each, the greatest too", async () => {
    const rows = await rowsOf("histogram [1, 2, 2, 3] { x: id }");
    expect(rows.map(String)).toEqual(["1,2,1", "2,3,2", "3,4,1"]);
  });

  test("bins dates by period, and can lie down", async () => {
    const mark = await run("histogram [date 2024 1 1 .. date 2024 9 30] { y: id }");
    expect(mark.horizontal).toBe(true);
    expect(mark.data[1]).toEqual({ y: "2024-02-01", y2: "2024-03-01", x: 29 });
  });

  test("says how many rows it left out", async () => {
    const [warning] = await warningsOf(`histogram sales { x: "units" }`, { sales });
    expect(warning.summary).toContain("left out 1 row whose `x` is missing");
  });
});

describe("boxes", () => {
  const parts = async (options) =>
    (await run(`boxes [1, 2, 3, 4, 5, 6, 7, 8, 30, Missing] { x: id ${options} }`)).map((mark) =>
      mark.data.flatMap(Object.values),
    );

  test("gives Tukey's whiskers, the quartiles, the median and the outliers", async () => {
    expect(await parts("")).toEqual([[1, 3, 7, 8], [3, 7], [5], [30]]);
    expect(await parts(`, whiskers: "range"`)).toEqual([[1, 3, 7, 30], [3, 7], [5], []]);
  });

  test("stand side by side only where colours share a category", async () => {
    const box = async (color) =>
      (await run(`boxes sales { x: "region", y: "price", color: "${color}" }`))[1].data[0];
    expect(await box("year")).toHaveProperty("group", 2021);
    expect(await box("region")).not.toHaveProperty("group");
  });
});

test("a trend spans its rows, and is drawn finely enough for a log axis", async () => {
  const rows = await rowsOf("trend [3, 500, 90000] { x: id, y: fun x -> 2 * x }");
  expect([rows[0][0], rows[1][0], rows.at(-1)[0]]).toEqual([3, 5, 90000]);
  for (const [x, y] of rows) expect(y).toBeCloseTo(2 * x, 6);
});

describe("mistakes", () => {
  test.each([
    [`bars sales { x: "regoin", y: countOf }`, /no column `regoin` for `x`[^]*mean `region`/],
    [`bars sales { x: "region", y: sumOf "Units" }`, /no column `Units` for `y`[^]*mean `units`/],
    [`histogram sales { x: "prize" }`, /no column `prize` for `x`[^]*mean `price`/],
    [`dots sales { x: "year", tip: "unit" }`, /no column `unit` for `tip`/],
    [`dots sales { x: "year", sort: "-z" }`, /cannot sort by `z`/],
    [`dots "sales" { x: "year" }`, /expected a table/],
    [`histogram sales { x: "region" }`, /needs a field of numbers or dates for `x`/],
    [`lines sales { x: "year", y: ["units", "prize"] }`, /no column `prize`[^]*mean `price`/],
    [`trend sales { x: "year" }`, /needs a field of numbers or dates for `y`/],
    [`trend sales { x: "year", y: "price", method: "lineer" }`, /mean `linear`/],
    [`bars sales { x: binnedBy { steps: 2 } "year" }`, /no option "steps"[^]*mean `step`/],
  ])("%s is refused at its line", async (call, message) => {
    const error = await errorOf(`Plot { marks: [\n${call}] }`, { sales });
    expect(error.line).toBe(2);
    expect(error.message).toMatch(message);
  });

  test("a constant that is nearly a column is warned of", async () => {
    const warn = (color) => warningsOf(`dots sales { x: "year", color: ${color} }`, { sales });
    expect((await warn('"Region"'))[0].message).toContain("Did you mean `region`?");
    expect(await warn('constant "Region"')).toEqual([]);
  });
});
