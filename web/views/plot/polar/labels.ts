/** The words on and around a pie. */
import { sort } from "d3-array";
import type { Locale } from "../../../locale/locale.js";
import { nth } from "../../base/marks.js";
import { spread } from "../../base/spread.js";
import { pair, tag } from "../../base/tag.js";
import { bold, label } from "../../base/text.js";
import { textOn } from "../../base/theme.js";
import type { Colour } from "../../base/theme.js";
import type { Box, Tag } from "../../drawing.js";
import { encloses } from "../paint/geometry.js";
import type { Outline } from "../paint/outline.js";
import { lead } from "./dial.js";
import type { Dial } from "./dial.js";

/** A share with enough digits that a sliver is not 0%, nor nearly all 100%. */
export function percent(share: number, locale: Locale, places = 0): string {
  const edge = Math.min(share, 1 - share);
  const needed = edge > 1e-9 ? Math.ceil(-Math.log10(edge * 100)) : 0;
  const maximumFractionDigits = Math.min(8, Math.max(places, needed));
  return locale.isolate(locale.number(share, { style: "percent", maximumFractionDigits }));
}

/** Text in the middle of a slice, if all of it fits there. */
export function inside(
  text: string,
  outline: Outline,
  colour: Colour,
  dial: Dial,
): Tag | undefined {
  const { measure } = dial.plan.context;
  const { x = 0, y = 0, width = 0, height = 0 } = outline.anchor ?? {};
  const [cx, cy] = [x + width / 2, y + height / 2];
  const [dx, dy] = [(measure(text) * bold) / 2 + 2, measure.lineHeight / 2];
  const fits = [-dx, 0, dx].every((u) => [-dy, dy].every((v) => encloses(outline, cx + u, cy + v)));
  const look = { ...textOn(colour), "font-weight": 600, "text-anchor": "middle" };
  return fits ? label(text, cx, cy, look) : undefined;
}

export interface Callout {
  text: string;
  /** The middle of its slice's outer edge. */
  angle: number;
  reach: number;
  /** Where there is no room for all, those of least weight are left out. */
  weight: number;
}

function column(callouts: Callout[], side: 1 | -1, dial: Dial, box: Box): Tag[][] {
  const size = dial.plan.context.measure.lineHeight + 1;
  const around = dial.radius + lead / 2;
  const heightOf = ({ angle }: Callout): number => dial.at(angle, around)[1];
  const heaviest = sort(callouts, ({ weight }) => -weight).slice(0, Math.floor(box.height / size));
  const kept = sort(heaviest, heightOf);
  const wanted = kept.map((callout) => ({ at: heightOf(callout), size }));
  return spread(wanted, box.y, box.y + box.height).map((y, i) => {
    const { text, angle, reach } = nth(kept, i);
    // The corner of a label that is nearest the pie stays outside its circle.
    const nearest = Math.max(0, Math.abs(y - dial.y) - size / 2);
    const clear = Math.sqrt(Math.max(0, around ** 2 - nearest ** 2));
    const x = dial.x + side * (Math.max(clear, Math.abs(Math.sin(angle)) * around) + lead / 2);
    const end: [number, number] = [x - side * 3, y];
    // A label that has moved far is reached around the pie, and not across it.
    const turn = Math.asin(Math.sin(Math.atan2(end[0] - dial.x, dial.y - y) - angle));
    const bend = Math.abs(turn) > 0.3 ? [dial.at(angle + turn / 2, around)] : [];
    const stops = [dial.at(angle, reach + 1), dial.at(angle, dial.radius + 6), ...bend, end];
    const d = `M${stops.map((stop) => pair(...stop)).join(" ")}`;
    return [
      tag("path", { class: "lv-axis", fill: "none", d }),
      label(text, x, y, { class: "lv-text", "text-anchor": side < 0 ? "end" : undefined }),
    ];
  });
}

/** Labels down each side of a pie, clear of it and of each other, each with a line to its slice. */
export function outside(callouts: Callout[], dial: Dial, box: Box): Tag[][] {
  const onSide = (side: 1 | -1): Callout[] =>
    callouts.filter(({ angle }) => (Math.sin(angle) < -1e-9 ? -1 : 1) === side);
  return [...column(onSide(1), 1, dial, box), ...column(onSide(-1), -1, dial, box)];
}
