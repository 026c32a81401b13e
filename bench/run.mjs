/** npm run bench -- [ROW...] [OPTION...]. See docs/performance.md. */
import { once } from "node:events";
import { existsSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { main, root, ScriptError, step } from "../scripts/lib/shell.mjs";
import { bundleEngine } from "./lib/limpid.mjs";
import { medianReport } from "./lib/repeats.mjs";
import { describeMachine, markdownTable } from "./lib/report.mjs";

const rows = [
  "queries",
  "hungry",
  "programs",
  "pipeline",
  "csv",
  "workbook",
  "both",
  "brush",
  "pointer",
  "scatter",
  "counties",
  "controls",
  "memory",
  "scaling",
  "image",
  "experiments",
];
const usage = `npm run bench -- [ROW...] [--repeats N] [--runs N] [--rows N] [--programs FOLDER]
The rows are ${rows.join(", ")}; all of them by default.`;

function readArguments() {
  const text = /** @type {const} */ ({ type: "string" });
  try {
    const options = { programs: text, repeats: text, runs: text, rows: text };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !rows.includes(name));
    if (unknown) throw new Error(`There is no row "${unknown}".`);
    const [runs, size] = [Number(values.runs ?? 5), Number(values.rows ?? 1e6)];
    if (!Number.isInteger(runs) || runs < 1) throw new Error("--runs takes a count from 1.");
    if (!Number.isInteger(size) || size < 1e4) throw new Error("--rows takes a count from 10000.");
    const repeats = Number(values.repeats ?? 3);
    if (!Number.isInteger(repeats) || repeats < 1)
      throw new Error("--repeats takes a count from 1.");
    // npm runs a script in the project's root, wherever it was called from.
    const folder = values.programs && path.resolve(process.env.INIT_CWD ?? "", values.programs);
    if (folder && !existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
    return {
      chosen: positionals.length > 0 ? positionals : rows,
      repeats,
      settings: { folder, runs, size },
    };
  } catch (error) {
    throw new ScriptError(`${/** @type {Error} */ (error).message}\n${usage}`);
  }
}

/**
 * Each run of a row has a thread of its own, so that none inherits another's heap or compiled code.
 * Fluid recurses deeply, hence the stack.
 * @param {string} name
 * @param {import("./lib/report.mjs").Settings} settings
 * @returns {Promise<import("./lib/report.mjs").Report>}
 */
async function runRow(name, settings) {
  const worker = new Worker(new URL("lib/thread.mjs", import.meta.url), {
    workerData: { name, settings },
    resourceLimits: { stackSizeMb: 512, maxOldGenerationSizeMb: 8192 },
  });
  try {
    return (await once(worker, "message"))[0];
  } finally {
    await worker.terminate();
  }
}

await main(async () => {
  const { chosen, repeats, settings } = readArguments();
  if (!existsSync(path.join(root, "dist/limpid.wasm"))) {
    throw new ScriptError("There is nothing to measure yet. Run `npm run build` first.");
  }
  await bundleEngine();

  const table = [["Work", "Limpid", "Beside", "Result", "Target", "Met"]];
  /** @type {string[]} */
  const details = [];
  for (const name of chosen) {
    await step(name, async () => {
      try {
        const reports = [];
        for (let i = 0; i < repeats; i++) reports.push(await runRow(name, settings));
        const report = medianReport(reports);
        for (const { work, ours, theirs = "", result = "", target = "", met } of report.lines) {
          table.push([
            work,
            ours,
            theirs,
            result,
            target,
            met === undefined ? "" : met ? "yes" : "no",
          ]);
        }
        details.push(...(report.details ?? []));
      } catch (error) {
        console.error(error);
        table.push([name, "failed", "", "", "", "no"]);
        process.exitCode = 1;
      }
    });
  }
  const method = `Each line is the median of ${repeats} whole run${repeats === 1 ? "" : "s"}.`;
  const summary = table.length > 1 ? [markdownTable(table)] : [];
  console.log([describeMachine(), method, ...summary, ...details].join("\n\n"));
});
