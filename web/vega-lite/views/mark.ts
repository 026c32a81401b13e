/** One unit of a spec as a call of a mark's short form. */
import {
  call,
  type Code,
  columnIn,
  entries,
  list,
  literal,
  ofRow,
  operator,
  pipe,
  readsRow,
} from "../code/code.js";
import { not } from "../code/logic.js";
import type { Context } from "../context.js";
import type { Table } from "../data/table.js";
import { filled, toText } from "../expressions/value.js";
import type { Part } from "../spec/part.js";
import { type Channel, fieldCode } from "./channel.js";
import type { Draft } from "./draft.js";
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

const placeNames = ["x", "y", "x2", "y2", "lon", "lat", "lon2", "lat2"];

/** Accounts for the channels that position and paint have not taken. */
function remaining({ draft, mark, encoding }: Painting): void {
  const isShown = ({ key }: Channel) => draft.drawn.some((channel) => channel.key === key);
  for (const channel of encoding.all("detail", "key", ...(mark.is("area") ? ["order"] : []))) {
    const matters = mark.isPath || encoding.isAggregated || draft.options.has("stack");
    if (matters && channel.form !== "aggregate" && !isShown(channel)) draft.series.push(channel);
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
  const painting = { draft, mark, encoding, looks: new Looks(mark, encoding, table, context) };
  painted(painting);
  withExtras(painting, size);
  for (const channel of facets) draft.set(channel.role, channel);
  remaining(painting);
  if (
    draft.highlight &&
    mark.is("bar", "area", "arc") &&
    draft.options.get("stack")?.word !== "none" &&
    !draft.channels.has(`${axis}2`)
  ) {
    const [colour, key] = [
      draft.channels.get("color"),
      draft.channels.get(axis === "x" ? "y" : "x"),
    ];
    const isOnePiece = colour?.key === key?.key || colour?.key === draft.channels.get(axis)?.key;
    if (!isOnePiece)
      colour?.def.refuse("a stack cannot mix a colour scale with conditional colours.");
  }
  if (unit.onRight) draft.option("axis", literal("right"));
  const rows = rowsFor(painting, table, axis, context);
  if (unit.trend) {
    draft.word = "trend";
    draft.options.delete("sort");
    for (const [name, code] of Object.entries(unit.trend)) draft.option(name, code);
  }
  return { unit, draft, rows, axis, breadth: breadthOf(painting) };
}

function seriesOf(channels: Channel[]): Code | undefined {
  const [only, second] = channels;
  if (!second) return only && fieldCode(only);
  const texts = channels.map(({ value, def }) => filled("", toText(value, def)));
  return ofRow(
    texts.reduceRight((rest, text) => operator(text, "++", operator(literal(", "), "++", rest))),
  );
}

function tipOf(tips: [string, Channel][]): Code | undefined {
  if (tips.length === 0) return undefined;
  const isPlain = tips.every(
    ([title, { form, value }]) => form === "row" && columnIn(value.code) === title,
  );
  return isPlain
    ? list(tips.map(([title]) => literal(title)))
    : entries(tips.map(([title, channel]) => [title, fieldCode(channel)]));
}

function fieldsOf({ draft, rows: { over } }: Mark): Map<string, Code | undefined> {
  const channels = [...draft.channels].map(([name, given]) => {
    const channel = over(given);
    const { code, kind } = channel.value;
    const isConstant = channel.form === "datum" && placeNames.includes(name);
    return [
      name,
      !isConstant ? fieldCode(channel) : kind === "text" ? call("constant", code) : code,
    ] as const;
  });
  const literals = [...draft.literals].map(([name, code]) => [name, ofRow(code)] as const);
  return new Map([
    ...channels,
    ...literals,
    ["series", seriesOf(draft.series.map(over))],
    ["tip", tipOf([...draft.tips].map(([title, channel]) => [title, over(channel)]))],
    ["literal", literals.length > 0 ? list(literals.map(([name]) => literal(name))) : undefined],
    ...draft.options,
  ]);
}

/** The mark's code, or two marks' if some rows have a colour of their own. */
export function markCode(mark: Mark): Code[] {
  const { draft, rows } = mark;
  const fields = fieldsOf(mark);
  const { highlight, word } = draft;
  const varies =
    [...draft.channels].some(
      ([name, { form }]) => form !== "datum" || !placeNames.includes(name),
    ) || draft.literals.size > 0;
  if (
    !varies &&
    word !== "regions" &&
    ![...draft.options.values()].some((code) => code && readsRow(code))
  ) {
    const plain = [...fields].map(
      ([name, code]) => [name, code?.parts[0]?.word === "constant" ? code.parts[1] : code] as const,
    );
    return [call(word.charAt(0).toUpperCase() + word.slice(1), entries(plain))];
  }
  if (!highlight) return [call(word, rows.table.code, entries(fields))];
  const among = (test: Code) => pipe(rows.table.code, call("filter", ofRow(test)));
  const literals = [...draft.literals.keys(), "color"].map(literal);
  const own = new Map([...fields, ["color", ofRow(highlight.colour)], ["literal", list(literals)]]);
  return [
    call(word, among(not(highlight.test)), entries(fields)),
    call(word, among(highlight.test), entries(own)),
  ];
}
