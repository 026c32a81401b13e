/** The peers are not dependencies of the project. They are fetched when a row first needs them. */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { root, run } from "../../scripts/lib/shell.mjs";

export const scratch = path.join(root, "build/bench");

export const versions = {
  "@duckdb/duckdb-wasm": "1.32.0",
  "@e965/xlsx": "0.20.3",
  "@explorable-viz/fluid": "0.7.89",
  arquero: "8.0.3",
  crossfilter2: "1.5.4",
  "d3-dsv": "3.0.1",
  vega: "6.2.0",
};

/** @type {(folder: string, args: string[]) => string} */
function npm(folder, args) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, "package.json"), "{}");
  const flags = ["--prefix", folder, "--ignore-scripts", "--no-audit", "--no-fund", "--silent"];
  return run("npm", [...args, ...flags], { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
}

/** @type {(name: keyof typeof versions) => string} */
const folderFor = (name) => path.join(scratch, `${path.basename(name)}-${versions[name]}`);

/**
 * @param {keyof typeof versions} name
 * @returns {string} The folder that holds its node_modules.
 */
export function installPeer(name) {
  const folder = folderFor(name);
  const entry = path.join(folder, "entry.mjs");
  if (!existsSync(entry)) {
    npm(folder, ["install", `${name}@${versions[name]}`]);
    writeFileSync(entry, `export * as peer from "${name}";`);
  }
  return folder;
}

/**
 * @param {keyof typeof versions} name
 * @returns {Promise<any>}
 */
export function importPeer(name) {
  const entry = path.join(installPeer(name), "entry.mjs");
  return import(pathToFileURL(entry).href).then(({ peer }) => peer);
}

/**
 * A package's own files, without its dependencies.
 * @param {keyof typeof versions} name
 * @returns {string} Their folder.
 */
export function unpackPeer(name) {
  const folder = folderFor(name);
  if (!existsSync(path.join(folder, "package"))) {
    const tarball = npm(folder, ["pack", `${name}@${versions[name]}`]).trim();
    run("tar", ["-xzf", tarball], { cwd: folder });
  }
  return path.join(folder, "package");
}
