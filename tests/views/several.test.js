import { expect, test } from "vitest";
import { show, withClass } from "./inspect.js";
import { bars, times, tuple } from "./values.js";

const chart = (more) => bars([["A", { s: 1 }]], more);
const layout = (json, width) =>
  withClass(show(json, { width }).root, "lv-row").map((row) => withClass(row, "lv-plot").length);

test.each([
  ["a list", [chart(), chart()], ["/0", "/1"]],
  ["a tuple", tuple(chart(), chart()), ["/0", "/1"]],
  ["a record", { a: chart(), b: 2 }, ["/a", "/b"]],
  ["a list of lists", [[chart()], [chart()]], ["/0/0", "/1/0"]],
  ["a list in a MultiView", { $: "MultiView", all: [chart(), chart()] }, ["/all/0", "/all/1"]],
])("%s of charts is drawn", (_, json, paths) => {
  const { panels, texts } = show(json);
  expect(panels.map(({ path }) => path)).toEqual(paths);
  expect(texts("lv-printed")).toEqual([]);
});

test("`columns` is kept for as long as the charts fit", () => {
  const small = {
    $: "MultiView",
    columns: 4,
    all: times(4, () => chart({ size: { width: 150 } })),
  };
  expect([640, 343].map((width) => layout(small, width))).toEqual([[4], [2, 2]]);
  const usual = { $: "MultiView", columns: 4, all: times(4, () => chart()) };
  expect([960, 343].map((width) => layout(usual, width))).toEqual([[4], [1, 1, 1, 1]]);
});

test("the last chart of a list is no wider than the others", () => {
  const { root } = show(
    times(5, () => chart()),
    { width: 1000 },
  );
  const widths = withClass(root, "lv-plot").map((plot) => plot.children[0].attributes.width);
  expect(widths).toEqual(times(5, () => 312));
});
