/** The axis that bars stand on. */
import { format } from "d3-format";
import { utcFormat } from "d3-time-format";
import type { Scalar } from "../../engine/value.js";
import type { Cursor } from "../base/cursor.js";
import { formatScalar } from "../base/format.js";
import { nth } from "../base/marks.js";
import { Axis, isDateFormat, timeOf, typeOf } from "./axis.js";
import type { Column } from "./column.js";
import { dateFormats } from "./ticks.js";

export interface Bands {
  axis: Axis;
  places: Float64Array;
  /** The distance between neighbours, in the axis's units. */
  step: number;
}

const numberOf = (scalar?: Scalar): number =>
  !scalar ? NaN : scalar.kind === "number" ? scalar.value : timeOf(scalar);

function leastGap(places: ArrayLike<number>): number {
  const sorted = Float64Array.from(places).sort();
  return sorted.reduce(
    (gap, place, i) =>
      i && place > nth(sorted, i - 1) ? Math.min(gap, place - nth(sorted, i - 1)) : gap,
    Infinity,
  );
}

/** A long, rising and fairly even run of numbers or dates, such as years or a histogram's bins. */
function isRun({ scalars }: Column): boolean {
  const values = scalars.map(numberOf);
  const rising = values.every((value, i) => isFinite(value) && (!i || value > nth(values, i - 1)));
  if (values.length <= 12 || !rising) return false;
  return nth(values, values.length - 1) - nth(values, 0) <= 3 * values.length * leastGap(values);
}

/** Names for numbers and dates that have a band each. */
function bandNames(axis: Axis, { scalars }: Column): (scalar: Scalar) => string {
  const times = scalars.flatMap((scalar) =>
    scalar && !isNaN(timeOf(scalar)) ? [timeOf(scalar)] : [],
  );
  const writeDate = utcFormat(axis.format ?? dateFormats(times).join(" ").trim());
  return (scalar) => {
    if (scalar.kind === "date" || (isDateFormat(axis.format) && !isNaN(timeOf(scalar))))
      return writeDate(new Date(timeOf(scalar)));
    if (scalar.kind !== "number") return formatScalar(scalar);
    return axis.dress(
      axis.format && !isDateFormat(axis.format)
        ? format(axis.format)(scalar.value)
        : formatScalar(scalar),
    );
  };
}

/** Gives each category its name as the reader should see it. */
export function nameBands(axis: Axis, column: Column, places: Float64Array): void {
  const name = bandNames(axis, column);
  column.scalars.forEach((scalar, row) => {
    if (scalar && !isNaN(nth(places, row))) axis.categories[nth(places, row)] = name(scalar);
  });
}

export function readBands(chart: Cursor, xs: Column): Bands {
  const horizontal = chart.option("horizontal")?.flag();
  const listed = chart.option("xaxis")?.option("domain")?.items().length ?? 2;
  const type = !horizontal && listed === 2 && isRun(xs) ? typeOf(xs) : "category";
  const axis = new Axis(chart, "x", { type, allowed: ["category", "number", "date"] });
  const places = axis.encode(xs);
  if (axis.type === "category") {
    nameBands(axis, xs, places);
    return { axis, places, step: 1 };
  }
  const gap = leastGap(places);
  return { axis, places, step: isFinite(gap) ? gap : axis.type === "date" ? 864e5 : 1 };
}
