/** Charts on the real engine: what its data tells them, what lights up, and the manual's examples. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { unpack } from "../../web/engine/value.js";
import { addonsFor, prepare } from "../../web/views/index.js";
import { show, textOf } from "./inspect.js";
import { sessionOf } from "./run.js";
import { mark, plot, times, toValue } from "./values.js";

async function chartOf(source, csv) {
  const session = await sessionOf(source, csv && { t: { file: "t.csv", content: csv } });
  const value = unpack(session.result);
  return { session, ...show(null, { value, prepared: await prepare(value, session) }) };
}

const crops = "year,crop,tonnes,acres\n2020,rye,4,2\n2020,oats,6,3\n2021,rye,5,2\n2021,oats,9,4\n";

describe("a channel with no name", () => {
  const dots = (x, y) =>
    chartOf(`Plot { marks: [Dots { data: [{ x: ${x}, y: ${y} } | r <- t] }] }`, crops);
  const names = ({ marks }) => marks.describe(0).fields.map(([name]) => name);

  test("takes that of its one column, and titles the axis if it holds the cells themselves", async () => {
    const chart = await dots("r.acres", "r.tonnes * 1000");
    expect(names(chart)).toEqual(["acres", "tonnes"]);
    expect(textOf(chart.root)).toContain("Acres");
    expect(textOf(chart.root)).not.toMatch(/tonnes/i);
  });

  test("has none if it comes from two, or counts the rows", async () => {
    expect(names(await dots("r.acres", "r.tonnes / r.acres"))).toEqual(["acres", "y"]);
    expect(names(await dots("r.year", "length [q | q <- t, q.year <= r.year]"))).toEqual([
      "year",
      "y",
    ]);
  });
});

test("dates that were written with an offset are said to be in UTC", async () => {
  const notes = async (zone) => {
    const csv = `at,n\n${times(5, (i) => `2030-06-01T0${i}:00:00${zone},${i}\n`).join("")}`;
    return (await chartOf('lines t { x: "at", y: "n" }', csv)).texts("lv-note");
  };
  expect([await notes("-05:00"), await notes("")]).toEqual([["Dates and times are in UTC."], []]);
});

test.each([
  'bars t { x: "year", y: sumOf "tonnes", color: "crop", stack: "share" }',
  'lines t { x: "year", y: "tonnes", color: "crop" }',
  'rects t { x: "year", y: "crop", color: meanOf "tonnes" }',
  "Areas { data: [{ x: r.year, y: r.tonnes, facet: g.key } | g <- groupBy (fun r -> r.crop) t, r <- g.rows] }",
])("in %s, a mark lights no other", async (source) => {
  const { session, marks } = await chartOf(source, crops);
  const { outputs } = await session.linked({
    inputs: Uint32Array.of(),
    outputs: Uint32Array.from(marks.scalars(0)),
  });
  expect(times(4, (mark) => marks.scalars(mark).some((id) => outputs.includes(id)))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("only a map needs the maps add-on, wherever it is in a result", () => {
  const needs = (row, kind = "Dots") =>
    addonsFor(toValue({ 3: { $: "MultiView", a: [plot([mark(kind, [row])])] } }));
  expect([needs({ lon: 1, lat: 2 }), needs({ x: 1 }), needs({ angle: 1 }, "Arcs")]).toEqual([
    ["maps"],
    [],
    [],
  ]);
});

describe.each(["charts", "marks", "plot-scales", "plot-shorthands", "views"])(
  "docs/%s.md",
  (page) => {
    const text = readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), "utf8");

    test.each([...text.matchAll(/```fld\n(.*?)```/gs)].map(([, source]) => source))(
      "program %# draws, with no warning",
      async (source) => {
        const chart = await chartOf(source);
        expect(chart.marks.count).toBeGreaterThan(3);
        expect([...chart.session.warnings, ...chart.warnings]).toEqual([]);
      },
    );
  },
);
