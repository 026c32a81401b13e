/** What a published page carries in place of a file. */
import { expect, test } from "vitest";
import { nodeEngine } from "../../web/engine/disk.js";
import { toJson } from "../../web/engine/packed.js";
import { cellAddress } from "../../web/formats/address.js";
import { carriedForm } from "../../web/formats/carried.js";
import { packTable } from "../../web/formats/pack-table.js";
import { orchard, workbook } from "./workbooks.js";

const open = async (content, options) =>
  (await nodeEngine()).open({ source: "t", data: { t: { file: "t.csv", content, options } } });
const holds = (bytes, text) => Buffer.from(bytes).includes(text);

test("a workbook is carried as the sheets that are used, with nothing of the others", async () => {
  const uses = [undefined, { sheet: 3 }];
  const { content, addons } = await carriedForm("t.xlsx", workbook(orchard), uses);
  expect(addons).toEqual([]);
  expect(["Confidential", "Staff", "plum"].map((text) => holds(content, text))).toEqual([
    false,
    false,
    true,
  ]);
  for (const [sheet, name] of [
    [undefined, "Fruit crop"],
    [3, "Prices"],
    ["3", "Prices"],
  ]) {
    expect((await open(content, { sheet })).datasets[0].sheet).toBe(name);
  }
  await expect(open(content, { sheet: "Staff" })).rejects.toThrow("does not carry");
});

test("other files are carried as they are, with the add-on that reads them", async () => {
  expect(await carriedForm("t.csv", "a\n1", [{}])).toEqual({ content: "a\n1", addons: [] });
  expect((await carriedForm("t.json", "{}", [{ shape: "features" }])).addons).toEqual(["features"]);
});

const csv =
  "Private title\nname;born;pay;note\nAnn;13.02.1990;1.200,5;x\n\nSecret;14.03.1991;7.777,25;y\nCy;;n/a;z\n";

test("a packed table has the same values, spellings and lines, whatever the options say", async () => {
  const before = await open(csv);
  const after = await open(await packTable(before, 0), { skip: 9, types: { gone: "date" } });
  const rows = Uint32Array.of(0, 1, 2);
  expect(toJson(after.result)).toEqual(toJson(before.result));
  expect(await after.rows(0, rows)).toEqual(await before.rows(0, rows));
  expect(toJson(await after.edit([{ input: 2, text: "1.500" }]))[0].pay).toBe(1500);
});

test("nothing remains of a withheld cell, a dropped column or the text around the table", async () => {
  const packed = await packTable(await open(csv), 0, {
    keepColumns: [0, 2],
    withheld: Uint32Array.of(4, 6),
  });
  for (const secret of [
    "Secret",
    "7.777",
    "Private",
    "1990",
    Buffer.from(Float64Array.of(7777.25).buffer),
  ]) {
    expect(holds(packed, secret)).toBe(false);
  }
  const session = await open(packed);
  expect(toJson(session.result)[1]).toEqual({ name: null, pay: null });
  expect(session.datasets[0].withheld).toEqual({ cells: 2, columns: ["born", "note"] });
  expect(await session.rows(0, Uint32Array.of(1))).toEqual({
    cells: [["", ""]],
    lines: [5],
    withheld: [2, 3],
  });
  await expect(open(packed.slice(0, -1))).rejects.toThrow("damaged");
});

test("a cell keeps its address when the columns before it are dropped", async () => {
  const session = await open(
    await packTable(await open(workbook(orchard)), 0, { keepColumns: [1] }),
  );
  const { lines } = await session.rows(0, Uint32Array.of(1));
  expect(cellAddress(session.datasets[0], lines[0], 0)).toBe("'Fruit crop'!C6");
});
