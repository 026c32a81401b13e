/** Which categories an axis has, and in what order. */
import { pairs, range } from "d3-array";
import type { Locale } from "../../../locale/locale.js";
import { nth } from "../../base/marks.js";
import { datumAt, listColumn, upTo } from "../columns.js";
import type { Column, Datum } from "../columns.js";
import type { AxisOptions } from "./axis-options.js";
import { timeIn } from "./axis-type.js";
import type { Use } from "./axis-type.js";
import { Categories, spelling } from "./categories.js";

export const dataOf = (column: Column): Datum[] =>
  Array.from(column.kinds, (_, row) => datumAt(column, row));

/** Merging takes time by the square of the number of categories. */
const mostMerged = 5000;

/** An order that agrees with every sequence, and otherwise with the places themselves. */
function merged(count: number, sequences: number[][]): number[] | undefined {
  const after = range(count).map((): number[] => []);
  const waiting = new Int32Array(count);
  for (const [a, b] of sequences.flatMap((own) => pairs(own))) {
    nth(after, a).push(b);
    waiting[b] = nth(waiting, b) + 1;
  }
  const order: number[] = [];
  for (let next; (next = waiting.indexOf(0)) >= 0;) {
    order.push(next);
    for (const place of [next, ...nth(after, next)]) waiting[place] = nth(waiting, place) - 1;
  }
  return order.length === count ? order : undefined;
}

const numberIn = (datum: Datum): number =>
  typeof datum === "string"
    ? /^-?\d+(\.\d+)?$/.test(datum)
      ? +datum
      : timeIn(datum)
    : datum === null
      ? NaN
      : +datum;

/** The places of some values in the order of the year or the week, if they are all months or days. */
function inCalendar(values: readonly Datum[], locale: Locale): number[] | undefined {
  const { months, shortMonths, days, shortDays } = locale.symbols;
  const weeks = [days, shortDays].map(([sunday = "", ...rest]) => [...rest, sunday]);
  return [months, shortMonths, ...weeks]
    .map((names) => names.map((name) => values.indexOf(name)).filter((place) => place >= 0))
    .find(({ length }) => length === values.length);
}

/** Missing has no place on a line's path. Elsewhere it is a category, and the last. */
export function categoriesOf(uses: readonly Use[], options: AxisOptions, locale: Locale): Datum[] {
  if (options.names) return dataOf(options.names);
  const domain = options.option("domain");
  if (domain) return new Categories(dataOf(listColumn(domain.items()))).values;

  const found = new Categories();
  const { known } = options;
  const all: Use[] = known
    ? [{ column: known, rows: upTo(known.kinds.length), role: "band" }, ...uses]
    : [...uses];
  const codes = all.map(({ column, rows, role }) =>
    found.encode(column, rows, (datum) =>
      datum === null && role === "path" ? -1 : found.add(datum),
    ),
  );
  const { values } = found;
  const numbers = values.map(numberIn);
  const numeric = values.every((value, i) => value === null || !isNaN(nth(numbers, i)));
  const collator = new Intl.Collator(locale.tag, { numeric: true });
  const text = (place: number): string => spelling(nth(values, place));
  const rising = (): number[] =>
    range(values.length)
      .filter((place) => values[place] !== null)
      .sort((a, b) =>
        numeric ? nth(numbers, a) - nth(numbers, b) : collator.compare(text(a), text(b)),
      );

  const byTotal = (sign: number): number[] => {
    const led = uses.some(({ follows }) => !follows);
    const totals = new Float64Array(values.length);
    all.forEach(({ rows, weights, follows }, use) => {
      nth(codes, use).forEach((place, i) => {
        const weight = weights ? nth(weights.numbers, nth(rows, i)) : 1;
        if (place >= 0 && !(follows && led) && isFinite(weight))
          totals[place] = nth(totals, place) + weight;
      });
    });
    return range(values.length).sort((a, b) => sign * (nth(totals, a) - nth(totals, b)));
  };

  const agreeing = (): number[] => {
    const sequences = all.flatMap(({ series }, use) =>
      (values.length > mostMerged ? [] : (series?.() ?? [])).map((own) =>
        [...new Set(own.map((i) => nth(nth(codes, use), i)))].filter((place) => place >= 0),
      ),
    );
    // Lines that share no quarter still agree that "2023 Q1" is before "2023 Q3".
    const numbered = values.every((_, i) => /\d/.test(text(i)));
    const natural = numbered ? rising() : inCalendar(values, locale);
    const sparse =
      sequences.length > 1 && all.some(({ role }) => role === "path" || role === "tile");
    const agreed = natural && sparse && merged(values.length, [natural, ...sequences]);
    if (agreed) return agreed;
    return (sequences.length > 1 && merged(values.length, sequences)) || range(values.length);
  };

  const { order } = options;
  const usual = (): number[] =>
    numeric && !values.some((value) => typeof value === "boolean") ? rising() : agreeing();
  const places = Array.isArray(order)
    ? [...dataOf(listColumn(order)).map((datum) => found.placeOf(datum)), ...usual()]
    : {
        usual,
        given: () => range(values.length),
        rising,
        falling: () => rising().reverse(),
        largest: () => byTotal(-1),
        smallest: () => byTotal(1),
      }[order ?? "usual"]();
  const ordered = [...new Set(places)].flatMap((place) => values[place] ?? []);
  if (options.option("reverse")?.flag()) ordered.reverse();
  return values.includes(null) ? [...ordered, null] : ordered;
}
