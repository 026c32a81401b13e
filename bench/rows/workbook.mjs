/** Reading a workbook's sheet as rows, beside SheetJS, which also writes the file. */
import { importPackage } from "../lib/limpid.mjs";
import { assertSame, time } from "../lib/measure.mjs";
import { importPeer } from "../lib/peers.mjs";
import { count, versus } from "../lib/report.mjs";
import { sales } from "../lib/sales.mjs";

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ runs, size }) {
  const { readTable } = await importPackage();
  const { read, utils, write } = await importPeer("@e965/xlsx");
  const rows = Math.round(size / 10);
  const book = utils.book_new(utils.json_to_sheet([...sales(rows)], { dense: true }), "Sales");
  const content = write(book, { type: "buffer", bookSST: true, compression: true });

  const ours = await time(runs, () => readTable({ file: "sales.xlsx", content }));
  // Its quickest way: dense arrays, with no formatted text, HTML or formulas.
  const quickly = { dense: true, cellText: false, cellHTML: false, cellFormula: false };
  const theirs = await time(runs, () =>
    utils.sheet_to_json(read(content, quickly).Sheets.Sales, { header: 1 }),
  );

  assertSame(ours.result.rows, theirs.result.slice(1), "rows");
  return {
    lines: [versus(`${count(rows)}-row workbook to arrays`, ours.ms, "SheetJS", theirs.ms, 1)],
  };
}
