/** Names at the ends of lines, which spare the reader a trip to the legend. */
import { sum } from "d3-array";
import { nth } from "../base/marks.js";
import { pair, tag } from "../base/tag.js";
import type { Child } from "../base/tag.js";
import { centred, label, lineHeight, widest, wrap } from "../base/text.js";
import { coloured } from "../base/theme.js";
import type { Colour } from "../base/theme.js";
import type { Frame } from "./frame.js";
import type { Chart } from "./options.js";

/** From the end of the plot to the names. */
const lead = 16;

export interface EndNames {
  lines: string[][];
  gutter: number;
}

/** The names wrapped for the gutter, if there is room for all of them in full. */
export function endNames(chart: Chart, names: string[]): EndNames | undefined {
  const { width, measure } = chart;
  const named = names.filter(Boolean).length;
  if (chart.legend !== undefined || width < 480 || names.length < 2 || !named || named > 12)
    return undefined;
  const room = Math.min(150, width * 0.2);
  if (names.some((name) => widest(name.split(" "), measure) > room)) return undefined;
  const lines = names.map((name) => (name ? wrap(name, room, measure) : []));
  const height = sum(lines, (own) => own.length * lineHeight + 2);
  if (lines.some((own) => own.length > 2) || height > (chart.height ?? chart.usualHeight) * 0.6)
    return undefined;
  return { lines, gutter: Math.ceil(widest(lines.flat(), measure)) + lead };
}

export interface LineEnd {
  x: number;
  y: number;
  ink: Colour;
  lines: string[];
}

/** Moves labels apart as little as it can: those that touch move as one, about their mean. */
function spread(ends: LineEnd[], top: number, bottom: number): number[] {
  const heightOf = ({ lines }: LineEnd): number => lines.length * lineHeight + 1;
  const groups: { start: number; height: number; members: LineEnd[] }[] = [];
  for (const end of ends) {
    let members = [end];
    for (;;) {
      let height = 0;
      const wishes = members.map(
        (member) => member.y - (height += heightOf(member)) + heightOf(member) / 2,
      );
      const start = Math.max(top, Math.min(bottom - height, sum(wishes) / members.length));
      const above = groups.at(-1);
      if (!above || above.start + above.height <= start) {
        groups.push({ start, height, members });
        break;
      }
      members = [...above.members, ...members];
      groups.pop();
    }
  }
  return groups.flatMap(({ start, members }) =>
    members.map((member) => (start += heightOf(member)) - heightOf(member) / 2),
  );
}

/** The words stay in ink, which always reads; a short stroke in the line's colour leads to each. */
export function endLabels(unsorted: LineEnd[], frame: Frame): Child[] {
  const ends = unsorted.filter(({ lines }) => lines.length).sort((a, b) => a.y - b.y);
  const middles = spread(ends, frame.top - 6, frame.bottom + 4);
  return ends.flatMap(({ x, y, ink, lines }, i) => {
    const middle = nth(middles, i);
    const d = `M${pair(x + 6, y)}H${frame.right + 3}L${pair(frame.right + lead - 7, middle)}h3`;
    const early = x < frame.right - 12;
    return [
      tag("path", {
        ...coloured(ink, "lv-line"),
        d,
        "stroke-width": early ? 1 : 1.5,
        "stroke-dasharray": early ? "1 3" : undefined,
      }),
      label(lines, frame.right + lead, centred(middle, lines), { class: "lv-text" }),
    ];
  });
}
