/** Divides a plot's rows among its small multiples, and arranges those in a grid. */
import { cross, range } from "d3-array";
import { nth } from "../../base/marks.js";
import type { Chart } from "../chart.js";
import { upTo } from "../columns.js";
import type { Axis } from "../scales/axis.js";
import { bucketed } from "../scales/categories.js";
import { channelAxis } from "../scales/channel.js";
import { namesOf } from "../scales/text.js";
import type { Layer, Spec } from "../types.js";

const facetChannels = ["row", "column", "facet"] as const;
const mostFacets = 400;

/** The width that a facet would like, and the least that it can do with. */
const roomy = 180;
const narrowest = 56;

export interface Grid {
  columns: number;
  /** Each facet's heading, from left to right and then down. A plot with no facets has one, blank. */
  headings: string[];
  /** Where rows and columns each have a meaning, only the top facets have headings, and rows these. */
  rowHeadings: string[] | undefined;
  axes: Partial<Record<(typeof facetChannels)[number], Axis>>;
  /** For each facet, a layer's rows. A layer with no facet channel is in all of them. */
  rowsOf(layer: Layer): Int32Array[];
  /** How many rows belong to a facet that the author left out. */
  excluded: number;
}

/** As many abreast as fit, and at least two on a phone, in rows that are as full as they can be. */
function abreast(count: number, width: number, most: number | undefined): number {
  const fit = Math.max(width >= 280 ? 2 : 1, Math.floor(width / (most ? 110 : roomy)));
  const columns = Math.max(1, Math.min(count, fit, most ?? 6));
  return most ? columns : Math.ceil(count / Math.ceil(count / columns));
}

export function gridOf(spec: Spec, { width, context }: Chart): Grid {
  const used = facetChannels
    .filter((name) => spec.layers.some(({ columns }) => columns[name]))
    .map((name) => {
      const own = channelAxis(spec, name, context.locale, {
        type: "category",
        allowed: ["category"],
      });
      const { axis } = own;
      // A bare number says little without the name of its column.
      const years = axis.categories.every(
        (value) => typeof value !== "number" || (value >= 1500 && value <= 2100),
      );
      const bare = !years || axis.categories.some((value) => typeof value === "boolean");
      const named =
        axis.options.label ?? (bare && !axis.prefix && !axis.suffix ? axis.title : undefined);
      const names = namesOf(axis).map((value) =>
        named ? context.locale.say("namedValue", { name: named, value }) : value,
      );
      return { ...own, name, names: names.length ? names : [""] };
    });
  const count = used.reduce((product, { names }) => product * names.length, 1);
  if (count > mostFacets)
    nth([...nth(used, 0).places.keys()], 0).at.fail(
      `makes ${count} facets, and a plot can hold ${mostFacets}.`,
    );

  const [first, second] = used;
  const most = first && spec.at.option("columns")?.positive();
  const across = used.at(-1)?.name === "column" ? (used.at(-1)?.names.length ?? 1) : undefined;
  const tabled = across !== undefined && !most && (width - 40) / across >= narrowest;
  const stacked = used.length === 1 && first?.name === "row";
  const columns = tabled ? across : stacked ? 1 : abreast(count, width, most && Math.ceil(most));
  const table = tabled && first && second && used.length === 2;
  const headings = table
    ? range(count).map((i) => second.names[i] ?? "")
    : used.reduce(
        (before, { names }) => cross(before, names, (a, b) => [a, b].filter(Boolean).join(" · ")),
        [""],
      );

  const grid: Grid = {
    columns,
    headings,
    rowHeadings: table ? first.names : undefined,
    axes: Object.fromEntries(used.map(({ name, axis }) => [name, axis])),
    excluded: 0,
    rowsOf(layer) {
      const own = used.filter(({ places }) => places.has(layer));
      if (!own.length) return Array<Int32Array>(count).fill(upTo(layer.count));
      const code = (place: (facet: (typeof used)[number]) => number): number =>
        own.reduce((sum, facet) => sum * facet.names.length + place(facet), 0);
      const codes = Float64Array.from({ length: layer.count }, (_, row) =>
        code(({ places }) => places.get(layer)?.[row] ?? NaN),
      );
      grid.excluded += codes.filter(isNaN).length;
      const buckets = bucketed(codes, count);
      const stride = (facet: (typeof used)[number]): number =>
        used
          .slice(used.indexOf(facet) + 1)
          .reduce((product, { names }) => product * names.length, 1);
      return range(count).map((i) =>
        nth(
          buckets,
          code((facet) => Math.floor(i / stride(facet)) % facet.names.length),
        ),
      );
    },
  };
  return grid;
}
