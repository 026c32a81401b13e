import { describe, expect, test } from "vitest";
import { libraryNames } from "../../scripts/lib/library-names.mjs";
import { agreement } from "./agreement.js";
import { generate } from "./generate/program.js";
import { librarySource, loadLibrary, runReference } from "./reference.js";
import { patience, trials } from "./trials.js";

test("the engine gives the reference's value and relation", patience, async () => {
  const { failures, rates } = await trials(1500, agreement);
  expect(failures).toEqual([]);
  // Agreement would mean little if the programs failed, or ignored their data.
  expect((rates.faulty ?? 0) + (rates.tooLarge ?? 0)).toBeLessThan(0.02);
  expect(rates.live).toBeGreaterThan(0.55);
  expect(rates.joined).toBeGreaterThan(0.1);
});

test("the programs use every name in the standard library", async () => {
  const programs = Array.from({ length: 1500 }, (_, i) => generate(i + 1));
  const words = new Set(programs.flatMap((program) => program.source.match(/\w+/g) ?? []));
  // The other modules are written in terms of these, and tests/library checks them.
  const textbook = ["base", "lists", "records", "tables", "text"];
  const standard = libraryNames().filter(
    ({ file, name }) => textbook.includes(file) && name !== "localFormat",
  );
  expect(standard.map((entry) => entry.name).filter((name) => !words.has(name))).toEqual([]);
});

describe("a definition with the right value and the wrong dependence is caught", () => {
  test.each([
    [
      "sum",
      "depending on its cells",
      "let sum = foldr",
      "let sum [] = 0; sum (a : r) = ifMissing 0 a + sum r; let unused = foldr",
    ],
    [
      "length",
      "ignoring its cells",
      "let length [] = 0; length (_ : more) = 1 + length more;",
      "let inc n = n + 1; let length [] = 0; length (_ : more) = inc (length more);",
    ],
    [
      "reverse",
      "with an accumulator",
      "let reverse [] = []; reverse (a : more) = concat2 (reverse more) [a];",
      "let reverse = foldl (flip (:)) [];",
    ],
    ["sortBy", "forgetting the keys", "_read k", "_read 0"],
  ])("%s %s", async (name, _, right, wrong) => {
    expect(librarySource).toContain(right);
    const library = loadLibrary(librarySource.replace(right, wrong));
    const { failures } = await trials(400, (program, count) =>
      program.source.includes(name) ? agreement(program, count, library) : undefined,
    );
    expect(failures.join("\n")).toMatch(/^demand/m);
  });
});

describe("the reference itself follows the paper", () => {
  const demands = (source) => runReference(source, { x: 5, y: 0 }).relation(false).demands;

  test.each([
    ["a variable hands on its value", "if x > 1 then y else 2", ["/y"]],
    ["a literal depends on V", "if x > 1 then 1 else y", ["/x"]],
    ["let keeps V", "if x > 1 then let z = y in 1 else 0", ["/x"]],
    ["an application discards V", "let f z = 1 in if x > 1 then f y else 0", []],
    ["a closure carries the V it was built under", "(if x > 1 then fun z -> 1 else id) y", ["/x"]],
    ["a primitive ignores V", "if x > 1 then y + y else 0", ["/y"]],
    ["a projection drops the record's address", "(if x > 1 then { a: y } else {}).a", ["/y"]],
    ["a pattern adds what it matched", "match (if x > 1 then [y] else []) as [z] -> 1", ["/x"]],
  ])("%s", (_, source, inputs) => expect(demands(source)).toEqual([["", inputs]]));
});
