/** A table of journeys, and the same table in the two peers that answer queries over columns. */
import { createRequire } from "node:module";
import path from "node:path";
import { importPeer, installPeer } from "./peers.mjs";

/**
 * The same rows every time: 20 depots, 50,000 routes, 23 years and two decimals, which are now and
 * then zero.
 * @param {number} size
 */
export function tripsCsv(size) {
  let seed = 19_830_521;
  /** @type {(bound: number) => number} */
  const below = (bound) => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
  const lines = ["depot,route,year,km,fare"];
  for (let i = 0; i < size; i++) {
    const cells = [`depot ${below(20)}`, below(50_000), 2000 + below(23)];
    lines.push([...cells, below(10_000) / 100, below(10_000) / 1000].join(","));
  }
  return Buffer.from(`${lines.join("\n")}\n`);
}

/**
 * DuckDB-Wasm on the calling thread, as Limpid is. The function that it gives loads the file as
 * the table `trips`, and returns the first column of a query's result.
 * @returns {Promise<(csv: Uint8Array, sql: string) => number[]>}
 */
export async function startDuckDb() {
  const name = "@duckdb/duckdb-wasm";
  const dist = path.join(installPeer(name), "node_modules", name, "dist");
  const duckdb = createRequire(import.meta.url)(path.join(dist, "duckdb-node-blocking.cjs"));
  /** @type {(flavour: string) => object} */
  const bundle = (flavour) => ({ mainModule: path.join(dist, `duckdb-${flavour}.wasm`) });
  const bundles = { mvp: bundle("mvp"), eh: bundle("eh") };
  const db = await duckdb.createDuckDB(bundles, new duckdb.VoidLogger(), duckdb.NODE_RUNTIME);
  await db.instantiate();
  const connection = db.connect();
  return (csv, sql) => {
    db.registerFileBuffer("trips.csv", csv);
    connection.query("create table trips as select * from read_csv('trips.csv')");
    const answer = Array.from(connection.query(sql).getChildAt(0).toArray(), Number);
    connection.query("drop table trips");
    db.dropFile("trips.csv");
    return answer;
  };
}

/** @typedef {(table: any, aq: any) => any} ArqueroQuery Its table has the answer in the column `x`. */

export async function startArquero() {
  const aq = await importPeer("arquero");
  return {
    /** @type {(csv: Buffer) => any} */
    load: (csv) => aq.fromCSV(csv.toString()),
    /** @type {(table: any, query: ArqueroQuery) => number[]} */
    ask: (table, query) => Array.from(query(table, aq).array("x"), Number),
  };
}

/**
 * Groups come in no agreed order, and a peer's missing value reads as 0.
 * @type {(values: (number | null)[]) => number[]}
 */
export const comparable = (values) => values.map(Number).sort((a, b) => a - b);
