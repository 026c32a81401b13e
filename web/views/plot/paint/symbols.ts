/** The shapes that a dot can take. */
import { range } from "d3-array";
import type { Outline } from "./outline.js";

/** Corners clockwise from the top, at these distances from the middle in turn. */
const corners = (count: number, reaches: number[], turn = 0): number[] =>
  range(count).flatMap((i) => {
    const [angle, reach = 1] = [2 * Math.PI * (i / count + turn), reaches[i % reaches.length]];
    return [reach * Math.sin(angle), -reach * Math.cos(angle)];
  });

const arm = 1 / 3;
const plus = range(4).flatMap((quarter) =>
  turned([-arm, -1, arm, -1, arm, -arm], (quarter * Math.PI) / 2),
);

function turned(points: number[], angle: number): number[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map((own, at) => own * cos + (points[at ^ 1] ?? 0) * (at % 2 ? sin : -sin));
}

/** Scales a polygon to the area of a circle of radius 1, so that sizes compare across symbols. */
function evened(points: number[]): number[] {
  const next = (at: number): number => points[at % points.length] ?? 0;
  const twice = points.reduce(
    (sum, own, at) => sum + own * (at % 2 ? -next(at + 1) : next(at + 3)),
    0,
  );
  return points.map((own) => own * Math.sqrt((2 * Math.PI) / Math.abs(twice)));
}

const polygons = {
  square: evened(corners(4, [1], 1 / 8)),
  triangle: evened(corners(3, [1])),
  diamond: evened(corners(4, [1.35, 1])),
  cross: evened(plus),
  star: evened(corners(10, [1, 0.45])),
  "triangle-down": evened(corners(3, [1], 1 / 2)),
  "triangle-left": evened(corners(3, [1], 3 / 4)),
  "triangle-right": evened(corners(3, [1], 1 / 4)),
  wedge: evened([0, -2, 0.45, 1, -0.45, 1]),
  arrow: evened([0, -2, 0.8, -0.5, 0.25, -0.5, 0.25, 2, -0.25, 2, -0.25, -0.5, -0.8, -0.5]),
};

export type SymbolName = "circle" | keyof typeof polygons;

/** In the order that categories take them. */
export const symbolNames = ["circle", ...Object.keys(polygons)] as SymbolName[];

/** Undefined for a circle. `degrees` turns it clockwise. */
export function symbolOutline(
  name: SymbolName,
  x: number,
  y: number,
  radius: number,
  degrees = 0,
): Outline | undefined {
  if (name === "circle") return undefined;
  const points = turned(polygons[name], (degrees * Math.PI) / 180);
  return { rings: [points.map((own, at) => own * radius + (at % 2 ? y : x))], closed: true };
}
