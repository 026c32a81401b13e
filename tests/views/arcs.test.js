import { expect, test } from "vitest";
import { SpatialIndex } from "../../web/interaction/spatial-index.js";
import { estimate } from "../../web/views/base/text.js";
import { warningsOf } from "../../web/views/index.js";
import { find, reachable, show, textOf, withClass } from "./inspect.js";
import { seeded, times, toValue } from "./values.js";

const arcs = (data, more) => ({ $: "Plot", marks: [{ $: "Arcs", data, ...more }] });
const pie = (angles, more) =>
  arcs(
    angles.map((angle, i) => ({ angle, color: `Part ${i + 1}` })),
    more,
  );
const labels = ({ root }) =>
  withClass(root, "lv-notes").flatMap((group) => find(group, ({ name }) => name === "text"));

/** How many points of a lattice over the plot lie in each slice. */
function areas({ marks }) {
  const index = new SpatialIndex(marks);
  const counts = times(marks.count, () => 0);
  for (let x = 0.5; x < 640; x += 3) {
    for (let y = 0.5; y < 400; y += 3) {
      const mark = index.nearest(x, y, 4);
      if (mark !== undefined) counts[mark]++;
    }
  }
  return counts;
}

test.each([
  ["a pie", pie([1, 2, 5])],
  ["a doughnut", pie([1, 2, 5], { inner: 0.6 })],
  ["a parliament", pie([1, 2, 5], { sweep: 0.5 })],
  [
    "a rose",
    arcs(
      [1, 2, 5].map((radius) => ({ radius })),
      { inner: 0.2 },
    ),
  ],
])("the areas of %s are in proportion", (_, json) => {
  const [one, two, five] = areas(show(json));
  expect(two / one).toBeCloseTo(2, 0.7);
  expect(five / two).toBeCloseTo(2.5, 0.7);
});

test("a parliament runs from left to right over the top, and its labels count seats", () => {
  const chart = show(pie([30, 30], { sweep: 0.5 }));
  const [left, right] = chart.boxes();
  expect([left.x + left.width, left.width, left.y].map(Math.round)).toEqual(
    [right.x, right.height, right.y].map(Math.round),
  );
  expect(labels(chart).map(textOf).sort()).toEqual(["Part 1 30", "Part 2 30"]);
});

test("a doughnut of one slice keeps its hole", () => {
  const { marks, centres } = show(pie([4], { inner: 0.6 }));
  const [{ x, y }] = centres();
  expect(new SpatialIndex(marks).nearest(x, y, 14)).toBeUndefined();
});

test("slices are named beside them where there is room, and otherwise in a legend", () => {
  const json = pie([9996, 4]);
  const [wide, narrow] = [640, 300].map((width) => show(json, { width }));
  expect([labels(wide).map(textOf), wide.texts("lv-entry")]).toEqual([
    ["Part 1 99.96%", "Part 2 0.04%"],
    [],
  ]);
  expect([labels(narrow).map(textOf), narrow.texts("lv-entry")]).toEqual([
    ["99.96%"],
    ["Part 1", "Part 2"],
  ]);
  expect(wide.marks.describe(1).fields.at(-1)).toEqual(["Share", "0.04%"]);
});

test("labels keep clear of each other and of the pie, and within the picture", () => {
  const random = seeded(11);
  for (let round = 0; round < 40; round++) {
    const angles = times(2 + Math.floor(random() * 28), () => random() ** 6);
    const chart = show(pie(angles, { sweep: round % 3 ? 1 : 0.5 }));
    const { width, height } = find(chart.root, (tag) => "data-plot" in tag.attributes)[0]
      .attributes;
    const boxes = labels(chart).map((text) => {
      const { x, y, "text-anchor": anchor } = text.attributes;
      const long = estimate(textOf(text));
      return { x: anchor === "end" ? x - long : x, y: y - 6.9, width: long, height: 13.8 };
    });
    expect(boxes.length).toBeGreaterThanOrEqual(Math.min(angles.length, 15));
    boxes.forEach((a, i) => {
      expect([a.x >= 0, a.y >= 0, a.x + a.width <= width, a.y + a.height <= height]).not.toContain(
        false,
      );
      expect(new SpatialIndex(chart.marks).touching(a)).toEqual([]);
      const meets = (b) =>
        a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < a.height;
      expect(boxes.slice(0, i).filter(meets)).toEqual([]);
    });
  }
});

test("values below zero or missing are left out and said, and zero can still be reached", () => {
  const json = pie([3, -2, null, 0, 1]);
  const chart = show(json);
  expect(chart.paths()).toEqual([0, 3, 4].map((row) => `/marks/0/data/${row}`));
  expect(reachable(chart.marks)).toBe(3);
  expect(labels(chart).map(textOf)).toContain("Part 1 75%");
  expect(chart.texts("lv-note")[0]).toMatch(/missing.*1 value is below zero/);
  expect(warningsOf(toValue(json)).map(({ path }) => path)).toEqual(["/marks/0/data/1"]);
});

test.each([
  [pie(["many"]), /data\/0\/angle.*should be a number/],
  [pie([1], { inner: 50 }), /`inner`.*from 0 to 1/],
  [pie([1], { sweep: 0 }), /`sweep`.*above zero/],
])("malformed arcs %# are refused", (json, message) => {
  expect(() => show(json)).toThrow(message);
});
