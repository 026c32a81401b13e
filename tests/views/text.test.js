import { describe, expect, test } from "vitest";
import { isInline, toMarkup } from "../../web/views/index.js";
import { find, show, textOf } from "./inspect.js";
import { make, times, toValue, tuple } from "./values.js";

describe("tables", () => {
  const cells = (root) =>
    find(root, (tag) => tag.name === "tr").map((row) => row.children.map(textOf));

  test("columns line up their decimals, and cover every row's fields", () => {
    const chart = show([
      { year: 2016, n: 1.5 },
      { year: 2017, n: 12345.25, note: null },
    ]);
    expect(cells(chart.root)).toEqual([
      ["year", "n", "note"],
      ["2016", "1.50", ""],
      ["2017", "12,345.25", "–"],
    ]);
    expect(chart.paths()).toEqual(["/0/year", "/0/n", "/1/year", "/1/n", "/1/note"]);
    expect(chart.marks.neighbour(1, "down")).toBe(3);
  });

  test("a rounded cell is exact in its tooltip, and a small one is not shown as zero", () => {
    const chart = show([{ n: 123456.789 }, { n: 0.00012 }]);
    expect(cells(chart.root).slice(1)).toEqual([["123,457"], ["0.00012"]]);
    expect(chart.marks.describe(0).fields).toEqual([["n", "123,456.789"]]);
  });

  test("a nested cell selects all that it holds", () => {
    expect(show([{ tags: ["a", "b"] }]).selects(0)).toEqual(["/0/tags/0", "/0/tags/1"]);
  });

  test("a huge table shows its start, and says so", () => {
    const chart = show(times(100000, (i) => ({ i })));
    expect(chart.marks.count).toBe(1000);
    expect(chart.texts("lv-note")).toEqual(["Showing the first 1,000 of 100,000 rows."]);
  });
});

describe("printed values", () => {
  test("read as the program that would make them", () => {
    const chart = show({
      a: tuple(1, "x"),
      "b c": make("Some", make("Point", 1, true)),
      d: [],
      e: {},
    });
    expect(textOf(chart.root)).toBe('{ a: (1, "x"), "b c": Some (Point 1 True), d: [], e: {} }');
    expect(chart.paths()).toEqual(["/a/0", "/a/1", "/b c/args/0/args/0", "/b c/args/0/args/1"]);
  });

  test("break into lines that fit", () => {
    const lines = textOf(show({ xs: times(50, (i) => i) }, { width: 360 }).root).split("\n");
    expect(lines.slice(0, 2)).toEqual(["{", "  xs: ["]);
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(42);
  });

  test("stop at a length and a depth that a page can hold", () => {
    expect(show(times(200000, (i) => i)).texts("lv-note")).toEqual([
      "Showing the first 2,000 of 200,000 values.",
    ]);
    expect(textOf(show(times(200000, () => [])).root).length).toBeLessThan(200000);
    const deep = times(500, () => 0).reduce((inner) => make("Some", inner), 1);
    expect(textOf(show(deep).root)).toContain("…");
  });

  test("a scalar on its own is one mark at the empty path", () => {
    const chart = show(0.1 + 0.2);
    expect([textOf(chart.root), chart.paths()]).toEqual(["0.3", [""]]);
  });
});

describe("prose", () => {
  const sentence = make("LinkedText", ["It rose by ", 12500, " on ", new Date("2017-06-01"), "."]);

  test("each part of a LinkedText is a mark", () => {
    const chart = show(sentence);
    expect(textOf(chart.root)).toBe("It rose by 12,500 on 1 June 2017.");
    expect(chart.selects(1)).toEqual(["/args/0/1"]);
  });

  test("values are underlined, even as text, and the words between them are not", () => {
    const parts = ["In ", "South Africa", " it fell by ", "0.9", "%", ", to £", 12, "."];
    expect(show(make("LinkedText", parts)).texts("lv-value")).toEqual([
      "South Africa",
      "0.9",
      "12",
    ]);
  });

  test("an inline value holds nothing that a paragraph may not", () => {
    const chart = show(["a", "b", "c"], { inline: true, path: "/2" });
    expect(textOf(chart.root)).toBe("a, b and c");
    expect(chart.paths()).toEqual(["/2/0", "/2/1", "/2/2"]);
    expect(find(chart.root, (tag) => tag.name !== "span")).toEqual([]);
    expect([sentence, 3, [{ a: 1 }]].map((json) => isInline(toValue(json)))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

test("markup escapes text and attributes, and replaces what XML cannot hold", () => {
  const tag = {
    name: "p",
    attributes: { title: `"a'\n<`, gone: undefined },
    children: ["<&\0\ud800😀\uffff"],
  };
  expect(toMarkup(tag)).toBe('<p title="&quot;a&#39;&#10;&lt;">&lt;&amp;��😀�</p>');
});
