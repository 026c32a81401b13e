import { describe, expect, test } from "vitest";
import { SpatialIndex } from "../../web/interaction/spatial-index.js";
import { spread } from "../../web/views/base/spread.js";
import { pathData } from "../../web/views/plot/paint/outline.js";
import { paint, sceneOf } from "../../web/views/plot/paint/scene.js";
import { Shapes } from "../../web/views/plot/paint/shapes.js";
import { find } from "./inspect.js";
import { seeded, times } from "./values.js";

function layer(form, fill, capacity = 4) {
  const shapes = new Shapes(form, capacity);
  fill(shapes);
  return { shapes };
}

const square = (x, y, side) => [x, y, x + side, y, x + side, y + side, x, y + side];
const region = (...rings) => ({ rings, closed: true });
const indexOf = (...parts) => new SpatialIndex(sceneOf(parts));
const picks = (index, ...points) => points.map(([x, y]) => index.nearest(x, y, 14));
const area = (x, y, width, height) => ({ x, y, width, height });

describe("the pointer", () => {
  const regions = layer("region", (shapes) => {
    shapes.addOutline(0, region([0, 0, 200, 0, 0, 200], square(20, 20, 40)), "red");
    shapes.addOutline(1, region([200, 0, 200, 200, 0, 200]), "red");
    shapes.addOutline(2, region(square(20, 20, 40)), "red");
  });

  test("picks the region that it is in, and an enclave through the hole around it", () => {
    const points = [
      [98, 98],
      [102, 102],
      [22, 22],
      [18, 18],
      [300, 100],
    ];
    expect(picks(indexOf(regions), ...points)).toEqual([0, 1, 2, 0, undefined]);
  });

  test("prefers a dot that it nearly touches to the region under it", () => {
    const dots = layer("dot", (shapes) => shapes.addDot(0, 150, 150, 3, "red"));
    expect(picks(indexOf(regions, dots), [155, 150], [160, 150])).toEqual([3, 1]);
  });

  test("picks a slanting rule only near it, and a shaded period only where nothing else is", () => {
    const period = layer("bar", (shapes) => shapes.add(0, 0, 0, 200, 200, "red"));
    period.shapes.backdrop = true;
    const rule = layer("line", (shapes) => shapes.addSegment(0, 0, 0, 200, 200, "red"));
    expect(picks(indexOf(period, rule), [100, 110], [20, 180])).toEqual([1, 0]);
    expect(indexOf(period, rule).touching(area(0, 150, 40, 40))).toEqual([]);
    expect(indexOf(period, rule).touching(area(90, 90, 5, 5))).toEqual([1]);
  });

  test("on a line picks its nearer end, and in a gap nothing", () => {
    const line = layer("dot", (shapes) => {
      for (const x of [0, 200, 400]) shapes.addDot(0, x, x / 2, 3, "red");
      shapes.join(1);
    });
    expect(picks(indexOf(line), [80, 42], [120, 58], [300, 150])).toEqual([0, 1, undefined]);
  });

  test("dragged, takes the regions that it crosses or lies in, and not those whose boxes it meets", () => {
    const swept = (box) => indexOf(regions).touching(box).sort();
    expect(swept(area(150, 150, 10, 10))).toEqual([1]);
    expect(swept(area(90, 90, 20, 20))).toEqual([0, 1]);
    expect(swept(area(30, 30, 5, 5))).toEqual([2]);
  });
});

test("path data reads back as its points, to a tenth of a pixel", () => {
  const random = seeded(3);
  const ring = times(400, (i) => 50 + i * 0.2 + (random() - 0.5) * 3);
  const [x, y, ...steps] = pathData(region(ring))
    .match(/-?(\d+\.?\d*|\.\d+)/g)
    .map(Number);
  const at = [x, y];
  const read = [x, y, ...steps.map((step, i) => (at[i % 2] += step))];
  expect(read).toHaveLength(ring.length);
  read.forEach((position, i) => expect(Math.abs(position - ring[i])).toBeLessThan(0.051));
});

test.each(["dot", "bar", "tile", "line", "region"])(
  "a crowd of %ss is merged, or on a canvas",
  (form) => {
    const add = (shapes, x, y) => {
      if (form === "dot") shapes.setSymbol(shapes.addDot(0, x, y, 3, "red"), "star");
      else if (form === "line") shapes.addSegment(0, x, y, x + 4, y + 4, "red");
      else if (form === "region") shapes.addOutline(0, region(square(x, y, 4)), "red");
      else shapes.add(0, x, y, 4, 4, "red");
    };
    const fill = (shapes) =>
      times(4000, (i) => add(shapes, 5 + (i % 80) * 8, 5 + Math.floor(i / 80) * 8));
    const parts = [
      layer(form, fill, 4000),
      layer("dot", (shapes) => shapes.addDot(0, 9, 9, 3, "red")),
    ];
    const [still, live] = [true, false].map((still) => paint(parts, { path: String, still }));
    const data = find(still.content[0], ({ name }) => name === "path").map(
      (path) => path.attributes.d,
    );
    expect(data.join("").match(/M/g)).toHaveLength(4000);
    expect([still.dense, typeof live.dense.paint]).toEqual([undefined, "function"]);
    const marks = live.content.flatMap((part) =>
      find(part, (tag) => "data-mark" in tag.attributes),
    );
    expect(marks.map((mark) => mark.attributes["data-mark"])).toEqual([4000]);
  },
);

test("labels are spread no further than they need, and within their ends", () => {
  const at = (...places) => places.map((place) => ({ at: place, size: 10 }));
  expect(spread(at(20, 50, 50, 50, 90), 0, 100)).toEqual([20, 40, 50, 60, 90]);
  expect(spread(at(0, 0, 99, 100), 0, 100)).toEqual([5, 15, 85, 95]);
});
