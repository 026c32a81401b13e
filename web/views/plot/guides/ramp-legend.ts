/** The key to a ramp of colours, smooth or in steps. */
import { pairs } from "d3-array";
import { nth } from "../../base/marks.js";
import { moved, segment, tag } from "../../base/tag.js";
import type { Picture } from "../../base/tag.js";
import { label, widest } from "../../base/text.js";
import type { Chart } from "../chart.js";
import { numbersBelow } from "../layout/tick-labels.js";
import type { Axis } from "../scales/axis.js";
import type { Ramp } from "../scales/ramp.js";
import { scaleOf } from "../scales/scale.js";
import { ticksAt } from "../scales/ticks.js";

type Mark = { x: number; text: string };

/** A tick at an end that the author fixed also stands for the values beyond it. */
function smoothMarks(axis: Axis, { domain }: Ramp, length: number, { context }: Chart): Mark[] {
  const scale = scaleOf(axis, domain, 0, length);
  const [low, high] = [Math.min(...domain), Math.max(...domain)];
  return numbersBelow({ axis, domain, scale }, 4, false, context.measure).ticks.map(
    ({ place, lines }) => {
      const beyond =
        place === high && axis.most > high ? "≥" : place === low && axis.least < low ? "≤" : "";
      return {
        x: scale(place),
        text: beyond + (axis.type === "date" ? lines.join(" ") : nth(lines, 0)),
      };
    },
  );
}

export function rampGlyph(axis: Axis, ramp: Ramp, chart: Chart): Picture {
  const { measure } = chart.context;
  const { colours, thresholds } = ramp;
  const steps = thresholds && ticksAt(axis, thresholds).map(({ lines }) => lines.join(" "));
  const wanted = steps ? colours.length * Math.max(32, widest(steps, measure) + 10) : 200;
  const length = Math.min(wanted, chart.width - (steps ? 8 : 60));
  const unit = length / colours.length;
  const all =
    steps?.map((text, i) => ({ x: (i + 1) * unit, text })) ??
    smoothMarks(axis, ramp, length, chart);
  const half = ({ text }: Mark): number => measure(text) / 2;
  const fits = (marks: Mark[]): boolean =>
    pairs(marks).every(([a, b]) => Math.abs(b.x - a.x) >= half(a) + half(b) + 3);
  let marks = all;
  for (let stride = 2; !fits(marks); stride++) marks = all.filter((_, i) => i % stride === 0);

  // The shades of a smooth ramp overlap by a pixel, so that no seams show between them.
  const bar = colours.map((fill, i) =>
    tag("rect", {
      x: i * unit,
      width: Math.min(length - i * unit, unit + (steps ? -1 : 1)),
      height: 10,
      fill,
    }),
  );
  const scale = marks.flatMap(({ x, text }) => [
    segment(x - (steps ? 0.5 : 0), 10, x - (steps ? 0.5 : 0), 14, { class: "lv-axis" }),
    label(text, x, 15 + measure.lineHeight / 2, { class: "lv-quiet", "text-anchor": "middle" }),
  ]);
  const left = Math.max(0, ...marks.map((mark) => half(mark) - mark.x));
  const right = Math.max(length, ...marks.map((mark) => mark.x + half(mark)));
  return {
    width: left + right,
    height: 16 + measure.lineHeight,
    content: [moved(left, 0, [...bar, ...scale])],
  };
}
