import { readFileSync } from "node:fs";
import { csvFormatRows, dsvFormat } from "d3-dsv";
import { expect, test } from "vitest";
import { evaluate, readTable } from "../../dist/index.js";

const csv = (content, options) => readTable({ file: "t.csv", content }, options);

function random(seed) {
  return (bound) => (seed = (seed * 48271) % 2147483647) % bound;
}

test("any cells that d3-dsv writes are read back as they were", async () => {
  const next = random(1);
  const pieces = [
    "a",
    "Bc",
    "é",
    "😀",
    " ",
    ",",
    ";",
    "\t",
    "|",
    '"',
    "\n",
    "\r\n",
    "1",
    "0.5",
    "-",
  ];
  const cell = () =>
    `x${Array.from({ length: next(5) }, () => pieces[next(pieces.length)]).join("")}`;
  for (let trial = 0; trial < 300; trial++) {
    const header = Array.from({ length: 2 + next(4) }, (_, i) => `c${i}`);
    const rows = Array.from({ length: 1 + next(6) }, () => header.map(cell));
    const content = dsvFormat(",;\t|"[next(4)]).formatRows([header, ...rows]);
    expect((await csv(content, { types: "text" })).rows, content).toEqual(rows);
  }
});

test("no row of a plain file is lost, whatever its columns hold", async () => {
  const next = random(2);
  const words = ["north", "Series A", "unit", "total", "x", "Ann Lee", "kg", "A1"];
  const kinds = [
    () => String(next(100)),
    () => String(1990 + next(30)),
    () => String(next(1e4) / 100 - 20),
    () => `2020-0${1 + next(9)}-1${next(9)}`,
    () => words[next(words.length)],
    () => ["true", "false"][next(2)],
  ];
  for (let trial = 0; trial < 2000; trial++) {
    const columns = Array.from({ length: 2 + next(4) }, () => kinds[next(kinds.length)]);
    const header = columns.map((_, i) => ["name", "value", "x", "year", "source"][(trial + i) % 5]);
    const row = () =>
      columns.map((kind, i) => (i > 0 && next(5) === 0 ? ["", "NA"][next(2)] : kind()));
    const rows = Array.from({ length: 1 + next(8) }, row);
    const content = csvFormatRows([header, ...rows]);
    const table = await csv(content);
    expect([table.columns.map(({ name }) => name), table.rows.length], content).toEqual([
      header,
      rows.length,
    ]);
  }
});

test("numbers are read and printed exactly as JavaScript does", async () => {
  const next = random(3);
  const numbers = Array.from(
    { length: 3000 },
    (_, i) => (next(2e9) / (1 + next(1e9))) * 10 ** (i % 3 ? 0 : next(600) - 300),
  );
  const content = `k,v\n${numbers.map((number) => `a,${number}`).join("\n")}`;
  const figure = await evaluate("[(r.v, numToStr r.v) | r <- t]", {
    data: { t: { file: "t.csv", content } },
  });
  expect(await figure.value()).toEqual(numbers.map((number) => [number, String(number)]));
});

test("an ambiguous column stays text until a declaration's option settles it", async () => {
  const load = async () => "day,n\n03/04/2020,1\n";
  const first = (options) => evaluate(`dataset t = "t.csv" ${options}; (head t).day`, { load });
  const unsettled = await first("");
  expect(await unsettled.value()).toBe("03/04/2020");
  expect(unsettled.notes.t.join()).toMatch(/"day".*option dates/);
  expect(await (await first('{ dates: "dmy" }')).value()).toBe("2020-04-03");
});

test("other encodings are refused by name, and read when named", async () => {
  const content = Buffer.from("town,n\n\xCC\xEE\xF1\xEA\xE2\xE0,1\n", "latin1");
  await expect(csv(content)).rejects.toThrow(/option encoding/);
  expect((await csv(content, { encoding: "windows-1251" })).rows).toEqual([["Москва", 1]]);
});

test("a fault carries its place, and the next file is read", async () => {
  await expect(csv('a,b\n1,2\n3,"4\n')).rejects.toMatchObject({
    file: "t.csv",
    line: 3,
    column: 3,
  });
  expect((await csv("a\n1\n")).rows).toEqual([[1]]);
});

test("a file past the limit is refused", async () => {
  await expect(csv(new Uint8Array(600_000_001))).rejects.toThrow(/too large.*600 MB/);
});

test("the manual's example gives the notes that it shows", async () => {
  const page = readFileSync(new URL("../../docs/data-files.md", import.meta.url), "utf8");
  const block = (language) => page.split(`\`\`\`${language}\n`)[1].split("```")[0];
  const { notes } = await csv(block("csv"));
  expect(notes.map((note) => `- ${note}\n`).join("")).toBe(block("text"));
});
