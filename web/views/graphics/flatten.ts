/**
 * Takes nested viewports apart into shapes in pixels. Positions and a Rect's sides are in the units
 * of the viewport around them. Text, radii, stroke widths, margins and markers are in pixels, so
 * they keep their form however unevenly a viewport stretches.
 */
import type { Cursor } from "../base/cursor.js";
import { readColour } from "../base/theme.js";
import type { Colour } from "../base/theme.js";

/** A point (x, y) is at the pixel (x * sx + tx, y * sy + ty). Since y goes up, sy is negative. */
export interface Transform {
  sx: number;
  sy: number;
  tx: number;
  ty: number;
}

export type Pixel = [x: number, y: number];

export type Shape =
  | { kind: "rect"; from: Pixel; to: Pixel; ink: Colour }
  | { kind: "circle"; at: Pixel; radius: number; ink: Colour }
  /** A point that is not finite is a gap. */
  | { kind: "line"; points: Pixel[]; weight: number; ink: Colour }
  | { kind: "text"; at: Pixel; text: string; anchor: Anchor; baseline: keyof typeof baselines };

/** One mark, or without `at` a viewport's background or a gridline. A marker's mark is its point. */
export interface Item {
  at?: Cursor;
  marker?: Cursor;
  /** On a background: its viewport scales x and y differently. */
  uneven?: boolean;
  shapes: Shape[];
}

const anchors = ["start", "middle", "end"] as const;
type Anchor = (typeof anchors)[number];

/** How far the middle of a line of text is below its point, in ems. */
export const baselines = {
  hanging: 0.5,
  "text-top": 0.5,
  central: 0,
  middle: 0,
  auto: -0.35,
  alphabetic: -0.35,
  baseline: -0.35,
  "text-bottom": -0.55,
};

export const shapeNames = [
  "Viewport",
  "Group",
  "Rect",
  "Circle",
  "Line",
  "Polyline",
  "Polymarkers",
  "Text",
];

export const nameOf = ({ value }: Cursor): string =>
  value.kind === "constructor" ? value.name : "";

/** NaN for a value that is missing or cannot be placed. */
function measurement(at: Cursor, index: number): number {
  const { value } = at.argument(index);
  if (value.kind === "number") return Math.abs(value.value) < 1e300 ? value.value : NaN;
  return value.kind === "missing" ? NaN : at.argument(index).number();
}

function twoOf(at: Cursor, name: string): Pixel {
  if (nameOf(at) !== name) at.expected(`a ${name}`);
  return [measurement(at, 0), measurement(at, 1)];
}

const inkOf = (at: Cursor): Colour =>
  at.value.kind === "text" && at.value.value === "none" ? "transparent" : readColour(at);

const place = ({ sx, sy, tx, ty }: Transform, [x, y]: Pixel): Pixel => [x * sx + tx, y * sy + ty];

function rectangle(at: Cursor, transform: Transform): Shape & { kind: "rect" } {
  const [x, y] = [measurement(at, 0), measurement(at, 1)];
  const to = place(transform, [x + measurement(at, 2), y + measurement(at, 3)]);
  return { kind: "rect", from: place(transform, [x, y]), to, ink: inkOf(at.argument(4)) };
}

/** Contents are translated, then scaled, then shrunk to leave the margin on all four sides. */
function inside(at: Cursor, outer: Transform, { from, to }: Shape & { kind: "rect" }): Transform {
  const scale = twoOf(at.argument(6), "Scale");
  const shift = twoOf(at.argument(7), "Translate");
  const along = (i: 0 | 1, unit: number): Pixel => {
    const length = to[i] - from[i];
    const margin = Math.sign(length) * Math.min(at.argument(5).number(), Math.abs(length) * 0.45);
    const slope = unit * scale[i] * (length ? 1 - (2 * margin) / length : 1);
    return [slope, from[i] + margin + shift[i] * slope];
  };
  const [[sx, tx], [sy, ty]] = [along(0, outer.sx), along(1, outer.sy)];
  return { sx, sy, tx, ty };
}

function shapeOf(at: Cursor, transform: Transform, zoom: number): Shape {
  const own = (): Pixel => place(transform, [measurement(at, 0), measurement(at, 1)]);
  const line = (points: Cursor[], next: number): Shape => ({
    kind: "line",
    points: points.map((point) => place(transform, twoOf(point, "Point"))),
    ink: inkOf(at.argument(next)),
    weight: Math.max(0, at.argument(next + 1).number()),
  });
  switch (nameOf(at)) {
    case "Rect":
      return rectangle(at, transform);
    case "Circle":
      return {
        kind: "circle",
        at: own(),
        radius: Math.abs(measurement(at, 2)) * zoom,
        ink: inkOf(at.argument(3)),
      };
    case "Line":
      return line([at.argument(0), at.argument(1)], 2);
    case "Polyline":
      return line(at.argument(0).items(), 1);
    case "Text": {
      const anchor = at.argument(3).choice(anchors);
      const baseline = at.argument(4).choice(Object.keys(baselines) as (keyof typeof baselines)[]);
      return { kind: "text", at: own(), text: at.argument(2).text(), anchor, baseline };
    }
    default:
      return at.expected(`a shape (${shapeNames.join(", ")})`);
  }
}

/** Every shape, from back to front. `zoom` is how much a drawing in pixels was shrunk to fit. */
export function flatten(
  at: Cursor,
  transform: Transform,
  zoom: number,
  items: Item[] = [],
): Item[] {
  switch (nameOf(at)) {
    case "Group":
      for (const child of at.argument(0).items()) flatten(child, transform, zoom, items);
      break;
    case "Viewport": {
      const background = rectangle(at, transform);
      const [across, up] = twoOf(at.argument(6), "Scale");
      items.push({ shapes: [background], uneven: Math.abs(across / up - 1) > 0.01 });
      flatten(at.argument(8), inside(at, transform, background), zoom, items);
      break;
    }
    case "Polymarkers": {
      const markers = at.argument(1).items();
      const points = at.argument(0).items();
      if (markers.length < points.length) {
        at.argument(1).fail(
          `should have a marker for each of the ${points.length} points, but it has ${markers.length}.`,
        );
      }
      markers.slice(0, points.length).forEach((marker, i) => {
        const point = points[i] ?? at;
        const [tx, ty] = place(transform, twoOf(point, "Point"));
        const shapes = flatten(marker, { sx: 1, sy: -1, tx, ty }, 1).flatMap((item) => item.shapes);
        items.push({ at: point, marker, shapes });
      });
      break;
    }
    default: {
      const shape = shapeOf(at, transform, zoom);
      items.push(
        shape.kind === "line" && shape.ink === "--lv-grid"
          ? { shapes: [shape] }
          : { at, shapes: [shape] },
      );
    }
  }
  return items;
}
