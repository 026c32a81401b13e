import { expect, test } from "vitest";
import { find, show, withClass } from "./inspect.js";
import { make } from "./values.js";

const viewport = (
  box,
  shapes,
  { margin = 0, scale = [1, 1], shift = [0, 0], fill = "none" } = {},
) =>
  make(
    "Viewport",
    ...box,
    fill,
    margin,
    make("Scale", ...scale),
    make("Translate", ...shift),
    make("Group", shapes),
  );
const page = (shapes, options) => viewport([0, 0, 400, 200], shapes, options);
const rect = (...box) => make("Rect", ...box, "red");
const point = (x, y) => make("Point", x, y);
const boxes = (json, options) =>
  show(json, options)
    .boxes()
    .map((box) => Object.values(box).map(Math.round));

test("y goes up from the bottom left", () => {
  expect(boxes(page([rect(10, 0, 20, 50), rect(50, 100, 20, -50)]))).toEqual([
    [10, 150, 20, 50],
    [50, 100, 20, 50],
  ]);
});

test("a margin is in pixels, and the contents shrink to leave it", () => {
  expect(boxes(page([rect(0, 0, 400, 200)], { margin: 20 }))).toEqual([[20, 20, 360, 160]]);
});

test("contents are translated, then scaled, within the viewport around them", () => {
  const inner = viewport([100, 50, 200, 100], [rect(2010, 0, 1, 5)], {
    scale: [20, 10],
    shift: [-2008, 0],
  });
  expect(boxes(page([inner]))).toEqual([[140, 100, 20, 50]]);
});

test("units far from square are stretched to a chart's shape, but markers are not", () => {
  const marker = make("Polymarkers", [point(5, 800)], [make("Circle", 0, 0, 4, "red")]);
  const [whole, dot] = boxes(
    viewport([0, 0, 5, 800], [rect(0, 0, 5, 800), marker], { margin: 20 }),
  );
  expect(whole[2]).toBe(600);
  expect(whole[3]).toBeLessThan(400);
  expect(dot).toEqual([616, 16, 8, 8]);
});

test("a picture in pixels shrinks evenly to fit", () => {
  expect(boxes(page([rect(0, 0, 100, 100)]), { width: 200 })).toEqual([[0, 50, 50, 50]]);
});

test("a chart in pixels narrows, but keeps its height", () => {
  const plot = viewport([0, 0, 400, 200], [rect(0, 0, 1, 10)], { scale: [100, 10] });
  expect(boxes(page([plot]), { width: 200 })).toEqual([[0, 100, 50, 100]]);
});

test("a gridline is drawn, but is not a mark", () => {
  const chart = show(
    page(["grid", "red"].map((ink) => make("Line", point(0, 5), point(9, 5), ink, 1))),
  );
  expect(withClass(chart.root, "lv-line")).toHaveLength(2);
  expect(chart.marks.count).toBe(1);
  expect(chart.marks.describe(0).fields).toEqual([
    ["From", "0, 5"],
    ["To", "9, 5"],
  ]);
});

test("labels that hang outside the viewport stay in the picture", () => {
  const chart = show(page([make("Text", 0, 100, "A long label", "end", "central")]), {
    width: 400,
  });
  const [plot] = find(chart.root, (tag) => "data-plot" in tag.attributes);
  expect(chart.boxes()[0].x).toBeCloseTo(0);
  expect(plot.attributes.width).toBeLessThanOrEqual(400);
});

test("a shape selects its scalars, and a marker its point's too", () => {
  const chart = show(
    make("Group", [
      rect(0, 0, 50, 50),
      make("Polymarkers", [point(9, 9)], [make("Circle", 0, 0, 4, "red")]),
    ]),
  );
  expect(chart.selects(0)).toEqual([0, 1, 2, 3, 4].map((i) => `/args/0/0/args/${i}`));
  expect(chart.marks.path(1)).toBe("/args/0/1/args/0/0");
  expect(chart.selects(1)).toHaveLength(6);
});

test("an explanation starts from the side of a Rect that holds the data", () => {
  const { marks } = show(page([rect(0, 0, 30, 10), rect(0, 20, 70, 10)]));
  expect(marks.principal(1)).toBe(marks.scalars(1)[2]);
});

test("black and white follow the theme, and other backgrounds are drawn", () => {
  const axis = make("Line", point(0, 0), point(9, 0), "black", 1);
  const rects = (fill) => find(show(page([axis], { fill })).root, (tag) => tag.name === "rect");
  expect(withClass(show(page([axis])).root, "lv-in-ink")).toHaveLength(1);
  expect([rects("white").length, rects("ivory").length]).toEqual([0, 1]);
});

test("a missing number breaks a line or leaves a shape out, with a note", () => {
  const points = [0, 10, null, 30, 40].map((y, x) => point(x * 50, y));
  const chart = show(page([make("Polyline", points, "red", 2), rect(0, 0, 5, null)]));
  expect(withClass(chart.root, "lv-line")[0].attributes.d).toBe("M0,200L50,190M150,170L200,160");
  expect(chart.texts("lv-note")).toEqual(["1 value not drawn (missing)."]);
});
