import { describe, expect, onTestFinished, test } from "vitest";
import { nodeEngine } from "../../web/engine/disk.js";
import { evaluate } from "../../web/engine/node.js";
import { toJson } from "../../web/engine/packed.js";

const engine = await nodeEngine();
const t = {
  file: "t.csv",
  content: `land,town,day,v
north,Leeds,2024-01-01,1
north,"York, Old",2024-01-02,2
south,Bath,2024-01-02,4
north,Leeds,2024-01-03,8
south,,2024-01-03,16
`,
};

async function open(source, options) {
  const figure = await evaluate(source, { data: { t }, ...options });
  onTestFinished(() => figure.dispose());
  return figure;
}

async function session(request) {
  const opened = await engine.open({ data: { t }, ...request });
  onTestFinished(() => opened.dispose());
  return opened;
}

const town = 'control town = Choice { label: "Town", options: [r.town | r <- t] };';
const rate = 'control rate = Slider { label: "Rate", min: 1, max: 5, step: 1, value: 2 };';
const scaled = `${town} ${rate} [r.v * rate | r <- t, r.town == town]`;
const valuesOf = ({ controls }) => controls.map(({ value }) => value);

test("a control binds the author's value, then the reader's, and null takes that back", async () => {
  const figure = await open(scaled);
  expect(await figure.value()).toEqual([2, 16]);
  expect(figure.controls).toEqual([
    {
      ...{ name: "town", label: "Town", kind: "choice", value: "Leeds" },
      ...{ multiple: false, buttons: false },
      options: ["Leeds", "York, Old", "Bath"].map((value) => ({ value, label: value })),
    },
    { name: "rate", label: "Rate", kind: "slider", value: 2, min: 1, max: 5, step: 1 },
  ]);
  await figure.set({ town: "Bath" });
  await figure.set({ rate: 3 });
  expect([await figure.value(), valuesOf(figure)]).toEqual([[12], ["Bath", 3]]);
  await figure.set({ rate: null });
  expect(await figure.value()).toEqual([8]);
  expect(await (await open(scaled, { controls: { rate: 5 } })).value()).toEqual([5, 40]);
});

test.each([
  ["Slider { min: 0, max: 1, step: 0.1 }", "0.30", 0.3],
  ["Slider { min: 0, max: 9.5, step: 2 }", 9.5, 9.5],
  ["Toggle {}", "true", true],
  ["Toggle { value: True }", false, false],
  ["Choice { options: [1, 2.5] }", "2.50", 2.5],
  ['Choice { options: ["1", "2"] }', 2, "2"],
  ["Choice { options: [r.day | r <- t] }", "2 January 2024", "2024-01-02"],
  ["Choice { options: [r.day | r <- t] }", new Date("2024-01-03"), "2024-01-03"],
  ['Choice { options: [1, { value: 7, label: "A week" }] }', "A week", 7],
  ['Choice { options: [1, { value: Missing, label: "All" }] }', "", null],
  ["Choice { options: [1, 2, 3], multiple: True }", [3, 1, 3], [1, 3]],
  ["Choice { options: [1, 2, 3], multiple: True, value: [2] }", [], []],
  [
    "Choice { options: [r.town | r <- t], multiple: True }",
    "Bath, York, Old",
    ["York, Old", "Bath"],
  ],
])("%s takes %j", async (control, c, value) => {
  expect(await (await open(`control c = ${control}; c`, { controls: { c } })).value()).toEqual(
    value,
  );
});

test.each([
  [{ rate: 9 }, "the control `rate` cannot be 9: it takes a number from 1 to 5 in steps of 1"],
  [{ rate: 2.5 }, "`rate` cannot be 2.5"],
  [{ rate: "many" }, "`rate` cannot be many"],
  [{ rate: NaN }, "`rate` cannot be NaN"],
  [{ rate: [1] }, "`rate` cannot be a list"],
  [{ rate: {} }, "`rate` cannot take this value"],
  [{ town: "Leds" }, /`town` cannot be `Leds`[^]*Did you mean `Leeds`/],
  [{ rate: 1, twon: "Bath" }, /no control named `twon`\nDid you mean `town`/],
])("%j is refused, and changes nothing", async (controls, message) => {
  await expect(evaluate(scaled, { data: { t }, controls })).rejects.toThrow(message);
  const figure = await open(scaled, { controls: { rate: 3 } });
  await expect(figure.set(controls)).rejects.toThrow(message);
  await figure.set({});
  expect([await figure.value(), valuesOf(figure)]).toEqual([
    [3, 24],
    ["Leeds", 3],
  ]);
});

test.each([
  ["control c = 3; c", "for the control `c`, but found the number 3"],
  ["control c = Slider { min: 1, max: 2, value: 3 }; c", "`c` cannot be 3"],
  ["control c = Slider { min: 1 }; c", "a number as `max` of the control `c`"],
  ["control c = Slider { min: 1, max: 2, setp: 1 }; c", "Did you mean `step`"],
  ["control c = Choice { options: [1], value: 2 }; c", "Its options are `1`."],
  ["control c = Choice { options: t }; c", "`{ value, label }` records as `options`"],
  ["control c = Toggle {}; control c = Toggle {}; c", "a control named `c` already"],
  ["let a = Toggle {}; control c = a; c", "must start with `Choice`, `Slider` or `Toggle`"],
])("the author is told what is wrong with %s", async (source, message) => {
  await expect(evaluate(source, { data: { t } })).rejects.toThrow(message);
});

test.each([
  ["let control = 3; control", 3],
  ["let control x = x + 1; control 2", 3],
  ["let a = 1; control x = x + a; control 2", 3],
  ["datatype T = Toggle a; let a = 1; control x = Toggle x; match control 3 as Toggle y -> y", 3],
  ["{ control: 3 }.control", 3],
  ["let f x = x; control c = Slider { min: 3, max: 4 }; let g x = f c in g 0", 3],
])("the word is not reserved: %s", async (source, value) => {
  expect(await (await open(source)).value()).toBe(value);
});

test("options follow an earlier control, and a choice that is gone falls back", async () => {
  const figure = await open(`control land = Choice { options: [r.land | r <- t] };
    let here = [r | r <- t, r.land == land];
    control town = Choice { options: [r.town | r <- here], value: "Leeds" };
    control least = Slider { min: 0, max: length here, value: 3 };
    town`);
  await figure.set({ town: "York, Old" });
  await figure.set({ land: "south" });
  expect(valuesOf(figure)).toEqual(["south", "Bath", 2]);
  await expect(figure.set({ town: "Leeds" })).rejects.toThrow("`town` cannot be `Leeds`");
  await figure.set({ land: "north" });
  expect(valuesOf(figure)).toEqual(["north", "York, Old", 3]);
});

test("a control links nothing, though its options could change the result", async () => {
  const figure = await open(`control k = Choice { options: [r.v | r <- t] };
    control most = Slider { min: 0, max: maximum [r.v | r <- t], value: 16 };
    [r.v * k / most | r <- drop 1 t]`);
  expect(await figure.demands(["/0"])).toEqual(["/t/1/v"]);
  expect(await figure.linkedOutputs(["/0"])).toEqual(["/0"]);
  expect(await figure.influences(["/0"])).toContain("/t/0/v");
});

test("the inputs that are needed include those of unused controls and of empty lists", async () => {
  const column = (index) => [0, 1, 2, 3, 4].map((row) => row * 4 + index);
  const needed = async (source) => [...(await (await session({ source })).neededInputs())];
  expect(await needed(`${town} 1`)).toEqual(column(1));
  expect(await needed("[r.land | r <- t, r.v > 99]")).toEqual(column(3));
  expect(await needed("(nth 1 t).v")).toEqual([7]);
});

test("an article's controls know their sections", async () => {
  const source = `${rate}#rate#${town} town`;
  const sections = [...source.matchAll(/[^#]+/g)].map(({ index, 0: code }) => ({
    start: index,
    end: index + code.length,
  }));
  const { controls, result } = await session({ source, sections, controls: { rate: "4" } });
  expect(controls.map(({ section }) => section)).toEqual([0, 2]);
  expect(toJson(result)).toEqual({ 1: 4, 2: "Leeds" });
});

test("edits and controls compose, and an edit may take a choice away", async () => {
  const opened = await session({ source: scaled });
  await opened.set({ town: "Bath" });
  expect(toJson(await opened.edit([{ input: 11, text: "5" }]))).toEqual([10]);
  expect(toJson(await opened.set({ rate: 3 }))).toEqual([15]);
  expect(toJson(await opened.edit([{ input: 9, text: "Hull" }]))).toEqual([3, 24]);
  expect(toJson(await opened.edit([]))).toEqual([12]);
});

describe("cancelling", () => {
  const source = `control n = Slider { min: 0, max: 1e12 }; ${rate}
    let spin i = if i >= n * (head t).v then i else spin (i + 1); [spin 0, rate]`;
  const soon = () => AbortSignal.timeout(30);

  test("the latest value wins, and a stale run stops", async () => {
    const figure = await open(source);
    const stale = figure.set({ n: 1e12 });
    await new Promise((resolve) => setTimeout(resolve, 30));
    await Promise.all([stale, figure.set({ rate: 5 }), figure.set({ n: 7 })]);
    expect(await figure.value()).toEqual([7, 5]);
  });

  test("a setting or an edit that is cancelled changes nothing", async () => {
    const opened = await session({ source, controls: { n: 2 } });
    await expect(opened.set({ n: 1e12 }, { signal: soon() })).rejects.toThrow("timeout");
    const edits = [{ input: 3, text: "1e12" }];
    await expect(opened.edit(edits, { signal: soon() })).rejects.toThrow("timeout");
    expect((await opened.rows(0, Uint32Array.of(0))).cells[0][3]).toBe("1");
    expect(toJson(await opened.set({ rate: 1 }))).toEqual([2, 1]);
  });

  test("an explanation that is cancelled can be asked for again", async () => {
    const figure = await open(source, { controls: { n: 200_000 } });
    const controller = new AbortController();
    const asked = figure.explain("/1", { signal: controller.signal });
    setImmediate(() => controller.abort());
    await expect(asked).rejects.toThrow("aborted");
    expect(await figure.explain("/1")).toMatchObject({ value: 2 });
  });
});
