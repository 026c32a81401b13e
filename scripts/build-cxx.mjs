/** node scripts/build-cxx.mjs wasm|native|sanitize [TARGET...] */
import { buildCxx, flavours } from "./lib/cmake.mjs";
import { main, ScriptError } from "./lib/shell.mjs";

await main(() => {
  const [flavour = "", ...targets] = process.argv.slice(2);
  if (!Object.hasOwn(flavours, flavour)) {
    throw new ScriptError(`Name a build: ${Object.keys(flavours).join(", ")}.`);
  }
  buildCxx(/** @type {keyof typeof flavours} */ (flavour), targets);
});
