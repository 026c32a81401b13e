/** The stage that takes a plot's layers to their places on shared scales. */
import { nth } from "../../base/marks.js";
import type { Chart } from "../chart.js";
import { upTo } from "../columns.js";
import { gridOf } from "../layout/facets.js";
import type { Grid } from "../layout/facets.js";
import { facetHeight } from "../layout/rows.js";
import type { Room, Scaled, Spec } from "../types.js";
import { Categories } from "./categories.js";
import { colourScale } from "./colour.js";
import type { Colours } from "./colour.js";
import { lookScales } from "./looks.js";
import type { Looks } from "./looks.js";
import { placeLayers } from "./positions.js";
import type { Cell } from "./positions.js";
import { scaleLayer } from "./scaled.js";

export interface Scales {
  grid: Grid;
  room: Room;
  colours: Colours;
  looks: Looks;
  layers: Scaled[];
  /** One for each facet. */
  cells: Cell[];
}

export function scalesOf(spec: Spec, chart: Chart): Scales {
  const { context } = chart;
  const grid = gridOf(spec, chart);
  const width = chart.width / grid.columns;
  const room = { width, height: facetHeight(grid, width, chart), context };
  const colours = colourScale(spec, context);
  const looks = lookScales(spec, room, grid.headings.length);
  const { size, opacity, shape, dash } = looks;
  const shared = {
    ...grid.axes,
    color: colours.axis,
    size: size.axis,
    opacity: opacity.axis,
    shape: shape.axis,
    dash: dash.axis,
  };
  const layers = spec.layers.map((layer) =>
    scaleLayer(layer, spec, { colours, looks, shared }, context),
  );
  // Stacks pile up in the order of the legend, or else in that of their series.
  const ranks = spec.layers.map((layer) => {
    const { series } = layer.columns;
    const named = colours.ramp ? undefined : colours.places.get(layer);
    return named ?? (series && new Categories().encode(series, upTo(layer.count)));
  });
  const rows = layers.map((_, i) => grid.rowsOf(nth(spec.layers, i)));
  return {
    grid,
    room,
    colours,
    looks,
    layers,
    cells: placeLayers(spec, layers, rows, ranks, context),
  };
}
