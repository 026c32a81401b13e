/** How the time grows from 10,000 rows to 100,000. */
import assert from "node:assert/strict";
import { prepareRun } from "../lib/limpid.mjs";
import { assertSame, time } from "../lib/measure.mjs";
import { duration, figure } from "../lib/report.mjs";
import { sales } from "../lib/sales.mjs";
import { findProgram } from "../lib/suite.mjs";

const mostGrowth = 15;

/**
 * @typedef {object} Case
 * @property {import("../lib/limpid.mjs").Request} request
 * @property {(value: any) => void} check
 * @typedef {(size: number) => Case | Promise<Case>} Work
 */

/**
 * The program as it is, with its dataset's rows repeated until its line has enough points.
 * @type {(folder?: string) => Work}
 */
const movingAverage = (folder) => async (size) => {
  const { program, dataset, file } = findProgram("moving-average", folder);
  const small = (await (await prepareRun(program))()).plots.at(-1).points;
  const [header, ...lines] = file.content.trim().split("\n");
  const copies = Math.ceil(size / small.length);
  const content = `${header}\n${`${lines.join("\n")}\n`.repeat(copies)}`;
  return {
    request: { ...program, data: { [dataset]: { file: file.file, content } } },
    check({ plots }) {
      assert.equal(plots.at(-1).points.length, copies * small.length);
      assertSame(plots.at(-1).points.slice(-3), small.slice(-3), "the last averages");
    },
  };
};

/**
 * Keys grow in number with the rows, so that a quadratic search would show.
 * @type {(source: string, expected: (rows: { id: number, key: number, amount: number }[]) => unknown) => Work}
 */
const onRows = (source, expected) => (size) => {
  const rows = Array.from(sales(size), ({ amount }, id) => ({
    id,
    key: (id * 7919) % (size / 4),
    amount,
  }));
  return {
    request: { source, data: { rows } },
    check: (value) => assertSame(value, expected(rows), source),
  };
};

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ folder, runs }) {
  const works = {
    "moving average": movingAverage(folder),
    groupBy: onRows(
      "[sum [r.amount | r <- g.rows] | g <- groupBy (fun r -> r.key) rows]",
      (rows) => {
        const totals = new Map();
        for (const { key, amount } of rows) totals.set(key, (totals.get(key) ?? 0) + amount);
        return [...totals.values()];
      },
    ),
    join: onRows(
      "[a.amount - b.amount | (a, b) <- join (fun r -> r.key) (fun r -> r.id) rows rows]",
      (rows) => rows.map(({ key, amount }) => amount - (rows[key]?.amount ?? NaN)),
    ),
    sortBy: onRows("[r.id | r <- sortBy (fun r -> r.amount) rows]", (rows) =>
      rows.toSorted((a, b) => a.amount - b.amount).map(({ id }) => id),
    ),
  };

  const lines = [];
  for (const [name, work] of Object.entries(works)) {
    const measure = async (/** @type {number} */ size) => {
      const { request, check } = await work(size);
      const { ms, result } = await time(runs, await prepareRun(request));
      check(result);
      return ms;
    };
    // The large one goes first, or code that is not yet optimised would flatter the ratio.
    const [large, small] = [await measure(100_000), await measure(10_000)];
    lines.push({
      work: `Ten times the rows: ${name}`,
      ours: `100,000: ${duration(large)}`,
      theirs: `10,000: ${duration(small)}`,
      result: `${figure(large / small)}x the time`,
      target: `${mostGrowth}x at most`,
      met: large / small <= mostGrowth,
      score: small / large,
    });
  }
  return { lines };
}
