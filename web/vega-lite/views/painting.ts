/** How a mark looks: the channels other than its position, and the options that stand for them. */
import { choose, type Code, flag, literal, no, operator, readsRow, yes } from "../code/code.js";
import { any, not } from "../code/logic.js";
import type { Table } from "../data/table.js";
import { member } from "../spec/json.js";
import type { Channel } from "./channel.js";
import type { Draft } from "./draft.js";
import type { Encoding } from "./encoding.js";
import { colour, colourRole, type Conversion, type Looks, number, radius, shape } from "./looks.js";
import type { MarkDefinition } from "./mark-definition.js";

export interface Painting {
  draft: Draft;
  mark: MarkDefinition;
  encoding: Encoding;
  looks: Looks;
  table: Table;
}

function constantOrLiteral({ draft, looks }: Painting, name: string, code: Code | undefined): void {
  if (code && readsRow(code)) draft.literals.set(name, code);
  else draft.option(name, code && looks.option(code));
}

/** `scale: null` makes a field's values the colours, sizes or shapes themselves. */
function fromField(
  painting: Painting,
  name: string,
  channel: Channel,
  conversion: Conversion,
): void {
  if (channel.def.peek("scale") !== null) return painting.draft.set(name, channel);
  if (channel.form === "aggregate") channel.def.refuse("an aggregate needs a scale.");
  constantOrLiteral(painting, name, conversion(channel.value, channel.def));
}

function paint(
  painting: Painting,
  name: string,
  role: string,
  keys: string[],
  conversion: Conversion,
  usual: string | number,
): void {
  const channel = painting.encoding.channel(role);
  if (channel) fromField(painting, name, channel, conversion);
  else constantOrLiteral(painting, name, painting.looks.value(role, keys, conversion, usual));
}

function paintColour(painting: Painting): void {
  const { draft, mark, encoding, looks } = painting;
  const role = colourRole(mark, encoding);
  const keys = mark.isOutline ? ["stroke"] : [mark.isFilled ? "fill" : "stroke", "color"];
  if (mark.isOutline && encoding.branches(role).length === 0) {
    // Regions have edges of their own, and Limpid's usual fill shows them.
    if (mark.is("geoshape")) return;
    if (!mark.is("text", "area", "arc")) draft.option("filled", no);
  }
  const branches = encoding.branches(role);
  const index = branches.findIndex(({ channel }) => channel);
  const scaled = branches[index];
  if (branches.length < 2 || !scaled?.channel)
    return paint(painting, "color", role, keys, colour, "#4c78a8");

  fromField(painting, "color", scaled.channel, colour);
  const others = branches.filter((branch) => branch !== scaled);
  const test = any([...branches.slice(0, index).map((branch) => branch.test), not(scaled.test)]);
  if (branches.some(({ isSelection }) => isSelection)) {
    // Fading keeps every colour's place in the legend and in a stack while the reader chooses.
    for (const { def } of others) def.drop();
    draft.literals.set("opacity", choose(test, literal(0.15), literal(1)));
    return;
  }
  const colours = others.map(
    (branch) => looks.ofBranch(branch, keys, colour) ?? literal("#4c78a8"),
  );
  const chosen = colours.reduceRight((rest, own, i) => choose(others[i]?.test ?? yes, own, rest));
  draft.special = { test, colour: chosen };
}

const curves: Record<string, string | undefined> = {
  ...{
    monotone: "smooth",
    cardinal: "smooth",
    "catmull-rom": "smooth",
    natural: "natural",
    basis: "basis",
  },
  ...{ step: "step-middle", "step-before": "step-before", "step-after": "step" },
};

function paintPath({ draft, mark }: Painting): void {
  const given = mark.given("interpolate");
  const [, kind = "linear", ending] =
    /^(.*?)(-closed|-open)?$/s.exec(given?.text() ?? "linear") ?? [];
  const curve = member(curves, kind) as string | undefined;
  if (curve) draft.option("curve", literal(curve));
  else if (kind !== "linear") given?.drop();
  if (ending === "-closed") {
    draft.option("closed", yes);
    draft.option("filled", flag(Boolean(mark.peek("fill") ?? mark.peek("filled"))));
  }
  if (mark.is("line")) draft.option("markers", flag(mark.given("markers")?.flag()));
  for (const overlay of ["point", "line"]) mark.get(overlay)?.whole();
}

function paintStroke(painting: Painting): void {
  const { draft, mark, encoding, looks } = painting;
  const role = encoding.branches("strokeWidth").length > 0 ? "strokeWidth" : "size";
  const sized = encoding.channel(role);
  if (sized && draft.word !== "lines") sized.def.refuse("only a line's width can follow a field.");
  const width = sized
    ? undefined
    : looks.value(role, ["strokeWidth", ...(mark.is("geoshape") ? [] : ["size"])], number, 2);
  if (sized) fromField(painting, "size", sized, number);
  else if (width && readsRow(width)) draft.literals.set("size", width);
  else draft.option("width", width);

  const dash = encoding.channel("strokeDash");
  if (dash && draft.word !== "lines") dash.def.refuse("only a line's dashes can follow a field.");
  draft.set("dash", dash);
  const isDashed: Conversion = ({ code }) =>
    literal(code.parts.some((gap, i) => i % 2 === 1 && gap.word !== 0));
  const dashed = dash ? undefined : looks.value("strokeDash", ["strokeDash"], isDashed, "");
  if (!dashed || dashed.word === false) return;
  if (!readsRow(dashed)) return draft.option("dashed", dashed);
  if (draft.special)
    encoding
      .branches("strokeDash")[0]
      ?.def.refuse("a mark cannot have conditions on both its colour scale and its dashes.");
  const [test, then, otherwise] = dashed.parts;
  const isPlain = test && then?.word === true && otherwise?.word === false;
  draft.special = { test: isPlain ? test : dashed, dashed: yes };
}

/** An angle's scale is a straight line from its domain to its range. */
function rotation({ def, value }: Channel): Code {
  const scale = def.get("scale");
  if (scale?.value === null) return value.code;
  const ends = (key: string) => scale?.all(key).map((end) => end.number()) ?? [];
  const [[from, to], [start = 0, stop = 360]] = [ends("domain"), ends("range")];
  if (from === undefined || to === undefined)
    return def.refuse("an angle needs a scale with a domain.");
  const factor = (stop - start) / (to - from);
  const turned = factor === 1 ? value.code : operator(value.code, "*", literal(factor));
  return start === from * factor ? turned : operator(turned, "+", literal(start - from * factor));
}

function paintDots(painting: Painting): void {
  const { draft, mark, encoding, looks } = painting;
  paint(painting, "size", "size", ["size"], radius, 3);
  if (mark.is("point")) paint(painting, "shape", "shape", ["shape"], shape, "circle");
  if (mark.is("square")) draft.option("shape", looks.option(literal("square")));
  if (mark.peek("filled") !== undefined)
    draft.option("filled", mark.get("filled")?.value === false ? no : undefined);
  const angle = encoding.channel("angle");
  if (!angle) return draft.option("rotate", looks.value("angle", ["angle"], number, 0));
  if (angle.form !== "row") angle.def.refuse("an angle cannot be an aggregate. Use a transform.");
  draft.set("rotate", {
    ...angle,
    key: `${angle.key} angle`,
    value: { ...angle.value, code: rotation(angle) },
  });
  draft.tips.set(angle.key, angle);
}

export function painted(painting: Painting): void {
  const { draft, mark, encoding } = painting;
  paintColour(painting);
  const opacities = ["opacity", mark.isFilled ? "fillOpacity" : "strokeOpacity"];
  const role = opacities.find((each) => encoding.branches(each).length > 0) ?? "opacity";
  paint(painting, "opacity", role, opacities, number, 1);
  if (draft.literals.has("opacity") || draft.options.get("opacity")?.word === 1)
    draft.options.delete("opacity");

  if (mark.isPath) paintPath(painting);
  if (mark.is("line", "trail", "rule") || (mark.is("geoshape") && !mark.isFilled))
    paintStroke(painting);
  if (mark.isDot) paintDots(painting);
  if (mark.is("geoshape")) {
    draft.set("region", encoding.channel("shape"));
    if (mark.get("filled")?.value === false) draft.option("filled", no);
  }
}
