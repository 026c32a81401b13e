import { expect, test } from "vitest";
import { Checker, explanations } from "./explanation.js";
import { patience, trials } from "./trials.js";

test("evaluating an explanation gives the value", patience, async () => {
  const { failures, rates } = await trials(1500, explanations);
  expect(failures).toEqual([]);
  expect(rates.operations).toBeGreaterThan(2);
  expect(rates.choices).toBeGreaterThan(0.1);
  expect(rates.folds).toBeGreaterThan(0.05);
});

test.each([
  ["a wrong result", { value: 3, op: "-", ref: 0, args: [{ value: 2 }, { value: 5 }] }],
  ["a term left out", { value: 9, op: "+", ref: 0, args: [{ value: 2 }, { value: 5 }] }],
  ["a leaf that is not its cell", { value: 3, input: "/xs/0" }],
])("the check catches %s", async (_, explanation) => {
  const checker = new Checker(undefined, { xs: [4] }, () => {});
  await expect(checker.check(explanation)).rejects.toThrow(/found .*, expected/);
});
