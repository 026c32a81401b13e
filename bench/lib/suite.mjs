/**
 * Finds the programs in a folder, with the data and modules that each needs.
 *
 * Data files are those in a folder called "data". A program names one after its file, so that
 * wind-farms.csv is `windFarms` or `wind_farms`; a file that none names is `data`. A .fld file that
 * ends with ";" is a module, and is loaded for the programs that use what it defines.
 */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/lib/shell.mjs";
import { prepareFluidRun } from "./fluid.mjs";
import { prepareRun, scalarsOf } from "./limpid.mjs";
import { assertSame, time } from "./measure.mjs";

/**
 * @typedef {{ file: string, content: string }} TextFile
 * @typedef {{ name: string, source: string, data: Record<string, TextFile>, modules: TextFile[] }} Program
 */

/** @type {(folder: string, pattern: RegExp) => TextFile[]} */
function filesIn(folder, pattern) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => pattern.test(file))
    .sort()
    .map((file) => ({ file, content: readFileSync(path.join(folder, file), "utf8") }));
}

/** @type {(source: string) => string} */
const codeOf = (source) => source.replace(/"(\\.|[^"\\])*"|--.*|\{-[^]*?-\}/g, " ").trim();

/** @type {(source: string) => Set<string>} */
function variablesIn(source) {
  return new Set(codeOf(source).match(/(?<![\w.'])[a-z][\w']*(?![\w':])/g));
}

/** @type {(file: TextFile) => string[]} */
function namesFor({ file }) {
  const stem = path.parse(file).name;
  return [stem.replace(/-(.)/g, (_, letter) => letter.toUpperCase()), stem.replaceAll("-", "_")];
}

/**
 * @param {string} [folder] The project's own programs by default, which also see datasets/.
 * @returns {Program[]}
 */
export function loadSuite(folder) {
  const files = filesIn(folder ?? path.join(root, "bench/programs"), /\.(fld|csv|tsv|json)$/);
  const datasets = files.filter(({ file }) => file.split(path.sep).includes("data"));
  const sources = files.filter((file) => file.file.endsWith(".fld") && !datasets.includes(file));
  const modules = sources.filter(({ content }) => codeOf(content).endsWith(";"));
  const programs = sources.filter((file) => !modules.includes(file));
  if (programs.length === 0) throw new Error(`There are no .fld programs in ${folder}.`);

  const everywhere = variablesIn(programs.map(({ content }) => content).join("\n"));
  const unnamed = datasets.find((file) => !namesFor(file).some((name) => everywhere.has(name)));
  const named = [...datasets, ...(folder ? [] : filesIn(path.join(root, "datasets"), /\.csv$/))];
  /** @type {[string, TextFile][]} */
  const bindings = named.flatMap((file) =>
    (file === unnamed ? ["data"] : namesFor(file)).map(
      (name) => /** @type {[string, TextFile]} */ ([name, file]),
    ),
  );

  return programs.map(({ file, content }) => {
    const used = variablesIn(content);
    /** @type {(module: TextFile) => boolean} */
    const isUsed = (module) =>
      Array.from(codeOf(module.content).matchAll(/^let\s+([\w']+)/gm)).some(
        ([, name = ""]) => used.has(name) && !new RegExp(`(let|;)\\s+${name}\\b`).test(content),
      );
    return {
      name: path.parse(file).name,
      source: content,
      data: Object.fromEntries(bindings.filter(([name]) => used.has(name))),
      modules: modules.filter(isUsed),
    };
  });
}

/**
 * The program of this name in the folder, or else the project's own.
 * @param {string} name
 * @param {string} [folder]
 */
export function findProgram(name, folder) {
  const program = [...loadSuite(folder), ...loadSuite()].find((found) => found.name === name);
  const [dataset, file] = Object.entries(program?.data ?? {})[0] ?? [];
  if (!program || !dataset || !file) throw new Error(`There is no program ${name} with data.`);
  return { program, dataset, file };
}

/**
 * Times a program in both systems, and requires the same value of them. The query asks about the
 * result's last number.
 * @param {Program} program
 * @param {number} runs
 */
export async function race(program, runs) {
  const scalars = scalarsOf(await (await prepareRun(program))());
  const [output = ""] = scalars.findLast(([, scalar]) => typeof scalar === "number") ?? [];
  const ours = await time(runs, await prepareRun(program, output));
  const theirs = await time(runs, await prepareFluidRun(program, output));
  assertSame(ours.result, theirs.result, program.name);
  return { ours, theirs };
}
