/** The fields that every chart has. */
import { captionFields } from "../base/block.js";
import type { Captions, PanelBlock, Context, LegendEntry } from "../base/block.js";
import { Cursor, quoted } from "../base/cursor.js";
import { counted, listed } from "../base/format.js";
import type { Child } from "../base/tag.js";
import type { Measure } from "../base/text.js";
import { readColour, seriesColour } from "../base/theme.js";
import type { Colour } from "../base/theme.js";
import type { DenseLayer, Marks } from "../drawing.js";

const commonFields = [
  ...captionFields,
  ...[
    "alt",
    "size",
    "xlabel",
    "ylabel",
    "xaxis",
    "yaxis",
    "tickLabels",
    "colors",
    "legend",
    "rules",
  ],
];

export interface Size {
  width?: number | undefined;
  height?: number | undefined;
}

export function readSize(chart: Cursor): Size {
  const size = chart.option("size");
  size?.strays(["width", "height"]);
  const side = (name: string, least: number): number | undefined => {
    const pixels = size?.option(name)?.positive();
    return pixels && Math.min(10000, Math.max(least, pixels));
  };
  return { width: side("width", 120), height: side("height", 90) };
}

export interface Chart {
  at: Cursor;
  /** Its record of options, which is empty for a matrix or a graphic. */
  options: Cursor;
  captions: Captions;
  name: string | undefined;
  width: number;
  /** The author's height, if any, and the height to use otherwise. */
  height: number | undefined;
  usualHeight: number;
  rotated: { x: boolean; y: boolean };
  legend: boolean | undefined;
  notes: string[];
  measure: Measure;
  still: boolean;
}

const noOptions = new Cursor({ kind: "record", keys: [], values: [], id: 0, end: 0 });

/** Without `ownFields`, the value is not a record and has no options. */
export function readChart(at: Cursor, context: Context, ownFields?: string[]): Chart {
  const options = ownFields ? at : noOptions;
  const notes = options.strays([...commonFields, ...(ownFields ?? [])]);
  const size = readSize(options);
  const width = Math.min(context.width, size.width ?? Infinity);
  const rotated = (axis: string): boolean =>
    options.option("tickLabels")?.option(axis)?.choice(["Default", "Rotated"]) === "Rotated";
  const natural = Math.round(Math.min(420, Math.max(290, width * 0.56)));
  return {
    at,
    options,
    captions: Object.fromEntries(captionFields.map((name) => [name, options.option(name)?.text()])),
    name: context.name,
    width,
    height: size.height,
    usualHeight: context.height === undefined ? natural : Math.max(220, context.height),
    rotated: { x: rotated("x"), y: rotated("y") },
    legend: options.option("legend")?.flag(),
    notes,
    measure: context.measure,
    still: context.still,
  };
}

/** A colour for each series: the author's `colors`, by position or name, and then the palette. */
export function seriesInks({ options }: Chart, names: readonly string[]): Colour[] {
  const given = options.option("colors", "colours");
  if (given?.value.kind === "list") {
    const inks = given.items().map(readColour);
    return names.map((_, i) => inks[i] ?? seriesColour(i));
  }
  if (given && given.value.kind !== "record") given.expected("a list or a record of colours");
  for (const key of given?.keys() ?? []) {
    // Naming a series that this chart lacks is fine: charts share one record of colours.
    const meant =
      !names.includes(key) && names.find((name) => name.toLowerCase() === key.toLowerCase());
    if (meant && !given?.get(meant)) {
      given?.fail(`names no series ${quoted(key)}. Did you mean ${quoted(meant)}?`);
    }
  }
  const chosen = names.map((name) => given?.option(name)).map((ink) => ink && readColour(ink));
  let next = 0;
  return chosen.map((ink) => {
    if (ink) return ink;
    while (next < 30 && chosen.includes(seriesColour(next))) next++;
    return seriesColour(next++);
  });
}

/** Whether a legend of one series would only repeat the axis title or the heading. */
export function goesWithoutSaying(
  chart: Chart,
  names: string[],
  axisTitle: string | undefined,
): boolean {
  const heading = Object.values(chart.captions).join(" ").toLowerCase();
  const [name = ""] = names;
  const repeated = name.length > 2 && heading.includes(name.toLowerCase());
  return names.length === 1 && (axisTitle !== undefined || repeated);
}

/** Why a value has no mark. */
export type Omission =
  "missing" | "infinite" | "not a number" | "not above zero" | "outside the axes";

/** Counts what could not be drawn, so that the chart can say so. */
export class Omissions {
  private readonly counts = new Map<Omission, number>();

  add(reason: Omission): void {
    this.counts.set(reason, (this.counts.get(reason) ?? 0) + 1);
  }

  notes(): string[] {
    const reasons = [...this.counts];
    const total = reasons.reduce((sum, [, count]) => sum + count, 0);
    const why = reasons.map(([reason, n]) => (reasons.length > 1 ? `${n} ${reason}` : reason));
    return total ? [`${counted(total, "value")} not drawn (${listed(why)}).`] : [];
  }
}

export interface Plotted {
  /** "Line chart", and facts such as "2 series". */
  kind: string;
  facts: string[];
  size: { width: number; height: number };
  content: Child[];
  legend: LegendEntry[];
  omitted: Omissions;
  marks: Marks;
  dense: DenseLayer | undefined;
}

export function chartCard(chart: Chart, plotted: Plotted): PanelBlock {
  const { at, options, captions } = chart;
  const { kind, facts, size, content, marks, dense } = plotted;
  const name = [captions.title, captions.caption, chart.name].find(Boolean);
  const label =
    options.option("alt")?.text() ?? `${kind}: ${[name, ...facts].filter(Boolean).join(", ")}`;
  return {
    captions,
    legend: chart.legend === false ? [] : plotted.legend,
    notes: [...plotted.omitted.notes(), ...chart.notes],
    panel: { path: at.path, label, marks, ...(dense && { dense }) },
    picture: () => ({ width: size.width, height: size.height, content }),
  };
}
