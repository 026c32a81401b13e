/** The pipeline that draws every chart: layers, scales, layout, shapes, and then paint. */
import { rollup, transpose } from "d3-array";
import type { Context, PanelBlock } from "../base/block.js";
import type { Cursor } from "../base/cursor.js";
import { nth } from "../base/marks.js";
import { tag } from "../base/tag.js";
import { readChart } from "./chart.js";
import type { Chart } from "./chart.js";
import { drawFacet } from "./draw-facet.js";
import { axesOf, emptyNotice, titlesOf, zeroLines } from "./guides/axes.js";
import { legendOf } from "./guides/legend.js";
import { Notes, summarise } from "./guides/notes.js";
import type { Summary } from "./guides/notes.js";
import { fitUnder } from "./layout/category-labels.js";
import { fitFrame } from "./layout/frame.js";
import type { Frame } from "./layout/frame.js";
import { planEndLabels } from "./layout/line-ends.js";
import type { EndLabels } from "./layout/line-ends.js";
import type { Demands } from "./layout/rows.js";
import { settle } from "./layout/sides.js";
import { regions } from "./marks/regions.js";
import { rolesOf, turned } from "./orientation.js";
import { paint } from "./paint/scene.js";
import { marksOf } from "./picking.js";
import type { Part } from "./picking.js";
import type { Axis } from "./scales/axis.js";
import { scalesOf } from "./scales/index.js";
import type { Scales } from "./scales/index.js";
import { isProjected } from "./scales/positions.js";
import { namesOf } from "./scales/text.js";
import type { Side, Spec } from "./types.js";

/** Names that would be cut short or left out under upright bars all fit beside lying ones. */
function needsTurning(spec: Spec, { cells, room }: Scales, chart: Chart): boolean {
  const { x } = nth(cells, 0).axes;
  if (!spec.mayTurn || x?.type !== "category" || x.categories.length > 150) return false;
  if (chart.height !== undefined || chart.rotated.x || Array.isArray(x.ticks) || x.options.hidden)
    return false;
  const fit = fitUnder(x, room.width - 40, chart.context.measure);
  // A shorthand chart would rather slant its names.
  return fit === "lost" || (fit === "turned" && !spec.kind);
}

function demandsOf(spec: Spec, { cells, room, layers }: Scales, ends: EndLabels): Demands {
  const asked: [Axis | undefined, Side | undefined][] = [[ends.replaces, { hidden: true }]];
  if (ends.gutters[0]) asked.push([cells[0]?.axes.x, { flush: true }]);
  let above = false;
  for (const layer of cells.flatMap((cell) => cell.layers)) {
    const needs = layer.type.needs?.(layer, room) ?? {};
    asked.push([layer.keyAxis, needs.key], [layer.valueAxis, needs.value]);
    above ||= needs.above ?? false;
  }
  const sides = rollup(
    asked,
    (own) => own.flatMap(([, side]) => side ?? []),
    ([axis]) => axis,
  );
  const projects = layers.find(({ kind }) => kind === "Arcs") ?? { type: regions };
  return {
    side: (axis) => settle(axis, sides.get(axis) ?? []),
    above,
    gutters: ends.gutters,
    projection: isProjected(spec)
      ? projects.type.projection?.(spec.at, layers, room.context)
      : undefined,
  };
}

function checkFrame({ facets }: Frame, notes: Notes, context: Context): void {
  const [first, second] = facets;
  for (const edge of ["x", "y", "right"] as const) {
    const side = first?.sides[edge];
    if (side?.labels.ticks.some(({ refined }) => refined))
      context.warn(
        side.axis.options.at.path,
        "The `format` has too few digits to tell the ticks apart, so they have more.",
      );
    if (side && second && side.axis !== second.sides[edge]?.axis && side.axis.type !== "category")
      notes.note(context.locale.say("ownScales"));
  }
}

function labelOf(spec: Spec, { cells, colours }: Scales, parts: Part[], chart: Chart): string {
  const { captions, context } = chart;
  const { axes, layers } = nth(cells, 0);
  const joined = !!spec.kind && layers.some(({ series }) => series);
  const stacked =
    !colours.axis.options.hidden && colours.names.length > 1 && spec.kind !== "scatterPlot";
  const tiled = layers.some(
    (layer) => rolesOf(layer).every((role) => role === "tile") && layer.key && layer.value,
  );
  const [rows = 0, columns = 0] = [axes.y, axes.x].map(
    (axis) => axis?.typed.bands?.length ?? axis?.categories.length,
  );
  const lead = layers.find(({ key, value }) => key && value);
  const summary: Summary = {
    kind: spec.kind,
    name: [captions.title, captions.caption, context.name].find(Boolean),
    columns: [lead?.valueAxis?.name, lead?.keyAxis?.name],
    facets: cells.length,
    series: !tiled && (joined || stacked) ? colours.names.length : 0,
    marks: parts
      .filter(({ layer }) => !layer.inert)
      .map(({ layer, shapes }): [string, number] => [layer.kind, shapes.count]),
    size: tiled || spec.kind === "heatMap" ? [rows, columns] : undefined,
  };
  return spec.at.option("alt")?.text() ?? summarise(summary, context.locale);
}

/** `at` is the value that is drawn. A grid of cells sets its own size, and passes its own `chart`. */
export function drawPlot(
  at: Cursor,
  spec: Spec,
  context: Context,
  chart = readChart(spec.at, context),
): PanelBlock {
  const { measure, locale } = context;
  const scales = scalesOf(spec, chart);
  if (needsTurning(spec, scales, chart)) return drawPlot(at, turned(spec), context, chart);
  const { grid, cells, layers, colours, looks } = scales;
  const ends = planEndLabels(spec, cells, chart);
  const demands = demandsOf(spec, scales, ends);
  const frame = fitFrame(
    chart,
    grid,
    cells.map(({ axes }) => axes),
    demands,
  );

  const notes = new Notes();
  notes.omit("outsideAxes", grid.excluded);
  const shared = { context, notes, ends, projection: demands.projection };
  const facets = cells.map((cell, i) => drawFacet(cell.layers, nth(frame.facets, i), shared));
  checkFrame(frame, notes, context);
  // Layer by layer, so that whatever is drawn after a crowded layer can be lifted above its canvas.
  const parts = transpose(facets.map((facet) => facet.parts)).flat();
  const marks = marksOf(parts, spec, context);
  const { content, dense } = paint(parts, {
    path: (mark) => marks.path(mark),
    still: context.still,
  });
  // The line at zero goes over the bars that stand on it, and under whatever follows them.
  const filled =
    parts.findLastIndex(({ layer }) => layer.kind !== "Lines" && rolesOf(layer)[1] === "amount") +
    1;

  const coloured = parts.filter(({ layer }) => layer.columns.color && layer.kind !== "Labels");
  const named = new Set(
    coloured.length && coloured.every((part) => part.named)
      ? namesOf(colours.axis)
      : ends.ends.map(({ name }) => name),
  );
  return {
    captions: chart.captions,
    legend: legendOf(layers, colours, looks, named, chart),
    notes: notes.all(locale),
    panel: {
      path: at.path,
      label: labelOf(spec, scales, parts, chart),
      marks,
      ...(dense && { dense }),
    },
    picture: () => ({
      width: frame.width,
      height: frame.height,
      content: [
        tag("g", { "aria-hidden": "true" }, [
          ...facets.flatMap(({ backdrop }) => backdrop),
          ...frame.facets.flatMap((facet) => axesOf(facet, measure)),
          ...titlesOf(frame, nth(cells, 0).axes, measure),
        ]),
        ...content.slice(0, filled),
        ...frame.facets.flatMap(zeroLines),
        ...content.slice(filled),
        tag(
          "g",
          { class: "lv-notes" },
          facets.flatMap(({ labels }) => labels),
        ),
        !marks.count && emptyNotice(nth(frame.facets, 0).box, locale.say("noDataToShow")),
      ],
    }),
  };
}
