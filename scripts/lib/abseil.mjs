/** Gets Abseil's source from Debian's mirror, leaving apt's own configuration alone. */
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { capture, root, run, ScriptError } from "./shell.mjs";
import { aptGet, debianCodename } from "./tools.mjs";

/** @type {(codename: string) => string | undefined} */
function mirror(codename) {
  const filters = ["Created-By: Packages", "Origin: Debian", "Component: main"];
  const format = ["--format", "$(REPO_URI) $(RELEASE)"];
  const lines = capture("apt-get", [
    "indextargets",
    ...format,
    ...filters,
    `Codename: ${codename}`,
  ]);
  return lines.split("\n").find(Boolean);
}

/**
 * apt checks the files against the archive's signed index.
 * @type {(codename: string, folder: string) => void}
 */
function download(codename, folder) {
  if (!mirror(codename)) aptGet("update");
  const source = mirror(codename);
  if (!source) throw new ScriptError(`apt has no Debian ${codename} mirror to get Abseil from.`);

  for (const part of ["parts", "lists/partial", "cache/archives/partial"]) {
    mkdirSync(path.join(folder, part), { recursive: true });
  }
  const keyring = "/usr/share/keyrings/debian-archive-keyring.gpg";
  writeFileSync(
    path.join(folder, "sources.list"),
    `deb-src [signed-by=${keyring}] ${source} main\n`,
  );
  const settings = Object.entries({
    "Dir::Etc::SourceList": "sources.list",
    "Dir::Etc::SourceParts": "parts",
    "Dir::State::Lists": "lists",
    "Dir::Cache": "cache",
  }).flatMap(([name, part]) => ["-o", `${name}=${path.join(folder, part)}`]);
  run("apt-get", ["-qq", ...settings, "update"]);
  run("apt-get", ["-qq", ...settings, "source", "--download-only", "abseil"], { cwd: folder });
}

/** @returns {string | undefined} The source's folder, or nothing where CMake must fetch it. */
export function abseilSource() {
  const target = path.join(root, "build/abseil");
  if (existsSync(target)) return target;
  const codename = debianCodename();
  if (!codename) return undefined;

  const folder = `${target}-download`;
  rmSync(folder, { recursive: true, force: true });
  download(codename, folder);
  const unpacked = path.join(folder, "source");
  mkdirSync(unpacked);
  for (const file of readdirSync(folder)) {
    const into = ["-xf", path.join(folder, file), "-C", unpacked];
    if (/\.orig\.tar\.\w+$/.test(file)) run("tar", [...into, "--strip-components=1"]);
    if (/\.debian\.tar\.\w+$/.test(file)) run("tar", into);
  }
  // Debian's other patches are for its shared libraries, and break a WebAssembly link.
  const patches = path.join(unpacked, "debian/patches");
  for (const patch of readdirSync(patches).filter((name) => name.startsWith("CVE-"))) {
    run("patch", ["--silent", "-p1", "-i", path.join(patches, patch)], { cwd: unpacked });
  }
  renameSync(unpacked, target);
  rmSync(folder, { recursive: true });
  return target;
}
