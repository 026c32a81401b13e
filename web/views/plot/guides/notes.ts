/** What readers are told under a plot, and what a screen reader calls it. */
import { sum } from "d3-array";
import type { Locale } from "../../../locale/locale.js";
import type { WordKey } from "../../../locale/words.js";
import type { Omission } from "../scales/axis.js";

const reasons = {
  missing: ["missing", "someMissing"],
  infinite: ["infinite", "someInfinite"],
  notANumber: ["notANumber", "someNotANumber"],
  notAboveZero: ["notAboveZero", "someNotAboveZero"],
  outsideAxes: ["outsideAxes", "someOutsideAxes"],
  outsideMap: ["outsideMap", "someOutsideMap"],
} satisfies Record<Omission, [alone: WordKey, counted: WordKey]>;

export class Notes {
  private readonly omitted = new Map<Omission, number>();
  private readonly counts = new Map<WordKey, number>();
  private readonly sentences = new Set<string>();

  readonly omit = (reason: Omission, more = 1): void => {
    if (more) this.omitted.set(reason, (this.omitted.get(reason) ?? 0) + more);
  };

  readonly count = (note: WordKey, more: number): void => {
    if (more) this.counts.set(note, (this.counts.get(note) ?? 0) + more);
  };

  readonly note = (sentence: string): void => void this.sentences.add(sentence);

  all(locale: Locale): string[] {
    const omitted = [...this.omitted];
    const why = omitted.map(([reason, n]) =>
      locale.say(reasons[reason][omitted.length > 1 ? 1 : 0], { n }),
    );
    const n = sum(this.omitted.values());
    return [
      ...(n ? [locale.say("valuesNotDrawn", { n, reasons: locale.list(why) })] : []),
      ...[...this.counts].map(([note, count]) => locale.say(note, { n: count })),
      ...this.sentences,
    ];
  }
}

/** What a plot of each kind of mark is called, and what it counts. */
const nouns: Record<string, [kind: WordKey | undefined, marks: WordKey] | undefined> = {
  Bars: ["barChart", "bars"],
  Lines: ["lineChart", "points"],
  Areas: ["areaChart", "points"],
  Dots: ["scatterPlot", "points"],
  Rects: [undefined, "rectangles"],
  Rules: [undefined, "rules"],
  Labels: [undefined, "labels"],
  Arcs: ["pieChart", "slices"],
  Regions: ["map", "mapRegions"],
};

export interface Summary {
  kind: WordKey | undefined;
  name: string | undefined;
  /** The names of the columns that it measures, and that it measures them by. */
  columns: [value: string | undefined, key: string | undefined];
  facets: number;
  series: number;
  /** The constructor of each layer in each facet, and how many marks it has. */
  marks: [kind: string, count: number][];
  /** The rows and columns of a heat map. */
  size?: [number, number] | undefined;
}

/** Such as "Line chart: Methane, 2 series, 20 points". */
export function summarise(
  { kind, name, columns: [value, key], facets, series, marks, size }: Summary,
  locale: Locale,
): string {
  const kinds = [...new Set(marks.flatMap(([own]) => nouns[own]?.[0] ?? []))];
  const usual = kinds.includes("map")
    ? "map"
    : size
      ? "heatMap"
      : kinds.length === 1
        ? kinds[0]
        : undefined;
  const counts = new Map<WordKey, number>();
  for (const [own, count] of marks) {
    const noun = nouns[own]?.[1] ?? "points";
    counts.set(noun, (counts.get(noun) ?? 0) + count);
  }
  const facts = [
    name,
    value && key ? locale.say("valueByKey", { value, key }) : value,
    facets > 1 && locale.say("facets", { n: facets }),
    series > 0 && locale.say("series", { n: series }),
    ...(size
      ? [locale.say("gridSize", { rows: size[0], columns: size[1] })]
      : [...counts].map(([noun, n]) => locale.say(noun, { n }))),
  ];
  return locale.say("chartSummary", {
    kind: locale.say(kind ?? usual ?? "chart"),
    facts: facts.filter(Boolean).join(", "),
  });
}
