import { randomInt, randomLcg } from "d3-random";
import { describe, expect, test } from "vitest";
import { evaluate, LimpidError, readTable } from "../../dist/index.js";
import { merged, orchard, partsOf, workbook, zipped } from "./workbooks.js";

const read = (content, options) => readTable({ file: "book.xlsx", content }, options);
const sheet = (rows, options) => read(workbook({ Data: rows }), options);
const namesOf = ({ columns }) => columns.map(({ name }) => name);

/** What becomes of these cells in a column of their own. */
async function column(cells, { from1904, ...options } = {}) {
  const rows = [["key", "v"], ...cells.map((cell, i) => [`row ${i}`, cell])];
  const table = await read(workbook({ Data: rows }, { from1904 }), options);
  return table.rows.map((row) => row[1]);
}

describe("sheets", () => {
  const content = workbook(orchard);

  test("the likeliest is read, and a note names the others", async () => {
    const { sheet, rows, notes } = await read(content);
    expect([sheet, rows[0]]).toEqual(["Fruit crop", ["Hill", 12.5]]);
    expect(notes[0]).toContain('also has "Contents", "Prices" and "Staff"');
    expect(notes[1]).toContain("rows 1 to 3, above the table");
  });

  test("neither a page of links nor a hidden sheet is likely", async () => {
    const after =
      '<hyperlinks><hyperlink location="A!A1"/><hyperlink location="B!A1"/></hyperlinks>';
    const many = [
      ["a", "b"],
      [1, 2],
      [3, 4],
      [5, 6],
    ];
    const sheets = {
      Start: { rows: many, after },
      Old: { rows: many, state: "hidden" },
      Few: orchard.Prices,
    };
    expect((await read(workbook(sheets))).sheet).toBe("Few");
  });

  test.each(["Prices", " prices", 3, "3"])("the option %j chooses", async (sheet) => {
    expect((await read(content, { sheet })).rows).toEqual([["plum", 3]]);
  });

  test("a program reads two of one file, whatever it is called", async () => {
    const source = `dataset a = "download" { sheet: "Prices" }; dataset b = "download";
      [sum [r.price | r <- a], sum [r.tonnes | r <- b]]`;
    const figure = await evaluate(source, { load: async () => content });
    expect(await figure.value()).toEqual([3, 49.5]);
  });

  test("a wrong choice lists the sheets, and a text file has none", async () => {
    await expect(read(content, { sheet: "Crop" })).rejects.toThrow(
      /no sheet "Crop"\nIt has "Contents", /,
    );
    await expect(read("a\n1\n", { sheet: 1 })).rejects.toThrow("is for a workbook");
  });
});

describe("cells", () => {
  test("numbers are in no doubt, and text is read as it is in any file", async () => {
    expect(await column([1.234, 2.345, 1e21, 1e-7])).toEqual([1.234, 2.345, 1e21, 1e-7]);
    expect(await column([1.234, "2,5", "..", " 7 "])).toEqual([1.234, 2.5, null, 7]);
    expect(await column(["007", "12"])).toEqual(["007", "12"]);
    expect(await column([{ value: 1001, format: "00000" }, 53033])).toEqual(["01001", "53033"]);
    expect(await column([true, false])).toEqual([true, false]);
  });

  test("dates follow the format and the workbook's system", async () => {
    const days = [14, "d mmm yy", "[$-407]mmmm\\ yyyy;@", "dd/mm/yyyy hh:mm"].map((format) => ({
      value: 43_831,
      format,
    }));
    expect(await column(days)).toEqual(Array(4).fill("2020-01-01"));
    expect(await column([days[0]], { from1904: true })).toEqual(["2024-01-02"]);
    expect(await column([59, 61, 43_831.4].map((value) => ({ value, format: 22 })))).toEqual([
      "1900-02-28",
      "1900-03-01",
      "2020-01-01T09:36:00Z",
    ]);
    expect(
      await column([
        { value: 0.4, format: 20 },
        { value: 1.5, format: "[h]:mm" },
      ]),
    ).toEqual(["09:36", "36:00"]);
    const plain = ['0.0 "days"', "[Red]0.00E+00", "#,##0_);\\(#,##0\\)", "General", "0\\m"];
    expect(await column(plain.map((format) => ({ value: 5, format })))).toEqual([5, 5, 5, 5, 5]);
  });

  test("a percentage is the fraction that the sheet holds", async () => {
    const table = await sheet([
      ["k", "share"],
      ["a", { value: 0.45, format: "0.0%" }],
      ["b", "12%"],
    ]);
    expect(table.rows).toEqual([
      ["a", 0.45],
      ["b", 0.12],
    ]);
    expect(table.notes.join()).toContain("45% is 0.45");
  });

  test("formulas give their saved values, and errors are missing", async () => {
    const cells = [
      { xml: "<f>1+2</f><v>3</v>" },
      { type: "e", xml: "<f>1/0</f><v>#DIV/0!</v>" },
      { xml: "<f>B2</f>" },
    ];
    const table = await sheet([["k", "v"], ...cells.map((cell) => ["r", cell])]);
    expect(table.rows.map((row) => row[1])).toEqual([3, null, null]);
    expect(table.notes.join()).toMatch(
      /without its value is missing: Data!B4.*"#DIV\/0!" is read as missing/,
    );
  });

  test("every spelling of a text", async () => {
    const xml =
      "<is><r><t>a &amp; &#233;</t></r><!-- <t>x</t> --><r><t><![CDATA[<b>]]>_x0021_</t></r><rPh><t>y</t></rPh></is>";
    const cells = [
      { type: "inlineStr", xml },
      { type: "str", xml: "<f>A1</f><v>z</v>" },
      'say "hi",\nthen go',
    ];
    expect(await column(cells)).toEqual(["a & é<b>!", "z", 'say "hi",\nthen go']);
  });

  test("XML with prefixes, single quotes and no addresses, stored without compression", async () => {
    const parts = partsOf({ Data: orchard.Prices });
    const name = "xl/worksheets/sheet0.xml";
    parts[name] = parts[name]
      .replace(/ r="\w+"/g, "")
      .replace(/<(\/?)/g, "<$1x:")
      .replaceAll('"', "'");
    expect((await read(zipped(parts, { level: 0 }))).rows).toEqual([["plum", 3]]);
  });
});

describe("layout", () => {
  test("merged cells head their columns and label their rows", async () => {
    const rows = [
      ["Harvest"],
      ["land", "farm", 2019, null, 2020],
      [null, null, "in", "out", "in", "out"],
      ["North", "A", 9, 2, 7, 4],
      [null, "B", null, 5, 3, 9],
    ];
    const table = await sheet({
      rows,
      after: merged("A1:F1", "A2:A3", "B2:B3", "C2:D2", "E2:F2", "A4:A5", "C4:C5"),
    });
    expect(namesOf(table)).toEqual(["land", "farm", "2019 in", "2019 out", "2020 in", "2020 out"]);
    expect(table.rows[1]).toEqual(["North", "B", null, 5, 3, 9]);
  });

  test("hidden rows are read, with a note", async () => {
    const table = await sheet({ rows: [["a"], [1], [2], [3]], hiddenRows: [3, 4] });
    expect(table.rows).toHaveLength(3);
    expect(table.notes).toEqual(["The sheet's hidden rows are read like the others: 3 to 4."]);
  });

  test("notes and errors give a cell's address", async () => {
    const rows = [
      ["Two\nlines"],
      [],
      [null, "k", "v"],
      [null, "a", 1],
      [null, "b", 2],
      [null, "c", "gone"],
      [null, "d", 4],
    ];
    const content = workbook({ "Bob's data": rows });
    const address = "'Bob''s data'!C6";
    expect((await read(content)).notes.join()).toContain(`"gone" in ${address}`);
    await expect(read(content, { types: { v: "number" } })).rejects.toThrow(
      `book.xlsx: ${address}: "gone"`,
    );
    const data = { t: { file: "book.xlsx", content } };
    await expect(evaluate("(head (drop 2 t)).v + 1", { data })).rejects.toThrow(address);
  });
});

describe("files that cannot be read", () => {
  const content = workbook(orchard);
  const old = (inside) =>
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(inside, "utf16le")]);

  test.each([
    [old("Workbook"), /old Excel workbook.*\n.*save it as \.xlsx/],
    [old("EncryptedPackage"), /encrypted\n.*without the password/],
    [content.slice(0, -100), /damaged: it may be cut short\nDownload it again/],
    [zipped({ "data.csv": "a\n1" }), /not a workbook\nUnpack it/],
    [zipped({ "content.xml": "<a/>" }), /OpenDocument.*\n.*save it as \.xlsx/],
    [workbook({ A: [], B: [] }), /the workbook is empty/],
  ])("%#: the message says what to do", async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  test("a changed digit fails its checksum", async () => {
    const bytes = Buffer.from(zipped(partsOf(orchard), { level: 0 }));
    bytes.write("9", bytes.indexOf("12.5"));
    await expect(read(bytes)).rejects.toThrow("checksum");
  });

  test("one that unpacks past the limit is refused, whatever its directory claims", async () => {
    const claiming = (size) => {
      const bytes = Buffer.from(content);
      bytes.writeUInt32LE(size, bytes.lastIndexOf("xl/worksheets/sheet1.xml") - 22);
      return bytes;
    };
    await expect(read(claiming(2e9))).rejects.toThrow("limit of 600 MB");
    await expect(read(claiming(10))).rejects.toThrow("larger than it claims");
    const far = Array.from({ length: 2000 }, (_, i) => `<c r="XFD${i + 1}"><v>1</v></c>`).join("");
    await expect(sheet({ rows: [], after: far })).rejects.toThrow("million cells");
  });

  test("any change to the XML gives a table or a message, and any to the archive the same table", async () => {
    const below = (bound) => randomInt.source(random)(bound)();
    const random = randomLcg(0.13);
    const rows = [
      ...orchard["Fruit crop"],
      [null, { type: "inlineStr", xml: "<is><t>x</t></is>" }, { value: 4, format: "d/m/y" }],
    ];
    const parts = partsOf({
      Data: { rows, after: merged("B5:B6"), hiddenRows: [5] },
      Other: orchard.Prices,
    });
    const pieces = [
      "",
      "<",
      ">",
      '"',
      "9999999",
      "-1",
      "1e308",
      "&#x110000;",
      "<![CDATA[",
      "<!--",
      "ZZZZ",
      "/",
      "\0",
      "%",
    ];
    const outcome = (bytes) =>
      read(bytes).catch((error) => {
        expect(error).toBeInstanceOf(LimpidError);
        expect(error.message).not.toMatch(/engine stopped|undefined|not a function/);
      });
    const whole = zipped(parts);
    const sound = await read(whole);
    for (let trial = 0; trial < 250; trial++) {
      const name = Object.keys(parts)[below(Object.keys(parts).length)];
      const at = below(parts[name].length);
      await outcome(
        zipped({
          ...parts,
          [name]:
            parts[name].slice(0, at) +
            pieces[below(pieces.length)] +
            parts[name].slice(at + below(6)),
        }),
      );
      const table = await outcome(whole.with(4 + below(whole.length - 4), below(256)));
      if (table) expect(table.rows).toEqual(sound.rows);
    }
  });
});
