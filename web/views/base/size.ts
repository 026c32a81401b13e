import type { Cursor } from "./cursor.js";

export interface Size {
  width?: number | undefined;
  height?: number | undefined;
}

/** The `size` that an author gives a chart, within what can be drawn. */
export function readSize(chart: Cursor): Size {
  const size = chart.option("size");
  const side = (name: string, least: number): number | undefined => {
    const pixels = size?.option(name)?.positive();
    return pixels && Math.min(10000, Math.max(least, pixels));
  };
  return { width: side("width", 120), height: side("height", 90) };
}

/** The height of a chart that sets none. `shared` is that of its neighbours, if they set one. */
export const usualHeight = (width: number, shared?: number): number =>
  shared === undefined
    ? Math.round(Math.min(420, Math.max(290, width * 0.56)))
    : Math.max(220, shared);
