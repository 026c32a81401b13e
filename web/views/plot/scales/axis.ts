/** What an axis means, before it has a length: its type, its categories or its extent. */
import { formatSpecifier } from "d3-format";
import { Kind } from "../../../engine/packed.js";
import type { Locale } from "../../../locale/locale.js";
import type { Cursor } from "../../base/cursor.js";
import { nth } from "../../base/marks.js";
import { isBlank, listColumn } from "../columns.js";
import type { Column, Datum } from "../columns.js";
import type { AxisOptions, AxisType } from "./axis-options.js";
import { isYear, timeIn, typeOf, yearIn } from "./axis-type.js";
import type { Typed, Use } from "./axis-type.js";
import { Categories, spelling } from "./categories.js";
import { day, isDateFormat } from "./dates.js";
import { categoriesOf } from "./order.js";

/** Why a row has no mark. The plot counts them in a note. */
export type Omission =
  "missing" | "infinite" | "notANumber" | "notAboveZero" | "outsideAxes" | "outsideMap";

/** Past this, or closer to zero than one over it, the arithmetic of a scale can overflow. */
const largest = 1e250;

/** A column's name as a heading: "body_mass" is "Body mass", and "pH" stays as it is. */
export const asTitle = (name: string): string =>
  name.replaceAll("_", " ").replace(/^\p{Ll}(?!\p{Lu})/u, (first) => first.toUpperCase());

export class Axis {
  readonly type: AxisType;
  /** The value of each category, by its place. */
  readonly categories: Datum[];
  readonly format: string | undefined;
  readonly prefix: string;
  readonly suffix: string;
  readonly ticks: number | number[] | undefined;
  /** The ends that the author fixed; NaN where the data decides. */
  readonly fixed: [number, number] = [NaN, NaN];
  /** It measures amounts, so its values are never years. */
  readonly amounts: boolean;
  readonly fromZero: boolean;
  /** The name of the data on it, for tooltips and as a title. */
  name: string | undefined;
  /** Its stacks add up to 100%. */
  shares = false;
  least = Infinity;
  most = -Infinity;
  /** Whether every value is a whole number, or on a date axis a whole day. */
  whole = true;
  private readonly index: Categories;

  constructor(
    readonly options: AxisOptions,
    uses: readonly Use[],
    readonly locale: Locale,
    readonly typed: Typed = typeOf(uses, options),
  ) {
    const { option } = options;
    this.type = typed.type;
    this.categories = this.type === "category" ? categoriesOf(uses, options, locale) : [];
    this.index = new Categories(this.categories);
    this.amounts = uses.some(({ role }) => role === "amount");
    this.fromZero = this.numeric && this.type !== "log" && (option("zero")?.flag() ?? this.amounts);
    this.format = this.readFormat(option("format"));
    this.prefix = option("prefix")?.text() ?? "";
    this.suffix = option("suffix")?.text() ?? "";
    if (this.type !== "category") this.readDomain(option("domain"));
    const ticks = option("ticks");
    this.ticks =
      ticks?.value.kind === "list" ? ticks.items().map((t) => this.place(t)) : ticks?.positive();
  }

  get numeric(): boolean {
    return this.type !== "category" && this.type !== "date";
  }

  get title(): string | undefined {
    const title = this.options.label ?? (this.name && asTitle(this.name));
    return title === "" ? undefined : title;
  }

  /** Years are written 2016, not 2,016. */
  get years(): boolean {
    const recent = this.whole && this.most >= 1900 && this.most <= 2100 && this.least > 0;
    return !this.amounts && ((this.least >= 1000 && this.most <= 2500) || recent);
  }

  /** The place of each of some rows along the axis. NaN has no place. */
  encode(column: Column, rows: Int32Array): Float64Array {
    const { kinds, numbers } = column;
    if (this.options.names) return new Float64Array(rows).map((row) => nth(numbers, row));
    if (this.type === "category") {
      const codes = this.index.encode(column, rows, (datum) => this.placeOf(datum));
      return new Float64Array(codes).map((code) => (code < 0 ? NaN : code));
    }
    const [dates, log] = [this.type === "date", this.type === "log"];
    const own = dates ? Kind.date : Kind.number;
    const places = new Float64Array(rows.length);
    const texts = column.labels.map((text) => (dates ? timeIn(text) : yearIn(text)));
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i] ?? 0;
      let value = numbers[row] ?? NaN;
      if (kinds[row] !== own && !isBlank(column, row)) {
        const year = dates && kinds[row] === Kind.number && isYear(value);
        const text = kinds[row] === Kind.text && !this.amounts;
        value = year ? Date.UTC(value, 0) : text ? nth(texts, value) : NaN;
        if (isNaN(value)) column.at(row).expected(dates ? "a date" : "a number");
      }
      const size = Math.abs(value);
      if (size < 1 / largest) value = 0;
      places[i] = size <= largest && (value > 0 || !log) ? value : NaN;
    }
    return places;
  }

  /** The place of a category, or -1. */
  placeOf(datum: Datum): number {
    return this.options.names ? Number(datum) : this.index.placeOf(datum);
  }

  /** The place of one value that the author gave. */
  place(at: Cursor): number {
    if (this.options.names) return this.categories.map(spelling).indexOf(at.text());
    return nth(this.encode(listColumn([at]), Int32Array.of(0)), 0);
  }

  /** Widens the axis to hold a place. */
  include(place: number): void {
    if (isNaN(place) || (place <= 0 && this.type === "log")) return;
    if (this.fromZero && this.least > this.most) this.least = this.most = 0;
    if (place < this.least) this.least = place;
    if (place > this.most) this.most = place;
    if (this.whole && place % (this.type === "date" ? day : 1)) this.whole = false;
  }

  /** Whether a place is between the ends that the author fixed. */
  holds(place: number): boolean {
    const from = this.fixed[0];
    const to = this.fixed[1];
    return from > to ? place <= from && place >= to : !(place < from || place > to || isNaN(place));
  }

  /** Why a row, which has some place, cannot be drawn. Undefined if it can. */
  omission(column: Column, row: number, place: number): Omission | undefined {
    if (!isNaN(place)) return this.holds(place) ? undefined : "outsideAxes";
    if (isBlank(column, row)) return "missing";
    if (this.type === "category") return "outsideAxes";
    const value = nth(column.numbers, row);
    if (isNaN(value)) return "notANumber";
    if (Math.abs(value) > largest) return "infinite";
    return this.type === "log" && value <= 0 ? "notAboveZero" : "missing";
  }

  private readFormat(at: Cursor | undefined): string | undefined {
    const format = at?.text();
    try {
      const forDates = this.type === "date" || (this.type === "category" && isDateFormat(format));
      if (format && !forDates) formatSpecifier(format);
    } catch {
      at?.expected('a number format, such as ",.1f" or ".0%"');
    }
    return format === "" ? undefined : format;
  }

  private readDomain(at: Cursor | undefined): void {
    if (!at) return;
    const items = at.items();
    const places = items.map((item) => this.place(item));
    if (places.length !== 2 || places[0] === places[1]) at.fail("should be two different values.");
    items.forEach((item, end) => {
      this.fixed[end] = nth(places, end);
      if (item.value.kind === "missing" || !isNaN(nth(places, end))) return;
      item.expected(this.type === "log" ? "above zero on a log axis" : "finite");
    });
  }
}
