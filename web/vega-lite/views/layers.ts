/** Flattens facets and layers into the units of one plot, each with its table. */
import { type Code, columnIn, list, literal, record } from "../code/code.js";
import type { Context } from "../context.js";
import { keyOf, pathOf, Table } from "../data/table.js";
import { member } from "../spec/json.js";
import type { Part } from "../spec/part.js";
import { withBins } from "../transforms/bins.js";
import { methodOf, spanOf } from "../transforms/curves.js";
import { transformed } from "../transforms/transforms.js";
import { type Channel, readChannel } from "./channel.js";
import type { Unit } from "./mark.js";
import type { Size } from "./placing.js";

/** What a view has from those around it. */
export interface Inherited {
  /** Called only if the view has no data of its own. */
  table: () => Table;
  facets: Channel[];
  size: Size;
  /** How many of its own transforms have been made already. */
  stepsDone?: number;
  isLayer?: boolean;
  onRight?: boolean;
}

export const outermost: Inherited = {
  table: () => new Table(list([record({})]), "rows", new Map()),
  facets: [],
  size: { width: 300, height: 300 },
};

export function inside(
  view: Part,
  outer: Inherited,
  context: Context,
  steps = view.all("transform"),
): Inherited {
  const data = view.get("data");
  // A layer with data of its own is drawn whole in every facet.
  const facets = data ? [] : outer.facets;
  const source = !data
    ? outer.table
    : data.value === null
      ? outermost.table
      : () => context.sources.table(data);
  const made =
    steps.length > 0
      ? transformed(
          steps,
          source(),
          facets.map(({ key }) => key),
          context,
        )
      : undefined;
  const length = (key: keyof Size) =>
    typeof view.peek(key) === "number" ? (view.peek(key) as number) : outer.size[key];
  return {
    ...outer,
    stepsDone: 0,
    table: made ? () => made : source,
    facets,
    size: { width: length("width"), height: length("height") },
  };
}

/** A line through nothing but a fit is the library's `trend`. */
function trendIn(view: Part, context: Context): Record<string, Code | undefined> | undefined {
  const step = view.all("transform").at(-1);
  const kind = ["regression", "loess"].find((key) => step?.has(key));
  const mark = view.peek("mark");
  if (
    !step ||
    !kind ||
    (member(mark, "type") ?? mark) !== "line" ||
    ["as", "extent", "params"].some((key) => step.has(key))
  )
    return undefined;
  const fields = Object.entries(view.peek("encoding") ?? {}).flatMap(
    ([role, def]: [string, unknown]) => {
      const isPlain =
        !["aggregate", "bin", "timeUnit", "condition"].some((key) => member(def, key)) &&
        !Array.isArray(def);
      return member(def, "value") !== undefined && isPlain
        ? []
        : [`${role}=${isPlain ? String(member(def, "field")) : ""}`];
    },
  );
  const groups = step.all("groupby").map((field) => `color=${keyOf(field)}`);
  const wanted = [`x=${keyOf(step.need("on"))}`, `y=${keyOf(step.need(kind))}`, ...groups];
  if (fields.sort().join() !== wanted.sort().join()) return undefined;
  if (kind === "loess") return { method: literal(kind), span: spanOf(step, context) };
  return { method: step.has("method") ? methodOf(step) : undefined };
}

/** Each facet's value becomes a column, for the transforms inside to keep. */
function faceted(view: Part, outer: Inherited, context: Context): Inherited {
  const facet = view.need("facet");
  const roles = facet.has("field")
    ? [["facet", facet] as const]
    : ["row", "column"].flatMap((role) =>
        facet.peek(role) ? [[role, facet.need(role)] as const] : [],
      );
  // Altair leaves a chart's transforms inside the facet, even those that make the facet's field.
  const steps = view.need("spec").all("transform");
  const keys = outer.facets.map(({ key }) => key);
  const after = (n: number) => transformed(steps.slice(0, n), outer.table(), keys, context);
  const hasFields = (made: Table) =>
    roles.every(([, def]) => made.find(pathOf(def.need("field")), def));
  let stepsDone = 0;
  while (stepsDone < steps.length && !hasFields(after(stepsDone))) stepsDone++;
  const source = after(stepsDone);
  let table = source;
  const facets = roles.map(([role, def]): Channel => {
    if (outer.facets.some((other) => other.role === role || [other.role, role].includes("facet"))) {
      def.refuse("facets inside facets are supported only as rows and columns.");
    }
    const channel = readChannel(def, role, { table, context });
    const { key, form, value } = channel;
    if (form === "bins") table = withBins(table, [key, `${key} end`], value);
    else if (form !== "row") def.refuse("a facet needs a field.");
    else if (columnIn(value.code) === undefined) table = table.calculate(key, value);
    return { ...channel, form: "row", value: table.find([key], def) ?? value };
  });
  const ready = table.code === source.code ? table : context.named(table.named("faceted"));
  return { ...outer, stepsDone, table: () => ready, facets: [...outer.facets, ...facets] };
}

/** The views that make one plot, outermost first, and its units. */
export interface Flattened {
  views: Part[];
  units: Unit[];
}

export const resolution = (view: Part, role: string): Part | undefined => {
  const stated = view.given("resolve")?.given("scale")?.given(role);
  return stated?.value === "independent" ? stated : undefined;
};

export function flattened(view: Part, outer: Inherited, context: Context): Flattened {
  const trend = view.has("mark") ? trendIn(view, context) : undefined;
  const here = inside(
    view,
    outer,
    context,
    view.all("transform").slice(outer.stepsDone, trend ? -1 : undefined),
  );
  if (view.has("mark")) {
    const inherited = outer.isLayer && !view.has("data") ? outer.table() : undefined;
    const { facets, size, onRight } = here;
    return {
      views: [view],
      units: [{ view, table: here.table(), inherited, facets, size, trend, onRight }],
    };
  }
  if (!view.has("layer") && !view.has("facet"))
    view.refuse("a concatenation cannot be inside a facet or a layer.");
  const twoAxes = view.has("layer") ? resolution(view, "y") : undefined;
  const layers = view.all("layer");
  const hasAxis = (layer: Part) => JSON.stringify(layer.value).includes('"y":{');
  const scaled = layers.filter(hasAxis);
  if (twoAxes && scaled.length > 2) twoAxes.refuse("a plot can have two y axes, but not more.");
  const parts = view.has("facet")
    ? [flattened(view.need("spec"), faceted(view, here, context), context)]
    : layers.map((layer) =>
        flattened(
          layer,
          {
            ...here,
            isLayer: true,
            onRight: here.onRight ?? (twoAxes && layer === scaled[1] ? true : undefined),
          },
          context,
        ),
      );
  return {
    views: [view, ...parts.flatMap(({ views }) => views)],
    units: parts.flatMap(({ units }) => units),
  };
}
