/** The shapes of a map. Few figures have one, so all but this is in the `maps` add-on. */
import { addon } from "../../../addons/registry.js";
import type { MarkType } from "../types.js";

export const regions: MarkType = {
  channels: ["region"],
  options: ["filled", "width", "dashed"],
  principal: ["color", "opacity", "label", "region"],
  glyph: "square",
  projection: (plot, layers, context) => addon("maps").mapProjection(plot, layers, context),
  draw: (layer, rows, facet) => addon("maps").drawRegions(layer, rows, facet),
};
