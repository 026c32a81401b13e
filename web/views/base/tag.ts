import type { Tag } from "../drawing.js";

export type Attributes = Tag["attributes"];
/** `false` and `undefined` stand for a part that is left out. */
export type Child = Tag | string | false | undefined;

/** Some SVG with its size, not yet placed. */
export interface Picture {
  width: number;
  height: number;
  content: Child[];
}

/** Rounds to a hundredth of a pixel, which keeps markup short and the same on every machine. */
export const round = (pixels: number): number => Math.round(pixels * 100) / 100 + 0;

/** The middle of the nearest pixel, where a line one pixel wide is sharp. */
export const crisp = (pixels: number): number => Math.round(pixels - 0.5) + 0.5;

export const pair = (x: number, y: number): string => `${String(round(x))},${String(round(y))}`;

export function tag(name: string, attributes: Attributes = {}, children: Child[] = []): Tag {
  const kept: Attributes = {};
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) kept[key] = typeof value === "number" ? round(value) : value;
  }
  return {
    name,
    attributes: kept,
    children: children.filter((child) => child !== false && child !== undefined),
  };
}

export function svg({ width, height, content }: Picture, attributes: Attributes): Tag {
  const viewBox = [0, 0, round(width), round(height)].join(" ");
  return tag("svg", { ...attributes, width, height, viewBox }, content);
}

export const moved = (x: number, y: number, content: Child[]): Tag =>
  tag("g", { transform: `translate(${pair(x, y)})` }, content);

export const segment = (x1: number, y1: number, x2: number, y2: number, look: Attributes): Tag =>
  tag("line", { ...look, x1, y1, x2, y2 });
