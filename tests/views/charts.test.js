import { describe, expect, test } from "vitest";
import { kinds } from "./cases.js";
import { find, show, textOf, withClass } from "./inspect.js";
import { bars, line, lines, matrix, scatter, times, yearly } from "./values.js";

const fieldsOf = (paths) => paths.map((path) => path.split("/").at(-1));

describe("what a mark selects", () => {
  test("a point selects x and y, and nothing else of its record", () => {
    const point = { id: 7, x: 1, y: 2 };
    expect(show(line([point])).selects(0)).toEqual(["/plots/0/points/0/x", "/plots/0/points/0/y"]);
    expect(show(scatter([point])).selects(0)).toEqual(["/points/0/x", "/points/0/y"]);
  });

  test("a bar selects z", () => {
    expect(show(bars([["A", { a: 1, b: 2 }]])).selects(1)).toEqual(["/stackedBars/0/bars/1/z"]);
  });

  test("optional channels join in, on the marks that have them", () => {
    const full = { x: 1, y: 2, colour: "a", size: 3, label: "b", low: 1, high: 4 };
    const chart = show(scatter([full, { x: 2, y: 3 }]));
    expect(fieldsOf(chart.selects(0))).toEqual(Object.keys(full));
    expect(fieldsOf(chart.selects(1))).toEqual(["x", "y"]);
    expect(fieldsOf(show(kinds.whiskers).selects(0))).toEqual(["z", "low", "high"]);
    expect(fieldsOf(show(kinds.band).selects(0))).toEqual(["x", "y", "low", "high"]);
  });

  test("`data` stands for `points` and `stackedBars`, under any path", () => {
    const plot = { $: "ScatterPlot", data: [{ x: 1, y: 2 }] };
    const chart = { $: "BarChart", data: [{ x: "A", bars: [{ y: "a", z: 1 }] }] };
    const { panels } = show({ $: "MultiPlot", "a/b": plot, c: chart }, { path: "/3" });
    expect(panels.map(({ marks }) => marks.path(0))).toEqual([
      "/3/a~1b/data/0",
      "/3/c/data/0/bars/0",
    ]);
  });
});

describe("axes", () => {
  const beside = (ys, yaxis = null) => show(line(yearly(...ys), { yaxis })).beside();

  test("years have no comma and no halves, but amounts of that size have the comma", () => {
    expect(show(line(yearly(1, 2))).below()).toEqual(["2015", "2016"]);
    expect(show(bars([["A", { n: 2016 }]])).beside()).toContain("2,000");
  });

  test("numbers are short, with no more digits than tell them apart", () => {
    expect(beside([0, 3e6])).toEqual(["0", "0.5M", "1M", "1.5M", "2M", "2.5M", "3M"]);
    expect(beside([1000001, 1000002])).toEqual(["1,000,001", "1,000,002"]);
    expect(beside([-0.1, 0.2], { ticks: 3 })).toEqual(["−0.1", "0", "0.1", "0.2"]);
  });

  test("formats, prefixes, suffixes and lists of ticks", () => {
    expect(beside([0, 1], { format: ".0%", ticks: 2 })).toEqual(["0%", "50%", "100%"]);
    expect(beside([-5, 5], { prefix: "£", suffix: "m", ticks: [-5, 5] })).toEqual(["−£5m", "£5m"]);
    expect(show({ ...kinds.band, xaxis: { format: "’%y", ticks: 3 } }).below()).toEqual([
      "’18",
      "’19",
      "’20",
    ]);
  });

  test("a log axis spaces ratios evenly, and says what it cannot hold", () => {
    const chart = show(line(yearly(1, 10, 100, 0), { yaxis: { type: "log" } }));
    const [a, b, c] = chart.centres().map(({ y }) => y);
    expect(a - b).toBeCloseTo(b - c, 2);
    expect(chart.texts("lv-note")).toEqual(["1 value not drawn (not above zero)."]);
  });

  test("a domain fixes the ends, may be reversed, and owns up to what it leaves out", () => {
    expect(beside([40, 50], { domain: [0, null] })[0]).toBe("0");
    const ranks = show(line(yearly(1, 2, 9), { yaxis: { domain: [3, 1] } }));
    expect(ranks.centres()[0].y).toBeLessThan(ranks.centres()[1].y);
    expect(ranks.texts("lv-note")).toEqual(["1 value not drawn (outside the axes)."]);
    const cut = show(bars([["A", { n: 90 }]], { yaxis: { domain: [0, 10] } }));
    expect(cut.texts("lv-note")).toEqual(["1 bar cut short by the axis."]);
  });

  test("a domain orders categories", () => {
    const chart = show(
      bars(
        [
          ["A", { n: 1 }],
          ["B", { n: 2 }],
        ],
        { xaxis: { domain: ["B", "C", "A"] } },
      ),
    );
    expect(chart.below()).toEqual(["B", "C", "A"]);
  });

  test("the margin follows the labels", () => {
    const left = (y) => show(line(yearly(y, y + 1))).centres()[0].x;
    expect(left(100000) - left(1)).toBeGreaterThan(30);
  });

  test("Rotated turns the labels", () => {
    const { root } = show(line(yearly(1, 2), { tickLabels: { x: { $: "Rotated" } } }));
    expect(withClass(root, "lv-ticks")[0].children[0].attributes.transform).toContain(
      "rotate(-45)",
    );
  });
});

describe("text", () => {
  test("tooltips have a few digits more than the axis, all of them on request, and no noise", () => {
    const { marks } = show(line(yearly(104.69106253, 1060.1799999999998, 0), { ylabel: "Mt" }));
    expect(marks.describe(0)).toEqual({
      title: "Series",
      fields: [
        ["x", "2015"],
        ["Mt", "104.69"],
      ],
      exact: [
        ["x", "2015"],
        ["Mt", "104.69106253"],
      ],
    });
    expect(marks.describe(1).fields[1]).toEqual(["Mt", "1,060.18"]);
    const share = show(bars([["A", { n: 0.1234 }]], { yaxis: { format: ".0%" } }));
    expect(share.marks.describe(0).fields).toEqual([["Value", "12.34%"]]);
  });

  test("a caption goes under a title, or on top if there is none", () => {
    const chart = show(kinds.lines);
    expect(["lv-title", "lv-subtitle", "lv-caption", "lv-source"].flatMap(chart.texts)).toEqual([
      "Generation",
      "By source",
      "Gas stops in 2021.",
      "Source: A grid operator",
    ]);
    expect(chart.label).toBe("Line chart: Generation, 3 series, 25 points");
    expect(show(line([], { caption: "Alone" })).texts("lv-title")).toEqual(["Alone"]);
  });

  test("lines are named at their ends when there is room, and in a legend when not", () => {
    const chart = lines({ Coal: yearly(1, 5), Gas: yearly(2, 5) });
    const names = withClass(show(chart).root, "lv-notes").flatMap((g) =>
      find(g, (t) => t.name === "text"),
    );
    expect(names.map(textOf)).toEqual(["Coal", "Gas"]);
    expect(names[1].attributes.y - names[0].attributes.y).toBeGreaterThanOrEqual(14);
    expect(show(chart, { width: 360 }).texts("lv-entry")).toEqual(["Coal", "Gas"]);
    expect(textOf(show({ ...chart, legend: false }).root)).not.toContain("Coal");
  });
});

describe("layouts", () => {
  const two = [
    ["A", { a: 2, b: 4 }],
    ["B", { b: 1 }],
  ];

  test("grouped bars stand side by side on one baseline, each series in its own slot", () => {
    const [a, b, onlyB] = show(bars(two, { grouped: true })).boxes();
    expect(b.x).toBeGreaterThanOrEqual(a.x + a.width);
    expect(a.y + a.height).toBeCloseTo(b.y + b.height, 2);
    const full = show(bars([two[0], ["B", { a: 1, b: 1 }]], { grouped: true })).boxes();
    expect(onlyB.x).toBe(full[3].x);
  });

  test("horizontal bars run rightwards, with the first category on top", () => {
    const [a, b, next] = show(bars(two, { horizontal: true })).boxes();
    expect((b.x + b.width - a.x) / a.width).toBeCloseTo(3, 2);
    expect(next.y).toBeGreaterThan(a.y);
  });

  test("stacked areas pile up, and their tooltips keep each series' own value", () => {
    const chart = show(lines({ a: yearly(2, 2), b: yearly(3, 3) }, { stacked: true }));
    expect(chart.beside().at(-1)).toBe("5");
    expect(chart.centres()[2].y).toBeLessThan(chart.centres()[0].y);
    expect(chart.marks.describe(2).fields[1]).toEqual(["y", "3"]);
  });

  test("size shows as area, and large points go behind", () => {
    const chart = show(scatter([25, 100].map((size, x) => ({ x, y: x, size }))));
    expect(chart.boxes()[1].width / chart.boxes()[0].width).toBeCloseTo(2, 3);
    expect(chart.elements().map((tag) => tag.attributes["data-mark"])).toEqual([1, 0]);
  });

  test("`colors` goes by position or by name, and the palette skips what was taken", () => {
    const inks = (colors) =>
      show(bars([two[0]], { colors }))
        .elements()
        .map(({ attributes }) => attributes.color ?? attributes.class.split("-in-")[1]);
    expect(inks(["teal"])).toEqual(["teal", "series-2"]);
    expect(inks({ b: 1 })).toEqual(["series-2", "series-1"]);
  });

  test("a chart takes its `size`, but no more than the width it has", () => {
    const size = (width) =>
      find(
        show(line([], { size: { width: 500, height: 200 } }), { width }).root,
        (t) => "data-plot" in t.attributes,
      )[0].attributes.viewBox;
    expect([size(900), size(360)]).toEqual(["0 0 500 200", "0 0 360 200"]);
  });

  test("a MultiView sets charts side by side until they would be too narrow", () => {
    const rows = (width, more) =>
      withClass(show({ ...kinds.together, ...more }, { width }).root, "lv-row").map(
        (row) => row.children.length,
      );
    expect(rows(900)).toEqual([1, 2, 2]);
    expect(rows(360)).toEqual([1, 2, 1, 1]);
    expect(rows(900, { columns: 1 })).toEqual([1, 1, 1, 1, 1]);
  });

  test("arrow keys follow a series across bars and climb a stack", () => {
    const { marks } = show(bars([two[0], ["B", { a: 9, b: 1 }]]));
    expect(["right", "down", "up"].map((way) => marks.neighbour(1, way))).toEqual([
      3,
      0,
      undefined,
    ]);
  });
});

describe("grids", () => {
  test("a matrix shows each value in a cell that selects it", () => {
    const chart = show(
      matrix([
        [1, -2],
        [3, 4],
      ]),
    );
    expect(chart.elements().map(textOf)).toEqual(["1", "-2", "3", "4"]);
    expect(chart.selects(2)).toEqual(["/1/0"]);
    expect(chart.marks.describe(2).title).toBe("Row 2, column 1");
    expect(chart.marks.neighbour(1, "down")).toBe(3);
  });

  test("a matrix too large to read is coloured instead", () => {
    const chart = show(matrix(times(40, (i) => times(40, (j) => 100 * i + j))), { width: 360 });
    expect(chart.elements().map(textOf).join("")).toBe("");
    expect(chart.elements()[0].attributes.color).not.toBe(chart.elements().at(-1).attributes.color);
  });

  test("a heat map of both signs is neutral at zero", () => {
    const colours = (row) =>
      show({ $: "HeatMap", values: [row] })
        .elements()
        .map((tag) => tag.attributes.color);
    expect(colours([-1, 0, 9])[1]).toBe(colours([-9, 0, 1])[1]);
    expect(colours([-1, 0, 9])[1]).not.toBe(colours([0, 9])[0]);
  });

  test("a heat map of cells places them by name and selects z", () => {
    const cells = [
      { x: "Jan", y: 2020, z: 1 },
      { x: "Feb", y: 2021, z: 2 },
    ];
    const chart = show({ $: "HeatMap", cells });
    expect([chart.below(), chart.beside()]).toEqual([
      ["Jan", "Feb"],
      ["2020", "2021"],
    ]);
    expect(chart.selects(1)).toEqual(["/cells/1/z"]);
  });
});
