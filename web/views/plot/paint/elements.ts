/** Shapes as SVG, an element for each mark. render/states.ts says how their parts show a selection. */
import { tag } from "../../base/tag.js";
import type { Attributes, Child } from "../../base/tag.js";
import { coloured } from "../../base/theme.js";
import type { Box, Tag } from "../../drawing.js";
import { pathData } from "./outline.js";
import type { Shapes } from "./shapes.js";

export function boxElement(round: boolean, box: Box, grown: number, look: Attributes = {}): Tag {
  const { x, y, width, height } = box;
  if (round)
    return tag("circle", { ...look, cx: x + width / 2, cy: y + height / 2, r: width / 2 + grown });
  return tag("rect", {
    ...look,
    x: x - grown,
    y: y - grown,
    width: Math.max(0, width + 2 * grown),
    height: Math.max(0, height + 2 * grown),
  });
}

/** The look of a line, or of the edge of a hollow shape. */
export const strokeLook = (shapes: Shapes, opacity: number): Attributes => ({
  "stroke-width": shapes.strokeWidth,
  "stroke-dasharray": shapes.dashes,
  "stroke-opacity": opacity < 1 ? opacity : undefined,
});

/** Borders thin out as regions get smaller, or they would wash the colours out. */
export function borderWidth({ form, count }: Shapes): number {
  if (form === "slice") return count > 60 ? 0.5 : 1.5;
  return count > 1000 ? 0.25 : count > 100 ? 0.5 : 0.75;
}

export const pieceClass = ({ form }: Shapes): string =>
  form === "region" ? "lv-piece lv-bordered" : "lv-piece";

function parts(shapes: Shapes, shape: number): Child[] {
  const { form } = shapes;
  const hollow = shapes.stroked(shape);
  const box = shapes.box(shape);
  const outline = shapes.outline(shape);
  const d = outline && pathData(outline);
  const around = (grown: number, kind: string): Tag =>
    boxElement(form === "dot", box, grown, { class: kind });
  const itself = (look: Attributes = {}): Tag =>
    d ? tag("path", { ...look, d }) : boxElement(form === "dot", box, 0, look);
  const stroked = (): Tag =>
    itself({ class: "lv-line", ...strokeLook(shapes, shapes.opacityOf(shape)) });
  switch (form) {
    case "line":
      return [
        itself({ class: "lv-halo lv-along" }),
        itself({ class: "lv-pen lv-along" }),
        stroked(),
      ];
    case "slice":
    case "region":
      // Their states are outlined on top of the whole plot, where no neighbour covers them.
      return [
        hollow
          ? stroked()
          : itself({ class: pieceClass(shapes), "stroke-width": borderWidth(shapes) }),
      ];
    case "tile":
      // A tile's neighbours would cover anything around it, so its states show inside.
      return [
        around(-0.5, "lv-halo"),
        hollow ? stroked() : around(0, "lv-face"),
        around(-1, "lv-pen"),
      ];
    case "text":
      return [around(2.5, "lv-halo"), around(1.5, "lv-pen")];
    default: {
      const halo = around(form === "dot" ? 5.5 : 4, "lv-halo");
      return hollow ? [halo, around(0, "lv-pen"), stroked()] : [halo, itself()];
    }
  }
}

const formClasses: Partial<Record<Shapes["form"], string>> = {
  dot: "lv-dot",
  bar: "lv-bar",
  tile: "lv-tile",
  slice: "lv-slice",
  region: "lv-region",
};

/** `first` is the number, among all of the panel's marks, of the first shape. */
export function elements(shapes: Shapes, first: number, path: (mark: number) => string): Tag {
  const marks = Array.from({ length: shapes.count }, (_, i) => {
    const shape = shapes.order?.[i] ?? i;
    const extra = shapes.extra?.(shape);
    // A region's colour is its value, so it keeps it while another is lit.
    const fading = shapes.unseen[shape]
      ? "lv-unseen"
      : !extra && shapes.form !== "region" && "lv-dims";
    const classes = ["lv-mark", formClasses[shapes.form], fading].filter(Boolean).join(" ");
    const opacity = shapes.opacityOf(shape);
    const attributes = {
      ...coloured(shapes.colour(shape), classes),
      "fill-opacity": opacity === shapes.opacity ? undefined : opacity,
      "data-mark": first + shape,
      "data-path": path(first + shape),
    };
    return tag("g", attributes, [...parts(shapes, shape), extra]);
  });
  return tag("g", { "fill-opacity": shapes.opacity < 1 ? shapes.opacity : undefined }, marks);
}
