import { buildCxx } from "./cmake.mjs";
import { run, runPackage, step, toStderr } from "./shell.mjs";
import { ensurePackages } from "./tools.mjs";

/** Installs what is missing, then builds the package into dist/ and the gallery into site/. */
export async function buildProduct() {
  await step("npm packages", ensurePackages);
  await step("WebAssembly", () => buildCxx("wasm"));
  // In processes of their own, because they import packages that may have only just arrived.
  await step("JavaScript", () => void run(process.execPath, ["scripts/build-web.mjs"], toStderr));
  await step("Types", () => runPackage("tsc", ["-p", "scripts/tsconfig.types.json"], toStderr));
  await step("Gallery", () => void run(process.execPath, ["scripts/site.mjs"], toStderr));
}
