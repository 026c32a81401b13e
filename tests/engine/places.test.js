import { expect, onTestFinished, test } from "vitest";
import { diagnose } from "../../web/engine/diagnose.js";
import { nodeEngine } from "../../web/engine/disk.js";

const engine = await nodeEngine();
const t = { file: "t.csv", content: "k,v\na,1\nb,2\n" };

async function open(request, hooks) {
  const session = await engine.open({ data: { t }, ...request }, hooks);
  onTestFinished(() => session.dispose());
  return session;
}

/** What the carets stand under. */
function marked({ excerpt }) {
  const [line, carets] = excerpt.split("\n");
  return line.slice(carets.indexOf("^"), carets.length);
}

const source = `let point r = { x: r.k, y: r.v * 2 };
    axis = { format: "d" };
    line = LinePlot { name: "a", points: map point t };
    options = { title: "T", xaxis: axis };
MultiView {
  a: LineChart { ...options, plots: [line, 3] },
  rows: t,
  pairs: zip t t,
  grid: [| Some i | (i, j) in (1, 1) |],
}`;

test.each([
  ["", 5, "MultiView {"],
  ["/a", 6, "LineChart { ...options, plots: [line, 3] }"],
  ["/a/plots", 6, "plots: [line, 3]"],
  ["/a/plots/1", 6, "3"],
  ["/a/plots/0", 3, 'LinePlot { name: "a", points: map point t }'],
  ["/a/plots/0/points/1", 1, "{ x: r.k, y: r.v * 2 }"],
  ["/a/plots/0/points/1/y", 1, "y: r.v * 2"],
  ["/a/plots/0/points/1/size", 1, "{ x: r.k, y: r.v * 2 }"],
  ["/a/plots/0/points/7", 3, "map point t"],
  ["/a/xaxis/format", 2, 'format: "d"'],
  ["/rows/1/v", 7, "rows: t"],
  ["/pairs/1/0/k", 8, "zip t t"],
  ["/grid/0/0", 9, "Some i"],
])("%j is on line %i", async (path, line, text) => {
  const [place] = await (await open({ source })).locate([path]);
  expect([place.file, place.line, marked(place)]).toEqual(["program.fld", line, text]);
});

test("a value from an imported module is placed there, and one from the library at its call", async () => {
  const session = await open(
    { source: 'import "m.fld"; import graphics;\n[made, canvas 9 9 []]' },
    { load: async () => "\n\nlet made = { n: 1 };" },
  );
  const places = await session.locate(["/0/n", "/1/args/0"]);
  expect(places.map((place) => [place.file, place.line, marked(place)])).toEqual([
    ["m.fld", 3, "n: 1"],
    ["program.fld", 2, "canvas 9 9 []"],
  ]);
});

test("a row that a short form built is placed at the channel, and is explained by the call", async () => {
  const call = 'bars t {\n x: "k",\n y: sumOf "v" }';
  const session = await open({ source: `Plot { marks: [${call}] }` });
  const places = await session.locate(["/marks/0/data/1/y", "/marks/0/data/1"]);
  expect(places.map(marked)).toEqual(['y: sumOf "v"', "bars t {"]);
  expect((await session.explain("/marks/0/data/1/y")).code).toMatchObject([{ text: call }]);
});

test("places follow the controls, in an article's own lines", async () => {
  const text = "Prose\n#control on = Toggle {};#\n#if on then { a: 1 }\nelse { a: 2 }#";
  const sections = [...text.matchAll(/#([^#]+)#/g)].map(({ index, 1: code }) => ({
    start: index + 1,
    end: index + 1 + code.length,
  }));
  const session = await open({ source: text, sections });
  expect(await session.locate(["/1/a"])).toMatchObject([{ line: 4 }]);
  await session.set({ on: true });
  expect(await session.locate(["/1/a"])).toMatchObject([{ line: 3 }]);
});

test("notes leave a long loop in constant space, and a deep expression within the stack", async () => {
  const loop = `let odd n = if n == 0 then False else even (n - 1);
    even n = if n == 0 then True else n - 1 |> odd;
    {
    a: even 5000000 }`;
  const session = await open({ source: loop, limits: { memoryMb: 16 } });
  expect(await session.locate(["/a"])).toMatchObject([{ line: 4 }]);
  const deep = await open({ source: `${"{ a:\n".repeat(240)}1${"}".repeat(240)}` });
  expect(await deep.locate(["/a".repeat(200)])).toMatchObject([{ line: 200 }]);
});

test("findings become diagnostics, one for each message and place", async () => {
  const findings = [0, 1].map((row) => ({
    path: `/a/plots/0/points/${row}/x`,
    message: "this is no number\nTry `y`.",
  }));
  expect(await diagnose(await open({ source }), findings)).toEqual([
    {
      message: `program.fld:1:17: this is no number
 1 | let point r = { x: r.k, y: r.v * 2 };
   |                 ^^^^^^
Try \`y\`.`,
      summary: "this is no number\nTry `y`.",
      file: "program.fld",
      line: 1,
      column: 17,
    },
  ]);
});

test.each([
  ["year,source,gwh\n2001,Coal,1\n2001,Wind,2\n2002,Coal,3", [1, 0], true],
  ["iso,land,year,v\nFR,France,2001,1\nFR,France,2002,1\nDE,Germany,2001,1", [1, 2], true],
  ["day,rain,sky\n2024-01-01,1,sun\n2024-01-02,2,sun\n2024-01-03,2,fog", [0], true],
  ["id,rate\n1001,0.5\n1003,0.5", [0], true],
  ["kind,mass\nduck,3\nduck,4\nswan,9", [0], false],
  ["a,b\n0.5,3\n0.25,4", [], false],
])("the rows of %j are told apart by %j", async (content, columns, unique) => {
  const session = await open({ source: "1", data: { t: { file: "t.csv", content } } });
  expect(await session.keyColumns(0)).toEqual({ columns, unique });
});
