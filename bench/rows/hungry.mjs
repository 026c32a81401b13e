/** Programs that make far more values or joins than they keep, under a phone's memory limit. */
import { createEngine, prepareRun } from "../lib/limpid.mjs";
import { assertSame, time } from "../lib/measure.mjs";
import { duration, figure } from "../lib/report.mjs";
import { comparable, startArquero, startDuckDb, tripsCsv } from "../lib/trips.mjs";

const limits = { seconds: 600, memoryMb: 256 };

/**
 * @typedef {object} Program
 * @property {string} name
 * @property {number} rows
 * @property {string} source
 * @property {number} [withinMs]
 * @property {string} [sql]
 * @property {import("../lib/trips.mjs").ArqueroQuery} [arquero]
 * @property {number} [answer] For one that the peers have no way to say.
 */

/** @type {Program[]} */
const programs = [
  {
    name: "A year's rolling mean over 100,000 rows",
    rows: 100_000,
    source: "drop 364 (rolling 365 mean [r.km | r <- trips])",
    withinMs: 1000,
    sql: "select avg(km) over (order by rowid rows 364 preceding) from trips order by rowid offset 364",
    arquero: (t, aq) => t.derive({ x: aq.rolling("op.mean(d.km)", [-364, 0]) }).slice(364),
  },
  {
    name: "Each of 20,000 rows' share, with the total inside the loop",
    rows: 20_000,
    source: "[trip.km / sum [other.km | other <- trips] | trip <- trips]",
    withinMs: 1000,
    sql: "select km / sum(km) over () from trips",
    arquero: (t) => t.derive({ x: "d.km / op.sum(d.km)" }),
  },
  {
    name: "A density of 100,000 rows at 200 points",
    rows: 100_000,
    source: `let weight at km = exp (-(((km - at) / 2) ** 2))
             in [sum [weight (i / 2) r.km | r <- trips] | i <- [0 .. 199]]`,
    sql: "select sum(exp(-power((km - i / 2) / 2, 2))) from trips, range(200) s(i) group by i",
  },
  {
    name: "20,000 appends to the end of a list",
    rows: 20_000,
    source: "[length (foldl (fun seen trip -> seen ++ [trip]) [] trips)]",
    answer: 20_000,
  },
  {
    name: "100,000,000 pairs, none of them kept",
    rows: 1,
    source: `let count left total = if left == 0 then total else count (left - 1) (total + snd (left, 1))
             in [count 100000000 0]`,
    answer: 100_000_000,
  },
];

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ runs }) {
  const [duckDb, arquero] = [await startDuckDb(), await startArquero()];
  const lines = [];
  for (const { name, rows, source, withinMs, sql, arquero: query, answer } of programs) {
    const csv = tripsCsv(rows);
    const request = { source, data: { trips: { file: "trips.csv", content: csv } }, limits };
    // WebAssembly memory never shrinks, so a fresh engine's size afterwards is its peak.
    const engine = await createEngine();
    await engine.open(request);
    const { reserved } = await engine.memory();

    const times = withinMs ? runs : 1;
    const ours = await time(times, await prepareRun(request));
    if (answer) assertSame(ours.result, [answer], name);
    const peers = {
      "DuckDB-Wasm": sql && (await time(times, () => duckDb(csv, sql))),
      Arquero: query && (await time(times, () => arquero.ask(arquero.load(csv), query))),
    };
    const theirs = [];
    for (const [peer, timed] of Object.entries(peers)) {
      if (!timed) continue;
      assertSame(comparable(ours.result), comparable(timed.result), name);
      theirs.push(`${peer}: ${duration(timed.ms)}`);
    }
    lines.push({
      work: name,
      ours: duration(ours.ms),
      theirs: theirs.join("; "),
      result: `peak ${figure(reserved / 2 ** 20)} MB`,
      target: `${limits.memoryMb} MB${withinMs ? `, ${duration(withinMs)}` : ""}`,
      met: reserved / 2 ** 20 <= limits.memoryMb && ours.ms <= (withinMs ?? Infinity),
      score: -ours.ms,
    });
  }
  return { lines };
}
