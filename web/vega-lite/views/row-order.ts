/** The order of a mark's rows, which is that of a line's points, a stack's pieces and a pie's slices. */
import { call, type Code, list, literal } from "../code/code.js";
import { member } from "../spec/json.js";
import { isDescending, sortKeys } from "../transforms/sorting.js";
import type { Channel } from "./channel.js";
import type { Painting } from "./painting.js";
import { nestedAmount } from "./spelled-stack.js";

type Over = (channel: Channel) => Channel;

const keysOf = ({ def, value }: Channel, descending: boolean): Code[] =>
  sortKeys({ ...value, sortsAsText: false }, descending, def);

/** Vega stacks by the pieces' values, and upright it puts the first on top. Gives the keys that this needs. */
function stackKeys(painting: Painting, over: Over, axis: "x" | "y"): Code[] {
  const { draft, mark } = painting;
  const places = [axis === "x" ? "y" : "x", "group"].map((name) => draft.channels.get(name)?.key);
  const pieces = [
    ...["color", "opacity", "text"].map((name) => draft.channels.get(name)),
    ...draft.series,
  ]
    .filter((channel) => channel !== undefined)
    .filter(({ form, key }) => form === "row" && !places.includes(key));
  const [first, second] = pieces;
  if (!first) return [];
  if (draft.channels.get(axis)?.def.get("impute")?.value !== null && mark.is("area")) {
    draft.option("absent", literal("zero"));
  }
  // A listed domain orders the stack as well as the legend, and a sort only the legend.
  const isListed = Boolean(member(first.def.peek("scale"), "domain"));
  const isAsLegend = isListed || (!first.def.has("sort") && !nestedAmount(painting, axis));
  if (first === draft.channels.get("color") && !second && (isAsLegend || mark.isPath)) {
    if (axis === "y") draft.option("stackOrder", literal("reversed"));
    return [];
  }
  return pieces.flatMap((piece) => keysOf(over(piece), axis === "y"));
}

/** Whether the spec asks for a line's points to be left as they come. */
function isAsGiven({ mark, encoding }: Painting): boolean {
  const lone = encoding.branches("order").findLast(({ channel }) => !channel);
  const stated = (lone ? lone.def.get("value") : mark.get("order"))?.value;
  // A condition only brings some marks to the front.
  for (const { def } of encoding.branches("order")) if (def.role === "condition") def.drop();
  return stated === null || stated === false;
}

/** Sets the mark's options for order, and gives any step that its rows need. */
export function rowOrder(painting: Painting, over: Over, axis: "x" | "y"): Code[] {
  const { draft, mark, encoding } = painting;
  const stated = encoding
    .all("order")
    .map(over)
    .flatMap(({ def, value }) => sortKeys(value, isDescending(def.given("sort")), def));
  const isStacked = draft.stacks(axis) && !mark.is("arc");
  const usual = isStacked ? stackKeys(painting, over, axis) : [];
  const keys = stated.length > 0 ? stated : usual;
  if (isStacked && keys.length > 0) draft.option("stackOrder", literal("given"));

  const along = axis === "x" ? "y" : "x";
  const followsAxis = !isAsGiven(painting) && (keys.length === 0 || isStacked);
  if (mark.isPath && followsAxis && draft.channels.has(along)) draft.option("sort", literal(along));

  const slices = ["label", "color"].find((name) => draft.channels.has(name));
  const isUnsorted =
    keys.length > 0 || draft.channels.get("label")?.def.get("sort")?.value === null;
  if (slices && !isUnsorted && (mark.is("arc") || draft.channels.has("angle")))
    draft.option("sort", literal(slices));
  const [only, second] = keys;
  return only ? [call("orderBy", second ? list(keys) : only)] : [];
}
