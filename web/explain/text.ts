/** Formulas as text in which each term knows the value that it stands for. */
import type { Explanation, Json } from "../engine/types.js";
import type { Locale } from "../locale/locale.js";
import type { WordKey } from "../locale/words.js";
import { dateText, exactNumber, numberText } from "../views/base/format.js";

export interface Term {
  node: Explanation;
  parts: Part[];
}

export type Part = string | Term;

export function plainText(parts: readonly Part[]): string {
  return parts.map((part) => (typeof part === "string" ? part : plainText(part.parts))).join("");
}

export function separated(items: Part[][], separator: string): Part[] {
  return items.flatMap((item, i) => (i === 0 ? item : [separator, ...item]));
}

/** The slots of a phrase are marked with this, which no phrase holds. */
const mark = "\u{e000}";

function filled(text: string, slots: Part[][]): Part[] {
  return text.split(mark).flatMap((piece, i) => (i % 2 ? (slots[Number(piece)] ?? []) : piece));
}

/** As `locale.say`, for values that hold terms. */
export function phrase(
  locale: Locale,
  key: WordKey,
  values: Record<string, number | Part[]>,
): Part[] {
  const slots: Part[][] = [];
  const marked = Object.entries(values).map(([name, value]): [string, string | number] => [
    name,
    typeof value === "number" ? value : `${mark}${slots.push(value) - 1}${mark}`,
  ]);
  return filled(locale.say(key, Object.fromEntries(marked)), slots);
}

/** As `locale.list`. */
export function listed(locale: Locale, items: Part[][]): Part[] {
  return filled(locale.list(items.map((_, i) => `${mark}${i}${mark}`)), items);
}

const isoDate = /^\d{4}-\d\d-\d\d(T[\d:.]+Z)?$/;

/** `quoted` sets text apart from the words around it. */
export function exactText(value: Json, locale: Locale, quoted = false): string {
  if (typeof value === "number") {
    if (!Number.isFinite(value)) return numberText(value, locale);
    const maybeYear = Number.isInteger(value) && value >= 1500 && value <= 2200;
    return locale.isolate(locale.digits(exactNumber(value), !maybeYear)).replace("-", "−");
  }
  if (typeof value === "boolean") return locale.say(value ? "valueTrue" : "valueFalse");
  if (value === null) return locale.say("valueMissing");
  if (typeof value !== "string") return (value as { $: string }).$;
  if (isoDate.test(value) && Date.parse(value)) return dateText(Date.parse(value), locale);
  const text = value.length > 80 ? `${value.slice(0, 79)}…` : value;
  return quoted ? `“${text}”` : text;
}

/**
 * A cell is quoted in full, since a reader will check it against its source. What was computed has
 * four significant digits at least, and two decimals from ten up to a million.
 */
export function valueText({ value, ref, id }: Explanation, locale: Locale, quoted = false): string {
  if (typeof value !== "number" || !Number.isFinite(value)) return exactText(value, locale, quoted);
  const short = Number(value.toPrecision(9)) === value;
  if (id !== undefined || (ref === undefined && short)) return exactText(value, locale);
  const size = Math.abs(value);
  const rounded =
    size < 10 || size > 1e15 ? value.toPrecision(4) : value.toFixed(size < 1e6 ? 2 : 0);
  return exactText(Number(rounded), locale);
}
