/** WebAssembly memory never shrinks, so a fresh engine's size after the work is its peak. */
import { createEngine, limits } from "../lib/limpid.mjs";
import { assertSame } from "../lib/measure.mjs";
import { count, duration, figure } from "../lib/report.mjs";
import { firstYear, sales, salesCsv, totalsByShop } from "../lib/sales.mjs";

const mostBytesPerRow = 200;
const cycles = 1000;

/** @type {(size: number) => import("../lib/limpid.mjs").Request} */
function requestFor(size) {
  const data = { sales: { file: "sales.csv", content: salesCsv(size) } };
  return { source: totalsByShop, data, limits };
}

/** @type {(size: number) => Promise<import("../lib/report.mjs").Line>} */
async function peak(size) {
  const [engine, request] = [await createEngine(), requestFor(size)];
  const start = performance.now();
  const session = await engine.open(request);
  const cells = await session.query("demands", Uint32Array.of(1));
  const ms = performance.now() - start;
  const { reserved } = await engine.memory();

  let [shop, rows] = ["", 0];
  for (const row of sales(size)) {
    if (row.year >= firstYear && row.shop === (shop ||= row.shop)) rows++;
  }
  assertSame(cells.filter((cell) => cell % 3 === 2).length, rows, "the first total's cells");
  return {
    work: `Peak memory, CSV to first query, ${count(size)} rows of three columns`,
    ours: `${figure(reserved / 1e6)} MB, in ${duration(ms)}`,
    result: `${figure(reserved / size)} bytes a row`,
    target: `${mostBytesPerRow} at most`,
    met: reserved / size <= mostBytesPerRow,
    score: -ms,
  };
}

/** @type {() => Promise<import("../lib/report.mjs").Line>} */
async function growth() {
  const [engine, request] = [await createEngine(), requestFor(1000)];
  const cycle = async () => {
    const session = await engine.open(request);
    await session.query("linkedOutputs", Uint32Array.of(1));
    await session.dispose();
    return (await engine.memory()).used;
  };
  const before = await cycle();
  let after = before;
  for (let i = 0; i < cycles; i++) after = await cycle();
  return {
    work: `Growth over ${count(cycles)} cycles of evaluate and dispose`,
    ours: `${count(after - before)} bytes`,
    target: "none",
    met: after <= before,
  };
}

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ size }) {
  return { lines: [await peak(size), await peak(10 * size), await growth()] };
}
