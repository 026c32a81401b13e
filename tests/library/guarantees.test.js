/** The guarantees of influence and explanation hold through the steps, statistics and short forms. */
import { expect, test } from "vitest";
import { evaluate } from "../../dist/index.js";
import { libraryNames } from "../../scripts/lib/library-names.mjs";
import { explanations } from "../reference/explanation.js";
import { randomData } from "../reference/generate/data.js";
import { Random } from "../reference/generate/random.js";
import { coherence, soundness } from "../reference/influence.js";
import { valueOf, warningsOf } from "./support.js";

const programs = [
  `bars t { x: "k", y: sumOf "v", color: "g", sort: "-y", limit: 2 }`,
  `lines t { x: "g", y: along cumulativeSum (maxOf "v"), color: "k" }`,
  `histogram t { x: "v" }`,
  `boxes t { x: "k", y: "v" }`,
  `take 3 (match trend t { x: "g", y: "v" } as Lines mark -> mark.data)`,
  `(loess 0.8 "g" "v" t, density { steps: 2 } xs)`,
  `(rank xs, denseRank xs, shares xs, lag 1 xs, lead 2 xs, fillForward xs)`,
  `(variance xs, mode xs, correlation "g" "v" t, weightedMean "v" "g" t)`,
  `deriveBy "k" { n: countOf, last: lastOf "v", r: along rankDescending "v" } t`,
  `(pivot "g" "k" (meanOf "v") t, top 2 "v" t, distinctBy "g" t)`,
  `leftJoin "g" "g" t u`,
];

test.each(programs)("%s", async (source) => {
  const counts = {};
  const count = (name) => (counts[name] = (counts[name] ?? 0) + 1);
  for (let seed = 1; seed <= 5; seed++) {
    const random = new Random(seed);
    const trial = { source, data: randomData(random, ["t", "u", "xs"]), random };
    for (const property of [soundness, coherence, explanations]) await property(trial, count);
  }
  expect(counts.comparisons).toBeGreaterThan(20);
});

// A definition is compiled only when it is named, so nothing else would find a slip in an unused one.
test("every definition of the library compiles, with every name in it defined", async () => {
  const names = libraryNames().filter(({ module }) => module === "");
  expect(await warningsOf(`length [${names.map(({ name }) => name).join(", ")}]`)).toEqual([]);
});

test("an author's names and constructors win, and the library keeps its own", async () => {
  const source = `datatype T = Bars a b | Aggregate;
    let column = 1; let _getter = 2; let sum _ = 3;
    (Bars column _getter, rank, bars [{ a: 5 }] { y: sumOf "a", names: { y: "" } })`;
  expect(await valueOf(source, { rank: [9] })).toEqual([
    { $: "Bars", args: [1, 2] },
    [9],
    { $: "Bars", data: [{ y: 5 }], names: { y: "" } },
  ]);
  const shapes = await valueOf(`import graphics; dots "red" 2 [Point 0 0]`);
  expect(shapes.$).toBe("Polymarkers");
});

test("deriving nothing keeps the rows", async () => {
  expect(await valueOf("derive {} [{ a: 1 }]")).toEqual([{ a: 1 }]);
});

test("the library's own names are hidden", async () => {
  await expect(evaluate(`(column "a" [], _getter)`)).rejects.toThrow("`_getter` is not defined");
});

test("a warning is placed at the author's call, and given once", async () => {
  const source = `let check x = if x > 1 then warn "too big" x else x;\nmap check [1, 2, 3]`;
  expect(await valueOf(source)).toEqual([1, 2, 3]);
  expect(await warningsOf(source)).toMatchObject([
    { summary: expect.stringMatching(/^too big/), line: 1, column: 29 },
  ]);
});
