/** A build of the first release, to measure beside. It is made once, from the repository's history. */
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { root, run, toStderr } from "../../scripts/lib/shell.mjs";

export const release = "5127e9a";

/** @returns {string} Its dist folder. LIMPID_RELEASE names one that is already built. */
export function releaseDist() {
  if (process.env.LIMPID_RELEASE) return path.resolve(process.env.LIMPID_RELEASE);
  const folder = path.join(root, "build", `release-${release}`);
  const dist = path.join(folder, "dist");
  if (["cli.js", "limpid.js"].every((file) => existsSync(path.join(dist, file)))) return dist;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = path.join(folder, "source.tar");
  run("git", ["archive", "--output", archive, release], toStderr);
  const there = { ...toStderr, cwd: folder };
  run("tar", ["-xf", archive], there);
  symlinkSync(path.join(root, "node_modules"), path.join(folder, "node_modules"));
  run(process.execPath, ["scripts/build-cxx.mjs", "wasm"], there);
  run(process.execPath, ["scripts/build-web.mjs", "--quick"], there);
  return dist;
}
