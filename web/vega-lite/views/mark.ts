/** Reads one unit of a spec. */
import { type Code, literal } from "../code/code.js";
import type { Context } from "../context.js";
import type { Table } from "../data/table.js";
import type { Part } from "../spec/part.js";
import type { Channel } from "./channel.js";
import { type Draft, splitting } from "./draft.js";
import { Encoding } from "./encoding.js";
import { breadthOf, withExtras } from "./extras.js";
import { Looks } from "./looks.js";
import { MarkDefinition } from "./mark-definition.js";
import { painted, type Painting } from "./painting.js";
import { placed, type Size } from "./placing.js";
import { type Rows, rowsFor } from "./rows.js";
import { textIn } from "./titles.js";

export interface Unit {
  view: Part;
  table: Table;
  /** The table before the unit's own transforms, if it is one of several layers. */
  inherited?: Table;
  facets: Channel[];
  size: Size;
  /** The options of a fitted curve, if the unit is a line through one. */
  trend?: Record<string, Code | undefined>;
  onRight?: boolean;
}

export interface Mark {
  unit: Unit;
  draft: Draft;
  rows: Rows;
  /** The axis along which its value runs. */
  axis: "x" | "y";
  breadth?: number;
}

/** Accounts for the channels that position and paint have not taken. */
function remaining({ draft, mark, encoding }: Painting): void {
  const isShown = ({ key }: Channel) => draft.drawn.some((channel) => channel.key === key);
  const splits = ({ key }: Channel) =>
    [...splitting.map((name) => draft.channels.get(name)), ...draft.series].some(
      (own) => own?.key === key,
    );
  for (const channel of encoding.all("detail", "key", ...(mark.is("area") ? ["order"] : []))) {
    const matters = mark.isPath || encoding.isAggregated || draft.options.has("stack");
    if (
      matters &&
      channel.form !== "aggregate" &&
      !(mark.isPath || draft.options.has("stack") ? splits : isShown)(channel)
    )
      draft.series.push(channel);
  }
  // In Vega these tell lines apart too.
  for (const channel of mark.is("line", "area")
    ? encoding.all("opacity", "size", "strokeWidth")
    : []) {
    if (channel.form === "row" && !splits(channel)) draft.series.push(channel);
  }
  for (const channel of encoding.all("tooltip")) {
    const title = textIn(channel.def.get("title")) || channel.title;
    if (!isShown(channel) && title && channel.form !== "bins") draft.tips.set(title, channel);
  }
  for (const role of [
    "size",
    "strokeWidth",
    "strokeDash",
    "angle",
    "opacity",
    "fillOpacity",
    "strokeOpacity",
  ]) {
    for (const { def, channel } of encoding.branches(role)) {
      const isTaken = channel && (draft.drawn.includes(channel) || def.peek("scale") === null);
      if (channel && !isTaken)
        def.refuse(`Limpid cannot show a field by the ${role} of a ${mark.type}.`);
    }
  }
}

/** Rows that are drawn apart would not stack with the rest. */
function checkSpecial({ draft }: Painting, axis: "x" | "y"): void {
  if (!draft.special || !draft.stacks(axis)) return;
  const [colour, ...places] = ["color", "x", "y"].map((name) => draft.channels.get(name));
  if (colour && !places.some((place) => place?.key === colour.key)) {
    colour.def.refuse("a stack cannot mix a colour scale with conditional looks.");
  }
}

export function readMark(unit: Unit, context: Context): Mark {
  const { view, table, inherited, facets, size } = unit;
  const mark = new MarkDefinition(view.need("mark"), context.config);
  const setting = {
    table,
    context,
    binsCover: inherited?.code === table.code ? undefined : inherited,
  };
  const encoding = new Encoding(view.given("encoding"), mark, setting, facets);
  const { draft, axis } = placed(mark, encoding, size);
  const painting = {
    draft,
    mark,
    encoding,
    table,
    looks: new Looks(mark, encoding, table, context),
  };
  painted(painting);
  withExtras(painting, size);
  for (const channel of facets) draft.set(channel.role, channel);
  remaining(painting);
  checkSpecial(painting, axis);
  if (unit.onRight) draft.option("axis", literal("right"));
  const rows = rowsFor(painting, table, axis, context);
  if (unit.trend) {
    draft.word = "trend";
    draft.options.delete("sort");
    for (const [name, code] of Object.entries(unit.trend)) draft.option(name, code);
  }
  return { unit, draft, rows, axis, breadth: breadthOf(painting) };
}
