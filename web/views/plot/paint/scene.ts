/** All the shapes of one panel, numbered as its marks and painted in the way that their number allows. */
import { bisectRight, range } from "d3-array";
import { nth } from "../../base/marks.js";
import { tag } from "../../base/tag.js";
import type { Child } from "../../base/tag.js";
import { coloured, isToken } from "../../base/theme.js";
import type { DenseLayer, Marks, Tag } from "../../drawing.js";
import { statePainter } from "./canvas-states.js";
import { paintShapes } from "./canvas.js";
import type { Resolve } from "./canvas.js";
import { elements } from "./elements.js";
import { anchor, bounds, distance, swept } from "./hits.js";
import { mergedPaths } from "./merged.js";
import { pathData } from "./outline.js";
import type { Shapes } from "./shapes.js";

/** The most marks that get an element each. */
export const mostElements = 3000;

export interface Part {
  shapes: Shapes;
  /** SVG that cannot be pointed at, such as the line through some points. */
  behind?: Child[] | undefined;
  inFront?: Child[] | undefined;
}

/** Marks are numbered through the parts in order. */
export interface Scene extends Pick<Marks, "count" | "box" | "hits"> {
  /** The number of each part's first mark, and then the count. */
  firsts: number[];
  partOf(mark: number): number;
}

export interface Painted {
  /** One for each part. */
  content: Tag[];
  dense: DenseLayer | undefined;
}

export function sceneOf(parts: readonly Pick<Part, "shapes">[]): Scene {
  const firsts = [0];
  for (const { shapes } of parts) firsts.push((firsts.at(-1) ?? 0) + shapes.count);
  const partOf = (mark: number): number =>
    parts.length > 1 ? bisectRight(firsts, mark, 1, parts.length) - 1 : 0;
  const byMark =
    <A, B, T>(ask: (shapes: Shapes, shape: number, a: A, b: B) => T) =>
    (mark: number, a?: A, b?: B): T => {
      const part = partOf(mark);
      return ask(nth(parts, part).shapes, mark - (firsts[part] ?? 0), a as A, b as B);
    };
  const outlines = new Map<number, string | undefined>();
  const outline = byMark((shapes, shape) => {
    const own = (shapes.form === "region" || shapes.form === "slice") && shapes.outline(shape);
    return own ? pathData(own) : undefined;
  });
  const outlined = parts.some(({ shapes }) => shapes.form === "region" || shapes.form === "slice");
  return {
    count: firsts.at(-1) ?? 0,
    firsts,
    partOf,
    box: byMark((shapes, shape) => shapes.box(shape)),
    hits: {
      bounds: byMark(bounds),
      distance: byMark(distance),
      swept: byMark(swept),
      anchor: byMark(anchor),
      ...(outlined && {
        outline: (mark) => outlines.get(mark) ?? outlines.set(mark, outline(mark)).get(mark),
      }),
    },
  };
}

/** The parts that go on the canvas. There is only one, so those between two of them go there too. */
function crowdedParts(parts: readonly Part[], count: number): number[] {
  if (count <= mostElements) return [];
  const large = ({ shapes }: Part): boolean => shapes.count > mostElements / parts.length;
  return range(parts.findIndex(large), parts.findLastIndex(large) + 1);
}

function resolver(property: (name: string) => string): Resolve {
  return (colour) => (isToken(colour) ? property(colour) : colour);
}

function denseLayer(crowd: { shapes: Shapes; first: number }[]): DenseLayer {
  const painters = crowd.map(({ shapes }) => statePainter(shapes));
  return {
    dims: crowd.some(({ shapes }) => shapes.form !== "region"),
    paint(canvas, property) {
      for (const { shapes } of crowd) {
        canvas.save();
        if (shapes.form !== "text") paintShapes(canvas, shapes, resolver(property));
        canvas.restore();
      }
    },
    paintState(canvas, property, marks, state) {
      crowd.forEach(({ shapes, first }, part) => {
        const from = bisectRight(marks, first - 1);
        const lit = new Uint32Array(bisectRight(marks, first + shapes.count - 1) - from);
        if (!lit.length) return;
        for (let i = 0; i < lit.length; i++) lit[i] = (marks[from + i] ?? 0) - first;
        canvas.save();
        nth(painters, part)(canvas, resolver(property), lit, state);
        canvas.restore();
      });
    },
  };
}

/** Text is never painted on a canvas. */
function extras(shapes: Shapes): Child[] {
  const { extra } = shapes;
  if (!extra) return [];
  return range(shapes.count).map((shape) => {
    const text = extra(shape);
    return !!text && tag("g", coloured(shapes.colour(shape)), [text]);
  });
}

export interface PaintOptions {
  path: (mark: number) => string;
  /** No canvas will be painted, so crowded marks are merged into paths. */
  still: boolean;
  /** They are too many for elements, whatever their number here. */
  crowded?: boolean;
}

export function paint(parts: readonly Part[], options: PaintOptions): Painted {
  const { path, still } = options;
  const { firsts, count } = sceneOf(parts);
  const crowded = options.crowded ? range(parts.length) : crowdedParts(parts, count);
  const content = parts.map(({ shapes, behind = [], inFront = [] }, part) => {
    let marks: Child[];
    if (!crowded.includes(part)) marks = [elements(shapes, nth(firsts, part), path)];
    else if (still)
      marks = [...(shapes.form === "text" ? [] : mergedPaths(shapes)), ...extras(shapes)];
    else marks = [part === crowded[0] && tag("g", { "data-canvas": "" }), ...extras(shapes)];
    return tag("g", {}, [...behind, ...marks, ...inFront]);
  });
  const crowd = crowded.map((part) => ({
    shapes: nth(parts, part).shapes,
    first: nth(firsts, part),
  }));
  return { content, dense: still || !crowd.length ? undefined : denseLayer(crowd) };
}
