/** Where a mark goes: its short form, its position channels, and its stacking. */
import { call, type Code, literal, no, yes } from "../code/code.js";
import { nextPeriod } from "../expressions/time-units.js";
import type { Part } from "../spec/part.js";
import { type Channel, isAmount } from "./channel.js";
import { Draft } from "./draft.js";
import type { Encoding } from "./encoding.js";
import type { MarkDefinition } from "./mark-definition.js";
import { stackingOf, valueAxis } from "./orientation.js";

/** A view's size in Vega's pixels. */
export interface Size {
  width: number;
  height: number;
}

const words: Record<string, string> = {
  ...{
    arc: "arcs",
    area: "areas",
    bar: "bars",
    boxes: "boxes",
    geoshape: "regions",
    rect: "rects",
  },
  ...{ line: "lines", trail: "lines", rule: "rules", tick: "rules", text: "labels" },
  ...{ point: "dots", circle: "dots", square: "dots" },
};

const names = {
  ...{ x: "x", x2: "x2", y: "y", y2: "y2", theta: "angle", radius: "radius" },
  ...{ longitude: "lon", latitude: "lat", longitude2: "lon2", latitude2: "lat2" },
};

/** How far along its axis a position in pixels is, from 0 at the left or the top. */
function pixels(
  role: string,
  mark: MarkDefinition,
  encoding: Encoding,
  size: Size,
): [Part, number] | undefined {
  const [branch, second] = encoding.branches(role);
  if (branch?.channel) return void mark.get(role)?.whole();
  if (second) second.def.refuse(`a condition is not supported for ${role}.`);
  for (const key of ["type", "scale", "sort", "stack"]) branch?.def.get(key)?.whole();
  const given = branch?.def.given("value") ?? mark.given(role);
  if (!given) return undefined;
  const value = given.given("expr")?.value ?? given.value;
  if (value === "width" || value === "height") return [given, 1];
  if (typeof value !== "number") return given.refuse("a position in pixels must be a number.");
  return [given, value / (role.startsWith("x") ? size.width : size.height)];
}

/** Limpid's charts have no fixed size, so only the edges and the middle can be kept. */
function edge(
  axis: "x" | "y",
  mark: MarkDefinition,
  encoding: Encoding,
  size: Size,
): string | undefined {
  const [from, to] = [axis, `${axis}2`].map((role) => pixels(role, mark, encoding, size));
  const reason = "a position in pixels is supported only at an edge or in the middle. Use a datum.";
  if (to) {
    const spans = mark.is("rule", "rect") && from && Math.abs(to[1] - from[1]) > 0.9;
    return spans ? undefined : to[0].refuse(reason);
  }
  if (!from) return undefined;
  const [part, share] = from;
  if (mark.is("rule", "rect", "bar") || mark.isPath) part.refuse(reason);
  if (Math.abs(share - 0.5) < 0.1) return undefined;
  if (Math.abs(share - 0.5) < 0.25) part.refuse(reason);
  return { x: ["left", "right"], y: ["top", "bottom"] }[axis][Number(share > 0.5)];
}

/** Data that is in periods already covers each of them. */
function periodEnd(start: Channel | undefined): Channel | undefined {
  const unit = start?.value.unit;
  if (!start || !unit?.binned || start.form !== "row" || start.measure !== "temporal")
    return undefined;
  const value = { ...start.value, code: nextPeriod(unit, start.value.code) };
  return { ...start, role: `${start.role}2`, key: `${start.key} end`, value };
}

function checkPlaces(mark: MarkDefinition, draft: Draft): void {
  const { channels } = draft;
  const has = (...all: string[]) => all.every((name) => channels.has(name));
  for (const [name, { def }] of channels) {
    if (name.endsWith("2") && !has(name.slice(0, -1)))
      def.refuse("it needs a field or a datum for its other end.");
  }
  if (mark.isPath && !has("x", "y") && !has("lon", "lat"))
    mark.part.refuse("it needs a field for both x and y.");
  if (mark.is("area") && ![...channels.values()].some(isAmount))
    mark.part.refuse("it needs a quantitative x or y.");
  if (channels.size > 0 || mark.is("arc", "geoshape", "text")) return;
  if (!mark.isDot) mark.part.refuse("it needs a field or a datum for x or y.");
  draft.option("x", call("constant", literal("")));
}

function wordFor(mark: MarkDefinition, encoding: Encoding): string {
  const [x, y, x2, y2] = ["x", "y", "x2", "y2"].map((role) => encoding.channel(role));
  const [acrossX, acrossY] = [x2 && !x?.isBin, y2 && !y?.isBin];
  const hasLength = [x, y].some(isAmount) || Boolean(acrossX ?? acrossY);
  if (!mark.is("bar") || (hasLength && !(acrossX && acrossY))) return words[mark.type] ?? "";
  // A bar with no length fills its bands, and at a moment in time is only a stroke.
  const isMoment = [x, y].some((own) => own?.measure === "temporal" && !own.value.unit);
  return isMoment && !hasLength ? "rules" : "rects";
}

export function placed(
  mark: MarkDefinition,
  encoding: Encoding,
  size: Size,
): { draft: Draft; axis: "x" | "y" } {
  const draft = new Draft(wordFor(mark, encoding));
  const isRanged = mark.is("area", "bar", "rect", "rule");
  for (const [role, name] of Object.entries(names)) {
    const channel = encoding.channel(role);
    const isIgnored =
      role.endsWith("2") && !isRanged && !encoding.channel(role.slice(0, -1))?.isBin;
    if (isIgnored) channel?.def.drop();
    else draft.set(name, channel);
  }
  for (const axis of mark.is("bar", "rect") ? ["x", "y"] : []) {
    const end = draft.channels.has(`${axis}2`) ? undefined : periodEnd(draft.channels.get(axis));
    draft.set(`${axis}2`, end);
    encoding.channels.push(...(end ? [end] : []));
  }
  checkPlaces(mark, draft);
  const sides = [edge("y", mark, encoding, size), edge("x", mark, encoding, size)].filter(Boolean);
  if (sides.length > 0) draft.option("frame", literal(sides.join("-")));

  const { mode, axis } = stackingOf(mark, encoding, valueAxis(mark, encoding));
  const across = axis === "x" ? "y" : "x";
  const [value, key, end] = [axis, across, `${axis}2`].map((role) => draft.channels.get(role));
  const [offset, other] = encoding.all("xOffset", "yOffset");
  if (other) other.def.refuse("marks can be set side by side along only one axis.");
  const band = offset && draft.channels.get(offset.role.charAt(0));
  if (offset && band && isAmount(band)) offset.def.drop();
  else if (offset && mark.isPath)
    offset.def.refuse("lines and areas cannot be set side by side within a band.");
  else draft.set("group", offset);

  const stacksUnasked = ["bars", "areas"].includes(draft.word) && !end;
  if (mode !== (stacksUnasked ? "sum" : "none")) draft.option("stack", literal(mode));
  // A rule with one place on each axis rises from zero, and a tick does not.
  if (
    mark.is("rule") &&
    value &&
    key &&
    !end &&
    !draft.channels.has(`${across}2`) &&
    mode === "none"
  ) {
    draft.option(
      `${axis}2`,
      isAmount(value) ? literal(0) : value.def.refuse("this rule needs a second end."),
    );
  }
  if (mark.is("tick") && !(value && key)) draft.option("ticks", yes);
  draft.option("horizontal", direction(draft, axis, mode !== "none"));
  return { draft, axis };
}

/** Said only where Limpid would not see it from a text on one axis and numbers on the other. */
function direction(
  { word, channels }: Draft,
  axis: "x" | "y",
  isStacked: boolean,
): Code | undefined {
  const [x, y] = [channels.get("x"), channels.get("y")];
  const isTick = word === "rules" && !channels.has("x2") && !channels.has("y2");
  if (!x || !y || !(isStacked || isTick || ["bars", "areas", "boxes"].includes(word)))
    return undefined;
  if (axis === "x") return y.value.kind === "text" && x.value.kind !== "text" ? undefined : yes;
  const looksLying =
    (y.value.kind === "text" && x.value.kind !== "text") || (word === "areas" && x.isBin);
  return looksLying ? no : undefined;
}
