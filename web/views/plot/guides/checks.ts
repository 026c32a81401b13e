/** Finds what in a plot's data could mislead. The author gets a warning, and readers a note. */
import { nth } from "../../base/marks.js";
import { datumAt } from "../columns.js";
import { stackOf } from "../layout/stack.js";
import { keyOf, rolesOf, valueOf } from "../orientation.js";
import type { Axis } from "../scales/axis.js";
import { bucketed, groupCodes, spelling } from "../scales/categories.js";
import { day } from "../scales/dates.js";
import type { Facet, Placed } from "../types.js";

const isTime = (axis: Axis | undefined): boolean =>
  axis?.type === "date" || !!(axis?.numeric && axis.years && axis.whole);

function keyText(layer: Placed, row: number): string {
  const column = keyOf(layer);
  const datum = column && datumAt(column, row);
  return datum === undefined
    ? "place"
    : datum === null
      ? "key, Missing"
      : `key, ${spelling(datum)}`;
}

/** Rows that nothing tells apart, where only one was expected. */
function repeats(layer: Placed, { context }: Facet): void {
  const { columns, rows, key } = layer;
  const [keyRole, valueRole] = rolesOf(layer);
  const tile = keyRole === "tile" && valueRole === "tile";
  if (!tile && !(valueRole === "amount" && stackOf(layer) !== "none")) return;
  if (layer.keyAxis?.options.names) return;
  const others = tile
    ? [valueOf(layer)]
    : [columns.color, columns.series, columns.label, columns.opacity];
  const [codes, count] = groupCodes([keyOf(layer), columns.group, ...others], rows);
  const groups = count < rows.length ? bucketed(codes, count) : [];
  const repeated = groups.filter((own) => own.length > 1 && !isNaN(key?.[nth(own, 0)] ?? 0));
  const [first] = repeated;
  if (!first) return;
  const row = nth(rows, nth(first, 1));
  const more =
    repeated.length > 1
      ? ` So it is in ${repeated.length - 1} more ${repeated.length > 2 ? "places" : "place"}.`
      : "";
  context.warn(
    layer.row(row).path,
    tile
      ? `${first.length} rows fall in one cell, and the last covers the rest.${more} Combine them first, as with \`sumOf\` or \`meanOf\`.`
      : `${first.length} rows of one series have the same ${keyText(layer, row)}, and are piled up.${more} Combine them first, as with \`sumOf\` or \`meanOf\`, or tell them apart.`,
  );
}

function doublesBack(layer: Placed, { context }: Facet): void {
  const { key, value, keyAxis, series = [], rows } = layer;
  const ordered =
    isTime(keyAxis) ||
    rolesOf(layer)[1] === "amount" ||
    (keyAxis?.type === "category" && !layer.horizontal);
  if (!key || !ordered || layer.ribbons || layer.option("closed")) return;
  const warn = (i: number, problem: string): void =>
    context.warn(
      layer.row(nth(rows, i)).path,
      `This line ${problem}. Sort its points, or divide them into series.`,
    );
  for (const points of series) {
    let [last, way, ties, slopes] = [-1, 0, 0, false];
    for (const i of points.filter((own) => !isNaN(nth(key, own)))) {
      const step = Math.sign(nth(key, i) - (key[last] ?? NaN));
      if (step * way < 0)
        return warn(i, "doubles back here, as its points are joined in the order given");
      // A staircase has two points at each key, and is level between them.
      slopes ||= !!step && value?.[i] !== value?.[last];
      if (step === 0 && ++ties > 2 && slopes) return warn(i, "has several points at each key");
      [last, way] = [i, step || way];
    }
  }
}

/** Days that all start at one hour, give or take summer time, were midnights somewhere else. */
function shifted(layer: Placed, axis: Axis, places: Float64Array): boolean {
  const column = axis === layer.keyAxis ? keyOf(layer) : valueOf(layer);
  if (column?.labels.some((text) => /T.*[+-](?!00:00)\d\d:\d\d$/.test(text))) return true;
  const times =
    axis.type === "date"
      ? [...places.slice(0, 400)]
      : axis.categories.map((value) => (value instanceof Date ? +value : NaN));
  const clocks = [...new Set(times.filter(isFinite).map((time) => ((time % day) + day) % day))];
  return (
    clocks.length <= 2 &&
    clocks.some(Boolean) &&
    times.length > clocks.length &&
    clocks.every((clock) => clock % 9e5 === 0)
  );
}

export function checkLayer(layer: Placed, facet: Facet): void {
  const { context } = facet;
  const { locale, prepared } = context;
  if (layer.inert) return;
  repeats(layer, facet);
  doublesBack(layer, facet);
  const { valueAxis, keyAxis } = layer;
  if (layer.stacked && valueAxis && valueAxis.type !== "number" && layer.value2?.some(Boolean)) {
    context.warn(
      (valueAxis.options.option("type") ?? layer.at).path,
      `On a ${valueAxis.type} axis the parts of a stack are not drawn in proportion. Set them side by side, or use an ordinary axis.`,
    );
    facet.note(locale.say("stackNotToScale"));
  }
  if (
    layer.kind === "Bars" &&
    valueAxis?.amounts &&
    valueAxis.type === "number" &&
    !valueAxis.holds(0)
  )
    context.warn(
      valueAxis.options.at.path,
      "The axis leaves out zero, so the bars' lengths are not in proportion to their values.",
    );
  if (layer.stacked && stackOf(layer) === "center") facet.note(locale.say("readThickness"));
  if (keyAxis?.typed.evened)
    context.warn(
      keyAxis.options.at.path,
      "These times are uneven, but some are too close for bars spaced by time, so they are spaced evenly.",
    );
  for (const [axis, places] of [
    [keyAxis, layer.key],
    [valueAxis, layer.value],
  ] as const) {
    const dated = axis?.type === "date" || axis?.categories.some((value) => value instanceof Date);
    if (axis && places && dated && (prepared.zoned || shifted(layer, axis, places)))
      facet.note(locale.say("inUtc"));
  }
}
