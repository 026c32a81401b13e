/** The shortcuts of core/runtime/shortcuts.h change no answer, and the programs here reach them all. */
import { expect, test } from "vitest";
import { agreement } from "./agreement.js";
import { counting, engine } from "./engine.js";
import { explanations } from "./explanation.js";
import { generateLoops } from "./generate/program.js";
import { soundness } from "./influence.js";
import { sameWithShortcuts } from "./shortcuts.js";
import { patience, trials } from "./trials.js";

const all = Object.keys(engine.shortcutsTaken());

/** Columns hold no steps and no tests, and an explanation needs every join and every test. */
const takenUnder = {
  dependence: all,
  influence: ["collection", "recall", "recallUnderTests", "fan", "sharedJoin", "slidingJoin"],
  explanation: ["recall", "sharedJoin", "slidingJoin"],
};

/** Each must be taken by one program in two hundred, at least. */
const seldom = (rates, names) => names.filter((name) => !(rates[name] >= 0.005));

test("with shortcuts, the engine gives the reference's value and relation", patience, async () => {
  const { failures, rates } = await trials(
    300,
    (program, count) => counting(count, () => agreement(program, count)),
    generateLoops,
  );
  expect(failures).toEqual([]);
  expect((rates.faulty ?? 0) + (rates.tooLarge ?? 0)).toBeLessThan(0.1);
  expect(seldom(rates, all)).toEqual([]);
});

test("every policy answers the same with every shortcut as with none", patience, async () => {
  const { failures, rates } = await trials(400, sameWithShortcuts, generateLoops);
  expect(failures).toEqual([]);
  const expected = Object.entries(takenUnder).flatMap(([policy, names]) =>
    names.map((name) => `${policy}: ${name}`),
  );
  expect(seldom(rates, expected)).toEqual([]);
  // So a policy that gains a shortcut must list it above, and "none" means none.
  expect(Object.keys(rates).filter((name) => !expected.includes(name))).toEqual([]);
});

test("influence and explanations keep their guarantees on these programs", patience, async () => {
  for (const property of [soundness, explanations]) {
    expect((await trials(40, property, generateLoops)).failures).toEqual([]);
  }
});
