/** `npm run lint` runs every check and reports all that fail. `npm run format` adds --fix. */
import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { configure } from "./lib/cmake.mjs";
import { capture, main, root, run, runPackage, ScriptError, step } from "./lib/shell.mjs";
import { ensurePackages, ensureTools } from "./lib/tools.mjs";

/** @type {(...patterns: string[]) => string[]} */
function sources(...patterns) {
  const flags = ["-z", "--cached", "--others", "--exclude-standard"];
  const files = capture("git", ["ls-files", ...flags, ...patterns]).split("\0");
  return files.filter((file) => file && existsSync(path.join(root, file)));
}

/**
 * The bindings need Emscripten's headers, so they are checked as WebAssembly. The fuzzers are in
 * a build of their own, which only Clang can make.
 * @type {(file: string) => string[]}
 */
function tidyArguments(file) {
  const isBinding = file.startsWith("wasm-bindings/");
  if (!isBinding && !file.startsWith("tests/fuzz/")) return ["-p", "build/native", file];
  const target = isBinding ? capture("em++", ["--cflags"]).trim().split(/\s+/) : [];
  const includes = ["-I.", "-isystem", "build/native/include", "-isystem", "build/abseil"];
  return [file, "--", "-std=c++20", ...target, "-fexceptions", ...includes];
}

/** The native build's unity files, and then every source that none of them includes. */
function translationUnits() {
  /** @type {{ file: string }[]} */
  const commands = JSON.parse(
    readFileSync(path.join(root, "build/native/compile_commands.json"), "utf8"),
  );
  const units = commands
    .map(({ file }) => file)
    .filter((file) => /\/limpid_\w+\.dir\/Unity\//.test(file));
  const included = units.map((unit) => readFileSync(unit, "utf8")).join();
  return [...units.reverse(), ...sources("*.cc").filter((file) => !included.includes(`/${file}"`))];
}

async function clangTidy() {
  configure("native");
  ensureTools("wasm");
  // This takes in any files that have come or gone since the last build.
  run("ninja", ["-C", "build/native", "--quiet", "build.ninja"]);
  const queue = translationUnits();
  /** @type {string[]} */
  const failed = [];
  const worker = async () => {
    for (let file; (file = queue.shift());) {
      try {
        await promisify(execFile)("clang-tidy", ["--quiet", ...tidyArguments(file)], { cwd: root });
      } catch (error) {
        console.error(/** @type {{ stdout?: string }} */ (error).stdout || error);
        failed.push(file);
      }
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
  if (failed.length > 0) throw new ScriptError(`clang-tidy objects to ${failed.join(", ")}.`);
}

/** @type {Record<string, () => void | Promise<void>>} */
const checks = {
  prettier: () => runPackage("prettier", ["--check", "--log-level=warn", "."]),
  "clang-format": () => void run("clang-format", ["-n", "-Werror", ...sources("*.cc", "*.h")]),
  tsc: () => runPackage("tsc", []),
  eslint: () => runPackage("eslint", ["--max-warnings=0", "."]),
  "clang-tidy": clangTidy,
};

await main(async () => {
  const args = process.argv.slice(2);
  ensurePackages();
  ensureTools("lint");
  if (args.includes("--fix")) {
    runPackage("prettier", ["--write", "--log-level=warn", "."]);
    run("clang-format", ["-i", ...sources("*.cc", "*.h")]);
    return;
  }
  const failed = [];
  for (const name of args.length > 0 ? args : Object.keys(checks)) {
    const check = checks[name];
    if (!check) throw new ScriptError(`The checks are ${Object.keys(checks).join(", ")}.`);
    try {
      await step(name, check);
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      failed.push(name);
    }
  }
  if (failed.length > 0) throw new ScriptError(`Failed: ${failed.join(", ")}.`);
});
