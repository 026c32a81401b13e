/** `Plot`: its marks, layers, stacks and facets. */
import { describe, expect, test } from "vitest";
import { kinds } from "./cases.js";
import { find, overlap, show, textBoxes, textOf, withClass } from "./inspect.js";
import { make, mark, plot, rows, times } from "./values.js";

const one = (kind, data, options, more) => show(plot([mark(kind, data, options)], more));
const last = (paths) => paths.map((path) => path.split("/").at(-1));
const sales = rows("x y color", ["A", 1, "p"], ["A", 3, "q"], ["B", 6, "q"], ["B", 2, "p"]);
const foot = ({ y, height }) => y + height;

describe("paths and selections", () => {
  test("lists of marks nest, and a mark with no data is its own row", () => {
    const dot = mark("Dots", [{ x: 1, y: 2 }]);
    expect(show(plot([dot, [dot, mark("Rules", null, { y: 1 })]])).paths()).toEqual([
      "/marks/0/data/0",
      "/marks/1/0/data/0",
      "/marks/1/1",
    ]);
  });

  test.each([
    ["Bars", { x: "A", y: 1, color: "p", facet: "f" }, ["y"]],
    ["Bars", { y: "A", x: 1, x2: 4 }, ["x", "x2"]],
    ["Bars", { x: 0, x2: 5, y: 3 }, ["y"]],
    ["Lines", { x: 1, y: 2, series: "s", color: "p" }, ["x", "y"]],
    ["Areas", { x: 1, y: 2, y2: 3 }, ["x", "y", "y2"]],
    ["Dots", { x: 1, y: 2, size: 3, other: 4 }, ["x", "y", "size"]],
    ["Rects", { x: "A", y: "B", color: 3 }, ["color"]],
    ["Rules", { y: "A", x: 1, x2: 2 }, ["x", "x2"]],
    ["Labels", { x: 1, y: 2, text: 2 }, ["text"]],
  ])("%s of %j select what they measure, and no key", (kind, row, fields) => {
    expect(last(one(kind, [row]).selects(0))).toEqual(fields);
  });

  test("a value that all rows share does not link them", () => {
    const chart = one("Bars", rows("x y", ["A", 3], ["B", 4]), { y2: 1 });
    expect(chart.selects(1)).toEqual(["/marks/0/data/1/y"]);
  });

  test("an explanation starts from a lying bar's length", () => {
    const { marks } = one(
      "Bars",
      [{ y: "A", x: 0.25 }],
      { names: { x: "share" } },
      { xaxis: { format: ".0%" } },
    );
    expect(marks.field(0, marks.principal(0))).toEqual(["share", "25%"]);
  });

  test("marks without a Plot are drawn as one, and an author's own Plot is printed", () => {
    const dots = mark("Dots", [{ x: 1, y: 2 }]);
    expect(show(dots).paths()).toEqual(["/data/0"]);
    expect(show({ $: "MultiView", a: [dots, dots] }).paths()).toEqual([
      "/a/0/data/0",
      "/a/1/data/0",
    ]);
    const own = [{ $: "Plot", acres: 3 }, make("Plot", 1, 2), { $: "Lines", count: 2 }];
    expect(textOf(show(own).root)).toBe("[Plot { acres: 3 }, Plot 1 2, Lines { count: 2 }]");
  });
});

describe("stacks", () => {
  test("every stack piles up in the order of the legend", () => {
    const [p, q, secondQ, secondP] = one("Bars", sales).boxes();
    expect(q.y).toBeLessThan(p.y);
    expect(secondQ.y).toBeLessThan(secondP.y);
    expect(one("Bars", sales, { stackOrder: "given" }).boxes()[3].y).toBeLessThan(secondP.y);
  });

  test("shares fill the axis, and a tooltip has both the value and the share", () => {
    const chart = one("Bars", sales, { stack: "share" });
    expect(chart.boxes()[1].y).toBe(chart.boxes()[2].y);
    expect(chart.beside().at(-1)).toBe("100%");
    expect(chart.marks.describe(1).fields).toEqual([
      ["Value", "3"],
      ["Share", "75%"],
    ]);
  });

  test("centred stacks have one middle", () => {
    const [p, q, secondQ, secondP] = one("Bars", sales, { stack: "center" }).boxes();
    expect(q.y + foot(p)).toBeCloseTo(secondQ.y + foot(secondP), -0.5);
  });

  test("a rule in a group stands on its own bar", () => {
    const ranges = sales.map(({ x, y, color }) => ({ x, y: y - 1, y2: y + 1, group: color }));
    const xs = show(plot([mark("Bars", sales, { stack: "group" }), mark("Rules", ranges)]))
      .centres()
      .map(({ x }) => Math.round(x));
    expect(new Set(xs).size).toBe(4);
    expect(xs.slice(4)).toEqual(xs.slice(0, 4));
  });

  test("stacked labels sit in their segments, on bars that lie along years too", () => {
    const data = rows(
      "y x color text",
      [2020, 30, "p", 30],
      [2020, 50, "q", 50],
      [2021, 40, "p", 40],
    );
    const centres = show(
      plot([mark("Bars", data), mark("Labels", data, { stack: "sum" })]),
    ).centres();
    centres
      .slice(3)
      .forEach(({ x, y }, i) =>
        expect(Math.hypot(x - centres[i].x, y - centres[i].y)).toBeLessThan(1),
      );
    expect(centres).toHaveLength(6);
  });

  test("a histogram's bars fill their bins", () => {
    const [a, b] = one("Bars", rows("x x2 y", [0, 10, 4], [10, 30, 2])).boxes();
    expect(
      [b.x - a.x - a.width, (b.width + 1) / (a.width + 1), a.height / b.height].map(Math.round),
    ).toEqual([1, 2, 2]);
  });

  test("an area over bins stands on their middles, and stripes are as solid as their legend", () => {
    const [a, b, c] = one("Areas", rows("x x2 y", [0, 2, 1], [2, 4, 3], [4, 10, 1])).centres();
    expect([(c.x - b.x) / (b.x - a.x), c.y]).toEqual([expect.closeTo(2), a.y]);
    const stripes = one("Rects", rows("x color", [2001, 1], [2002, 5]));
    expect(find(stripes.root, (tag) => "fill-opacity" in tag.attributes)).toEqual([]);
  });

  test("a mark may have constants and no rows", () => {
    expect(
      show(plot([mark("Dots", [], { x: 1, y: "" }), mark("Bars", [{ x: 2, y: "" }])])).marks.count,
    ).toBe(1);
  });

  test("a waterfall's bars float, and are labelled by the change", () => {
    const chart = one("Bars", rows("x y y2", ["In", 0, 10], ["Out", 10, 6]), { labels: true });
    const [gain, loss] = chart.boxes();
    expect([loss.y, loss.height / gain.height]).toEqual([gain.y, expect.closeTo(0.4)]);
    expect(chart.labels()).toEqual(["10", "−4"]);
  });
});

describe("layers", () => {
  test("share their scales, and are named after their columns", () => {
    const layer = (name, y) => mark("Dots", [{ x: 1, y }], { names: { y: name } });
    const chart = show(plot([layer("men", 0), layer("all_women", 100)]));
    expect([chart.beside()[0], chart.beside().at(-1)]).toEqual(["0", "100"]);
    expect(chart.texts("lv-entry")).toEqual(["Men", "All women"]);
    expect(chart.colours()).toEqual(["series-1", "series-2"]);
  });

  test("a right axis has a tick on each of the left's gridlines", () => {
    const chart = show(kinds["bars and a line"]);
    const [, left, right] = withClass(chart.root, "lv-ticks").map(({ children }) =>
      children.map((tag) => tag.attributes.y),
    );
    expect(right).toEqual(left);
    expect(chart.texts("lv-entry")).toEqual(["Rain mm", "High (right axis)"]);
  });

  test("an axis that a rule or a rectangle leaves out is spanned", () => {
    const [shade, rule] = show(
      plot([
        mark("Rects", null, { x: 1, x2: 2 }),
        mark("Rules", rows("x", [0], [4])),
        mark("Dots", [{ x: 1, y: 1 }]),
      ]),
    ).boxes();
    expect([shade.y, shade.height]).toEqual([rule.y, rule.height]);
    expect(shade.height).toBeGreaterThan(250);
  });

  test("a channel on the mark is as given, and in a row goes through a scale", () => {
    const data = rows("x y color", [1, 1, "red"], [2, 2, "blue"]);
    expect(one("Dots", data).colours()).toEqual(["series-1", "series-2"]);
    expect(one("Dots", data, { literal: ["color"] }).colours()).toEqual(["red", "blue"]);
    expect(one("Dots", [{ x: 1, y: 1 }], { size: 7 }).boxes()[0].width).toBe(14);
  });

  test("a column that is given to a channel that the mark lacks is warned of", () => {
    const data = [{ x: "A", y: 1, size: 2 }];
    expect([
      one("Bars", data, { names: { size: "n" } }).warned(),
      one("Bars", data).warned(),
    ]).toEqual([["/marks/0"], []]);
  });

  test("`horizontal` turns bars whose names are in x, with their axis's options", () => {
    const chart = one("Bars", sales, { horizontal: true }, { yaxis: { suffix: " t" } });
    expect([chart.beside(), chart.below().at(-1)]).toEqual([["A", "B"], "8 t"]);
  });

  test("a slope has names and values at both ends, even on a phone", () => {
    const data = rows(
      "x y color",
      [1990, 4, "Oak"],
      [2020, 7.5, "Oak"],
      [1990, 6, "Elm"],
      [2020, 2, "Elm"],
    );
    const texts = show(plot([mark("Lines", data)]), { width: 343 }).labels();
    expect(texts.map((text) => text.replace(/\s/, " "))).toEqual([
      "Elm 6.0",
      "Oak 4.0",
      "7.5 Oak",
      "2.0 Elm",
    ]);
  });
});

describe("facets", () => {
  const data = rows(
    "x y facet",
    [1, 1, "a"],
    [2, 10, "a"],
    [1, 10, "b"],
    [2, 100, "b"],
    [1, 5, "c"],
    [2, 6, "d"],
  );
  const columnsAt = (width, more) =>
    new Set(
      withClass(show(plot([mark("Dots", data)], more), { width }).root, "lv-strong").map(
        (tag) => tag.attributes.x,
      ),
    ).size;

  test("sit two abreast on a phone, and no more abreast than asked", () => {
    expect([columnsAt(343), columnsAt(900), columnsAt(900, { columns: 3 })]).toEqual([2, 4, 3]);
  });

  test("share their scales unless they are free, which readers are told", () => {
    const [, ten, otherTen] = one("Dots", data).centres();
    expect(otherTen.y).toBe(ten.y);
    const free = one("Dots", data, {}, { free: "y" });
    expect(free.centres()[2].y).toBeGreaterThan(free.centres()[1].y + 50);
    expect(free.texts("lv-note")).toEqual(["Each panel has its own scale."]);
  });

  test("a mark with no facet is in each, and all have one legend", () => {
    const chart = show(
      plot([
        mark(
          "Dots",
          data.map((row) => ({ ...row, color: `x${row.x}` })),
        ),
        mark("Rules", null, { y: 50 }),
      ]),
    );
    expect(chart.paths().filter((path) => path === "/marks/1")).toHaveLength(4);
    expect(chart.texts("lv-entry")).toEqual(["x1", "x2"]);
  });

  test("rows and columns make a table, even where a panel is empty", () => {
    const [a, b, c] = one(
      "Dots",
      rows("x y row column", [1, 1, "r", "k"], [1, 1, "r", "l"], [1, 1, "s", "l"]),
    ).centres();
    expect([a.y, b.x]).toEqual([b.y, c.x]);
    expect([b.x > a.x, c.y > b.y]).toEqual([true, true]);
  });
});

describe("scales", () => {
  const totals = rows("x y", ["b", 2], ["a", 1], ["c", 4], ["a", 2]);

  test.each([
    ["given", "bac"],
    ["rising", "abc"],
    ["falling", "cba"],
    ["largest", "cab"],
    ["smallest", "bac"],
    [["c", "z"], "cba"],
  ])("the order %j", (order, names) => {
    expect(one("Bars", totals, {}, { xaxis: { order } }).below().join("")).toBe(names);
  });

  test("years that were sorted by their values stay so", () => {
    const ranked = rows("x y", [2023, 3], [2016, 2], [2020, 1]);
    expect(one("Bars", ranked, { sort: "-y" }).below()).toEqual(["2023", "2016", "2020"]);
    expect(one("Bars", ranked).below()).toEqual(["2016", "2020", "2023"]);
  });

  test("sqrt, symlog, reverse, zero and names", () => {
    const gaps = (xs, xaxis) => {
      const [a, b, c] = one(
        "Dots",
        xs.map((x) => ({ x, y: 0 })),
        {},
        { xaxis },
      ).centres();
      return [Math.sign(b.x - a.x), (c.x - b.x) / (b.x - a.x)];
    };
    expect(gaps([1, 4, 9], { type: "sqrt" })).toEqual([1, expect.closeTo(1)]);
    expect(gaps([-99, 0, 9999], { type: "symlog", reverse: true })).toEqual([
      -1,
      expect.closeTo(2),
    ]);
    expect(one("Dots", [{ x: 50, y: 1 }], {}, { xaxis: { zero: true } }).below()[0]).toBe("0");
    expect(one("Bars", totals, {}, { xaxis: { names: { a: "Ash" } } }).below()).toContain("Ash");
  });

  const cells = (values, coloraxis = null) =>
    one(
      "Rects",
      values.map((color, x) => ({ x, y: "a", color })),
      {},
      { coloraxis },
    );

  test("stepped colours change at the legend's thresholds, and no value has its own", () => {
    const chart = cells([1, 9.9, 10, 25, null], { steps: [10, 20] });
    const [a, b, c, d, none] = chart.colours();
    expect([a === b, new Set([b, c, d, none]).size, none]).toEqual([true, 4, "faint"]);
    expect(chart.texts("lv-entry")).toEqual(["1020", "No value"]);
  });

  test("categories that have an order can take a ramp's colours", () => {
    const options = { coloraxis: { ramp: true }, colors: ["#000000", "#808080"] };
    const chart = one("Bars", rows("y color", [1, "low"], [1, "mid"], [1, "top"]), {}, options);
    expect(chart.colours()).toEqual(["#000000", "#404040", "#808080"]);
  });

  test("quantiles hold as many values each, and `middle` is neutral", () => {
    const colours = cells(
      times(12, (i) => 2 ** i),
      { type: "quantile", steps: 4 },
    ).colours();
    expect(
      [...new Set(colours)].map((own) => colours.filter((other) => other === own).length),
    ).toEqual([3, 3, 3, 3]);
    expect(cells([40, 50, 90], { middle: 50 }).colours()[1]).toBe(cells([-1, 0, 1]).colours()[1]);
  });
});

describe("labels", () => {
  const boxesIn = (root) => textBoxes(find(root, (tag) => "data-plot" in tag.attributes)[0], 7, 14);
  const measure = (text, size) => (text.length * 7 * size) / 12;

  test("a few at one point all show, apart", () => {
    const chart = show(
      plot([
        mark(
          "Labels",
          times(6, (i) => ({ x: 1, y: 1, text: `Note ${i}` })),
        ),
      ]),
      { measure },
    );
    const boxes = chart.boxes();
    expect(
      boxes.filter((box, i) => !boxes.slice(0, i).some((other) => overlap(box, other))),
    ).toHaveLength(6);
  });

  test("of many, those with no room are left out and the author is told", () => {
    const data = times(60, (i) => ({ x: 1, y: 1, text: `Note ${i}` }));
    expect(one("Labels", data).warned()).toEqual(["/marks/0"]);
    expect(one("Labels", data, { overlap: true }).marks.count).toBe(60);
  });

  test.each([343, 640])("at %i pixels no rule strikes through a label", (width) => {
    const { root, boxes } = show(kinds.annotated, { width, measure });
    const rules = boxes()
      .filter((box) => box.width === 0)
      .map((box) => ({ ...box, x: box.x - 0.5, width: 1 }));
    const texts = boxesIn(root);
    expect(rules).toHaveLength(2);
    expect(texts.map(({ text }) => text)).toEqual(
      expect.arrayContaining(["Drought", "New reservoir opens", "Rationing ends"]),
    );
    expect(texts.filter((text) => rules.some((rule) => overlap(text, rule)))).toEqual([]);
  });
});

test.each([
  [plot([{ x: 1 }]), "an item of `marks` (at /marks/0) should be a mark (`Bars`, `Lines`,"],
  [{ $: "Plot", mark: [] }, "Did you mean `marks`?"],
  [
    plot([mark("Lines", [{ x: 1, Y: 2 }])]),
    "(at /marks/0/data/0) needs a field `y`. Did you mean `y` instead of `Y`?",
  ],
  [plot([mark("Bars", sales, { stak: "share" })]), "Did you mean `stack`?"],
  [plot([mark("Bars", sales, { stack: "centre" })]), 'Did you mean "center"?'],
  [plot([mark("Bars", rows("x y", ["A", "7"]))]), "(at /marks/0/data/0/y) should be a number"],
  [plot([mark("Dots", sales, { opacity: 50 })]), "(at /marks/0/opacity) should be from 0 to 1"],
  [
    plot([
      mark(
        "Dots",
        times(401, (facet) => ({ x: 1, facet })),
      ),
    ]),
    "makes 401 facets",
  ],
  [plot([mark("Arcs", [{ angle: 1 }]), mark("Bars", sales)]), "(at /marks/1) has an `x` or a `y`"],
])("%#: a malformed plot names the field", (json, message) => {
  expect(() => show(json)).toThrow(message);
});
