/** The paper's three experiments: the cost of recording, demands, and demandedBy three ways. */
import assert from "node:assert/strict";
import { createEngine, limits } from "../lib/limpid.mjs";
import { time, timeBatches } from "../lib/measure.mjs";
import { count, duration, figure, markdownTable } from "../lib/report.mjs";
import { sales, salesCsv, totalsByShop } from "../lib/sales.mjs";
import { loadSuite } from "../lib/suite.mjs";
import { Trace } from "../lib/trace.mjs";

/**
 * As in the paper the selections are small: one output that uses some input, and one such input.
 * @param {import("../../web/engine/local-session.js").LocalSession} session
 */
function select(session) {
  for (let id = session.recording().outputs - 1; id >= 0; id--) {
    const output = Uint32Array.of(id);
    const inputs = session.ask("demands", output);
    if (inputs.length > 0) return { output, input: inputs.slice(-1) };
  }
  throw new Error("No output of the program uses an input.");
}

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ folder, runs, size }) {
  const engine = await createEngine();
  const csv = { file: "sales.csv", content: salesCsv(size) };
  const programs = [
    ...loadSuite(folder),
    { name: `totals of ${count(size)} rows`, source: totalsByShop, data: { sales: csv } },
    {
      name: `${count(size / 10)} points`,
      source: "[{ x: r.year, y: r.amount / (r.year - 2000) } | r <- sales]",
      data: { sales: [...sales(size / 10)] },
    },
  ];
  const recording = [
    ["Program", "Not recording", "Recording", "Ratio", "Steps", "Vertices", "Edges"],
  ];
  const demands = [["Program", "demands: graph", "Trace", "Trace / graph"]];
  const demandedBy = [
    [
      "Program",
      "demandedBy: direct",
      "Dual of suffices",
      "Trace",
      "Dual / direct",
      "Trace / direct",
    ],
  ];

  for (const { name, ...program } of programs) {
    const request = { ...program, limits };
    const plain = await time(runs, () => engine.runUnrecorded(request));
    const recorded = await time(runs, async () => (await engine.open(request)).dispose());

    // A run that keeps its tape makes only binary joins, so the graph is that of an ordinary run.
    const kept = await engine.open(request, {}, true);
    const trace = new Trace(kept.recording(true));
    await kept.dispose();
    const session = await engine.open(request);
    const graph = session.recording();
    const { output, input } = select(session);
    const backward = timeBatches(runs, () => session.ask("demands", output));
    const rewind = timeBatches(runs, () => trace.rewind(output));
    const forward = timeBatches(runs, () => session.ask("demandedBy", input));
    const dual = timeBatches(runs, () => session.ask("demandedBy", input, true));
    const replay = timeBatches(runs, () => trace.replay(input));
    await session.dispose();
    assert.deepEqual(rewind.result, backward.result, `${name}: demands by the trace`);
    assert.deepEqual(dual.result, forward.result, `${name}: demandedBy as a dual`);
    assert.deepEqual(replay.result, forward.result, `${name}: demandedBy by the trace`);

    /** @type {(base: { ms: number }, ...others: { ms: number }[]) => string[]} */
    const compare = (base, ...others) => [
      name,
      ...[base, ...others].map(({ ms }) => duration(ms)),
      ...others.map(({ ms }) => `${figure(ms / base.ms)}x`),
    ];
    recording.push([
      ...compare(plain, recorded),
      ...[trace.steps, graph.vertices, graph.edges].map(count),
    ]);
    demands.push(compare(backward, rewind));
    demandedBy.push(compare(forward, dual, replay));
  }
  return { lines: [], details: [recording, demands, demandedBy].map(markdownTable) };
}
