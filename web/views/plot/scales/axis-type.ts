/** Decides an axis's type from every column that goes on it. */
import { pairs } from "d3-array";
import { Kind } from "../../../engine/packed.js";
import type { Column } from "../columns.js";
import type { AxisOptions, AxisType } from "./axis-options.js";

/**
 * What a mark does with a channel. A bar stands on a `band` and its length is an `amount`, measured
 * from zero. A heat map's cell fills a `tile`. A line runs along a `path`. Anything else is a `point`.
 */
export type Role = "band" | "tile" | "path" | "amount" | "point";

/** Some rows of a column that go on an axis. */
export interface Use {
  column: Column;
  rows: Int32Array;
  role: Role;
  /** An annotation follows the axis that the data makes. */
  follows?: boolean;
  /** The series, as indexes into `rows`. The order of the categories should agree with each. */
  series?: () => Int32Array[];
  /** What each row adds to the total of its category. */
  weights?: Column | undefined;
}

/** JSON has no dates, so text in ISO form counts as one. Without a zone it is in UTC. */
export function timeIn(text: string): number {
  const found = /^\d{4}-\d\d-\d\d(T\d\d:\d\d[\d:.]*(Z|[+-]\d\d:\d\d)?)?$/.exec(text);
  return found ? Date.parse(found[1] && !found[2] ? `${text}Z` : text) : NaN;
}

export const isYear = (value: number): boolean =>
  Number.isInteger(value) && value >= 1500 && value <= 2100;

export const yearIn = (text: string): number =>
  /^\d{4}$/.test(text) && isYear(+text) ? +text : NaN;

/** "years" is text such as "1960", and "mixed" is numbers with something else. */
export type Content = "none" | "number" | "date" | "years" | "category" | "mixed";

export function contentOf({ kinds, labels }: Column): Content {
  const has = (kind: number): boolean => kinds.includes(kind);
  const all = (read: (text: string) => number): boolean =>
    !has(Kind.boolean) && labels.every((text) => !isNaN(read(text)));
  if (has(Kind.number)) return !has(Kind.date) && all(yearIn) ? "number" : "mixed";
  if (!labels.length && !has(Kind.date) && !has(Kind.boolean)) return "none";
  if (all(timeIn)) return "date";
  return !has(Kind.date) && all(yearIn) ? "years" : "category";
}

/** The distinct numbers, years or times of some uses, as they first appear, up to about `most`. */
export function distinctNumbers(uses: readonly Use[], most = Infinity): number[] {
  const seen = new Set<number>();
  for (const { column, rows } of uses) {
    const read = column.labels.map((text) => yearIn(text) || timeIn(text));
    for (let i = 0; i < rows.length && seen.size <= most; i++) {
      const row = rows[i] ?? 0;
      const number = column.numbers[row] ?? NaN;
      const value = column.kinds[row] === Kind.text ? (read[number] ?? NaN) : number;
      if (isFinite(value)) seen.add(value);
    }
  }
  return [...seen];
}

export interface Typed {
  type: AxisType;
  /** On a continuous axis, the values that bars or tiles stand on, from the least. */
  bands?: number[];
  /** The least distance between two of them. */
  step?: number;
  /** Whether it should run from its greatest value, or from the top down. */
  reversed?: boolean;
  /** Uneven years or dates had to be spaced evenly. */
  evened?: boolean;
}

/** Bars would be under two pixels wide if their axis were longer than this many of them. */
const mostSteps = 400;

/**
 * Bars and tiles on numbers or dates take a band each, unless even spacing would misstate time,
 * another layer falls between them, or they are a long run such as a histogram's bins.
 */
function banded(type: AxisType, uses: readonly Use[], options: AxisOptions, up: boolean): Typed {
  const standing = uses.filter(({ role }) => role === "band" || role === "tile");
  const given = distinctNumbers(standing);
  const bands = [...given].sort((a, b) => a - b);
  const rising = given.every((value, i) => value === bands[i]);
  const falling = !rising && given.every((value, i) => value === bands[bands.length - 1 - i]);
  const on = new Set(bands);
  const others = uses.filter((use) => !standing.includes(use));
  const between = distinctNumbers(others, on.size).some((value) => !on.has(value));
  const asGiven = options.order === "given";
  const gaps = pairs(bands, (a, b) => b - a).sort((a, b) => a - b);
  const [step = type === "date" ? 864e5 : 1, most = step] = [gaps[0], gaps.at(-1)];
  const continuous = { type, bands, step, reversed: !between && up !== (asGiven && falling) };
  if (options.type) return { type, bands, step };

  const domain = options.option("domain")?.items().length ?? 2;
  const ranked = asGiven ? !rising && !falling : options.order !== undefined;
  if (domain !== 2 || ranked || !bands.length) return { type: "category" };
  if (between) return continuous;

  const steps = ((bands.at(-1) ?? 0) - (bands[0] ?? 0)) / step;
  // Months differ in length by a tenth.
  const uneven = most > 1.11 * step;
  const time = type === "date" || bands.every(isYear);
  const run = bands.length > 12 && steps <= 3 * bands.length;
  if (uneven && (run || (time && steps <= mostSteps))) return continuous;
  if (run && !up && standing.some(({ role }) => role === "band")) return continuous;
  return { type: "category", evened: uneven && time };
}

/** `up` is whether the axis runs up the side of the plot. */
export function typeOf(uses: readonly Use[], options: AxisOptions, up = false): Typed {
  if (options.type === "category" || options.names) return { type: "category" };
  const filled = uses
    .map((use) => ({ ...use, content: contentOf(use.column) }))
    .filter(({ content }) => content !== "none");
  const leading = filled.some(({ follows }) => !follows)
    ? filled.filter((u) => !u.follows)
    : filled;
  const stands = ({ role }: Use): boolean => role === "band" || role === "tile";
  if (!options.type) {
    if (uses.some(({ role }) => role === "amount")) return { type: "number" };
    const named = ({ content, ...use }: (typeof filled)[number]): boolean =>
      content === "category" || (content === "mixed" && stands(use));
    if (leading.some(named) || (!filled.length && uses.some(stands))) return { type: "category" };
  }
  const type = options.type ?? (leading.some((u) => u.content === "date") ? "date" : "number");
  if (!uses.some(stands)) {
    // The two ends of a slope are all that its axis need name.
    const ends = uses.some(({ role }) => role === "path") ? distinctNumbers(leading, 2) : [];
    return ends.length === 2 ? { type, bands: ends.sort((a, b) => a - b) } : { type };
  }
  // A note on a value that no bar has is a name like any other.
  const worded = !options.type && filled.some(({ content }) => content === "category");
  return worded ? { type: "category" } : banded(type, uses, options, up);
}
