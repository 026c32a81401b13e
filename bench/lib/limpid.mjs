/** The built package, and the same WebAssembly without the public API around it. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { bundle, writeAtomically } from "../../scripts/lib/bundle.mjs";
import { root } from "../../scripts/lib/shell.mjs";
import { scratch } from "./peers.mjs";

/** @typedef {import("../../web/engine/types.js").Request} Request */

const engineFile = path.join(scratch, "engine.mjs");

export const limits = { seconds: 600, memoryMb: 4000 };

export async function bundleEngine() {
  writeAtomically(engineFile, await bundle("web/engine/local.ts", { platform: "node" }));
}

/** @returns {Promise<typeof import("../../web/engine/node.js")>} */
export function importPackage() {
  return import(pathToFileURL(path.join(root, "dist/index.js")).href);
}

/**
 * A fresh engine, which takes integer ids as the views do.
 * @returns {Promise<import("../../web/engine/local.js").LocalEngine>}
 */
export async function createEngine() {
  const { createLocalEngine } = await import(pathToFileURL(engineFile).href);
  return createLocalEngine(readFileSync(path.join(root, "dist/limpid.wasm")));
}

/**
 * From source and data to the value and the answer to one query, through the public API.
 * @param {Request} request
 * @param {string} [output] The path whose cells are asked for.
 */
export async function prepareRun(request, output) {
  const { evaluate } = await importPackage();
  return async () => {
    const figure = await evaluate(request.source, { limits, ...request });
    const value = await figure.value();
    if (output !== undefined) await figure.demands([output]);
    await figure.dispose();
    return /** @type {any} */ (value);
  };
}

/**
 * The path of each scalar in a value's JSON form, in document order.
 * @param {unknown} value
 * @returns {[path: string, scalar: unknown][]}
 */
export function scalarsOf(value, at = "") {
  if (value === null || typeof value !== "object") return [[at, value]];
  const fields = Object.entries(value).filter(([key]) => key !== "$");
  if (fields.length === 0 && "$" in value) return [[at, value]];
  return fields.flatMap(([key, inner]) => scalarsOf(inner, `${at}/${key}`));
}
