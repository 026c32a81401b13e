/**
 * Runs a property over generated programs. LIMPID_SEEDS sets how many, and LIMPID_FIRST_SEED where
 * to start: `LIMPID_SEEDS=50000 npx vitest run tests/reference`.
 */
import { engine, evaluate } from "./engine.js";
import { forEngine } from "./generate/data.js";
import { generate } from "./generate/program.js";

const first = Number(process.env.LIMPID_FIRST_SEED ?? 1);

/** A long run by hand may take as long as it needs. */
export const patience = process.env.LIMPID_SEEDS ? { timeout: 0 } : {};

/** Calls `use` with the figure, or with nothing and the error if the program fails. */
export async function withFigure(source, data, use) {
  const outcome = await evaluate(source, { data: forEngine(data) }).catch((error) => error);
  if (outcome.name === "LimpidError") return use(undefined, outcome);
  if (outcome instanceof Error) throw outcome;
  try {
    return await use(outcome);
  } finally {
    await outcome.dispose();
  }
}

/**
 * `property(program, count)` throws if it does not hold, and calls `count(name)` to tally what it
 * met. Gives the shortest failures, which are the easiest to read, and each tally per program.
 *
 * These programs are too small for most of the engine's shortcuts, so two in three run under a
 * tuning that takes them all the same.
 */
export async function trials(usualSeeds, property, write = generate) {
  const seeds = Number(process.env.LIMPID_SEEDS ?? usualSeeds);
  const failures = [];
  const rates = {};
  const count = (name, times = 1) => (rates[name] = (rates[name] ?? 0) + times / seeds);
  for (let seed = first; seed < first + seeds; seed++) {
    const program = write(seed);
    engine.tune(seed % 3 === 0 ? "usual" : "eager");
    try {
      await property(program, count);
    } catch (error) {
      failures.push({ seed, ...program, error });
    }
  }
  const describe = ({ seed, source, data, error }) =>
    `seed ${seed}, one of ${failures.length}\n${source}\n${JSON.stringify(data)}\n${error.message}`;
  const shortest = failures.sort((a, b) => a.source.length - b.source.length).slice(0, 10);
  return { failures: shortest.map(describe), rates };
}

/** Numbers are equal if JavaScript prints them alike, so that NaN is itself and -0 is 0. */
export function spelled(value) {
  return JSON.stringify(value, (_, x) => (typeof x === "number" && !isFinite(x) ? `${x}` : x));
}

export function requireSame(what, found, expected) {
  if (spelled(found) === spelled(expected)) return;
  throw new Error(`${what}: found ${spelled(found)}, expected ${spelled(expected)}`);
}

/** The scalars of a value in its JSON form, by path. */
export function scalarsOf(value, path = "", found = new Map()) {
  const parts = Object.entries(typeof value === "object" ? (value ?? {}) : {});
  const atom = value?.$ && parts.length === 1;
  if (atom || value === null || typeof value !== "object") return found.set(path, value);
  for (const [step, part] of parts) if (step !== "$") scalarsOf(part, `${path}/${step}`, found);
  return found;
}
