/** Data that could make a chart mislead, with the right picture for each. */
import { describe, expect, test } from "vitest";
import { Locale } from "../../web/locale/locale.js";
import { ringsOf, show, withClass } from "./inspect.js";
import { bars, line, lines, mark, plot, rows, scatter, times, yearly } from "./values.js";

const points = (...pairs) => rows("x y", ...pairs);
const single = (pairs, more) =>
  bars(
    pairs.map(([x, n]) => [x, { n }]),
    more,
  );
const month = (m) => new Date(Date.UTC(2031, m, 1));
const fills = ({ root }) =>
  withClass(root, "lv-trace").filter((tag) => tag.attributes.class.includes("lv-fill"));

describe("keys", () => {
  test("a stacked series is interpolated where it lacks a key, or is zero there on request", () => {
    const series = { a: points([0, 2], [4, 6]), b: points([0, 1], [1, 1], [4, 1]) };
    const chart = show(lines(series, { stacked: true }));
    const [two, six, , four] = chart.centres();
    expect(four.y).toBeCloseTo((two.y + six.y) / 2, 2);
    expect(chart.warned()).toEqual(["/plots/0/points/0"]);
    const zeroed = show(lines(series, { stacked: true, absent: "zero" }));
    expect([zeroed.centres()[3].y > two.y, zeroed.warned()]).toEqual([true, []]);
  });

  test("a layer that changes sign is split where it crosses zero", () => {
    const chart = show(
      lines({ a: points([0, 9], [4, 9]), b: points([0, 3], [4, -1]) }, { stacked: true }),
    );
    const [gain, loss] = ringsOf(fills(chart)[1]).map((ring) => ring.map(([x]) => x));
    const [start, end] = chart.centres();
    expect(Math.max(...gain)).toBeCloseTo(start.x + 0.75 * (end.x - start.x), 1);
    expect(Math.min(...loss)).toBe(Math.max(...gain));
  });

  test("a key that is repeated in a group piles up, with a warning", () => {
    const data = rows("x y color", ["May", 2, "a"], ["May", 4, "b"], ["May", 6, "a"]);
    const chart = show(plot([mark("Bars", data, { stack: "group" })]));
    const [first, , again] = chart.boxes();
    expect([again.x, again.y + again.height <= first.y]).toEqual([first.x, true]);
    expect(chart.warned()).toEqual(["/marks/0/data/2"]);
  });

  test("an area follows x, and a line that goes back in time is warned of", () => {
    const shuffled = points([month(0), 1], [month(5), 2], [month(2), 3]);
    const area = show(line(shuffled, { area: true }));
    const xs = ringsOf(fills(area)[0])[0]
      .slice(0, 3)
      .map(([x]) => x);
    expect([xs, area.warned()]).toEqual([xs.toSorted((a, b) => a - b), []]);
    expect(show(line(shuffled)).warned()).toEqual(["/plots/0/points/2"]);
    expect(show(line(points([1, 1], [5, 2], [2, 3]))).warned()).toEqual([]);
  });

  test("two series that were not told apart are warned of, and a staircase is not", () => {
    const doubled = (y) => show(line(times(10, (i) => ({ x: 2000 + (i >> 1), y: y(i) })))).warned();
    expect([doubled((i) => i % 2), doubled((i) => (i + 1) >> 1)]).toEqual([
      ["/plots/0/points/5"],
      [],
    ]);
  });

  test.each([
    [
      ["Mar", "Jan", "Feb"],
      ["Jan", "Feb", "Mar"],
    ],
    [
      ["14:00", "09:00", "10:30"],
      ["09:00", "10:30", "14:00"],
    ],
    [
      ["14", "9", "10"],
      ["9", "10", "14"],
    ],
  ])("a sparse heat map puts %j in order", (xs, order) => {
    expect(show({ $: "HeatMap", cells: xs.map((x, y) => ({ x, y, z: 1 })) }).below()).toEqual(
      order,
    );
  });

  test("a rule that is off its axis is warned of", () => {
    const options = { yaxis: { domain: [0, 5] }, rules: [{ y: 3 }, { y: 9 }] };
    expect(show(line(yearly(1, 2), options)).warned()).toEqual(["/rules/1"]);
  });

  test("categories come in an order that agrees with every series", () => {
    const through = (...names) => names.map((x) => ({ x, y: 1 }));
    expect(
      show(lines({ a: through("tea", "bed"), b: through("up", "lunch", "tea") })).below(),
    ).toEqual(["up", "lunch", "tea", "bed"]);
    expect(
      show(lines({ a: through("Week 9", "Week 10"), b: through("Week 2", "Week 3") })).below()[0],
    ).toBe("Week 2");
  });

  test("numbers and dates rise along a heat map, and two rows in a cell are owned up to", () => {
    const cells = rows("x y z", [20, month(3), 1], [3, month(1), 2], [3, month(1), 5]);
    const chart = show({ $: "HeatMap", cells });
    expect([chart.below(), chart.beside()]).toEqual([
      ["3", "20"],
      ["Feb 2031", "Apr 2031"],
    ]);
    expect([chart.warned(), chart.texts("lv-note")]).toEqual([
      ["/cells/2"],
      ["1 value lies exactly behind another."],
    ]);
  });

  test.each([
    [
      "bars",
      single([
        [1980, 1],
        [1982, 1],
        [1990, 1],
      ]),
      "x",
    ],
    [
      "lying bars",
      single(
        [
          [1980, 1],
          [1982, 1],
          [1990, 1],
        ],
        { horizontal: true },
      ),
      "y",
    ],
    [
      "falling bars",
      single([
        [1990, 1],
        [1988, 1],
        [1980, 1],
      ]),
      "x",
    ],
    [
      "bars on text",
      single([
        ["1980", 1],
        ["1982", 1],
        ["1990", 1],
      ]),
      "x",
    ],
    ["a line on text", line(points(["1980", 1], ["1982", 1], ["1990", 1])), "x"],
  ])("uneven years are spaced by year: %s", (_, json, along) => {
    const [a, b, c] = show(json)
      .centres()
      .map((centre) => centre[along]);
    expect([b > a, (c - b) / (b - a)]).toEqual([true, expect.closeTo(4)]);
  });

  test("a missing category has a bar, and one that is left out takes no room", () => {
    const data = [
      [null, 90],
      ["Ward", 4],
    ];
    expect(show(single(data)).below()).toEqual(["Ward", "No value"]);
    const chart = show(single(data, { xaxis: { domain: ["Ward"] } }));
    expect([chart.beside().at(-1), chart.texts("lv-note")]).toEqual([
      "4",
      ["1 value not drawn (missing)."],
    ]);
  });

  test("days that start at another zone's midnight are said to be in UTC, and clock times are not", () => {
    const notes = (step, start) =>
      show(line(times(30, (i) => ({ x: new Date(start + i * step), y: i })))).texts("lv-note");
    expect(notes(864e5, 22 * 36e5)).toEqual(["Dates and times are in UTC."]);
    expect([...notes(864e5, 0), ...notes(36e5, 0)]).toEqual([]);
  });
});

describe("colours and sizes", () => {
  test("a name has one colour throughout a figure, and no two in a chart share one", () => {
    const chart = (names, more) =>
      bars([["A", Object.fromEntries(names.map((name) => [name, 1]))]], more);
    const figure = {
      $: "MultiView",
      a: chart(["ash"]),
      b: chart(["fir", "yew"], { colors: { yew: "teal" } }),
      c: chart(["yew", "fir", "ash"]),
    };
    const entries = withClass(show(figure).root, "lv-entry").map((entry) => {
      const { attributes } = withClass(entry, "lv-fill")[0];
      return `${entry.children.at(-1)} ${attributes.color ?? attributes.class.split("-in-")[1]}`;
    });
    expect([...new Set(entries)]).toEqual(["ash series-1", "fir series-2", "yew teal"]);
    expect(entries).toHaveLength(6);
  });

  test("more series than colours is warned of", () => {
    const warned = (count) =>
      show(bars([["A", Object.fromEntries(times(count, (i) => [`s${i}`, 1]))]])).warned();
    expect([warned(30), warned(31)]).toEqual([[], ["/stackedBars/0/bars/0/y"]]);
  });

  test("sizes below zero, at zero and missing all look different", () => {
    const chart = show(scatter([8, -8, 0, null].map((size, x) => ({ x, y: 0, size }))));
    const looks = chart
      .elements()
      .map(({ children }) => children.at(-1))
      .map(({ attributes }) => attributes.r ?? attributes.d.length);
    expect(new Set(looks).size).toBe(4);
    expect(chart.texts("lv-entry").slice(-2)).toEqual(["Below zero", "No value"]);
  });

  test("a stack on a log axis gets a warning and a note", () => {
    const chart = show(bars([["A", { a: 50, b: 50 }]], { yaxis: { type: "log" } }));
    expect([chart.warned(), chart.texts("lv-note").length]).toEqual([["/yaxis/type"], 1]);
    expect(show(single([["A", 50]], { yaxis: { type: "log" } })).warned()).toEqual([]);
  });

  test("a zero in a stack has no colour, and is still a mark", () => {
    const chart = show(bars([["A", { a: 1, b: 0, c: 1 }]]));
    expect(withClass(chart.root, "lv-unseen").map((tag) => tag.attributes["data-mark"])).toEqual([
      1,
    ]);
  });

  test("muted lines go behind, and keep their names on a phone", () => {
    const json = lines(
      { Here: yearly(1, 2), East: yearly(3, 2), West: yearly(4, 5) },
      { markers: true, colors: { East: "muted", West: "muted" } },
    );
    const chart = show(json, { width: 343 });
    expect(
      chart
        .elements()
        .map((tag) => tag.attributes["data-mark"])
        .slice(-2),
    ).toEqual([0, 1]);
    expect(chart.labels().sort()).toEqual(["East", "Here", "West"]);
  });

  test("a bar takes its own colour, and a `color` that is none is passed over", () => {
    const chart = show(
      bars([
        ["A", { n: { z: 1, color: "teal" } }],
        ["B", { n: { z: 1, color: "Europe" } }],
      ]),
    );
    expect([chart.colours(), chart.warned()]).toEqual([
      ["teal", "series-1"],
      ["/stackedBars/1/bars/0/color"],
    ]);
  });

  test("bounds lie along x where y holds names", () => {
    const chart = show(scatter([{ x: 20, y: "Trial", low: 10, high: 40 }]));
    expect([chart.beside(), chart.below()[0], chart.below().at(-1)]).toEqual([
      ["Trial"],
      "10",
      "40",
    ]);
  });
});

describe("numbers", () => {
  const beside = (ys, yaxis, options) => show(line(yearly(...ys), { yaxis }), options).beside();
  const labels = (values, more, options) =>
    show(
      single(
        values.map((n, i) => [`k${i}`, n]),
        more,
      ),
      options,
    ).labels();

  test("a format keeps only the ticks that it states, or gains digits if there would be none", () => {
    expect(beside([0.052, 0.078], { format: ".0%" })).toEqual(["5%", "6%", "7%", "8%"]);
    const narrow = show(line(yearly(0.051, 0.054), { yaxis: { format: ".0%", ticks: 3 } }));
    expect([narrow.beside(), narrow.warned()]).toEqual([
      ["5.1%", "5.2%", "5.3%", "5.4%"],
      ["/yaxis"],
    ]);
    const dated = show(line(points([month(0), 1], [month(26), 2]), { xaxis: { format: "%Y" } }));
    expect(dated.below()).toEqual(["2031", "2032", "2033"]);
  });

  test("ticks have no noise", () => {
    expect(beside([0, 0.25], { format: "%", ticks: [0, 0.125] })).toEqual(["0%", "12.5%"]);
    expect(beside([70123.1, 70123.4], { ticks: 3 })).toEqual([
      "70,123.1",
      "70,123.2",
      "70,123.3",
      "70,123.4",
    ]);
  });

  test("labels keep small values apart, in one unit and with like decimals", () => {
    expect(labels([730, 0.8, 1.2])).toEqual(["730", "0.8", "1.2"]);
    expect(labels([850000, 2400000])).toEqual(["0.85M", "2.40M"]);
    expect(labels([40, 2400000])).toEqual(["40", "2,400,000"]);
    expect(labels([0.5, 0.003], { yaxis: { format: ".0%" } })).toEqual(["50.0%", "0.3%"]);
  });

  test("a tooltip rounds a share, and keeps it whole for those who ask", () => {
    const { fields, exact } = show(
      single([["A", 2 / 3]], { yaxis: { format: ".0%" } }),
    ).marks.describe(0);
    expect([fields[0][1], exact[0][1]]).toEqual(["66.67%", "66.6666666667%"]);
  });

  const inLanguage = (tag) => ({ locale: new Locale(tag) });
  const spaced = (texts) => texts.map((text) => text.replaceAll("\u00a0", " "));

  test("follow the language, which may have no word for thousands", () => {
    expect(spaced(beside([0, 5e9], { ticks: [2.5e9] }, inLanguage("de")))).toEqual(["2,5 Mrd."]);
    expect(beside([10, 1e5], { type: "log", ticks: [100, 1e4] }, inLanguage("de"))).toEqual([
      "100",
      "10.000",
    ]);
    expect(beside([0, 3e6], { ticks: [2e6] }, inLanguage("ja"))).toEqual(["200万"]);
    expect(labels([1234.5, 0.25], {}, inLanguage("de"))).toEqual(["1.235", "0,25"]);
    expect(
      show(line(points([month(2), 1], [month(9), 2])), inLanguage("de"))
        .below()
        .at(-1),
    ).toBe("Okt");
  });

  test("keep their signs in front amid right-to-left text", () => {
    expect(labels([-7], {}, inLanguage("he"))).toEqual(["\u2066−7\u2069"]);
  });
});
