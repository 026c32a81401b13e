import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { root } from "./shell.mjs";

/**
 * As docs/publishing.md states them.
 * @type {Record<string, [major: number, minor: number]>}
 */
export const oldestBrowsers = { chrome: [110, 0], firefox: [115, 0], safari: [16, 4] };

/**
 * Replaces a file in one step, so that a server or a test never reads half of it.
 * @param {string} file Relative to the project's root.
 * @param {string | Uint8Array} content
 * @param {number} [mode]
 */
export function writeAtomically(file, content, mode) {
  const target = path.resolve(root, file);
  const draft = `${target}.${String(process.pid)}.tmp`;
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(draft, content, { mode });
  renameSync(draft, target);
}

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<string>} The entry point with all that it imports.
 */
export async function bundle(entry, options) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    target: Object.entries(oldestBrowsers).map(([name, version]) => name + version.join(".")),
    // Its build for Node calls `require`, which a module has not.
    alias: { yaml: "./node_modules/yaml/browser/index.js" },
    logLevel: "warning",
    ...options,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}
