import type { MarkType } from "../types.js";
import { arcs } from "./arcs.js";
import { bars } from "./bars.js";
import { dots } from "./dots.js";
import { labels } from "./labels.js";
import { areas, lines } from "./lines.js";
import { rects } from "./rects.js";
import { regions } from "./regions.js";
import { rules } from "./rules.js";

/** The type of each constructor. A new mark is one file, and one line here. */
export const markTypes = new Map<string, MarkType>([
  ["Bars", bars],
  ["Lines", lines],
  ["Areas", areas],
  ["Dots", dots],
  ["Rects", rects],
  ["Rules", rules],
  ["Labels", labels],
  ["Arcs", arcs],
  ["Regions", regions],
]);
