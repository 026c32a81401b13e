/** Turns one facet's layers into shapes, and places their labels. */
import { sum } from "d3-array";
import type { Context } from "../base/block.js";
import type { Child } from "../base/tag.js";
import { clipped } from "./guides/axes.js";
import { checkLayer } from "./guides/checks.js";
import { drawEndLabels } from "./guides/end-labels.js";
import type { Notes } from "./guides/notes.js";
import type { FittedFacet } from "./layout/frame.js";
import { LabelPlacer } from "./layout/labels.js";
import type { EndLabels } from "./layout/line-ends.js";
import { coincident } from "./marks/geometry.js";
import type { Part } from "./picking.js";
import type { Facet, Placed, Projection, Ruler } from "./types.js";

export interface DrawnFacet {
  /** One for each layer. */
  parts: Part[];
  backdrop: Child[];
  labels: Child[];
}

/** The facet's rulers, in the pixels of the whole plot. */
function rulersOf({ box, sides }: FittedFacet): Ruler[] {
  return (["x", "y", "right"] as const).flatMap((edge) => {
    const [side, start] = [sides[edge], edge === "x" ? box.x : box.y];
    if (!side) return [];
    const { axis, domain, scale } = side;
    return {
      axis,
      domain,
      scale: Object.assign((place: number) => start + scale(place), { unit: scale.unit }),
    };
  });
}

export function drawFacet(
  layers: readonly Placed[],
  fitted: FittedFacet,
  shared: { context: Context; notes: Notes; ends: EndLabels; projection: Projection | undefined },
): DrawnFacet {
  const { context, notes } = shared;
  const rulers = rulersOf(fitted);
  const placer = new LabelPlacer(fitted.bounds, context.measure);
  const facet: Facet = {
    context,
    box: fitted.box,
    projected: shared.projection?.fit(fitted.box),
    ruler: (axis) => rulers.find((ruler) => ruler.axis === axis),
    labels: placer,
    clip: (content) => clipped(fitted, content),
    omit: notes.omit,
    note: notes.note,
    count: notes.count,
  };
  const draw = (layer: Placed): Part => {
    checkLayer(layer, facet);
    const drawn = layer.type.draw(layer, layer.rows, facet);
    placer.avoidShapes(drawn.shapes);
    return { ...drawn, layer };
  };

  // Text is placed in order of its claim: names of lines, labels that must show, Labels, and the rest.
  const labels = drawEndLabels(shared.ends, facet);
  const early = layers.map((layer) => (layer.type.late ? undefined : draw(layer)));
  const place = (required: boolean): void => {
    for (const request of early.flatMap((part) => part?.labels ?? [])) {
      if (request.required !== required) continue;
      const placed = placer.place(request);
      labels.push(...(placed?.content ?? []));
      if (!placed && required && request.source)
        context.warn(request.source(), "This label is left out where there is no room for it.");
    }
  };
  place(true);
  const parts = layers.map((layer, i) => early[i] ?? draw(layer));
  place(false);
  // A dot may pick out one of another layer's, but two that are both in the legend should both show.
  const dots = parts
    .filter(({ layer, shapes }) => layer.kind === "Dots" && layer.name && shapes.opacity === 1)
    .map(({ shapes }) => shapes);
  if (dots.length > 1)
    notes.count("marksCovered", coincident(...dots) - sum(dots, (own) => coincident(own)));
  return { parts, backdrop: facet.projected?.backdrop ?? [], labels };
}
