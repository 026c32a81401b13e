import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * For the steps of a build. Standard output is kept for results: `npm pack` prints a name there.
 * @type {import("node:child_process").SpawnSyncOptions}
 */
export const toStderr = { stdio: ["inherit", 2, 2] };

/** A failure that its message explains in full, so that it needs no stack trace. */
export class ScriptError extends Error {}

/**
 * Runs a command to its end, in the project's root unless told otherwise.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {string} What it printed, if `options.stdio` captures that.
 */
export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { cwd: root, stdio: "inherit", ...options });
  if (result.status === 0) return String(result.stdout ?? "");
  const ending = result.error?.message ?? result.signal ?? `status ${String(result.status)}`;
  throw new ScriptError(`\`${[command, ...args].join(" ")}\` failed (${ending}).`);
}

/**
 * @param {string} command
 * @param {string[]} args
 * @returns {string}
 */
export function capture(command, args) {
  return run(command, args, { stdio: ["ignore", "pipe", "inherit"] });
}

/**
 * Runs a command from an npm package, which is on PATH only under `npm run`.
 * @param {string} name
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function runPackage(name, args, options) {
  run(path.join(root, "node_modules/.bin", name), args, options);
}

/**
 * Announces a step, and afterwards how long it took.
 * @param {string} title
 * @param {() => void | Promise<void>} body
 */
export async function step(title, body) {
  console.error(`== ${title}`);
  const start = performance.now();
  await body();
  const seconds = (performance.now() - start) / 1000;
  if (seconds >= 5) console.error(`== ${title}: ${seconds.toFixed(0)} s`);
}

/**
 * @param {string[]} names
 * @returns {string | undefined} The full path of the first of the commands that is on PATH.
 */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

/**
 * Runs a script's body, turning a ScriptError into a message and a failing status.
 * @param {() => void | Promise<void>} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
