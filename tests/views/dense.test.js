import { describe, expect, test } from "vitest";
import { density } from "../../web/views/plot/paint/density.js";
import { Shapes } from "../../web/views/plot/paint/shapes.js";
import { Stencil } from "../../web/views/plot/paint/stencil.js";
import { toMarkup } from "../../web/views/index.js";
import { show, withClass } from "./inspect.js";
import { bars, line, make, matrix, scatter, seeded, times } from "./values.js";

const random = seeded(7);
const points = (count) => times(count, (x) => ({ x, y: random() }));

describe.each([
  ["points", scatter(points(4900)), "/points/4899"],
  ["a line", line(points(4900), { markers: true }), "/plots/0/points/4899"],
  ["bars", bars(times(4900, (i) => [i, { n: random() }])), "/stackedBars/4899/bars/0"],
  ["a matrix", matrix(times(70, () => times(70, random))), "/69/69"],
  [
    "shapes",
    make(
      "Group",
      times(4900, (i) => make("Rect", i % 70, i / 70, 1, 1, 1)),
    ),
    "/args/0/4899",
  ],
])("past a few thousand marks, %s", (_, json, last) => {
  test("go on a canvas and are still marks", () => {
    const chart = show(json);
    expect(chart.dense).toBeDefined();
    expect(chart.elements()).toEqual([]);
    expect([chart.marks.count, chart.marks.path(4899)]).toEqual([4900, last]);
  });

  test("are merged paths where there is no canvas", () => {
    const chart = show(json, { still: true });
    expect(chart.dense).toBeUndefined();
    expect(toMarkup(chart.root).match(/M\d/g).length).toBeGreaterThan(2000);
  });
});

test("a long line keeps its spikes and gaps with far fewer vertices", () => {
  const ys = times(100000, (x) => ({ x, y: x === 54321 ? 50 : x === 70000 ? null : random() }));
  const chart = show(line(ys));
  const { d } = withClass(chart.root, "lv-trace")[0].attributes;
  const heights = [...d.matchAll(/,([\d.]+)/g)].map(([, y]) => Number(y));
  expect(heights.length).toBeLessThan(6000);
  expect(Math.min(...heights)).toBeCloseTo(chart.marks.box(54321).y + 3, 1);
  expect(d.match(/M/g)).toHaveLength(2);
});

function squares(...corners) {
  const shapes = new Shapes("bar", corners.length);
  for (const [x, y, ink = "a"] of corners) shapes.add(0, x, y, 2, 2, ink);
  return shapes;
}

test("a stencil rings the marks that are lit, and forgets them next time", () => {
  const stencil = new Stencil(squares([3, 3], [10, 3, "b"]));
  const row = (marks, y) => {
    stencil.paint(marks, Uint32Array.of(8, 9), Uint32Array.of(0, 1, 1, 1, 2, 2, 2));
    return stencil.pixels.slice(y * stencil.width, y * stencil.width + 15).join("");
  };
  expect(row([0], 3)).toBe("021881200000000");
  expect(row([0], 2)).toBe("002112000000000");
  expect(row([1], 4)).toBe("000000002199120");
});

test("a cloud is darker where it is denser, and mixes its colours", () => {
  const shapes = squares([0, 0], [4, 0], [4, 0, "b"], ...times(50, () => [8, 0]));
  const bytes = new Uint8Array(density(shapes, Uint32Array.of(200, 100), 1).pixels.buffer);
  const [none, one, two, many] = [2, 0, 4, 8].map((x) => bytes[4 * x + 3]);
  expect([none, many]).toEqual([0, 255]);
  expect(one).toBeGreaterThan(100);
  expect(two).toBeGreaterThan(one);
  expect(bytes[4 * 4]).toBe(150);
});
