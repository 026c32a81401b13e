import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { abseilSource } from "./abseil.mjs";
import { root, run, toStderr } from "./shell.mjs";
import { debianCodename, ensureTools } from "./tools.mjs";

/** The native builds run the tests, so they keep assertions and compile quickly. */
const forTests = ["-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_CXX_FLAGS_DEBUG=-g1"];

export const flavours = {
  wasm: ["-DCMAKE_BUILD_TYPE=Release"],
  native: forTests,
  sanitize: [...forTests, "-DLIMPID_SANITIZE=ON"],
};

/** @typedef {keyof typeof flavours} Flavour */

/** @returns {import("node:child_process").SpawnSyncOptions} */
function options() {
  // Debian's Emscripten keeps its own npm packages here, and cannot link without them.
  const NODE_PATH = [process.env.NODE_PATH, "/usr/share/nodejs"]
    .filter(Boolean)
    .join(path.delimiter);
  // It is written for the system's Python, which a version manager may have put another before.
  const python = debianCodename() ? { EMSDK_PYTHON: "/usr/bin/python3" } : {};
  return { env: { ...python, ...process.env, NODE_PATH }, ...toStderr };
}

/**
 * Makes build/FLAVOUR unless it is there.
 * @param {Flavour} flavour
 */
export function configure(flavour) {
  ensureTools(flavour === "wasm" ? "wasm" : "native");
  const folder = path.join(root, "build", flavour);
  if (existsSync(path.join(folder, "build.ninja"))) return;
  const args = ["-S", root, "-B", folder, "-G", "Ninja", "--log-level=WARNING", "-Wno-dev"];
  args.push(...flavours[flavour]);
  const abseil = abseilSource();
  if (abseil) args.push(`-DFETCHCONTENT_SOURCE_DIR_ABSEIL=${abseil}`);
  if (flavour === "wasm") run("emcmake", ["cmake", ...args], options());
  else run("cmake", args, options());
}

/**
 * @param {Flavour} flavour
 * @param {string[]} [targets] Everything by default.
 */
export function buildCxx(flavour, targets = []) {
  configure(flavour);
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());
  const chosen = targets.flatMap((target) => ["--target", target]);
  run("cmake", ["--build", path.join("build", flavour), "--parallel", jobs, ...chosen], options());
}
