/** Reference lines, such as a target or the date of an event. */
import type { Child } from "../base/tag.js";
import { label, lineHeight, truncate } from "../base/text.js";
import type { Axis } from "./axis.js";
import type { Frame } from "./frame.js";
import { level, upright } from "./guides.js";
import type { Chart } from "./options.js";

export interface Rule {
  axis: Axis;
  place: number;
  text: string | undefined;
}

/** Reads the chart's reference lines, and widens the axes to hold them. */
export function readRules({ at }: Chart, x: Axis, y: Axis): Rule[] {
  return (at.option("rules")?.items() ?? []).map((rule) => {
    rule.strays(["x", "y", "label"]);
    const axis = rule.get("x") ? x : y;
    const place = axis.place(rule.need("y", "x"));
    // A rule at 1.5 should not put halves on an axis of whole numbers.
    const { whole } = axis;
    axis.include(place);
    axis.whole = whole;
    return { axis, place, text: rule.option("label")?.text() };
  });
}

export function drawRules(rules: Rule[], frame: Frame, { measure }: Chart): Child[] {
  const { left, right, top, width } = frame;
  const look = { class: "lv-text lv-over" };
  // How far the labels reach on the line above the plot, and on those inside it where that is full.
  const taken: number[] = [];
  const drawn = rules
    .filter(({ axis, place }) => axis.holds(place))
    .sort((a, b) => a.place - b.place);
  return drawn.flatMap(({ axis, place, text = "" }) => {
    const words = truncate(text, right - left - 8, measure);
    if (axis === frame.y.axis) {
      const y = frame.y.scale(place);
      return [
        level(frame, y, "lv-rule"),
        !!text && label(words, left + 4, y + (y < top + 12 ? 10 : -9), look, text),
      ];
    }
    const [x, half] = [frame.x.scale(place), measure(words) / 2];
    if (!text) return upright(frame, x, "lv-rule");
    const middle = Math.min(width - half, Math.max(left + half, x));
    const line = [...taken, -Infinity].findIndex((end) => end + 8 < middle - half);
    taken[line] = middle + half;
    const y = top - 10 + line * (lineHeight + 4);
    return [
      upright(frame, x, "lv-rule"),
      label(words, middle, y, { ...look, "text-anchor": "middle" }, text),
    ];
  });
}
