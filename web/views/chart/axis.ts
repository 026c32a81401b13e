/** What an axis means, before it has a length: its type, its extent and how its values read. */
import { formatSpecifier } from "d3-format";
import type { Scalar } from "../../engine/value.js";
import type { Cursor } from "../base/cursor.js";
import { exactNumber, formatScalar, grouped } from "../base/format.js";
import { nth } from "../base/marks.js";
import type { Column } from "./column.js";
import type { Omission } from "./options.js";

const types = ["number", "log", "date", "category"] as const;
export type AxisType = (typeof types)[number];

/** Past this, or closer to zero than one over it, the arithmetic of a scale can overflow. */
const largest = 1e250;

/** JSON has no dates, so text in ISO form counts as one. Without a zone it is in UTC. */
export function timeOf(scalar: Scalar): number {
  if (scalar.kind === "date") return scalar.value;
  if (scalar.kind !== "text") return NaN;
  const found = /^\d{4}-\d\d-\d\d(T\d\d:\d\d[\d:.]*(Z|[+-]\d\d:\d\d)?)?$/.exec(scalar.value);
  return found ? Date.parse(found[1] && !found[2] ? `${scalar.value}Z` : scalar.value) : NaN;
}

export function typeOf({ scalars }: Column): AxisType {
  const present = (scalar?: Scalar): scalar is Scalar => !!scalar && scalar.kind !== "missing";
  if (scalars.some((s) => s?.kind === "number") || !scalars.some(present)) return "number";
  return scalars.every((s) => !present(s) || !isNaN(timeOf(s))) ? "date" : "category";
}

export const isDateFormat = (format = ""): boolean => /%[-\w]/.test(format);

export interface AxisDefaults {
  type: AxisType;
  /** The only types that the author may choose. */
  allowed?: readonly AxisType[];
  /** It measures amounts, so it takes in zero and its values are never years. */
  amounts?: boolean;
}

export class Axis {
  readonly type: AxisType;
  /** The author's title for it. */
  readonly title: string | undefined;
  readonly categories: string[] = [];
  readonly format: string | undefined;
  readonly prefix: string;
  readonly suffix: string;
  readonly grid: boolean | undefined;
  readonly ticks: number | number[] | undefined;
  /** The ends that the author fixed; NaN where the data decides. */
  readonly fixed: [number, number] = [NaN, NaN];
  least = Infinity;
  most = -Infinity;
  /** Whether every value is a whole number, or on a date axis a whole day. */
  whole = true;
  readonly amounts: boolean;
  private readonly places = new Map<string, number>();

  constructor(chart: Cursor, name: string, defaults: AxisDefaults) {
    const spec = chart.option(`${name}axis`);
    const fields = ["type", "domain", "format", "prefix", "suffix", "ticks", "grid"];
    if (spec?.strays(fields).length) spec.fail(`may have only the fields ${fields.join(", ")}.`);
    const title = chart.option(`${name}label`)?.text();
    this.title = title === "" ? undefined : title;
    this.type = spec?.option("type")?.choice(defaults.allowed ?? types) ?? defaults.type;
    this.amounts = defaults.amounts ?? false;
    this.format = this.readFormat(spec?.option("format"));
    this.prefix = spec?.option("prefix")?.text() ?? "";
    this.suffix = spec?.option("suffix")?.text() ?? "";
    this.grid = spec?.option("grid")?.flag();
    this.readDomain(spec?.option("domain"));
    const ticks = spec?.option("ticks");
    this.ticks =
      ticks?.value.kind === "list" ? ticks.items().map((t) => this.place(t)) : ticks?.positive();
  }

  /** Places each value of a column along the axis, which grows to hold it. NaN has no place. */
  encode(column: Column): Float64Array {
    const { scalars } = column;
    const places = new Float64Array(scalars.length);
    for (let i = 0; i < scalars.length; i++) {
      this.include((places[i] = this.read(scalars[i]) ?? this.refuse(column.at(i))));
    }
    return places;
  }

  /** The place of one value that the author gave. */
  place(at: Cursor): number {
    return this.read(at.scalar()) ?? this.refuse(at);
  }

  include(place: number): void {
    if (isNaN(place)) return;
    if (this.amounts && this.type === "number" && this.least > this.most)
      this.least = this.most = 0;
    if (place < this.least) this.least = place;
    if (place > this.most) this.most = place;
    if (place % (this.type === "date" ? 864e5 : 1)) this.whole = false;
  }

  /** Whether a place is between the ends that the author fixed. */
  holds(place: number): boolean {
    const [from, to] = this.fixed;
    return from > to ? place <= from && place >= to : !(place < from || place > to || isNaN(place));
  }

  /** Why a value cannot be drawn, if it cannot. */
  omission(scalar: Scalar | undefined, place: number): Omission | undefined {
    if (!isNaN(place)) return this.holds(place) ? undefined : "outside the axes";
    if (this.type === "category" && scalar?.kind !== "missing") return "outside the axes";
    if (scalar?.kind !== "number") return "missing";
    if (isNaN(scalar.value)) return "not a number";
    return Math.abs(scalar.value) > largest ? "infinite" : "not above zero";
  }

  /** Years are written 2016, not 2,016. */
  get years(): boolean {
    const recent = this.whole && this.most >= 1900 && this.most <= 2100 && this.least > 0;
    return !this.amounts && ((this.least >= 1000 && this.most <= 2500) || recent);
  }

  /** A value in full, in the axis's units. */
  exact(scalar: Scalar): string {
    return scalar.kind === "number" ? this.exactNumber(scalar.value) : formatScalar(scalar);
  }

  exactNumber(value: number): string {
    const percent = /[%p]$/.test(this.format ?? "");
    const digits = exactNumber(percent ? value * 100 : value);
    const plain = this.years || this.type === "category";
    const currency = this.format?.includes("$") ? "$" : "";
    return this.dress((plain ? digits : grouped(digits)) + (percent ? "%" : ""), currency);
  }

  /** Adds the prefix and suffix, keeping a sign in front. */
  dress(digits: string, currency = ""): string {
    return digits.replace(/^[-−+]?/, (sign) => sign + this.prefix + currency) + this.suffix;
  }

  /** Undefined for a value of the wrong type. */
  private read(scalar: Scalar | undefined): number | undefined {
    if (!scalar || scalar.kind === "missing") return NaN;
    if (this.type === "category") return this.category(formatScalar(scalar));
    if (this.type === "date") return isNaN(timeOf(scalar)) ? undefined : timeOf(scalar);
    if (scalar.kind !== "number") return undefined;
    const value = Math.abs(scalar.value) < 1 / largest ? 0 : scalar.value;
    return Math.abs(value) <= largest && (value > 0 || this.type !== "log") ? value : NaN;
  }

  private category(name: string): number {
    let place = this.places.get(name);
    if (place === undefined && isNaN(this.fixed[0])) {
      this.places.set(name, (place = this.categories.push(name) - 1));
    }
    return place ?? NaN;
  }

  private refuse(at: Cursor): never {
    return at.expected(this.type === "date" ? "a date" : "a number");
  }

  private readFormat(at: Cursor | undefined): string | undefined {
    const format = at?.text();
    try {
      const forDates = this.type === "date" || (this.type === "category" && isDateFormat(format));
      if (format && !forDates) formatSpecifier(format);
    } catch {
      at?.expected('a number format, such as ",.1f" or ".0%"');
    }
    return format;
  }

  private readDomain(at: Cursor | undefined): void {
    if (!at) return;
    const items = at.items();
    const places = items.map((item) => this.place(item));
    if (this.type === "category") {
      [this.fixed[0], this.fixed[1]] = [0, this.categories.length - 1];
      return;
    }
    if (places.length !== 2 || places[0] === places[1]) at.fail("should be two different values.");
    items.forEach((item, end) => {
      this.fixed[end] = nth(places, end);
      if (item.value.kind === "missing" || !isNaN(nth(places, end))) return;
      item.expected(this.type === "log" ? "above zero on a log axis" : "finite");
    });
  }
}
