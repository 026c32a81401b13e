/** A unit, a layer or a facet as one `Plot`. */
import {
  call,
  type Code,
  type Fields,
  list,
  literal,
  maybe,
  no,
  options,
  record,
  same,
} from "../code/code.js";
import type { Context } from "../context.js";
import { outlineIn } from "../data/generators.js";
import { firstOf, type Part } from "../spec/part.js";
import { axisFields, titleOf } from "./axis.js";
import { colourFields, type SharedColours } from "./colours.js";
import { flattened, type Inherited, resolution } from "./layers.js";
import { markCode } from "./mark-code.js";
import { type Mark, readMark } from "./mark.js";
import type { Use } from "./ordering.js";
import { projectionOf } from "./projection.js";
import { Scale } from "./scale.js";
import { headings } from "./titles.js";

const scales = "x y right color size shape opacity dash group facet row column".split(" ");

function usesOf(name: string, marks: Mark[]): Use[] {
  const names =
    name === "x" ? ["x", "x2"] : name === "y" || name === "right" ? ["y", "y2"] : [name];
  return marks
    .filter(({ unit }) => names[0] !== "y" || Boolean(unit.onRight) === (name === "right"))
    .flatMap((mark) =>
      names
        .flatMap((own) => mark.draft.channels.get(own) ?? [])
        .map((channel) => ({ mark, channel })),
    );
}

function scaleFields(
  name: string,
  uses: Use[],
  shared: SharedColours | undefined,
  context: Context,
): Fields {
  const scale = new Scale(uses, context);
  const odd = uses.find(
    ({ channel }) => ![scale.channel.value.kind, "nothing"].includes(channel.value.kind),
  );
  if (odd && !scale.isCategory)
    odd.channel.def.refuse(`its layers put values of different kinds on one ${name} scale.`);
  const title = titleOf(scale);
  const isTitled = !(title?.word === "" && scale.isHidden);
  const label = { [`${name}label`]: isTitled ? title : undefined };
  if (name === "color") return { ...label, ...colourFields(scale, shared, context) };
  const fields = axisFields(scale);
  // Limpid sizes by area whatever the scale, and shapes of its own need their legend.
  if (name === "size" && scale.channel.value.kind !== "number")
    scale.channel.def.refuse("a size must be a number.");
  if (/^(size|opacity)$/.test(name) && scale.channel.value.kind === "number")
    Object.assign(fields, { type: undefined, order: undefined });
  if (name === "shape" && scale.peek("range")) fields.hidden = undefined;
  if (name === "group" && !scale.isCategory) fields.type = literal("number");
  return { ...label, [`${name}axis`]: options(fields) };
}

/** Checks every `resolve`, and gives the facets' `free`. */
function freeAxes(views: Part[], marks: Mark[]): Code | undefined {
  const free = new Set<string>();
  for (const view of views) {
    for (const guide of ["axis", "legend"]) view.given("resolve")?.given(guide)?.drop();
    for (const role of view.given("resolve")?.given("scale")?.keys() ?? []) {
      const apart = resolution(view, role);
      const keys = marks.flatMap(({ draft }) =>
        draft.drawn.filter((channel) => channel.role === role).map(({ key }) => key),
      );
      if (!apart || keys.length === 0 || role === "theta") continue;
      if (view.has("facet") && /^[xy]$/.test(role)) free.add(role);
      else if (view.has("facet")) apart.note(`the facets share one ${role} scale.`);
      else if (role !== "y" && new Set(keys).size > 1)
        apart.refuse(`layers cannot each have their own ${role} scale.`);
    }
  }
  return maybe(free.size > 1 ? "both" : [...free][0]);
}

function setBreadths(marks: Mark[]): void {
  const bars = marks.filter(({ draft }) => draft.word === "bars");
  const breadths = bars.map(({ breadth }) => breadth ?? 20);
  if (new Set(breadths).size < 2) return;
  const widest = Math.max(...breadths);
  bars.forEach(({ draft }, i) =>
    draft.option("thickness", literal(Math.round((80 * (breadths[i] ?? 0)) / widest) / 100)),
  );
}

/** Where a spec has layers, it has placed them for the way that they lie, and labelled them itself. */
function keepLayers(marks: Mark[]): void {
  const isLabelled = marks.some(({ draft }) => draft.word === "labels");
  for (const { draft, axis } of isLabelled ? marks : []) {
    if (draft.word === "arcs") draft.option("labels", no);
    const mayLieDown =
      draft.word === "bars" && axis === "y" && draft.channels.get("x")?.value.kind === "text";
    if (mayLieDown) draft.option("horizontal", no);
  }
}

const hasNoRows = ({ unit: { table } }: Mark): boolean => same(table.code, list([]));

function isBlank(mark: Mark): boolean {
  const { options } = mark.draft;
  const text = options.get("text")?.word;
  return (
    hasNoRows(mark) ||
    options.get("opacity")?.word === 0 ||
    (typeof text === "string" && !text.trim())
  );
}

/** A layer that shows only under the pointer adds nothing to those that show always. */
function isHoverOnly(mark: Mark, marks: Mark[]): boolean {
  if (!isBlank(mark) || marks.every(isBlank)) return false;
  const shown = marks.flatMap((other) =>
    isBlank(other) ? [] : other.draft.drawn.map(({ key }) => key),
  );
  return (
    hasNoRows(mark) || [...mark.draft.channels.values()].every(({ key }) => shown.includes(key))
  );
}

export function plot(
  view: Part,
  outer: Inherited,
  shared: SharedColours | undefined,
  context: Context,
  more: Fields = {},
): Code {
  const { views, units } = flattened(view, outer, context);
  const all = units.map((unit) => readMark(unit, context));
  const hidden = all.filter((mark) => isHoverOnly(mark, all));
  // A map draws its own outline and grid.
  const marks = all.filter((mark) => !hidden.includes(mark) && !outlineIn(mark.unit.table));
  const hasGrid = all.some(({ unit }) => outlineIn(unit.table) === "graticule");
  if (marks.length === 0) view.refuse("it draws no data.");
  for (const { unit } of hidden)
    unit.view.note("this layer is invisible until something is selected, and is left out.");
  setBreadths(marks);
  keepLayers(marks);

  const guides = scales.flatMap((name) => {
    const uses = usesOf(name, all);
    const fields = uses.length > 0 ? scaleFields(name, uses, shared, context) : {};
    return usesOf(name, marks).length > 0 ? Object.entries(fields) : [];
  });
  const { size } = units[0] ?? outer;
  const isMap = marks.some(({ draft }) => draft.word === "regions" || draft.channels.has("lon"));
  const projections = views.flatMap((own) => own.given("projection") ?? []);
  if (!isMap) for (const projection of projections) projection.whole();
  return call(
    "Plot",
    record({
      ...headings(views, context),
      ...more,
      projection: isMap ? projectionOf(projections, hasGrid, size, context) : undefined,
      marks: list(marks.flatMap(markCode)),
      ...Object.fromEntries(guides),
      columns: maybe(firstOf(views, "columns")?.number()),
      free: freeAxes(views, marks),
    }),
  );
}
