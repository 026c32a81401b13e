import { readFileSync, truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { mostBytes } from "../../web/engine/disk.js";
import { execute, project } from "../support/cli.js";
import { csv, files } from "../support/orchard.js";
import { dist } from "../support/server.js";

const takings = "{ each: [r.sold * r.price | r <- sales], total: sum [r.sold | r <- sales] }";
const orchard = () => project({ ...files, "takings.fld": takings });
const bound = "takings.fld --data sales=sales.csv";

describe("run", () => {
  test("prints the language's syntax, or JSON", async () => {
    const value = '{ "a b": Some (Some 1), c: (True, Missing, None), d: [] }';
    const { output } = project({ "a.fld": value });
    expect(await output("run a.fld")).toBe(`${value}\n`);
    expect(JSON.parse(await output("run a.fld --json"))).toEqual({
      "a b": { $: "Some", args: [{ $: "Some", args: [1] }] },
      c: [true, null, { $: "None" }],
      d: [],
    });
  });

  test("breaks a long value into lines that read back as the same value", async () => {
    const source = '[{ n: n, name: "row", all: [1 .. n * 20] } | n <- [1 .. 3]]';
    const { output, write } = project({ "a.fld": source });
    const printed = await output("run a.fld");
    expect(Math.max(...printed.split("\n").map((line) => line.length))).toBeLessThanOrEqual(100);
    write("b.fld", printed);
    expect(await output("run b.fld --json")).toBe(await output("run a.fld --json"));
  });

  test("tells infinity from Missing in JSON", async () => {
    const printed = await project({ "a.fld": "[1 / 0, -1 / 0, Missing]" }).output(
      "run a.fld --json",
    );
    expect(JSON.parse(printed)).toEqual([Infinity, -Infinity, null]);
  });

  test("finds declared files beside the file that declares them", async () => {
    const { output } = project({
      "data/sales.csv": csv,
      "lib/tools.fld": 'dataset sales = "../data/sales.csv";\nlet count = length sales;',
      "lib/double.fld": "let double n = 2 * n;",
      "charts/a.fld": 'import "../lib/tools.fld";\ndouble count',
    });
    expect(await output("run charts/a.fld --import lib/double.fld")).toBe("6\n");
  });

  test("--data wins over a declaration, and takes the reader options after it", async () => {
    const { output } = project({
      "a.fld": 'dataset us = "absent.csv";\n[(head us).day, (head uk).day]',
      "days.csv": "day,n\n03/04/2020,1\n",
    });
    const line = "run a.fld --json --dates mdy --data us=days.csv --data uk=days.csv --dates dmy";
    expect(JSON.parse(await output(line))).toEqual(["2020-03-04", "2020-04-03"]);
  });

  test("warns of a chart that cannot be drawn", async () => {
    const { limpid } = project({ "a.fld": "ScatterPlot { points: [{ x: 1 }] }" });
    const { status, stderr } = await limpid("run a.fld");
    expect(status).toBe(0);
    expect(stderr).toMatch(/warning.*\by\b/s);
  });

  test("ends quietly when the reader of its output has had enough", async () => {
    const { folder } = project({ "a.fld": "[1 .. 200000]" });
    const line = `"${process.execPath}" "${dist}/cli.js" run a.fld | head -n 1`;
    expect(await execute("sh", ["-c", line], { cwd: folder })).toEqual({
      status: 0,
      stdout: "[\n",
      stderr: "",
    });
  });
});

describe("a fault exits 1 with its place and no stack trace", () => {
  test.each([
    ["let x = ;", "", /^in\/a\.fld:1:9/],
    ["\n1 + nope", "", /^in\/a\.fld:2:5/m],
    ['dataset d = "gone.csv";\nd', "", /^in\/a\.fld:1:\d+.*gone\.csv.*no such file/s],
    ["d", "--data d=gone.csv", /^Cannot read gone\.csv: there is no such file/],
    ["d", "--data d=in", /^Cannot read in: it is a folder/],
    ["let f x = f x in f 1", "--max-seconds 0.2", /second/],
  ])("%j %s", async (source, flags, message) => {
    const { status, stdout, stderr } = await project({ "in/a.fld": source }).limpid(
      `run in/a.fld ${flags}`,
    );
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe("query", () => {
  test.each([
    ["demands /each/1", "/sales/1/sold /sales/1/price"],
    ["demanded-by /sales/0/sold /sales/2/price", "/each/0 /each/2 /total"],
    [
      "only-for /each",
      "/sales/0/fruit /sales/0/price /sales/1/fruit /sales/1/price /sales/2/fruit /sales/2/price",
    ],
    ["suffices /sales/0", "/each/0"],
    ["linked-outputs /each/0", "/each/0 /total"],
    ["linked-inputs /sales/0/sold --via /each", "/sales/0/sold /sales/0/price"],
    ["influences /total", "/sales/0/sold /sales/1/sold /sales/2/sold"],
    ["influenced-by /sales/1/price", "/each/1"],
  ])("%s", async (line, paths) => {
    expect(await orchard().output(`query ${bound} ${line}`)).toBe(
      `${paths.replaceAll(" ", "\n")}\n`,
    );
  });

  test("prints JSON, and refuses a path that names nothing", async () => {
    const { output, limpid } = orchard();
    expect(JSON.parse(await output(`query ${bound} demanded-by /sales/0/fruit --json`))).toEqual(
      [],
    );
    const { status, stderr } = await limpid(`query ${bound} demands /each/3`);
    expect(status).toBe(1);
    expect(stderr).toContain("/each/3");
  });
});

describe("explain", () => {
  test("ends in the chart's own format", async () => {
    const { output } = project({
      "a.fld": 'Plot { yaxis: { format: ".0%" }, marks: [bars t { x: "k", y: fun r -> r.v / 8 }] }',
      "t.csv": "k,v\na,2\nb,4\n",
    });
    expect(await output("explain a.fld /marks/0/data/1/y --data t=t.csv")).toMatch(
      /^v \/ 8 = 4 \/ 8 = 50%\n/,
    );
  });

  test("prints the formula and its cells, or the tree", async () => {
    const { output } = project({
      "a.fld": "{ mean: sum [r.v | r <- t] / 3 }",
      "t.csv": "k,v\na,18.17\nb,22.13\nc,37.14\n",
    });
    expect(await output("explain a.fld /mean --data t=t.csv")).toBe(
      `mean = sum of v / 3 = (18.17 + 22.13 + 37.14) / 3 = 25.81
  v, a = 18.17
  v, b = 22.13
  v, c = 37.14

Uses all 3 rows.

Line 1: mean: sum [r.v | r <- t] / 3
`,
    );
    const tree = JSON.parse(await output("explain a.fld /mean --data t=t.csv --json"));
    expect(tree).toMatchObject({ op: "/", args: [{ op: "+" }, { value: 3 }] });
  });
});

describe("table", () => {
  test("shows the columns, their types, the first rows and the notes", async () => {
    const { output } = project({
      "a.csv": "Sales by fruit\n\nfruit;kg\nApples;1,5\nPears;\nPlums;20,25\n",
    });
    const printed = await output("table a.csv --rows 2");
    expect(printed).toContain("a.csv: 3 rows, 2 columns");
    expect(printed).toContain(
      "fruit         kg\n(text)  (number)\nApples       1.5\nPears    Missing\n… and 1 more row",
    );
    expect(printed).toMatch(/Notes:\n- /);
  });

  test("takes reader options", async () => {
    const { output } = project({ "a.txt": "x\nzip|n\n1234|-99\n5678|2\n" });
    const line = "table a.txt --json --skip 1 --delimiter | --missing -99 --type zip=text";
    expect(JSON.parse(await output(line)).rows).toEqual([
      ["1234", null],
      ["5678", 2],
    ]);
  });

  test("does not pass a file's control characters to the terminal", async () => {
    const printed = await project({ "a.csv": "a,b\n\x1b[31mred,1\n" }).output("table a.csv");
    expect(printed).toContain("\\x1b[31mred");
  });

  test("refuses a file past the readers' limit without reading it", async () => {
    const header = readFileSync(new URL("../../core/data/read.h", import.meta.url), "utf8");
    expect(header).toContain(`kMaxFileBytes = size_t{${mostBytes / 1e6}} * 1000 * 1000`);
    const { limpid, at } = project({ "a.csv": "" });
    truncateSync(at("a.csv"), 5e9);
    expect(await limpid("table a.csv")).toMatchObject({
      status: 1,
      stderr: "Cannot read a.csv: it has 5,000 MB, and the limit is 600 MB.\n",
    });
  });
});
