/** Reading a CSV file, beside d3-dsv with autoType. Both start from the same string. */
import { importPackage, prepareRun } from "../lib/limpid.mjs";
import { assertSame, time } from "../lib/measure.mjs";
import { count, versus } from "../lib/report.mjs";
import { d3Parser, salesCsv } from "../lib/sales.mjs";

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ runs, size }) {
  const { readTable } = await importPackage();
  const file = { file: "sales.csv", content: salesCsv(size).toString() };
  const columns = await time(
    runs,
    await prepareRun({ source: "last sales", data: { sales: file } }),
  );
  const arrays = await time(runs, () => readTable(file));
  const parse = await d3Parser();
  const theirs = await time(runs, () => parse(file.content));

  assertSame(columns.result, theirs.result.at(-1), "the last row");
  assertSame(arrays.result.rows, theirs.result.map(Object.values), "rows");
  return {
    lines: [
      versus(`${count(size)}-row CSV to typed columns`, columns.ms, "d3-dsv", theirs.ms, 3),
      versus("The same, on to JavaScript arrays by `readTable`", arrays.ms, "d3-dsv", theirs.ms),
    ],
  };
}
