import { expect, test } from "vitest";
import { LimpidError } from "../../web/engine/error.js";
import { show } from "./inspect.js";
import { bars, line, make, scatter, yearly } from "./values.js";

const fine = yearly(1, 2);

test.each([
  [
    { $: "LineChart", plots: 3 },
    "In LineChart, the field `plots` (at /plots) should be a list, but it is the number 3.",
  ],
  [{ $: "BarChart", title: "A" }, "BarChart needs a field `stackedBars`. It has `title`."],
  [
    { $: "ScatterPlot", pionts: [] },
    "ScatterPlot has no use for a field `pionts`. Did you mean `points`?",
  ],
  [
    make("LineChart", [1]),
    "In LineChart, argument 1 (at /args/0) should be a record, but it is a list.",
  ],
  [
    scatter([
      { x: 1, y: 2 },
      { x: 1, Y: 2 },
    ]),
    "In ScatterPlot, an item of `points` (at /points/1) needs a field `y`. Did you mean `y` instead of `Y`?",
  ],
  [
    scatter([4]),
    "In ScatterPlot, an item of `points` (at /points/0) should be a record, but it is the number 4.",
  ],
  [
    scatter([{ x: [1], y: 2 }]),
    "In ScatterPlot, the field `x` (at /points/0/x) should be a single value, but it is a list.",
  ],
  [
    line(yearly(1, "n/a")),
    'In LinePlot, the field `y` (at /plots/0/points/1/y) should be a number, but it is the text "n/a".',
  ],
  [
    { $: "MultiView", a: bars([["A", { n: "7" }]]) },
    'In BarChart, the field `z` (at /a/stackedBars/0/bars/0/z) should be a number, but it is the text "7".',
  ],
  [line(fine, { yaxis: { type: "logg" } }), 'but it is the text "logg". Did you mean "log"?'],
  [line(fine, { yaxis: { domian: [0, 1] } }), "Did you mean `domain`?"],
  [line(fine, { yaxis: { min: 0 } }), "(at /yaxis) may have only the fields type, domain,"],
  [line(fine, { yaxis: { domain: [1, 1] } }), "(at /yaxis/domain) should be two different values."],
  [line(fine, { yaxis: { type: "log", domain: [0, 9] } }), "should be above zero on a log axis"],
  [line(fine, { yaxis: { format: "two places" } }), "(at /yaxis/format) should be a number format"],
  [
    bars([[1, { n: 1 }]], { xaxis: { format: "two places" } }),
    "(at /xaxis/format) should be a number format",
  ],
  [line(fine, { size: { width: -1 } }), "(at /size/width) should be above zero"],
  [line(fine, { colors: ["url(pattern.svg)"] }), "(at /colors/0) should be a colour"],
  [line(fine, { colors: { series: "red" } }), "Did you mean `Series`?"],
  [bars([], { grouped: "yes" }), "(at /grouped) should be True or False"],
  [{ $: "HeatMap", values: [[1, 2]], columns: ["a"] }, "should have 2 names, but it has 1."],
  [
    make("Group", [make("Rect", 0, 0, "wide", 1, "red")]),
    "In Rect, argument 3 (at /args/0/0/args/2) should be a number",
  ],
  [make("Group", [make("Point", 0, 0)]), "should be a shape (Viewport, Group, Rect,"],
  [make("Polymarkers", [make("Point", 0, 0)], []), "should have a marker for each"],
])("%#: a malformed chart names the field", (json, message) => {
  expect(() => show(json)).toThrow(LimpidError);
  expect(() => show(json)).toThrow(message);
});

test("a field that is unlike any option is ignored, and the author alone is told", () => {
  const chart = show(line(fine, { interactive: true }));
  expect(chart.warnings).toEqual([
    { path: "/interactive", message: "The field `interactive` is not an option, and was ignored." },
  ]);
  expect(chart.texts("lv-note")).toEqual([]);
});
