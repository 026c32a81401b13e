/** The parts of the page that need no browser. */
import { describe, expect, test } from "vitest";
import { readings } from "../../web/element/addresses.js";
import { RowList } from "../../web/element/pane/row-list.js";
import { csvLine } from "../../web/interaction/csv.js";
import { MarkIndex } from "../../web/interaction/mark-index.js";
import { SpatialIndex } from "../../web/interaction/spatial-index.js";
import { randomLcg } from "d3-random";

const ids = (...numbers) => Uint32Array.from(numbers);

describe("the spatial index agrees with a search of every mark", () => {
  const random = randomLcg(0.42);
  const whole = (most) => Math.floor(random() * most);
  const boxes = Array.from({ length: 400 }, (_, i) => {
    const most = i % 50 ? 6 : 120;
    return { x: whole(700) - 50, y: whole(500) - 50, width: whole(most), height: whole(most) };
  });
  const index = new SpatialIndex({ count: boxes.length, box: (mark) => boxes[mark] });
  const squaredGap = (a, b) =>
    Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width) ** 2 +
    Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height) ** 2;

  test("on the nearest", () => {
    for (let i = 0; i < 500; i++) {
      const point = { x: whole(700) - 50, y: whole(500) - 50, width: 0, height: 0 };
      const least = Math.min(...boxes.map((box) => squaredGap(box, point)));
      const found = index.nearest(point.x, point.y, 14);
      expect(found === undefined ? undefined : squaredGap(boxes[found], point)).toBe(
        least <= 14 ** 2 ? least : undefined,
      );
    }
  });

  test("on a region", () => {
    for (let i = 0; i < 100; i++) {
      const area = {
        x: whole(700) - 90,
        y: whole(500) - 90,
        width: whole(200),
        height: whole(200),
      };
      const expected = boxes.flatMap((box, mark) => (squaredGap(box, area) === 0 ? [mark] : []));
      expect(index.touching(area).sort((a, b) => a - b)).toEqual(expected);
    }
  });
});

test("marks are found from outputs, even where they share them", () => {
  const scalars = [[10, 11], [11, 12], [], [15]];
  const index = new MarkIndex({ count: 4, scalars: (mark) => scalars[mark] });
  expect(index.touching(ids(3, 11, 99))).toEqual(ids(0, 1));
  expect(index.covered(ids(11, 12, 15))).toEqual(ids(1, 3));
  expect(new MarkIndex({ count: 0 }).touching(ids(0))).toEqual(ids());
});

test.each([
  ["t.csv", ["t.csv"]],
  ["sales #1.csv", ["sales %231.csv", "sales #1.csv"]],
  ["50%.csv", ["50%25.csv", "50%.csv"]],
  ["a?b.csv", ["a%3Fb.csv", "a?b.csv"]],
  ["t.csv?v=2", ["t.csv?v=2", "t.csv%3Fv=2"]],
  ["get?file=t.csv", ["get?file=t.csv", "get%3Ffile=t.csv"]],
  ["my%20t.csv", ["my%20t.csv", "my%2520t.csv"]],
  ["my%20charts/50%.csv", ["my%20charts/50%25.csv", "my%20charts/50%.csv"]],
  ["data:text/csv,a%0A1", ["data:text/csv,a%0A1"]],
])("the path %j is sought at %j", (path, urls) => {
  expect(readings(path, ["my%20charts/deep/"])).toEqual(urls);
});

test("a row list filters and sorts together", () => {
  const list = new RowList(5, ids(0, 2, 3), ids(4, 3, 1, 0, 2));
  expect(list.slice(0, list.length)).toEqual(ids(3, 0, 2));
  expect([0, 1, 2, 3, 4].map((row) => list.positionOf(row))).toEqual([
    1,
    undefined,
    2,
    0,
    undefined,
  ]);
  expect(list.positionsOf(ids(1, 2, 3))).toEqual(ids(0, 2));
});

test.each([
  ["=SUM(A1)", "'=SUM(A1)"],
  ["+cmd", "'+cmd"],
  ["-2+3", "'-2+3"],
  ["@x", "'@x"],
  ["  =1", "'  =1"],
  ["\tx", '"\'\tx"'],
  ["a;=1", '"a;=1"'],
  ["-3.5", "-3.5"],
  ["-1.234,5", '"-1.234,5"'],
  ["+4%", "+4%"],
  ["-1e-9", "-1e-9"],
  ["-", "-"],
  ["--", "--"],
  ["+/-", "+/-"],
  ["-.5", "-.5"],
  ["-5 °C", "-5 °C"],
  ["-$3.2bn", "-$3.2bn"],
  ["-Inf", "-Inf"],
  ["-A1", "'-A1"],
  ["-1+cmd|x", "'-1+cmd|x"],
  ["-1 SUM(A1)", "'-1 SUM(A1)"],
  ["", '""'],
])("the CSV for %j is %j", (cell, written) => {
  expect(csvLine([cell])).toBe(`${written}\r\n`);
});
