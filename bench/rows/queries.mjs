/** From CSV bytes to the answer, beside DuckDB-Wasm and Arquero, which record nothing. */
import { prepareRun } from "../lib/limpid.mjs";
import { assertSame, geometricMean, time } from "../lib/measure.mjs";
import { count, versus } from "../lib/report.mjs";
import { queries } from "../lib/trip-queries.mjs";
import { comparable, startArquero, startDuckDb, tripsCsv } from "../lib/trips.mjs";

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ runs, size }) {
  const csv = tripsCsv(size);
  const data = { trips: { file: "trips.csv", content: csv } };
  const [duckDb, arquero] = [await startDuckDb(), await startArquero()];
  // Arquero's load is slow and the same for every query, so it is timed once and added to each.
  const loaded = await time(1, () => arquero.load(csv));

  const ours = [];
  const duck = [];
  const theirs = [];
  const lines = [];
  for (const { name, limpid, sql, arquero: query } of queries) {
    const a = await time(runs, await prepareRun({ source: limpid, data }));
    const b = await time(runs, () => duckDb(csv, sql));
    const c = await time(1, () => arquero.ask(loaded.result, query));
    for (const peer of [b, c]) assertSame(comparable(a.result), comparable(peer.result), name);
    ours.push(a.ms);
    duck.push(b.ms);
    theirs.push(loaded.ms + c.ms);
    lines.push(versus(name, a.ms, "DuckDB-Wasm", b.ms, 1));
  }
  const alone = await time(runs, await prepareRun({ source: "0", data }));
  const duckAlone = await time(runs, () => duckDb(csv, "select 0"));

  const work = `${count(size)} rows, CSV to answer (geometric mean of ${queries.length} queries)`;
  const mean = geometricMean(ours);
  return {
    lines: [
      versus(work, mean, "DuckDB-Wasm", geometricMean(duck), 1.5),
      versus("The same", mean, "Arquero", geometricMean(theirs), 1),
      ...lines,
      versus("The load alone", alone.ms, "DuckDB-Wasm", duckAlone.ms),
    ],
  };
}
