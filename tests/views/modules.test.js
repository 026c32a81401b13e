/** The `graphics` and `convolution` modules, on the real engine. */
import { describe, expect, onTestFinished, test } from "vitest";
import { evaluate } from "../../dist/index.js";
import { show, textOf } from "./inspect.js";
import { times } from "./values.js";

async function run(source, data = {}) {
  const figure = await evaluate(source, { data });
  onTestFinished(() => figure.dispose());
  return figure;
}

describe("convolution", () => {
  const image = times(4, (i) => times(4, (j) => 4 * i + j + 1));
  const filter = (expression) =>
    run(`import convolution; let m = fromRows image in ${expression}`, { image });
  const valueOf = async (expression) => (await filter(expression)).value();

  test.each([
    ["zero", [0, 0, 1, 2]],
    ["extend", [1, 1, 1, 2]],
    ["wrap", [3, 4, 1, 2]],
    ["mirror", [2, 1, 1, 2]],
  ])("the edge rule %s", async (rule, row) => {
    expect((await valueOf(`applyKernel ${rule} (fromRows [[1, 0, 0, 0, 0]]) m`))[0]).toEqual(row);
  });

  test.each([
    ["boxKernel 3", 6],
    ["blurKernel", 6],
    ["sharpenKernel", 6],
    ["edgeKernel", 0],
    ["sobelKernel", 8],
    ["transpose sobelKernel", 32],
  ])("%s on an even slope", async (kernel, expected) => {
    expect((await valueOf(`applyKernel zero (${kernel}) m`))[1][1]).toBeCloseTo(expected);
  });

  test("`convolve` divides by the kernel's area, towards zero", async () => {
    expect((await valueOf("convolve m (mapMatrix negate sharpenKernel) zero"))[3]).toEqual([
      -4, -3, -3, -5,
    ]);
  });

  test("a cell depends on those under the kernel's weights that are not zero", async () => {
    const figure = await filter("applyKernel zero edgeKernel m");
    expect(await figure.demands(["/0/1"])).toEqual([
      "/image/0/0",
      "/image/0/1",
      "/image/0/2",
      "/image/1/1",
    ]);
  });

  test("matrices combine, and turn back into lists", async () => {
    expect(await valueOf("head (toRows (zipMatrices (-) m (transpose m)))")).toEqual([
      0, -3, -6, -9,
    ]);
  });

  test("a kernel with no centre is refused", async () => {
    await expect(filter("applyKernel zero (boxKernel 2) m")).rejects.toThrow("odd number of rows");
  });
});

describe("graphics", () => {
  const sales = [
    { year: 2020, a: 5, b: -3, c: 2 },
    { year: 2021, a: 8, b: 1, c: 4 },
  ];
  const rows = '[(r.year, [("a", r.a), ("b", r.b), ("c", r.c)]) | r <- sales]';

  async function picture(expression) {
    const figure = await run(`import graphics; ${expression}`, { sales });
    const chart = show(await figure.value());
    const marksOf = (title) =>
      times(chart.marks.count, (mark) => mark).filter(
        (mark) => chart.marks.describe(mark).title === title,
      );
    const cells = (mark) => figure.demands([chart.marks.path(mark)]);
    return { ...chart, marksOf, cells };
  }

  test("ticks and ranges are round", async () => {
    const figure = await run(
      "import graphics; [ticks (0, 0.7), ticks (-12, 31), niceRange [3, 47], niceRange [2]]",
    );
    const [tenths, tens, range, lone] = await figure.value();
    expect(tenths).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]);
    expect([tens, range, lone]).toEqual([
      [-10, 0, 10, 20, 30],
      [0, 50],
      [2, 3],
    ]);
  });

  test("a grouped bar rests on its own cell, not on the one that set the scale", async () => {
    const chart = await picture(`groupedBarChart True palette 0.2 ${rows}`);
    const [five, , two] = chart.marksOf("Rect");
    expect(await chart.cells(five)).toEqual(["/sales/0/a"]);
    expect(chart.marks.box(five).height / chart.marks.box(two).height).toBeCloseTo(2.5);
    expect(textOf(chart.root)).toContain("20202021abc");
  });

  test("stacked bars keep losses below zero", async () => {
    const chart = await picture(`stackedBarChart False palette 0.2 ${rows}`);
    const [five, loss, two] = chart.marksOf("Rect").map(chart.marks.box);
    expect(loss.y).toBeCloseTo(five.y + five.height, 2);
    expect(two.y + two.height).toBeCloseTo(five.y, 2);
  });

  test("a line's point rests on its x and y", async () => {
    const chart = await picture(`caption "Sales" (lineChart True palette 2020 ${rows})`);
    expect(await chart.cells(chart.marksOf("Point")[1])).toEqual(["/sales/1/year", "/sales/1/a"]);
    expect(textOf(chart.root)).toMatch(/Sales$/);
  });

  test("canvases go beside and above one another", async () => {
    const tile = "(canvas 100 100 [Rect 0 0 100 100 1])";
    const chart = await picture(`above 10 (beside 20 ${tile} ${tile}) ${tile}`);
    expect(chart.boxes().map(({ x, y }) => [x, y])).toEqual([
      [0, 0],
      [120, 0],
      [0, 110],
    ]);
  });

  test("`polar` goes clockwise from the top, and a polygon closes", async () => {
    const figure = await run("import graphics; polygon 1 1 [polar 2 0, polar 2 0.25]");
    const points = (await figure.value()).args[0].map(({ args }) => args.map(Math.round));
    expect(points).toEqual([
      [0, 2],
      [2, 0],
      [0, 2],
    ]);
  });
});
