/** The add-ons of web/addons/sources.ts, as the scripts that browsers load. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { bundle } from "./bundle.mjs";
import { root } from "./shell.mjs";

/** @returns {{ name: string, entry: string }[]} */
export function addons() {
  const table = readFileSync(path.join(root, "web/addons/sources.ts"), "utf8");
  return [...table.matchAll(/(\w+): \(\) => import\("(.+)\.js"\)/g)].map(([, name = "", file]) => ({
    name,
    entry: path.join("web/addons", `${file}.ts`),
  }));
}

/**
 * In the form that web/addons/in-browser.ts reads.
 * @param {{ name: string, entry: string }} addon
 * @param {import("esbuild").Plugin[]} plugins
 */
export async function addonScript({ name, entry }, plugins) {
  const code = await bundle(entry, { format: "iife", globalName: "addon", minify: true, plugins });
  return `(globalThis.limpidAddons ??= {}).${name} = () => {\n${code}return addon;\n};\n`;
}

/** `limpid-viz/addons`: imports that a user's bundler can see, and so split off until needed. */
export function addonsForBundlers() {
  const entries = addons().map(
    ({ name }) =>
      `table.${name} ??= () => import("./limpid-${name}.js").then(() => table.${name}());\n`,
  );
  return `const table = (globalThis.limpidAddons ??= {});\n${entries.join("")}`;
}
