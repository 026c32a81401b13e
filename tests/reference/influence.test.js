import { expect, test } from "vitest";
import { coherence, soundness } from "./influence.js";
import { patience, trials } from "./trials.js";

test(
  "an output keeps its value while only cells outside its influences change",
  patience,
  async () => {
    const { failures, rates } = await trials(800, soundness);
    expect(failures).toEqual([]);
    expect(rates.comparisons).toBeGreaterThan(4);
    // The changes are not idle: many of them alter some other output.
    expect(rates.changedElsewhere).toBeGreaterThan(1);
  },
);

test("demands gives no such guarantee, and the same check shows it", async () => {
  const { failures } = await trials(60, (program, count) => soundness(program, count, "demands"));
  expect(failures).not.toEqual([]);
});

test("influences include demands, and are conjugate to influencedBy", patience, async () => {
  const { failures, rates } = await trials(800, coherence);
  expect(failures).toEqual([]);
  expect(rates.wider).toBeGreaterThan(0.5);
});
