import { describe, expect, onTestFinished, test } from "vitest";
import { nodeEngine } from "../../web/engine/disk.js";
import { toJson } from "../../web/engine/packed.js";

const engine = await nodeEngine();
const t = { file: "t.csv", content: "Title\n\nk;v\nb;1,5\na;\nb;-2,25\n" };
const ids = (...values) => Uint32Array.from(values);

async function open(request) {
  const session = await engine.open(request);
  onTestFinished(() => session.dispose());
  return session;
}

test("an article's sections share definitions, and errors keep the article's places", async () => {
  const source = "é😀 `let a = 2;` then `a * 3`\nand `a + b`";
  const sections = [...source.matchAll(/`(.*?)`/g)].map(({ index, 1: code }) => ({
    start: index + 1,
    end: index + 1 + code.length,
  }));
  expect(toJson((await open({ source, sections: sections.slice(0, 2) })).result)).toEqual({ 1: 6 });
  await expect(engine.open({ source, sections })).rejects.toMatchObject({ line: 2, column: 10 });
});

test("a pick lights the far side, and what is linked through it", async () => {
  const session = await open({
    source: "let [a, b, c] = xs in [a + b, b + c, c]",
    data: { xs: [1, 2, 3] },
  });
  expect(await session.linked({ inputs: ids(), outputs: ids(0) })).toEqual({
    inputs: ids(0, 1),
    outputs: ids(0, 1),
  });
  expect(await session.linked({ inputs: ids(2), outputs: ids() })).toEqual({
    inputs: ids(1, 2),
    outputs: ids(1, 2),
  });
  await expect(session.query("demands", ids(3))).rejects.toThrow("ids must exist");
});

test("rows come as spelled, and sort stably with missing cells last", async () => {
  const session = await open({ source: "t", data: { t } });
  expect(await session.rows(0, ids(2, 0))).toEqual({
    cells: [
      ["b", "-2,25"],
      ["b", "1,5"],
    ],
    lines: [6, 4],
  });
  expect(await session.order(0, 0, false)).toEqual(ids(1, 0, 2));
  expect(await session.order(0, 1, false)).toEqual(ids(2, 0, 1));
  expect(await session.order(0, 1, true)).toEqual(ids(0, 2, 1));
});

describe("edits", () => {
  const source = 'sum [12 `div` ceiling r.v | r <- t, r.k == "b"]';

  test("are read as the column is spelled, change the graph, and can be reset", async () => {
    const session = await open({ source, data: { t } });
    const edits = [
      { input: 2, text: "b" },
      { input: 3, text: "0,5" },
    ];
    expect(toJson(await session.edit(edits))).toBe(12);
    expect(await session.usedInputs()).toContain(3);
    expect((await session.rows(0, ids(1))).cells).toEqual([["b", "0,5"]]);
    expect((await session.explain(0)).args).toHaveLength(3);
    expect(toJson(await session.edit([]))).toBe(0);
    expect((await session.rows(0, ids(1))).cells).toEqual([["a", ""]]);
  });

  test.each([
    ["many", '"many" is not a number'],
    ["0", "cannot divide by zero"],
  ])("leave the session as it was if %s fails", async (text, message) => {
    const session = await open({ source, data: { t } });
    await session.edit([{ input: 1, text: "3" }]);
    const before = await session.explain(0);
    await expect(session.edit([{ input: 1, text }])).rejects.toThrow(message);
    expect(await session.expand(before.ref)).toEqual(before);
    expect((await session.rows(0, ids(0))).cells).toEqual([["b", "3"]]);
  });

  test("reach nested data", async () => {
    const session = await open({ source: "d", data: { d: { n: [1, null], s: "x" } } });
    const edits = ["", "2.5", "y"].map((text, input) => ({ input, text }));
    expect(toJson(await session.edit(edits))).toEqual({ n: [null, 2.5], s: "y" });
  });
});

test("a million terms are explained in a few runs, which open down to the cells", async () => {
  const xs = Array.from({ length: 1e6 }, (_, i) => ({ v: i }));
  const session = await open({ source: "foldl (fun a r -> a + r.v) 0 xs", data: { xs } });
  let node = await session.explain(0);
  expect(node).toMatchObject({ op: "+", terms: 1_000_001 });
  expect(node.args.reduce((total, run) => total + run.value, 0)).toBe(node.value);
  expect(await session.inputsOf(node.args[1].ref)).toHaveLength(node.args[1].folded.terms);
  for (; node.args[1].folded; node = await session.expand(node.args[1].ref)) {
    expect(node.args.length).toBeLessThanOrEqual(50);
  }
  expect(node.args[1].input).toBe(`/xs/${node.args[1].value}/v`);
});

test("memory does not grow over a thousand evaluations, failed ones included", async () => {
  const cycle = async () => {
    const session = await engine.open({
      source: "import graphics; sum [r.v | r <- t]",
      data: { t },
    });
    await session.query("influences", ids(0));
    await session.explain(0);
    await session.dispose();
    for (const source of ["head []", "(1", "[1 .. 1e12]"]) {
      await expect(engine.open({ source, data: { t } })).rejects.toThrow();
    }
  };
  await cycle();
  const before = await engine.memory();
  for (let i = 0; i < 1000; i++) await cycle();
  expect(await engine.memory()).toEqual(before);
});
