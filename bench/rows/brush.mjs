/** Moving from one shop's bar to the next, in two linked charts, beside crossfilter. */
import { createEngine, limits } from "../lib/limpid.mjs";
import { assertSame, time } from "../lib/measure.mjs";
import { importPeer } from "../lib/peers.mjs";
import { count, versus } from "../lib/report.mjs";
import { firstYear, sales } from "../lib/sales.mjs";

/** @typedef {import("../lib/sales.mjs").Sale} Sale */

/** The outputs are a total for each shop, and then one for each year. */
const source = `
  let recent = [r | r <- sales, r.year >= ${firstYear}];
      totals key = [sum [r.amount | r <- g.rows] | g <- groupBy key recent]
  in totals (fun r -> r.shop) ++ totals (fun r -> r.year)`;

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ runs, size }) {
  const rows = [...sales(size)];
  const recent = rows.filter((row) => row.year >= firstYear);
  const shops = [...new Set(recent.map((row) => row.shop))];

  const session = await (await createEngine()).open({ source, data: { sales: rows }, limits });
  const inputs = new Uint32Array();
  const ours = await time(runs, (run) =>
    session.linked({ inputs, outputs: Uint32Array.of(run % shops.length) }),
  );

  const filter = (await importPeer("crossfilter2")).default(recent);
  const shop = filter.dimension((/** @type {Sale} */ row) => row.shop);
  const years = filter.dimension((/** @type {Sale} */ row) => row.year).group();
  years.reduceSum((/** @type {Sale} */ row) => row.amount);
  const theirs = await time(runs, (run) => {
    shop.filterExact(shops[run % shops.length]);
    return Array.from(years.all(), ({ key, value }) => [key, value]);
  });

  // The cells that light up must add up to crossfilter's bars, and those bars must light up.
  /** @type {Record<number, number>} */
  const lit = {};
  for (const cell of ours.result.inputs) {
    const row = rows[Math.floor(cell / 3)];
    if (row && cell % 3 === 2) lit[row.year] = (lit[row.year] ?? 0) + row.amount;
  }
  assertSame(lit, Object.fromEntries(theirs.result), "amounts by year");
  assertSame(ours.result.outputs.length, 1 + theirs.result.length, "linked bars");
  const work = `The cells and linked outputs of one bar, over ${count(size)} rows`;
  return { lines: [versus(work, ours.ms, "crossfilter", theirs.ms, 1)] };
}
