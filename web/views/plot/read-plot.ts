/** Reads a `Plot`, and the reference lines that any chart may have. */
import { quoted } from "../base/cursor.js";
import type { Cursor } from "../base/cursor.js";
import { listed } from "../base/format.js";
import { checkFields, commonFields, noOptions } from "./chart.js";
import type { Reader } from "./chart.js";
import { constant } from "./columns.js";
import { layerOf, readLayer } from "./layers.js";
import { markTypes } from "./marks/index.js";
import { rules } from "./marks/rules.js";
import { holdsNumbers, holdsYears, turned } from "./orientation.js";
import { contentOf } from "./scales/axis-type.js";
import { isProjected } from "./scales/positions.js";
import type { Channel, Layer, Spec } from "./types.js";

const scales = ["right", "color", "size", "shape", "opacity", "dash", "group", "angle", "radius"];
const fields = [
  ...commonFields,
  ...["marks", "columns", "free", "projection"],
  ...[...scales, "facet", "row", "column"].flatMap((name) => [`${name}label`, `${name}axis`]),
];

/** The field `rules`, as layers that cannot be pointed at. */
export function referenceLines(chart: Cursor, reader: Reader): Layer[] {
  return (chart.option("rules")?.items() ?? []).flatMap((at) => {
    checkFields(at, ["x", "y", "label"], reader);
    at.need("y", "x");
    return (["x", "y"] as const)
      .filter((axis) => at.get(axis))
      .map((axis, i) => {
        const label = i ? undefined : at.option("label");
        return layerOf({
          ...{ type: rules, kind: "Rules", at, inert: true, horizontal: axis === "x" },
          option: () => undefined,
          columns: { [axis]: constant(at.need(axis), 1), label: label && constant(label, 1) },
        });
      });
  });
}

/** For each mark, the channels of which it needs one, and those that it needs together. */
const needed: Record<string, Channel[][] | undefined> = {
  Bars: [["y", "x"]],
  Lines: [
    ["x", "lon", "angle"],
    ["y", "lat", "angle"],
  ],
  Areas: [["x"], ["y"]],
  Dots: [["x", "y", "lon", "angle"]],
  Rects: [["x", "y"]],
  Rules: [["x", "y", "lon"]],
  Labels: [["text", "label"]],
  Arcs: [["angle", "radius"]],
  Regions: [["region"]],
};
const companions: [Channel, Channel][] = [
  ["x2", "x"],
  ["y2", "y"],
  ["lon", "lat"],
  ["lat", "lon"],
  ["lon2", "lat2"],
  ["lat2", "lon2"],
];

function checkChannels({ kind, columns, row }: Layer): void {
  for (const names of needed[kind] ?? []) {
    if (!names.some((name) => columns[name])) row(0).need(names[0] ?? "");
  }
  for (const [name, other] of companions) if (columns[name] && !columns[other]) row(0).need(other);
}

function marksIn(at: Cursor): Cursor[] {
  return at.value.kind === "list" ? at.items().flatMap(marksIn) : [at];
}

/** With `lying`, that is the way of each mark whose author chose one. */
function readMarks(list: Cursor, plot: Cursor, reader: Reader, lying?: boolean): Layer[] {
  const read = (mark: Cursor, usual?: boolean): Layer => {
    const kind = mark.value.kind === "constructor" ? mark.value.name : "";
    const type =
      markTypes.get(kind) ??
      mark.expected(`a mark (${listed([...markTypes.keys()].map(quoted), "or")})`);
    const asked = mark.option("horizontal")?.flag();
    const layer = readLayer(
      mark,
      kind,
      type,
      plot,
      reader,
      asked === undefined ? usual : (lying ?? asked),
    );
    if (layer.count) checkChannels(layer);
    return layer;
  };
  const marks = marksIn(list).map((mark) => read(mark));
  // Points that could be read either way lie as the bars or the areas beside them do.
  const lead = marks.find(({ kind, columns }) => /Bars|Areas/.test(kind) && columns.x && columns.y);
  return marks.map((layer) => {
    const {
      kind,
      columns: { x, y, x2, y2 },
      horizontal,
    } = layer;
    const follows = /Dots|Labels|Lines|Rules/.test(kind) && x && y && !x2 && !y2;
    return lead && follows && horizontal !== lead.horizontal
      ? read(layer.at, lead.horizontal)
      : layer;
  });
}

/** `horizontal: True` on bars that have their keys in x turns the whole plot, as in a BarChart. */
function namedAcross({ kind, horizontal, columns: { x, y, x2 } }: Layer): boolean {
  if (kind !== "Bars" || !horizontal || !x || !y || x2 || !holdsNumbers(y)) return false;
  return holdsNumbers(x) ? holdsYears(x) && !holdsYears(y) : contentOf(x) !== "none";
}

export function readPlot(at: Cursor, reader: Reader): Spec {
  checkFields(at, fields, reader);
  return specOf(at.need("marks"), at, reader);
}

/** A mark, or a list of marks, is a plot with no options. */
export const readMarksAlone = (at: Cursor, reader: Reader): Spec => specOf(at, noOptions, reader);

function specOf(list: Cursor, at: Cursor, reader: Reader): Spec {
  const read = readMarks(list, at, reader);
  const turn = read.some(namedAcross);
  const marks = turn ? readMarks(list, at, reader, false) : read;
  const [only, other] = marks.filter((layer) => layer.at.get("data"));
  const faceted = marks.some(({ columns }) => columns.facet ?? columns.row ?? columns.column);
  if (only && !other && !faceted) only.alone = true;
  const layers = [...marks, ...referenceLines(at, reader)];
  const axes: Spec["axes"] = {};
  const flat = marks.find(({ columns }) => columns.x ?? columns.y);
  if (flat && isProjected({ at, layers, axes, mayTurn: false }))
    flat.at.fail(
      "has an `x` or a `y`, but a map places marks by `lon` and `lat`, and a pie by `angle`.",
    );
  for (const layer of marks) {
    // Rows that were sorted by their values keep that order, even if their keys are numbers.
    const by = /^-?(\w+)$/.exec(layer.option("sort")?.text() ?? "");
    const key = layer.horizontal ? "y" : "x";
    if (by && by[0] !== key) axes[key] = { order: "given" };
  }
  const bars = marks.filter(({ kind }) => kind === "Bars");
  const asked = (layer: Layer): boolean | undefined => layer.option("horizontal")?.flag();

  if (turn) return turned({ at, layers, axes, mayTurn: false });
  const mayTurn =
    bars.length > 0 &&
    bars.every((layer) => !layer.horizontal && asked(layer) === undefined) &&
    marks.every(
      ({ kind, at }) => !["Lines", "Areas"].includes(kind) && !at.option("axis", "dx", "dy"),
    );
  return { at, layers, axes, mayTurn };
}
