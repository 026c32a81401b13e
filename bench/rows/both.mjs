/** From CSV text to totals, beside d3-dsv and then Vega. */
import { prepareRun } from "../lib/limpid.mjs";
import { assertSame, time } from "../lib/measure.mjs";
import { versus } from "../lib/report.mjs";
import { byShop, d3Parser, salesCsv, totalsByShop, vegaTotals } from "../lib/sales.mjs";

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ runs, size }) {
  const content = salesCsv(size).toString();
  const data = { sales: { file: "sales.csv", content } };
  const ours = await time(runs, await prepareRun({ source: totalsByShop, data }));
  const [parse, vega] = [await d3Parser(), await vegaTotals()];
  const theirs = await time(runs, () => vega(parse(content)));
  assertSame(byShop(ours.result), theirs.result, "totals");
  const work = "CSV to totals, through `evaluate`";
  return { lines: [versus(work, ours.ms, "d3-dsv and Vega", theirs.ms, 2)] };
}
