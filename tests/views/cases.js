/** Charts that are easy to draw badly, and one of each kind with its optional fields. */
import {
  bars,
  line,
  lines,
  make,
  mark,
  matrix,
  plot,
  rows,
  scatter,
  seeded,
  times,
  tuple,
  yearly,
} from "./values.js";

const day = (n) => new Date(Date.UTC(2017, 5, 1 + n));
const longName = "Manufacture of basic pharmaceutical products and preparations".slice(0, 60);
const word = (i) =>
  "BCDFGHKLMN"[i % 10] + "aeiou"[Math.floor(i / 10) % 5] + (i < 50 ? "ria" : "land");
const wave = (i, phase) => Math.round(50 + 30 * Math.sin(i / 2 + phase) + 3 * phase);
const quarters = (more) =>
  bars(
    times(4, (i) => [`Q${i + 1}`, { North: wave(i, 0), South: wave(i, 2), West: wave(i, 4) }]),
    more,
  );
const point = (x, y) => make("Point", x, y);

export const markup = `<img src=x onerror="alert(1)"> & 'more'`;

export const awkward = {
  "mixed signs": bars([
    ["A", { up: 5, down: -3, more: 2 }],
    ["B", { up: 2, down: -1, more: 4 }],
  ]),
  "absent series": bars([
    ["2020", { a: 1, b: 2 }],
    ["2021", { c: 3 }],
    ["2022", { b: 2, c: 1 }],
    ["2023", {}],
  ]),
  gap: line(yearly(10, null, 15)),
  infinities: line(yearly(1, 2, Infinity, 3, 5, -Infinity, NaN, 4)),
  "no points": scatter([], { xlabel: "Width", ylabel: "Height" }),
  "no bars": bars([]),
  "no lines": lines({}),
  "one point": scatter([{ x: 3, y: 7 }]),
  "one bar": bars([["Only", { Total: 12 }]]),
  "one date": line([{ x: day(0), y: 1 }]),
  "equal values": line(yearly(5, 5, 5, 5)),
  zeros: bars([
    ["A", { n: 0 }],
    ["B", { n: 0 }],
  ]),
  "long category": bars([
    [longName, { Jobs: 12 }],
    ["Mining", { Jobs: 7 }],
    ["Retail trade", { Jobs: 30 }],
    ["Fishing", { Jobs: 2 }],
    ["Energy", { Jobs: 9 }],
  ]),
  "long category, upright": bars(
    [[longName, { Jobs: 12 }], ...times(7, (i) => [word(i), { Jobs: i + 2 }])],
    { horizontal: false },
  ),
  "100 categories": bars(times(100, (i) => [word(i), { n: 120 - i }])),
  "100 categories, upright": bars(
    times(100, (i) => [word(i), { n: 120 - i }]),
    { horizontal: false },
  ),
  "100 years": bars(times(100, (i) => [String(1923 + i), { n: wave(i / 5, 0) - 40 }])),
  "30 lines": lines(
    Object.fromEntries(
      times(30, (s) => [word(s), yearly(...times(8, (i) => wave(i / 3, s / 3) + 4 * s))]),
    ),
  ),
  "30 series of bars": bars(
    times(4, (i) => [2020 + i, Object.fromEntries(times(30, (s) => [word(s), wave(i, s)]))]),
  ),
  dates: line(times(12, (i) => ({ x: day(i), y: wave(i, 0) }))),
  hours: line(
    times(30, (i) => ({ x: day(0).setUTCHours(i), y: wave(i, 0) })).map(({ x, y }) => ({
      x: new Date(x),
      y,
    })),
  ),
  "huge and tiny": scatter([
    { x: 1.2e-7, y: 3e9 },
    { x: 4e-7, y: 1.45e10 },
    { x: 9e-7, y: 8e9 },
  ]),
  "close together": line(yearly(1000001, 1000003, 1000002)),
  markup: bars([[markup, { [markup]: 1, b: 2 }]], {
    title: markup,
    caption: markup,
    ylabel: markup,
  }),
};

const random = seeded(1);

const series = (count, length, more) =>
  times(count, (s) => times(length, (i) => ({ x: 2010 + i, y: wave(i, s), ...more(s) }))).flat();

export const kinds = {
  "bars and a line": plot([
    mark(
      "Bars",
      times(6, (i) => ({ x: day(i), y: wave(i, 0) })),
      { names: { x: "day", y: "rain_mm" } },
    ),
    mark(
      "Lines",
      times(6, (i) => ({ x: day(i), y: wave(i, 2) / 4 })),
      { names: { y: "high" }, axis: "right" },
    ),
  ]),
  facets: plot([
    mark(
      "Areas",
      series(5, 6, (s) => ({ facet: word(s) })),
    ),
    mark("Rules", null, { y: 60 }),
  ]),
  slope: plot([
    mark(
      "Lines",
      series(5, 2, (s) => ({ color: word(s) })),
    ),
  ]),
  annotated: plot([
    mark("Rects", null, { x: 2013, x2: 2015, label: "Drought" }),
    mark(
      "Lines",
      series(1, 12, () => ({})),
      { markers: false },
    ),
    mark("Rules", rows("x label", [2015.5, "New reservoir opens"], [2016, "Rationing ends"])),
    mark("Labels", null, { x: 2019, y: 21, text: "The lowest level on record" }),
  ]),
  dumbbell: plot([
    mark(
      "Rules",
      times(4, (i) => ({ y: word(i), x: wave(i, 0), x2: wave(i, 3) })),
    ),
    ...[0, 3].map((s) =>
      mark(
        "Dots",
        times(4, (i) => ({ y: word(i), x: wave(i, s) })),
        { name: `Year ${s}` },
      ),
    ),
  ]),
  shares: plot([
    mark(
      "Bars",
      series(3, 4, (s) => ({ color: word(s) })),
      { stack: "share", labels: true },
    ),
  ]),
  steps: plot(
    [
      mark(
        "Rects",
        times(12, (i) => ({ x: word(i % 4), y: i % 3, color: i === 5 ? null : wave(i, 0) })),
      ),
    ],
    {
      coloraxis: { steps: 4 },
    },
  ),
  lines: lines(
    {
      Hydro: yearly(...times(9, (i) => wave(i, 0))),
      "Wind and solar": yearly(...times(9, (i) => 10 + 4 * i)),
      Gas: yearly(...times(7, (i) => wave(i, 3))),
    },
    {
      title: "Generation",
      subtitle: "By source",
      caption: "Gas stops in 2021.",
      source: "A grid operator",
      yaxis: { suffix: " TWh" },
      rules: [
        { y: 70, label: "Target" },
        { x: 2018, label: "Reform" },
      ],
    },
  ),
  band: line(
    times(40, (i) => ({
      x: day(i * 30),
      y: wave(i / 3, 0),
      low: wave(i / 3, 0) - 5 - i / 4,
      high: wave(i / 3, 0) + 5 + i / 4,
    })),
    { curve: "smooth" },
  ),
  "stacked areas": lines(
    Object.fromEntries(times(4, (s) => [word(s), yearly(...times(20, (i) => wave(i / 2, s)))])),
    { stacked: true },
  ),
  "grouped bars": quarters({ grouped: true, labels: true, ylabel: "Sales" }),
  "horizontal bars": quarters({ horizontal: true, yaxis: { prefix: "£" } }),
  whiskers: bars(
    times(4, (i) => [word(i), { Mean: { z: 20 - 9 * i, low: 16 - 9 * i, high: 23 - 9 * i } }]),
  ),
  bubbles: scatter(
    times(24, (i) => ({
      x: Math.round(300 * 1.25 ** i),
      y: Math.round(50 + i + 12 * random()),
      size: Math.round(1e8 * random() ** 3),
      color: ["Asia", "Africa", "Europe"][i % 3],
      label: word(i),
    })),
    {
      xaxis: { type: "log", prefix: "$" },
      xlabel: "Income",
      ylabel: "Life expectancy",
      sizelabel: "People",
    },
  ),
  "ramp and bounds": scatter(
    times(12, (i) => ({
      x: i / 12,
      y: wave(i, 0),
      low: wave(i, 0) - 6,
      high: wave(i, 0) + 9,
      color: i * i,
    })),
    { colorlabel: "Depth", xaxis: { format: ".0%" } },
  ),
  "dot plot": scatter(
    times(10, (i) => ({ x: wave(i, 0), y: word(i % 5), color: i < 5 ? "Before" : "After" })),
  ),
  "heat map": {
    $: "HeatMap",
    values: matrix(
      times(4, (i) => times(7, (j) => (i === 2 && j === 3 ? null : wave(i + j, i) - 45))),
    ),
    rows: times(4, word),
    columns: ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"],
    zlabel: "Change",
  },
  matrix: matrix(times(4, (i) => times(5, (j) => i * j - 3))),
  graphic: make(
    "Viewport",
    0,
    0,
    300,
    150,
    "white",
    10,
    make("Scale", 1, 1),
    make("Translate", 0, 0),
    make("Group", [
      make("Rect", 0, 0, 80, 120, 1),
      make("Polyline", [point(100, 0), point(180, 140), point(300, 60)], "teal", 2),
      make("Polymarkers", [point(180, 140)], [make("Circle", 0, 0, 5, "black")]),
      make("Text", 40, 125, "Tall", "middle", "auto"),
    ]),
  ),
  table: times(4, (i) => ({
    name: word(i),
    day: day(i),
    people: 1200 * 7 ** i,
    share: i === 2 ? null : 1 / (i + 2),
    tags: ["a", i],
  })),
  printed: {
    name: "Totals",
    range: tuple(1, 2.5),
    best: make("Some", day(0)),
    values: times(30, (i) => i * i),
    rows: [],
  },
  together: {
    $: "MultiView",
    title: "A year in figures",
    source: "Accounts",
    summary: make("LinkedText", [
      "Sales reached ",
      12500,
      " on ",
      day(0),
      ", the best day of the year.",
    ]),
    total: 48210,
    growth: 0.125,
    quarters: quarters({ title: "By quarter" }),
    years: line(yearly(3, 5, 4, 8), { title: "By year", ylabel: "Sales" }),
  },
};
