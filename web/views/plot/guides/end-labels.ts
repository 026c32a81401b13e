/** Names at the ends of lines, which spare the reader a trip to the legend. */
import { nth } from "../../base/marks.js";
import { spread } from "../../base/spread.js";
import { pair, tag } from "../../base/tag.js";
import type { Child } from "../../base/tag.js";
import { centred, label, widest } from "../../base/text.js";
import { coloured } from "../../base/theme.js";
import { lead } from "../layout/line-ends.js";
import type { EndLabels } from "../layout/line-ends.js";
import type { Axis } from "../scales/axis.js";
import { muted } from "../scales/colour.js";
import type { Facet } from "../types.js";

/** The words stay in ink, which always reads; a short stroke in the line's colour leads to each. */
export function drawEndLabels({ ends }: EndLabels, facet: Facet): Child[] {
  const {
    box,
    context: { measure },
  } = facet;
  const { lineHeight } = measure;
  return ([0, 1] as const).flatMap((side) => {
    const [sign, edge] = side ? [1, box.x + box.width] : [-1, box.x];
    const placed = ends
      .filter(({ lines }) => lines[side].length)
      .map((end) => {
        const {
          layer,
          points: { [side]: i },
        } = end;
        const pixel = (axis: Axis | undefined, place = NaN): number =>
          facet.ruler(axis)?.scale(place) ?? NaN;
        const top = pixel(layer.valueAxis, layer.value?.[i]);
        const base =
          layer.kind === "Areas" && layer.value2 ? pixel(layer.valueAxis, layer.value2[i]) : NaN;
        const x = pixel(layer.keyAxis, layer.key?.[i]);
        return isNaN(base)
          ? { ...end, x, y: top }
          : { ...end, x: x - 3 * sign, y: (top + base) / 2 };
      })
      .sort((a, b) => a.y - b.y);
    const wanted = placed.map(({ y, lines }) => ({
      at: y,
      size: lines[side].length * lineHeight + 1,
    }));
    const middles = spread(wanted, box.y - 6, box.y + box.height + 4);
    return placed.flatMap(({ x, y, colour, name, lines: { [side]: lines } }, i) => {
      const [middle, start] = [nth(middles, i), edge + sign * lead];
      const [width, height] = [widest(lines, measure), lines.length * lineHeight];
      facet.labels.avoidText({
        x: side ? start : start - width,
        y: middle - height / 2,
        width,
        height,
      });
      const early = sign * (edge - x) > 12;
      return [
        tag("path", {
          ...coloured(colour, "lv-line"),
          d: `M${pair(x + 6 * sign, y)}H${edge + 3 * sign}L${pair(start - 7 * sign, middle)}h${3 * sign}`,
          "stroke-width": early ? 1 : 1.5,
          "stroke-dasharray": early ? "1 3" : undefined,
        }),
        label(
          lines,
          start,
          centred(middle, lines, lineHeight),
          {
            class: colour === muted ? "lv-quiet" : "lv-text",
            "text-anchor": side ? undefined : "end",
          },
          name,
          lineHeight,
        ),
      ];
    });
  });
}
