/** Expressions give what they give in Vega, with JavaScript's conversions and nulls. */
import { expect, test } from "vitest";
import { bothTables, sales, translated, valueOf } from "./support.js";

const groups = {
  arithmetic: [
    "datum.units * 2 + 1",
    "-datum.units",
    "datum.price - (datum.units - 1)",
    "datum.price / (2 / 3)",
    "datum.units % 5",
    "2 - -3 * datum.price",
    "pow(-2, 2) + pow(datum.price, -0.5)",
    "round(-datum.price)",
    "ceil(datum.price) + floor(datum.price)",
    "max(datum.units, 1, datum.price)",
    "clamp(datum.units, 1, 5)",
    "abs(datum.units) * PI / E",
    "log(datum.price) / LN10",
    "atan2(datum.units, datum.price)",
    "sqrt(datum.price)",
    "+(datum.units > 3) + true",
    "'3' * datum.price",
  ],
  tests: [
    "datum.units < 1",
    "datum.units >= 0",
    "datum.units > datum.price",
    "0 <= datum.units",
    "datum.units == null",
    "datum.units !== null",
    "datum.item != 'tea'",
    "datum.units == '4'",
    "!datum.units",
    "!datum.item",
    "datum.shop < 'o'",
    "isValid(datum.item)",
    "isNumber(datum.units)",
    "isString(datum.price)",
    "isFinite(datum.units)",
    "isNaN(datum.price)",
    "inrange(datum.price, [8, 3])",
    "inrange(datum.price, [3, 8], false, true)",
    "isValid(datum.absent)",
  ],
  choices: [
    "datum.units || -1",
    "datum.item || 'none'",
    "datum.units && datum.price",
    "if(datum.units, 'some', 'none')",
    "datum.units > 5 ? 'a' : datum.units > 0 ? 'b' : null",
    "(datum.units > 5 ? 1 : 2) * 3",
    "{tea: 1, jam: 2}[datum.item]",
    "['a', 'b'][datum.price > 3 ? 1 : 0]",
    "[datum.price, 2][0]",
  ],
  texts: [
    "datum.shop + ': ' + datum.units",
    "datum.price + 1 + '!'",
    "datum.item + ''",
    "upper(datum.shop)",
    "datum.shop[1]",
    "datum.shop.length",
    "slice(datum.shop, -3)",
    "slice(datum.shop, 1, -1)",
    "substring(datum.shop, 2)",
    "indexof(datum.shop, 't')",
    "indexof(datum.shop, 'or') >= 0",
    "indexof(['east', 'south'], datum.shop)",
    "indexof(['tea'], datum.item) === -1",
    "replace(datum.shop + 'o', 'o', '0')",
    "split(datum.shop, 't')[0]",
    "join(split(datum.shop, ''), '-')",
    "pad(datum.shop, 7, '*', 'left')",
    "format(datum.price * 1000, '$,.1f')",
    "toString(datum.price)",
    "toNumber('1' + datum.price)",
    "parseInt(datum.price)",
    "test(/^n|st$/, datum.shop)",
    "test(regexp('OU', 'i'), datum.shop)",
  ],
  dates: [
    ..."year quarter month week date day dayofyear hours minutes seconds time utcmonth"
      .split(" ")
      .map((part) => `${part}(datum.day)`),
    "datetime(year(datum.day), month(datum.day) + 11, 2)",
    "timeFormat(toDate(datum.day), '%a %d %b %Y, %H:%M')",
    "monthAbbrevFormat(month(datum.day))",
    "dayFormat(day(datum.day))",
    "toDate(datum.day) > datetime(2024, 0, 7)",
    "(toDate(datum.day) - utc(2024, 0, 1)) / 864e5",
    "timeOffset('hours', toDate(datum.day), 5)",
    "year(1e12 + datum.price)",
  ],
  distributions: [
    "cumulativeNormal(datum.price - 5)",
    "densityNormal(datum.price, 4, 2)",
    "quantileNormal(datum.price / 10, 1, 2)",
    "quantileNormal(pow(2, -datum.price))",
    "quantileUniform(datum.price / 10, 2, 6)",
  ],
};

test.each(Object.entries(groups))("%s", async (_, sources) => {
  const transform = sources.map((calculate, i) => ({ calculate, as: `result${i}` }));
  const tables = await bothTables(
    { data: { values: sales }, transform },
    transform.map(({ as }) => as),
  );
  const [ours, vegas] = tables.map((rows) =>
    Object.fromEntries(sources.map((source, i) => [source, rows.map((row) => row[i])])),
  );
  expect(ours).toEqual(vegas);
});

const calculating = (calculate, values = sales) => ({
  data: { values },
  transform: [{ calculate, as: "v" }],
  mark: "point",
  encoding: { x: { field: "v" } },
});

test("each call of random() has numbers of its own, spread from 0 to 1", async () => {
  const values = Array.from({ length: 400 }, (_, n) => ({ n }));
  const { marks } = await valueOf(
    calculating("floor(random() * 2) + 2 * floor(random() * 2)", values),
  );
  for (const quarter of [0, 1, 2, 3]) {
    expect(marks[0].data.filter(({ x }) => x === quarter).length / 400).toBeCloseTo(0.25, 1);
  }
});

test.each([
  "constructor('x')",
  "datum.shop.toUpperCase()",
  "now()",
  "datum.units & 1",
  "test(/a+/, datum.shop)",
  "width / 2",
  "1 +",
  "datum[datum.shop]",
])("%s is refused", (source) =>
  expect(translated(calculating(source))).rejects.toMatchObject({
    pointer: "/transform/0/calculate",
  }),
);

test("texts and names stay text, whatever is in them", async () => {
  const odd = ['"; error "x" --', "{- \\ \n \u2028", "in", "__proto__", "é 😀", "d"];
  for (const text of odd) {
    const field = text.replace(/[\\.[\]"']/g, "\\$&");
    const plot = await valueOf({
      title: text,
      data: { name: text },
      datasets: { [text]: [{ [text]: 1, other: text }] },
      params: [{ name: "then", value: text }],
      transform: [{ calculate: "datum.other + then", as: `${text}!` }],
      mark: "point",
      encoding: { x: { field, type: "quantitative" }, y: { field: `${field}!` } },
    });
    expect(plot).toMatchObject({
      title: text.trim(),
      marks: [{ data: [{ x: 1, y: text + text }] }],
    });
  }
});
