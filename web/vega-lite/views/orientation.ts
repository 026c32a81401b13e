/** Which way a mark lies and how it stacks, by Vega-Lite's rules. */
import type { Part } from "../spec/part.js";
import { type Channel, isAggregated, isAmount } from "./channel.js";
import type { Encoding } from "./encoding.js";
import type { MarkDefinition } from "./mark-definition.js";

type Axis = "x" | "y";

/** The axis along which the mark's value runs. For a tick, that is across the tick. */
export function valueAxis(mark: MarkDefinition, encoding: Encoding): Axis {
  const [x, y, x2, y2] = ["x", "y", "x2", "y2"].map((role) => encoding.channel(role));
  const orient = mark.given("orient")?.among<Axis>({ horizontal: "x", vertical: "y" });
  const stated = orient && mark.is("tick") ? (orient === "x" ? "y" : "x") : orient;
  const isReady = (channel?: Channel) => channel?.isBin === true && channel.form !== "bins";

  if (mark.is("bar", "text", "boxes")) {
    if (x && (isReady(x) || (isAggregated(y) && !isAggregated(x)))) return "y";
    if (y && (isReady(y) || (isAggregated(x) && !isAggregated(y)))) return "x";
    if (stated && (x2 ?? y2)) return stated;
  }
  if (mark.is("bar", "text", "rule", "area")) {
    if (y2) return isReady(y) ? "x" : "y";
    if (x2) return isReady(x) ? "y" : "x";
  }
  if (stated) return stated;
  if (isAmount(x) !== isAmount(y)) return isAmount(x) ? "x" : "y";
  if (isAmount(x)) return mark.is("tick") ? "x" : "y";
  const [xIsTime, yIsTime] = [x, y].map((channel) => channel?.measure === "temporal");
  if (mark.is("boxes", "tick")) return xIsTime && !yIsTime ? "x" : "y";
  return yIsTime && !xIsTime ? "x" : "y";
}

/** The channel that would stack, if the mark does. */
function stackable(mark: MarkDefinition, encoding: Encoding, axis: Axis): Channel | undefined {
  const [x, y] = [encoding.channel("x"), encoding.channel("y")];
  const amounts = [x, y].filter(isAmount);
  if (amounts.length < 2) return amounts[0];
  const asked = amounts.find((channel) => channel?.def.peek("stack"));
  if (asked) return asked;
  if (isAggregated(x) !== isAggregated(y)) return isAggregated(x) ? x : y;
  return mark.is("bar", "area") ? encoding.channel(axis) : undefined;
}

export interface Stacking {
  mode: "sum" | "share" | "center" | "none";
  axis: Axis;
}

const offsets = { zero: "sum", normalize: "share", center: "center" } as const;

function modeIn(stack: Part): Stacking["mode"] {
  return typeof stack.value === "string" ? stack.among(offsets) : stack.value ? "sum" : "none";
}

export function stackingOf(mark: MarkDefinition, encoding: Encoding, axis: Axis): Stacking {
  // On any other channel, Vega-Lite passes over `stack`.
  const stated = new Map(
    encoding.all("x", "y", "theta", "radius").map((channel) => [channel, channel.def.get("stack")]),
  );
  const theta = encoding.channel("theta");
  const unstacked = theta && stated.get(theta);
  if (mark.is("arc") && unstacked && modeIn(unstacked) === "none") {
    unstacked.refuse("slices that cover one another are not supported.");
  }
  const channel = stackable(mark, encoding, axis);
  if (!channel || mark.is("rect", "trail", "boxes") || encoding.channel(`${channel.role}2`))
    return { mode: "none", axis };
  const stack = stated.get(channel);
  // Totals that nothing divides are not stacked, whatever the spec says.
  const dividing = encoding.channels.filter(
    ({ role, form }) => form !== "aggregate" && !/^([xy]|tooltip|row$|column$|facet$)/.test(role),
  );
  const isWhole = encoding.isAggregated && dividing.length === 0;
  const mode = stack && !isWhole ? modeIn(stack) : mark.is("bar", "area") ? "sum" : "none";
  return { mode, axis: mode === "none" ? axis : (channel.role as Axis) };
}
