/** Finds what each job needs, installs it on Debian, and elsewhere says how to. */
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { findChromium, findFirefox } from "./browsers.mjs";
import { root, run, ScriptError, toStderr, which } from "./shell.mjs";

/** @typedef {"wasm" | "native" | "browsers" | "lint"} Job */
/** @typedef {{ apt: string, found: () => unknown, elsewhere?: string }} Tool */

/** @type {(name: string, apt: string, elsewhere?: string) => Tool} */
const command = (name, apt, elsewhere) => ({ apt, found: () => which(name), elsewhere });

/**
 * A tool without `elsewhere` matters only on Debian: on other systems CMake fetches the library.
 * @type {(file: string, apt: string) => Tool}
 */
const header = (file, apt) => ({ apt, found: () => existsSync(`/usr/include/${file}`) });

const cxx = [
  command("cmake", "cmake", "CMake 3.25 or later: `brew install cmake`, or https://cmake.org"),
  command("ninja", "ninja-build", "Ninja: `brew install ninja`, or https://ninja-build.org"),
  header("nlohmann/json.hpp", "nlohmann-json3-dev"),
  command("patch", "patch"),
  command("xz", "xz-utils", "xz: `brew install xz`, or your system's xz package"),
];

/** @type {Record<Job, Tool[]>} */
const needs = {
  wasm: [
    ...cxx,
    command("emcmake", "emscripten", "Emscripten: `brew install emscripten`, or its emsdk"),
  ],
  native: [
    ...cxx,
    command("c++", "g++", "a C++20 compiler: GCC 12, Clang 14 or later"),
    header("gmock/gmock.h", "libgmock-dev"),
  ],
  browsers: [
    {
      apt: "chromium",
      found: findChromium,
      elsewhere: "Chromium or Chrome: on PATH, or named in LIMPID_CHROMIUM",
    },
    {
      apt: "firefox-esr",
      found: findFirefox,
      elsewhere: "Firefox: on PATH, or named in LIMPID_FIREFOX",
    },
    command("rsvg-convert", "librsvg2-bin", "rsvg-convert: `brew install librsvg`"),
    // The browsers only recommend it, and without it pages are laid out in a far wider font.
    { apt: "fonts-liberation", found: () => existsSync("/usr/share/fonts/truetype/liberation") },
  ],
  lint: [
    command("clang-format", "clang-format", "clang-format: `brew install clang-format`"),
    command("clang-tidy", "clang-tidy", "clang-tidy: `brew install llvm`"),
  ],
};

/** @returns {string | undefined} Such as "bookworm". */
export function debianCodename() {
  if (!existsSync("/etc/os-release") || !which("apt-get")) return undefined;
  const release = readFileSync("/etc/os-release", "utf8");
  return /^ID=debian$/m.test(release) ? /^VERSION_CODENAME=(\w+)$/m.exec(release)?.[1] : undefined;
}

/** @param {string[]} args */
export function aptGet(...args) {
  const line = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args];
  if (process.getuid?.() === 0) run("env", line.slice(1), toStderr);
  else if (which("sudo")) run("sudo", line, toStderr);
  else throw new ScriptError(`Run this as root, then try again:\n  apt-get ${args.join(" ")}`);
}

/** @param {Job[]} jobs */
export function ensureTools(...jobs) {
  const missing = [...new Set(jobs.flatMap((job) => needs[job]))].filter((tool) => !tool.found());
  if (missing.length === 0) return;
  if (debianCodename()) {
    const packages = missing.map((tool) => tool.apt);
    console.error(`Installing ${packages.join(", ")}`);
    aptGet("update");
    aptGet("install", "--yes", "--no-install-recommends", ...packages);
    return;
  }
  const advice = missing.flatMap((tool) => (tool.elsewhere ? [`  ${tool.elsewhere}`] : []));
  if (advice.length > 0) {
    throw new ScriptError(`Install these, then try again:\n${advice.join("\n")}`);
  }
}

/** @typedef {{ version?: string, devDependencies?: Record<string, string> }} Manifest */

/** @type {<T>(file: string) => T | undefined} */
function readJson(file) {
  const full = path.join(root, file);
  return existsSync(full) ? JSON.parse(readFileSync(full, "utf8")) : undefined;
}

/** Installs the npm packages, unless each is already there at the version in the lockfile. */
export function ensurePackages() {
  /** @type {{ packages: Record<string, Manifest> } | undefined} */
  const lock = readJson("package-lock.json");
  const current = Object.keys(lock?.packages[""]?.devDependencies ?? {}).every((name) => {
    /** @type {Manifest | undefined} */
    const installed = readJson(`node_modules/${name}/package.json`);
    return installed?.version === lock?.packages[`node_modules/${name}`]?.version;
  });
  if (lock && current) return;
  // This project's own `prepare` would build everything. The rest undo what an npm that is
  // running this script may have passed down.
  const flags = ["--ignore-scripts", "--include=dev", "--global=false", "--dry-run=false"];
  run("npm", ["install", ...flags, "--prefix", root, "--no-audit", "--no-fund"], toStderr);
}
