/** Filter, group and sum over an array of objects, beside Vega. Only Limpid records a graph. */
import { prepareRun } from "../lib/limpid.mjs";
import { assertSame, time } from "../lib/measure.mjs";
import { count, versus } from "../lib/report.mjs";
import { byShop, sales, totalsByShop, vegaTotals } from "../lib/sales.mjs";

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ runs, size }) {
  const rows = [...sales(size)];
  const ours = await time(runs, await prepareRun({ source: totalsByShop, data: { sales: rows } }));

  // Vega marks the objects that it is given, which makes a second run on them cheaper. Keeping the
  // same ones is to its advantage.
  const vega = await vegaTotals();
  const theirs = await time(runs, () => vega(rows));
  assertSame(byShop(ours.result), theirs.result, "totals");
  const work = `${count(size)} rows: filter, groupBy and sum, with the graph ready`;
  return { lines: [versus(work, ours.ms, "Vega", theirs.ms, 1)] };
}
