/** An engine of the tests' own, so that they can tune it and count the shortcuts that it takes. */
import { readFileSync } from "node:fs";
import { createApi } from "../../web/engine/figure.js";
import { createLocalEngine } from "../../web/engine/local.js";

export const engine = await createLocalEngine(
  readFileSync(new URL("../../dist/limpid.wasm", import.meta.url)),
);

export const { evaluate } = createApi(() => Promise.resolve(engine));

/** Gives what `work` gives, and calls `count` with the name of each shortcut that it took. */
export async function counting(count, work) {
  const before = engine.shortcutsTaken();
  const result = await work();
  for (const [name, times] of Object.entries(engine.shortcutsTaken())) {
    if (times > before[name]) count(name);
  }
  return result;
}
