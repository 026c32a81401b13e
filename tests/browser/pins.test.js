/** Pins as they go from one result to the next, and into a link and back. They need no browser. */
import { describe, expect, test } from "vitest";
import { readFileSync } from "node:fs";
import { fingerprint, readPlaces, writePlaces } from "../../web/element/link/format.js";
import { readMark, writeMarks } from "../../web/element/link/marks.js";
import { restoreSettings, writeSettings } from "../../web/element/link/settings.js";
import { createLocalEngine } from "../../web/engine/local.js";
import { unpack } from "../../web/engine/value.js";
import { followPins } from "../../web/interaction/identity.js";
import { locate } from "../../web/interaction/positions.js";

const engine = await createLocalEngine(readFileSync("build/wasm/limpid.wasm"));
const t = [
  { name: "a", year: 2020, v: 1, w: 5 },
  { name: "b", year: 2021, v: 2, w: 5 },
  { name: "c", year: 2022, v: 3, w: 7 },
];
const pathsOf = (value, ids) => Array.from(ids, (id) => locate(value, id).path);
const idsAt = (value, ...paths) =>
  Uint32Array.from({ length: value.end }, (_, id) => id).filter((id) =>
    paths.some((path) => `${locate(value, id).path}/`.startsWith(`${path}/`)),
  );
const sessionOf = (source) => engine.open({ source, data: { t } });
const resultOf = async (source) => unpack((await sessionOf(source)).result);

describe("after a control changes, a pin is on the same thing or on nothing", () => {
  const rows = "(if on then reverse t else t)";
  const k = "(if on then 10 else 1)";
  test.each([
    [
      "a bar, by its category",
      `Bars { data: [{ x: r.name, y: r.v * ${k} } | r <- ${rows}] }`,
      "/data/0",
      "/data/2",
    ],
    [
      "a lying bar",
      `Bars { data: [{ x: r.v * ${k}, y: r.name } | r <- ${rows}] }`,
      "/data/0",
      "/data/2",
    ],
    [
      "a bar that is recoloured",
      `Bars { data: [{ x: r.name, y: r.v, color: toText on } | r <- t] }`,
      "/data/1",
      "/data/1",
    ],
    [
      "a point, by its x",
      `Lines { data: [{ x: r.year, y: r.v * ${k} } | r <- ${rows}] }`,
      "/data/0",
      "/data/2",
    ],
    [
      "a point of a series that has gone",
      `Lines { data: [{ x: r.year, y: r.v, color: toText on } | r <- t] }`,
      "/data/0",
      undefined,
    ],
    [
      "a dot, by its cells",
      `Dots { data: [{ x: r.w * ${k}, y: r.v } | r <- ${rows}] }`,
      "/data/0",
      "/data/2",
    ],
    [
      "a dot that has gone, though another has its x",
      "Dots { data: [{ x: r.w, y: r.v } | r <- if on then tail t else [head t, last t]] }",
      "/data/0",
      undefined,
    ],
    ["a table's cell", `[{ name: r.name, v: r.v * ${k} } | r <- ${rows}]`, "/0/v", "/2/v"],
    ["a bare number", "[r.v | r <- if on then tail t else t]", "/1", "/0"],
    ["a share among shares", `[r.v / sum [q.v | q <- t] | r <- ${rows}]`, "/0", undefined],
    [
      "a number in a sentence",
      `LinkedText ["It is ", ${k} * (head t).v]`,
      "/args/0/1",
      "/args/0/1",
    ],
    [
      "a layer behind which another appears",
      "(if on then [Rules { y: 0 }] else []) ++ [Bars { data: [{ x: r.name, y: r.v } | r <- t] }]",
      "/0/data/1",
      "/1/data/1",
    ],
    [
      "a row of a long list",
      "Lines { data: [{ x: i, y: i } | i <- [if on then 5 else 0 .. 2000]] }",
      "/data/1500",
      "/data/1495",
    ],
  ])("%s", async (_, expression, from, to) => {
    const session = await sessionOf(`control on = Toggle { value: False }; ${expression}`);
    const before = unpack(session.result);
    const outputs = idsAt(before, from);
    const cells = await session.query("demands", outputs);
    const after = unpack(await session.set({ on: true }));
    const found = await followPins(before, after, { outputs, cells, staysPut: false }, session);
    expect(outputs.length).toBeGreaterThan(0);
    expect(pathsOf(after, found)).toEqual(to ? pathsOf(after, idsAt(after, to)) : []);
  });
});

describe("in a link", () => {
  const read = (value, pins) =>
    pins.flatMap((pin) => readMark(value, pin)).map(({ id }) => locate(value, id).path);

  test("the format's parts keep their meaning", () => {
    expect(writePlaces([0, 3, 4, 5, 7, 8])).toBe("0,3-5,7-8");
    expect(readPlaces("0,3-5,7-8", 9)).toEqual([0, 3, 4, 5, 7, 8]);
    for (const bad of ["", "9", "3,2", "1-", "-1", "0-9"]) expect(readPlaces(bad, 9)).toEqual([]);
    // The 32-bit FNV-1a of "foobar\n".
    expect(fingerprint(["foobar"])).toBe((0x61c9546).toString(36));
  });

  test("many pins share a path, and odd keys survive", async () => {
    const value = await resultOf('{ "0-4/~": [{ x: i, y: i } | i <- [1 .. 30]] }');
    const rows = [2, 3, 4, 5, 6, 7, 8, 9, 20].map((row) => `/0-4~1~0/${row}`);
    const pins = writeMarks(value, idsAt(value, ...rows));
    expect(pins).toEqual([expect.stringMatching(/^\/0-4~1~0\/2-9,20~\w+$/)]);
    expect(read(value, pins)).toEqual(rows.map((row) => `${row}/x`));
  });

  test.each([
    ["a row that has moved is found", "[{ n: r.name, v: r.w } | r <- ROWS]", "/0/v", ["/2/v"]],
    ["a bare number is not sought elsewhere", "[r.v | r <- ROWS]", "/0", []],
    [
      "an equal point of another series is not taken for it",
      "[{ name: r.name, points: [{ x: 1, y: 1 }] } | r <- ROWS]",
      "/0/points/0",
      [],
    ],
  ])("%s", async (_, source, path, expected) => {
    const before = await resultOf(source.replace("ROWS", "t"));
    const after = await resultOf(source.replace("ROWS", "reverse t"));
    expect(read(after, writeMarks(before, idsAt(before, path)))).toEqual(expected);
  });

  test.each([[[]], [[3, 5]], [Array.from({ length: 19 }, (_, i) => i + 2)]])(
    "a choice of %j comes back",
    async (value) => {
      const session = await sessionOf(
        "control c = Choice { options: [1 .. 20], multiple: True }; c",
      );
      await session.set({ c: value });
      const settings = writeSettings(session.controls);
      expect([...settings.values()].flat().length).toBeLessThan(3);
      await session.set({ c: [7] });
      const controls = { shown: session.controls, set: (values) => session.set(values) };
      expect(await restoreSettings(controls, settings)).toEqual([]);
      expect(session.controls[0].value).toEqual(value);
    },
  );
});
