/** A bar chart's data, read and stacked but not yet placed. */
import type { Cursor } from "../base/cursor.js";
import { formatScalar } from "../base/format.js";
import { nth } from "../base/marks.js";
import { Axis } from "./axis.js";
import { readBands } from "./bands.js";
import type { Bands } from "./bands.js";
import { readBounds } from "./bounds.js";
import type { Bounds } from "./bounds.js";
import { column } from "./column.js";
import type { Column } from "./column.js";
import type { Chart } from "./options.js";
import { stackUp } from "./stack.js";

/** Each array has an item for each bar, in the order given. */
export interface Bars {
  cursors: Cursor[];
  /** The index of its stack in `xs`, and of its series in `names`. */
  stacks: number[];
  series: number[];
  places: Float64Array;
  values: Float64Array;
  bases: Float64Array;
  xs: Column;
  zs: Column;
  names: string[];
  bands: Bands;
  amounts: Axis;
  bounds: Bounds;
  grouped: boolean;
  /** No stack has more than one bar. */
  single: boolean;
  /** Every series is named after its stack, so a legend would only repeat the axis. */
  selfNamed: boolean;
}

export function readBars({ at }: Chart): Bars {
  const stackCursors = at.need("stackedBars", "data").items();
  const xs = column(stackCursors, "x");
  const lists = stackCursors.map((stack) => stack.need("bars").items());
  const cursors = lists.flat();
  const stacks = lists.flatMap((list, stack) => list.map(() => stack));
  const [ys, zs] = [column(cursors, "y"), column(cursors, "z")];
  const text = ({ scalars }: Column): string[] => scalars.map((s) => (s ? formatScalar(s) : ""));
  const [stackNames, barNames] = [text(xs), text(ys)];
  const indices = new Map([...new Set(barNames)].map((name, i) => [name, i]));

  const bands = readBands(at, xs);
  const places = Float64Array.from(stacks, (stack) => nth(bands.places, stack));
  const amounts = new Axis(at, "y", { type: "number", allowed: ["number", "log"], amounts: true });
  const values = amounts.encode(zs);
  const single = new Set(places).size === places.length;
  const grouped = (at.option("grouped")?.flag() ?? false) && !single;
  const bases = grouped ? new Float64Array(values.length) : stackUp(places, values, amounts);
  const bounds = readBounds(cursors, amounts, bases);
  return {
    cursors,
    stacks,
    series: barNames.map((name) => indices.get(name) ?? 0),
    places,
    values,
    bases,
    xs,
    zs,
    names: [...indices.keys()],
    bands,
    amounts,
    bounds,
    grouped,
    single,
    selfNamed: single && barNames.every((name, row) => name === stackNames[nth(stacks, row)]),
  };
}
