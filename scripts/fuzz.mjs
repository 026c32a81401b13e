/**
 * npm run fuzz -- [NAME...] [--seconds N]
 *
 * Builds each tests/fuzz/NAME_fuzzer.cc with libFuzzer and the sanitizers, and runs it. It starts
 * from tests/fuzz/NAME_seeds and tests/fuzz/NAME.dict where they exist. What it learns, and any
 * input that fails, is kept in build/fuzz.
 */
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { abseilSource } from "./lib/abseil.mjs";
import { main, root, run, ScriptError, step, which } from "./lib/shell.mjs";
import { ensureTools } from "./lib/tools.mjs";

const folder = "build/fuzz";

function configure() {
  ensureTools("native");
  if (existsSync(path.join(root, folder, "build.ninja"))) return;
  const clang = which("clang++", "clang++-14");
  if (!clang) {
    throw new ScriptError("Fuzzing needs Clang. On Debian: apt-get install clang libclang-rt-dev");
  }
  const abseil = abseilSource();
  run("cmake", [
    ...["-S", root, "-B", folder, "-G", "Ninja", "--log-level=WARNING", "-Wno-dev"],
    ...["-DLIMPID_FUZZ=ON", `-DCMAKE_CXX_COMPILER=${clang}`, "-DCMAKE_CXX_FLAGS=-O1 -g1"],
    ...(abseil ? [`-DFETCHCONTENT_SOURCE_DIR_ABSEIL=${abseil}`] : []),
  ]);
}

/** @type {(name: string, seconds: string) => void} */
function fuzz(name, seconds) {
  const corpus = `${folder}/${name}_corpus`;
  const [seeds, words] = [`tests/fuzz/${name}_seeds`, `tests/fuzz/${name}.dict`];
  mkdirSync(path.join(root, corpus), { recursive: true });
  run("cmake", ["--build", folder, "--target", `${name}_fuzzer`]);
  run(path.join(root, folder, `tests/fuzz/${name}_fuzzer`), [
    `-max_total_time=${seconds}`,
    "-timeout=20",
    "-max_len=2048",
    "-print_final_stats=1",
    `-artifact_prefix=${folder}/${name}-`,
    ...(existsSync(path.join(root, words)) ? [`-dict=${words}`] : []),
    corpus,
    ...(existsSync(path.join(root, seeds)) ? [seeds] : []),
  ]);
}

await main(async () => {
  const { values, positionals } = parseArgs({
    options: { seconds: { type: "string", default: "120" } },
    allowPositionals: true,
  });
  const known = readdirSync(path.join(root, "tests/fuzz")).flatMap(
    (file) => /^(\w+)_fuzzer\.cc$/.exec(file)?.[1] ?? [],
  );
  if (positionals.some((name) => !known.includes(name))) {
    throw new ScriptError(`The fuzzers are ${known.join(", ")}.`);
  }
  configure();
  for (const name of positionals.length > 0 ? positionals : known) {
    await step(name, () => fuzz(name, values.seconds));
  }
});
