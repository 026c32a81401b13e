/** Numbers, dates, lists and the figure's own words in one language, the same in Node and browsers. */
import { formatLocale } from "d3-format";
import { timeFormatLocale } from "d3-time-format";
import type { TimeLocaleDefinition } from "d3-time-format";
import { dateOptions, isRightToLeft, steady, symbolsOf } from "./symbols.js";
import type { Symbols } from "./symbols.js";
import { english } from "./words.js";
import type { WordKey, Words } from "./words.js";

/** The most decimals that Intl takes in every browser that is supported. */
const mostDecimals = 20;

export class Locale {
  readonly direction: "ltr" | "rtl";
  readonly isEnglish: boolean;
  private readonly made = new Map<string, unknown>();

  /** `tag` is a valid BCP 47 tag. Words that are not given are in English. */
  constructor(
    readonly tag: string,
    private readonly words: Partial<Words> = {},
  ) {
    this.direction = isRightToLeft(tag) ? "rtl" : "ltr";
    this.isEnglish = new Intl.Locale(tag).maximize().language === "en";
  }

  get symbols(): Symbols {
    return this.once("symbols", () => symbolsOf(this.tag));
  }

  /** One of the figure's phrases. Numbers among the values are counts, and are written out. */
  say(key: WordKey, values: Record<string, string | number> = {}): string {
    const own = this.words[key];
    const phrase = own ?? (english as Words)[key];
    const tag = own ? this.tag : "en";
    const rules = () => this.once(`plural ${tag}`, () => new Intl.PluralRules(tag));
    const text =
      typeof phrase === "string"
        ? phrase
        : (phrase[rules().select(Number(values.n))] ?? phrase.other);
    return text.replace(/\{(\w+)\}/g, (whole, name: string) => {
      const value = Object.hasOwn(values, name) ? values[name] : undefined;
      return typeof value === "number" ? this.number(value) : (value ?? whole);
    });
  }

  number(value: number, options: Intl.NumberFormatOptions = {}): string {
    const make = () => new Intl.NumberFormat(this.tag, options);
    return steady(this.once(`number ${JSON.stringify(options)}`, make).format(value));
  }

  /** Respells digits that are already chosen, as `String` or `toFixed` gives them. */
  digits(text: string, grouped: boolean): string {
    const plain = /^-?\d+(?:\.(\d+))?$/.exec(text);
    const places = plain?.[1]?.length ?? 0;
    if (plain && places <= mostDecimals) {
      const decimals = { minimumFractionDigits: places, maximumFractionDigits: places };
      return this.number(Number(text), grouped ? decimals : { ...decimals, useGrouping: false });
    }
    const { decimal, minus, numerals } = this.symbols;
    return text.replace(/[-.\d]/g, (c) => numerals[Number(c)] ?? (c === "." ? decimal : minus));
  }

  /** A d3-format specifier with this language's signs. */
  format(specifier: string): (value: number) => string {
    const { grouping, ...signs } = this.symbols;
    // d3 cycles through the sizes, where a language repeats the last.
    const sizes = [...grouping, ...Array<number>(8).fill(grouping.at(-1) ?? 3)];
    const make = () => formatLocale({ ...signs, grouping: sizes, currency: ["$", ""] });
    return this.once("d3 numbers", make).format(specifier);
  }

  /** Milliseconds since 1970, read in UTC. */
  date(time: number, options: Intl.DateTimeFormatOptions = { dateStyle: "long" }): string {
    const make = () => new Intl.DateTimeFormat(this.tag, { ...dateOptions, ...options });
    return steady(this.once(`date ${JSON.stringify(options)}`, make).format(time));
  }

  /** A d3-time-format specifier with this language's names, in UTC. */
  timeFormat(specifier: string): (time: number) => string {
    const patterns = { dateTime: "%x, %X", date: "%-m/%-d/%Y", time: "%-I:%M:%S %p" };
    // d3's types count the names, which Symbols does not.
    const names: object = this.symbols;
    const make = () => timeFormatLocale({ ...names, ...patterns } as TimeLocaleDefinition);
    const format = this.once("d3 dates", make).utcFormat(specifier);
    return (time) => format(new Date(time));
  }

  /** "a, b and c". English without a region has no comma before the "and". */
  list(items: readonly string[], type: "conjunction" | "disjunction" = "conjunction"): string {
    const make = () => new Intl.ListFormat(this.tag === "en" ? "en-GB" : this.tag, { type });
    return this.once(`list ${type}`, make).format(items);
  }

  /** Keeps a number's sign and units in their order amid right-to-left text. */
  isolate(text: string): string {
    return this.direction === "rtl" ? `\u2066${text}\u2069` : text;
  }

  /** Intl's formatters are slow to make. */
  private once<T>(key: string, make: () => T): T {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key) as T;
  }
}

export const defaultLocale = new Locale("en");
