import { afterEach, describe, expect, test, vi } from "vitest";
import { standaloneSvg, toMarkup } from "../../web/views/index.js";
import { awkward, markup } from "./cases.js";
import { find, show, textOf, withClass } from "./inspect.js";
import { bars, line, toValue } from "./values.js";

const pathsOf = (root) => withClass(root, "lv-trace").map((tag) => tag.attributes.d);

describe("stacks", () => {
  test("5, -3 and 2: gains pile up from zero and the loss hangs below it", () => {
    const [five, loss, two] = show(awkward["mixed signs"]).boxes();
    const zero = five.y + five.height;
    expect(loss.y).toBeCloseTo(zero, 2);
    expect(loss.height / five.height).toBeCloseTo(3 / 5, 2);
    expect((zero - two.y) / five.height).toBeCloseTo(7 / 5, 2);
    expect(two.y + two.height).toBeLessThanOrEqual(five.y);
  });

  test("a series keeps its colour in the stacks that have it, and an empty stack its place", () => {
    const chart = show(awkward["absent series"]);
    const colours = chart.elements().map((tag) => /series-(\d+)/.exec(tag.attributes.class)[1]);
    expect(colours).toEqual(["1", "2", "3", "2", "3"]);
    expect(chart.texts("lv-entry")).toEqual(["a", "b", "c"]);
    expect(chart.below()).toEqual(["2020", "2021", "2022", "2023"]);
  });

  test("stacks that share a name pile up instead of hiding each other", () => {
    const [first, second] = show(
      bars([
        ["A", { n: 2 }],
        ["A", { n: 2 }],
      ]),
    ).boxes();
    expect(second.x).toBe(first.x);
    expect(second.y + second.height).toBeLessThanOrEqual(first.y);
  });

  test("a bar of zero can still be pointed at", () => {
    expect(
      show(awkward.zeros)
        .boxes()
        .map((box) => box.height),
    ).toEqual([1, 1]);
  });
});

describe("values that cannot be drawn", () => {
  test("10, Missing, 15 leaves a gap, shows both points and says so", () => {
    const chart = show(
      line(
        [10, null, 15].map((y, x) => ({ x, y })),
        { markers: false },
      ),
    );
    expect(chart.paths()).toEqual(["/plots/0/points/0", "/plots/0/points/2"]);
    expect(pathsOf(chart.root).join()).not.toContain("L");
    expect(withClass(chart.root, "lv-unseen")).toEqual([]);
    expect(chart.texts("lv-note")).toEqual(["1 value not drawn (missing)."]);
  });

  test("infinities break the line and leave the axis to the finite values", () => {
    const chart = show(awkward.infinities);
    expect(pathsOf(chart.root)[0].match(/M/g)).toHaveLength(3);
    expect(chart.beside()).toEqual(["1", "2", "3", "4", "5"]);
    expect(chart.texts("lv-note")).toEqual(["3 values not drawn (2 infinite and 1 not a number)."]);
  });

  test("a missing bar does not lift those above it", () => {
    const chart = show(
      bars([
        ["A", { a: null, b: 4 }],
        ["B", { b: 4 }],
      ]),
    );
    expect(chart.boxes()[0].y).toBe(chart.boxes()[1].y);
    expect(chart.texts("lv-note")).toEqual(["1 value not drawn (missing)."]);
  });
});

describe("too little data", () => {
  test.each(["no points", "no bars", "no lines"])("%s: a notice, and no invented ticks", (name) => {
    const chart = show(awkward[name]);
    expect(textOf(chart.root)).toContain("No data to show");
    expect([...chart.below(), ...chart.beside()]).toEqual([]);
  });

  test("one point is in the middle of axes that name its values", () => {
    const chart = show(awkward["one point"]);
    expect([chart.below(), chart.beside()]).toEqual([
      ["2", "3", "4"],
      ["6", "7", "8"],
    ]);
    expect(Math.abs(chart.centres()[0].x - 320)).toBeLessThan(12);
  });

  test("equal values make a level line across the middle", () => {
    const chart = show(awkward["equal values"]);
    expect(new Set(chart.centres().map(({ y }) => y)).size).toBe(1);
    expect(chart.beside()).toEqual(["4", "5", "6"]);
  });
});

describe("too much", () => {
  test("a 60-character category is shown whole, beside bars that lie down", () => {
    const name = awkward["long category"].stackedBars[0].x;
    expect(name).toHaveLength(60);
    for (const width of [360, 720]) {
      expect(show(awkward["long category"], { width }).beside()[0]).toBe(name);
    }
  });

  test("under upright bars it is cut short, and whole in its tooltip", () => {
    const chart = show(awkward["long category, upright"]);
    const name = awkward["long category"].stackedBars[0].x;
    expect(chart.below()[0]).toMatch(/^Manufacture.*…$/);
    expect(find(chart.root, (tag) => tag.name === "title")[0].children).toEqual([name]);
    expect(chart.marks.describe(0).title).toContain(name);
  });

  test("100 categories are all named; 100 years are named by the decade", () => {
    expect(new Set(show(awkward["100 categories"], { width: 360 }).beside()).size).toBe(100);
    expect(show(awkward["100 years"]).below().slice(0, 3)).toEqual(["1930", "1940", "1950"]);
  });

  test.each(["30 lines", "30 series of bars"])("%s each have a colour and a name", (name) => {
    const chart = show(awkward[name]);
    const colours = chart.elements().map((tag) => /series-\d+/.exec(tag.attributes.class)[0]);
    expect(new Set(colours).size).toBe(30);
    expect(new Set(chart.texts("lv-entry")).size).toBe(30);
  });
});

describe("dates", () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each([new Date("2017-06-01"), "2017-06-01"])("%o is 1 June in Los Angeles", (x) => {
    vi.stubEnv("TZ", "America/Los_Angeles");
    expect(new Date("2017-06-01").getDate()).toBe(31);
    const chart = show(line([{ x, y: 1 }]));
    expect(chart.below()).toEqual(["Jun 2017"]);
    expect(chart.marks.describe(0).fields[0]).toEqual(["Date", "2017-06-01"]);
    expect(show(awkward.dates).below()[0]).toBe("1 Jun 2017");
  });
});

test("a container with no width gets a chart of the usual size", () => {
  const chart = awkward["mixed signs"];
  expect(show(chart, { width: 0 }).root).toEqual(show(chart, { width: 640 }).root);
});

test("HTML in a caption, a name or a cell stays text", () => {
  for (const json of [awkward.markup, [{ [markup]: markup }], markup]) {
    expect(textOf(show(json).root)).toContain(markup);
    for (const text of [toMarkup(show(json).root), standaloneSvg(toValue(json))]) {
      expect(text).toContain("&lt;img src=x");
      expect(text).not.toContain("<img");
    }
  }
});
