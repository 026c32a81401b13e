import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { evaluate, LimpidError } from "../../dist/index.js";

const sales = [
  { region: "north", units: 12 },
  { region: "south", units: 7 },
  { region: "north", units: 15 },
];

async function open(source, options) {
  const figure = await evaluate(source, options);
  onTestFinished(() => figure.dispose());
  return figure;
}

const valueOf = async (source, options) => (await open(source, options)).value();

test("the manual's example gives what its comments say", async () => {
  const manual = readFileSync(new URL("../../docs/api.md", import.meta.url), "utf8");
  const code = /```js\n(.*?)```/s
    .exec(manual)[1]
    .replace(/^import .*/, "")
    .replace(/^(.*); \/\/ (.*)$/gm, "expect($1).toEqual($2);");
  expect.assertions(5);
  await new (async () => {}).constructor("evaluate", "expect", code)(evaluate, expect);
});

describe("a JavaScript value as a dataset", () => {
  test.each([
    [
      "a table",
      [
        { a: 1, b: "é😀", c: true },
        { a: null, b: null, c: false },
      ],
    ],
    ["records with different fields", [{ a: 1 }, { b: 2 }, { b: 3, a: 4 }]],
    ["a column of mixed types", [{ a: 1 }, { a: "1" }]],
    ["text that looks like something else", [{ a: "007", b: "2020-01-01", c: "", d: "NA" }]],
    ["nested values", { rows: [{ at: { x: 1 } }], empty: [], none: {}, big: 1e300 }],
    ["infinities", [Infinity, -Infinity]],
    ["a scalar", "text"],
    ["a record that is no file", { file: "a.csv", content: "x", size: 1 }],
  ])("comes back unchanged: %s", async (_, value) => {
    expect(await valueOf("d", { data: { d: value } })).toEqual(value);
  });

  test("takes a Date as a date, in a table and in a tree", async () => {
    const when = new Date("2024-03-01T00:00:00Z");
    const data = { table: [{ when }], tree: { when } };
    expect(await valueOf("[year (head table).when, tree.when + 1]", { data })).toEqual([
      2024,
      "2024-03-02",
    ]);
  });

  test("is refused if JSON cannot hold it", async () => {
    await expect(evaluate("d", { data: { d: new Map() } })).rejects.toThrow(
      "the dataset `d` is not a JSON value: it holds [object Map]",
    );
  });

  test("keeps a field named __proto__ as data", async () => {
    const value = await valueOf('{ "__proto__": { polluted: True } }');
    expect(Object.keys(value)).toEqual(["__proto__"]);
    expect(value.polluted).toBeUndefined();
  });
});

test("a text that is far longer in bytes than in characters arrives whole", async () => {
  const word = "Ωμέγα😀".repeat(500);
  const t = { file: "t.csv", content: `name,n\n${word},1\n${word}!,2\n` };
  expect(await valueOf("[r.name | r <- t]", { data: { t } })).toEqual([word, `${word}!`]);
});

describe("paths", () => {
  test("escape slashes and tildes, and keep numeric names in the file's order", async () => {
    const t = { file: "t.csv", content: "name,2020,1999,a/b~c\nx,1,2,3\ny,4,5,6\n" };
    const figure = await open("head t", { data: { t } });
    expect(await figure.demands([""])).toEqual([
      "/t/0/name",
      "/t/0/2020",
      "/t/0/1999",
      "/t/0/a~1b~0c",
    ]);
    expect(await figure.demandedBy(["/t/0/a~1b~0c"])).toEqual(["/a~1b~0c"]);
  });

  test("go through constructors as the JSON form does", async () => {
    const figure = await open("[Point 1 (head xs), LinePlot { y: last xs }]", {
      data: { xs: [5, 6] },
    });
    expect(await figure.demandedBy(["/xs"])).toEqual(["/0/args/1", "/1/y"]);
    expect(await figure.demands(["/0/args"])).toEqual(["/xs/0"]);
  });

  test.each([
    ["demands", "/totl", /the top level has no `totl`\nDid you mean `total`\?/],
    ["demands", "/total/0", /`\/total` has no parts/],
    ["demands", "total", /starts with a slash/],
    ["demandedBy", "/sales/3", /`\/sales` has only the items 0 to 2/],
    ["demandedBy", "/sales/01", /has only the items/],
    ["demandedBy", "/sales/0/~cell", /has no `~cell`/],
  ])("that name nothing are errors: %s %s", async (query, path, message) => {
    const figure = await open("{ total: length sales }", { data: { sales } });
    await expect(figure[query]([path])).rejects.toThrow(message);
  });

  test("must come in an array", async () => {
    await expect((await open("1")).demands("")).rejects.toThrow("takes an array of paths");
  });
});

test("`via` limits what a linked query passes through", async () => {
  const figure = await open("let [a, b, c] = xs in [a + b, a, b + c]", { data: { xs: [1, 2, 3] } });
  expect(await figure.linkedOutputs(["/0"])).toEqual(["/0", "/1", "/2"]);
  expect(await figure.linkedOutputs(["/0"], { via: ["/xs/0"] })).toEqual(["/0", "/1"]);
  expect(await figure.linkedInputs(["/xs/1"], { via: ["/2"] })).toEqual(["/xs/1", "/xs/2"]);
  await expect(figure.demands(["/0"], { via: [] })).rejects.toThrow("`via` is only for");
});

test("with `structure`, a length depends on the list's cells", async () => {
  const figure = await open("length xs", { data: { xs: [1, 2] } });
  expect(await figure.demands([""])).toEqual([]);
  expect(await figure.demands([""], { structure: true })).toEqual([
    "/xs/0/~cell",
    "/xs/1/~cell",
    "/xs/~end",
  ]);
  expect(await figure.demandedBy(["/xs/~end"], { structure: true })).toEqual([""]);
});

describe("declared files", () => {
  const files = {
    "https://example.test/a/lib/twice.fld": 'import "../one.fld"; let twice x = x * (one + one);',
    "https://example.test/a/one.fld": "let one = 1;",
    "https://example.test/t.csv": "when,n\n03/04/2020,4\n",
  };
  const load = async (path) => files[path] ?? Promise.reject(new Error("not there"));
  const file = "https://example.test/a/main.fld";
  const source = `import "./lib/twice.fld"; dataset t = "../t.csv" { dates: "dmy" };
                  [(r.when, twice r.n) | r <- t]`;

  test("are loaded relative to the file that names them", async () => {
    expect(await valueOf(source, { file, load })).toEqual([["2020-04-03", 8]]);
  });

  test("give way to a binding, which keeps the options only for the same file", async () => {
    const content = "when,n\n05/06/2020,1\n";
    const bound = (name) => valueOf(source, { file, load, data: { t: { file: name, content } } });
    expect(await bound("t.csv")).toEqual([["2020-06-05", 2]]);
    expect(await bound("other.csv")).toEqual([["05/06/2020", 2]]);
  });

  test("that cannot be had are reported at the declaration", async () => {
    const error = await evaluate('\ndataset t = "no.csv"; t', { file, load }).catch((e) => e);
    expect(error).toBeInstanceOf(LimpidError);
    expect(error).toMatchObject({ file, line: 2, column: 13 });
    expect(error.summary).toBe("cannot read `https://example.test/a/no.csv`: not there");
  });
});

test("a long evaluation reports progress, and can be cancelled", async () => {
  const controller = new AbortController();
  const running = evaluate("let spin n = spin (n + 1) in spin 0", {
    signal: controller.signal,
    onProgress: ({ stage }) => controller.abort(new Error(`stopped while ${stage}`)),
  });
  await expect(running).rejects.toThrow("stopped while evaluating");
  expect(await valueOf("1 + 1")).toBe(2);
});

test("an undefined name that is never reached is a warning", async () => {
  const figure = await open("if True then 1 else lenght");
  expect(figure.warnings).toMatchObject([
    { line: 1, column: 21, summary: expect.stringContaining("`length`") },
  ]);
});

test("an explanation keeps NaN, and shows the test that left a list empty", async () => {
  const source = "let [a, b] = xs in [a / a, length (if b > 3 then [] else xs)]";
  const figure = await open(source, { data: { xs: [0, 4] } });
  expect(await figure.explain("/0")).toMatchObject({ value: NaN, op: "/" });
  expect(await figure.explain("/1")).toMatchObject({
    op: "when",
    args: [{ value: 0 }, { op: ">" }],
  });
});

test("a disposed figure says so", async () => {
  const figure = await open("1");
  await figure.dispose();
  await expect(figure.value()).rejects.toThrow("disposed");
  await expect(figure.demands([""])).rejects.toThrow("disposed");
});
