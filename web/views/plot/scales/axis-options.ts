/** What the author said of an axis, in `xaxis` and `xlabel` or their like. */
import type { Cursor } from "../../base/cursor.js";
import type { Column } from "../columns.js";

const types = ["number", "log", "date", "category", "sqrt", "symlog"] as const;
export type AxisType = (typeof types)[number];

const orders = ["given", "rising", "falling", "largest", "smallest"] as const;
export type Order = (typeof orders)[number];

const fields = ["type", "domain", "format", "prefix", "suffix", "ticks", "grid"].concat([
  ...["reverse", "zero", "nice", "hidden", "order", "names"],
]);

/** What a shorthand chart settles about an axis, unless its author says otherwise. */
export interface AxisDefaults {
  /** How the chart's fields for it start, if not with the scale's own name: "z" for `zaxis`. */
  field?: string;
  type?: AxisType | undefined;
  /** The only types that the author may choose. */
  allowed?: readonly AxisType[];
  order?: Order;
  hidden?: boolean;
  /** Values that have a place on it even if no row has them. */
  known?: Column;
  /** A name for each category, even two that are alike. Rows then hold indexes into these. */
  names?: Column;
}

export interface AxisOptions extends Pick<AxisDefaults, "known" | "names"> {
  /** The axis's record, or else the chart's: where a warning about it points. */
  at: Cursor;
  option: (name: string) => Cursor | undefined;
  /** The author's title. It is empty if they asked for none. */
  label: string | undefined;
  type: AxisType | undefined;
  /** The values are colours, shapes or the like, and need no scale. */
  literal: boolean;
  /** Colours go by rank, with as many values to each. */
  quantile: boolean;
  /** A list names the categories that come first. */
  order: Order | Cursor[] | undefined;
  hidden: boolean;
}

export function readAxisOptions(
  chart: Cursor,
  scale: string,
  defaults: AxisDefaults = {},
): AxisOptions {
  const field = (ending: string): Cursor | undefined => {
    const name = (defaults.field ?? scale) + ending;
    return chart.option(name, name.replace("color", "colour"));
  };
  const at = field("axis");
  const known = scale === "color" ? [...fields, "steps", "middle", "ramp"] : fields;
  if (at?.unknownFields(known).length) at.fail(`may have only the fields ${known.join(", ")}.`);
  const option = (name: string): Cursor | undefined => at?.option(name);

  const special = {
    color: ["literal", "quantile"] as const,
    shape: ["literal"] as const,
    opacity: ["literal"] as const,
    size: ["literal"] as const,
  }[scale];
  const type = option("type")?.choice([...(defaults.allowed ?? types), ...(special ?? [])]);
  const order = option("order");
  return {
    ...defaults,
    at: at ?? chart,
    option,
    label: field("label")?.text(),
    type: type === "quantile" ? "number" : type === "literal" ? undefined : (type ?? defaults.type),
    literal: type === "literal",
    quantile: type === "quantile",
    order: order?.value.kind === "list" ? order.items() : (order?.choice(orders) ?? defaults.order),
    hidden: option("hidden")?.flag() ?? defaults.hidden ?? false,
  };
}
