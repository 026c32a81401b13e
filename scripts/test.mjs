/** `npm test`: sets up, builds, and runs every test. Arguments choose among the JS tests. */
import { buildCxx } from "./lib/cmake.mjs";
import { buildProduct } from "./lib/product.mjs";
import { main, run, runPackage, step } from "./lib/shell.mjs";
import { ensureTools } from "./lib/tools.mjs";

/** @param {"native" | "sanitize"} flavour */
function testCore(flavour) {
  buildCxx(flavour);
  run(`build/${flavour}/tests/core/limpid_tests`, ["--gtest_brief=1"]);
}

await main(async () => {
  const chosen = process.argv.slice(2);
  await step("Tools", () => ensureTools("wasm", "native", "browsers"));
  await buildProduct();
  if (chosen.length === 0) {
    await step("C++ tests", () => testCore("native"));
    await step("C++ tests under ASan and UBSan", () => testCore("sanitize"));
  }
  await step("JS and browser tests", () => runPackage("vitest", ["run", ...chosen]));
});
