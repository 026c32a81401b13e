/** Programs that make far more than they keep, and a host that refuses memory. */
import { readFileSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { evaluate } from "../../dist/index.js";
import { createLocalEngine } from "../../web/engine/local.js";

const valueAt = (i) => (i % 97 === 5 ? null : 1 + ((i * 37) % 101));
const table = (size) => Array.from({ length: size }, (_, i) => ({ g: i % 7, v: valueAt(i) }));
const total = (rows) => rows.reduce((sum, { v }) => sum + v, 0);

/** Keeping everything, each of these would need several times the limit. */
async function within16Mb(source, rows, use) {
  const figure = await evaluate(source, { data: { t: rows }, limits: { memoryMb: 16 } });
  try {
    await use(await figure.value(), figure);
  } finally {
    await figure.dispose();
  }
}

describe("overlapping windows share their joins", () => {
  const rows = table(10_000);
  const window = rows.slice(7001, 7501);
  const present = window.filter(({ v }) => v !== null);
  const cells = window.flatMap(({ v }, i) => (v === null ? [] : [`/t/${7001 + i}/v`]));

  test.each([
    ["rolling 500 mean [r.v | r <- t]", total(window) / present.length],
    ["rolling 500 (fun w -> sum [r.v | r <- w]) t", total(window)],
    ["rolling 500 sum (zipWith (fun r s -> r.v + s.v) t t)", 2 * total(window)],
    ["repeat 499 0 ++ map count (windows 500 (map (fun r -> r.v) t))", present.length],
  ])("%s", (source, expected) =>
    within16Mb(source, rows, async (value, figure) => {
      expect(value[7500]).toBeCloseTo(expected, 9);
      expect(await figure.demands(["/7500"])).toEqual(cells);
      expect(await figure.demandedBy(["/t/7001/v"])).toHaveLength(500);
    }),
  );
});

describe("a total that a loop does not vary is made once", () => {
  const rows = table(5000);
  const sum = "foldl (fun a q -> a + ifMissing 0 q.v) 0";

  test.each([
    `[r.v / ${sum} t | r <- t]`,
    `[r.v / ${sum} t | r <- t, r.g < 9]`,
    `map (fun r -> r.v / ${sum} t) t`,
    `let total rows = ${sum} rows; share rows r = r.v / total rows in map (share t) t`,
  ])("%s", (source) =>
    within16Mb(source, rows, async (value, figure) => {
      expect(value[4000]).toBe(rows[4000].v / total(rows));
      expect(await figure.influencedBy(["/t/9/v"])).toHaveLength(rows.length);
    }),
  );
});

test.each([
  ["pairs", "let f n a = if n == 0 then a else f (n - 1) (a + fst (1, n)) in f 2000000 0", 2e6],
  ["lists", "length (foldl (fun a r -> a ++ [r]) [] t)", 4000],
  ["texts", 'strLength (foldl (fun a r -> a ++ "0123456789") "" t)', 40_000],
  ["closures and records", "sum [sum [(const { i, r } 0).i | r <- t] | i <- [1 .. 300]]", 1.806e8],
])("short-lived %s are reclaimed", (_, source, expected) =>
  within16Mb(source, table(4000), (value) => expect(value).toBe(expected)),
);

describe("when the host refuses memory", () => {
  afterEach(() => vi.restoreAllMocks());

  test.each([
    ["small values", "let f xs = f ((1, 2) : xs) in f []"],
    ["a deep recursion", "let f n = 1 + f (n + 1) in f 0"],
    ["one large list", "length [1 .. 50000000]"],
    ["the result", "let row = [1 .. 3000] in [row | _ <- row]"],
  ])("for %s, it is an error, and other figures go on", async (_, source) => {
    const wasm = readFileSync(new URL("../../dist/limpid.wasm", import.meta.url));
    const engine = await createLocalEngine(wasm);
    const other = await engine.open({ source: "[r.v | r <- t]", data: { t: table(3) } });
    vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementation(() => {
      throw new RangeError("Out of memory");
    });
    await expect(engine.open({ source })).rejects.toMatchObject({
      name: "LimpidError",
      message: expect.stringMatching(/not enough memory: the browser or the system refused/),
    });
    expect([...(await other.query("demands", Uint32Array.of(1)))]).toEqual([3]);
    await expect(engine.open({ source: "6 * 7" })).resolves.toBeDefined();
  });
});
