import { expect, onTestFinished, test } from "vitest";
import { nodeEngine } from "../../web/engine/disk.js";
import { plainExplanation } from "../../web/explain/plain.js";
import { Wording } from "../../web/explain/working.js";
import { defaultLocale } from "../../web/locale/locale.js";
import { workbook } from "../data/workbooks.js";

const engine = await nodeEngine();
const content = `day,town,rain,wind
2024-01-01,Leeds,2,10
2024-01-01,York,3,20
2024-01-02,Leeds,8,30
2024-01-02,York,,40
2024-01-03,Leeds,5,50
2024-01-03,York,-1,60
`;
const prelude = `let leeds = [r | r <- t, r.town == "Leeds"]; let at i = nth i t;\n`;

/** The formula's lines, then the sentence on rows and the code. `y` is the result's first scalar. */
async function told(y, { data = { t: { file: "t.csv", content } }, head = prelude } = {}) {
  const session = await engine.open({ source: `${head}{ y: ${y} }`, data });
  onTestFinished(() => session.dispose());
  const output = { id: 0, explanation: await session.explain(0) };
  const text = await plainExplanation(new Wording(session, defaultLocale), defaultLocale, output);
  return text.split("\n\n").map((paragraph) => paragraph.split("\n"));
}

const [a, b, c] = ["(at 0).rain", "(at 0).wind", "(at 5).rain"];

test.each([
  [`(${a} + ${b}) * 3`, "(rain + wind) × 3 = (2 + 10) × 3 = 36"],
  [`${b} - (${a} - 1)`, "wind − (rain − 1) = 10 − (2 − 1) = 9"],
  [`sqrt (${b} - 1) + ${c} ** 2`, "√(wind − 1) + rain² = √(10 − 1) + (−1)² = 4"],
  [`${a} - ${c}`, "rain (Leeds, 2024-01-01) − rain (York, 2024-01-03) = 2 − (−1) = 3"],
  [`format ".0%" (${a} / ${b})`, "rain / wind = 2 / 10 = 20%"],
  [`let share = format ".0%" (${a} / 8) in share`, "share = rain / 8 = 2 / 8 = 25%"],
  [`let percent x = format ".0%" x in percent (${a} / 8)`, "rain / 8 = 2 / 8 = 25%"],
  [`toText (sum [${a}])`, "2, read from rain, Leeds, 2024-01-01"],
  ["7", "7, not computed from any cell"],
  [`if ${a} > 3 then "wet" else "dry"`, "“dry” because rain ≤ 3"],
  [`(at 3).rain > 3`, "False because not (rain > 3)"],
  ["mean [r.rain | r <- leeds]", "mean of 3 values of rain = (2 + 8 + 5) / 3 = 5"],
  [
    "quantile 0.25 [r.rain | r <- leeds]",
    "percentile 25 of 3 values of rain = 2 + (5 − 2) × 0.5 = 3.5",
  ],
  ["length leeds", "number of times that town is “Leeds” = 3"],
  ["length [r | r <- t, r.rain > 2]", "number of times that rain > 2 = 3"],
  [
    "sum [r.rain * r.wind | r <- leeds] / sum [r.wind | r <- t]",
    "sum of (rain × wind) / sum of wind = 510 / (10 + 20 + 30 + 40 + 50 + 60) = 2.429",
  ],
  [
    '(regression "linear" "wind" "rain" leeds).predict 40',
    "mean of rain + slope × (40 − mean of wind) = 5 + 0.075 × (40 − 30) = 5.75",
  ],
])("%s reads %s", async (y, line) => {
  expect((await told(y))[0][0]).toBe(line);
});

test("two values of one name are told apart by their rows", async () => {
  const head = `${prelude}let both r = r.rain + r.wind;`;
  expect((await told("both (at 2) - both (at 0)", { head }))[0].slice(0, 3)).toEqual([
    "both (2024-01-02) − both (2024-01-01) = 38 − 12 = 26",
    "  both, Leeds, 2024-01-02 = rain + wind = 8 + 30 = 38",
    "    rain, Leeds, 2024-01-02 = 8",
  ]);
});

test("a median lists what it was picked from, in order, and a maximum does not pose as its winner", async () => {
  expect((await told("median [r.rain | r <- leeds]"))[0]).toEqual([
    "median of 3 values of rain = 5, read from rain, Leeds, 2024-01-03",
    "  rain, Leeds, 2024-01-01 = 2",
    "  rain, Leeds, 2024-01-03 = 5",
    "  rain, Leeds, 2024-01-02 = 8",
  ]);
  const [formula] = await told("maximum [let gust = r.wind * 2 in gust | r <- leeds]");
  expect(formula.slice(0, 2)).toEqual([
    "largest of 3 values of gust = 100",
    "  gust, Leeds, 2024-01-01 = wind × 2 = 10 × 2 = 20",
  ]);
});

test.each([
  ["sum [r.wind | r <- t]", "Uses all 6 rows."],
  ["sum [r.wind | r <- t, r.rain > 99]", "Uses no row, but was decided by rain."],
  [
    'maximum [r.wind | r <- t, r.day > date 2024 1 1, r.town == "York"]',
    "Uses 1 of 6 rows, chosen by day, town and wind.",
  ],
  [a, "Uses 1 of 6 rows."],
  ["mean [r.rain | r <- t, r.day > date 2024 1 1]", "Uses 3 of 6 rows, chosen by day."],
  ["sum [r.wind | r <- leeds, r.wind > 10]", "Uses 2 of 6 rows, chosen by town and wind."],
])("of %s it says: %s", async (y, sentence) => {
  expect((await told(y))[1]).toEqual([sentence]);
});

test("a cell of a workbook has its address", async () => {
  const book = workbook({
    Data1: [
      ["town", "rain"],
      ["Leeds", 2],
      ["York", 3],
    ],
  });
  const data = { t: { file: "t.xlsx", content: book } };
  expect((await told("(last t).rain * 2", { data }))[0][1]).toBe("  rain, York = 3 (Data1!B3)");
});

test("nested data goes by its fields and places", async () => {
  const data = { d: { grid: [[1, 2]], list: [{ n: 3, more: [] }] } };
  const [formula] = await told("nth 1 (head d.grid) * (head d.list).n", { data, head: "" });
  expect(formula).toEqual([
    "grid × n = 2 × 3 = 6",
    "  grid, row 1, column 2 = 2",
    "  n, list, item 1 = 3",
  ]);
});
