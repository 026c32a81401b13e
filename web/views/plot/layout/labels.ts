/** Finds a place for each label of a facet, clear of the others, of rules and if it can of the data. */
import { range } from "d3-array";
import { nth } from "../../base/marks.js";
import { segment, tag } from "../../base/tag.js";
import type { Child } from "../../base/tag.js";
import { centred, fontSize, label, widest, wrap } from "../../base/text.js";
import type { Measure } from "../../base/text.js";
import { textOn } from "../../base/theme.js";
import type { Colour } from "../../base/theme.js";
import type { Box } from "../../drawing.js";
import type { Shapes } from "../paint/shapes.js";
import { crosses, grown, holds, overlaps } from "./boxes.js";
import type { Segment } from "./boxes.js";
import { allSides, pointAt } from "./label-request.js";
import type { Direction, LabelRequest, Spot } from "./label-request.js";

export interface PlacedLabel {
  box: Box;
  content: Child[];
}

/** Past this many, more marks and lines are not looked at. */
const mostObstacles = 3000;
/** What it costs to cover one mark is 1. */
const cost = { rule: 100, text: 1e4 };

export class LabelPlacer {
  private readonly texts: Box[] = [];
  private readonly rules: Segment[] = [];
  private readonly lines: Segment[] = [];
  private readonly marks: { box: Box; fill: Colour | undefined }[] = [];
  /** Obstacles are gathered only once a label needs them. */
  private readonly pending: (() => void)[] = [];

  constructor(
    private readonly bounds: Box,
    private readonly measure: Measure,
  ) {}

  avoidText(box: Box): void {
    this.texts.push(box);
  }

  avoidRule(rule: Segment): void {
    if (this.rules.length < mostObstacles) this.rules.push(rule);
  }

  /** A line through some of the points. */
  avoidLine(xs: ArrayLike<number>, ys: ArrayLike<number>, through: () => number[]): void {
    this.pending.push(() => {
      const points = through();
      points.slice(1, Math.max(0, mostObstacles - this.lines.length)).forEach((to, i) => {
        const from = nth(points, i);
        this.lines.push([nth(xs, from), nth(ys, from), nth(xs, to), nth(ys, to)]);
      });
    });
  }

  avoidShapes(shapes: Shapes): void {
    if (shapes.backdrop || !["dot", "bar", "tile"].includes(shapes.form)) return;
    this.pending.push(() => {
      for (const shape of range(Math.min(shapes.count, mostObstacles))) {
        const solid = shapes.form !== "dot" && !shapes.hollow && shapes.opacityOf(shape) >= 0.7;
        const mark = { box: shapes.box(shape), fill: solid ? shapes.colour(shape) : undefined };
        if (!shapes.unseen[shape]) this.marks.push(mark);
      }
    });
  }

  /** The dot at a point, or else the point itself. */
  markAt(x: number, y: number): Box {
    this.gather();
    const here = ({ box, fill }: (typeof this.marks)[number]): boolean =>
      !fill && Math.hypot(box.x + box.width / 2 - x, box.y + box.height / 2 - y) < 0.5;
    return this.marks.findLast(here)?.box ?? pointAt(x, y);
  }

  place(request: LabelRequest): PlacedLabel | undefined {
    this.gather();
    const { text, required, size = fontSize, spacing = 0.5, covers = 0 } = request;
    const measure = (part: string): number => this.measure(part, size);
    const leading = (this.measure.lineHeight * size) / fontSize;
    const wide = Math.max(20, Math.min(request.width ?? 150, this.bounds.width));
    const wrapped = (width: number): string[] =>
      text.split("\n").flatMap((part) => wrap(part, width, measure, required ? 5 : 1));

    let best:
      { box: Box; lines: string[]; dx: number; cost: number; from?: Box | undefined } | undefined;
    const attempt = (lines: string[], { beside, sides }: Spot, away = 0): boolean =>
      sides.some((side) => {
        const own = this.beside(beside, side, widest(lines, measure), lines.length * leading, away);
        const box = required || request.overlap ? this.within(own) : own;
        if (!holds(this.bounds, box)) return false;
        const moved = Math.abs(box.x - own.x) + Math.abs(box.y - own.y);
        const price = request.overlap
          ? 0
          : this.costOf(box, beside) + (moved > 8 ? 0.9 : 0) + away / 50;
        if (!best || price < best.cost)
          best = { box, lines, dx: side[0], cost: price, from: away ? beside : undefined };
        return price <= covers;
      });
    const spots = [request, ...(request.otherwise ?? [])];
    const lines = wrapped(wide);
    const narrow = wrapped(
      Math.max(widest(text.split(/\s/), measure), widest(lines, measure) * 0.6),
    );
    const blocked = (): boolean => (best?.cost ?? Infinity) >= cost.rule;
    let clear = spots.some((spot) => attempt(lines, spot));
    if (required && blocked() && narrow.length > lines.length)
      clear = spots.some((spot) => attempt(narrow, spot));
    const movable = required && !request.fixed;
    for (
      let away = 12;
      movable && (request.otherwise ? blocked() : !clear) && away < 80;
      away += 12
    )
      attempt(lines, { beside: request.beside, sides: allSides }, away);
    if (!best || best.cost >= cost.text || !(clear || required)) return undefined;

    const { box, dx, from } = best;
    this.texts.push(grown(box, 2 * spacing, Math.max(0, spacing - 0.5)));
    const fill = this.marks.findLast(
      (mark) => mark.fill && holds(mark.box, grown(box, 0, -2)),
    )?.fill;
    const look = {
      ...(fill ? textOn(fill) : (request.look ?? { class: "lv-text lv-over" })),
      "text-anchor": ["end", "middle", "start"][dx + 1],
      "font-size": size === fontSize ? undefined : size,
    };
    const middle = centred(box.y + box.height / 2, best.lines, leading);
    return {
      box,
      content: [
        // Where a rule cannot be avoided, it passes behind the label.
        best.cost >= cost.rule &&
          !fill &&
          tag("rect", { class: "lv-fill lv-in-background", ...box }),
        from && leader(from, box),
        label(best.lines, box.x + ((1 - dx) * box.width) / 2, middle, look, text, leading),
      ],
    };
  }

  private gather(): void {
    for (const add of this.pending.splice(0)) add();
  }

  private beside(at: Box, [dx, dy]: Direction, width: number, height: number, away: number): Box {
    const corner = dx && dy ? 0.71 : 1;
    const reachX = (at.width / 2) * corner + (dy ? 2 : 4) + away;
    const reachY = (at.height / 2) * corner + 2 + away;
    const x = at.x + at.width / 2 + dx * (reachX + width / 2) - width / 2;
    return { x, y: at.y + at.height / 2 + dy * (reachY + height / 2) - height / 2, width, height };
  }

  private within(box: Box): Box {
    const { x, y, width, height } = this.bounds;
    return {
      ...box,
      x: Math.max(x, Math.min(x + width - box.width, box.x)),
      y: Math.max(y, Math.min(y + height - box.height, box.y)),
    };
  }

  private costOf(box: Box, own: Box): number {
    if (this.texts.some((other) => overlaps(box, other))) return cost.text;
    const inner = grown(box, 0, -2);
    const covered = this.marks.filter(({ box: other, fill }) => {
      // A label by another dot would be taken for that one's.
      if (!fill)
        return overlaps(grown(inner, other.x === own.x && other.y === own.y ? 0 : 4, 0), other);
      return overlaps(inner, other) && !holds(other, inner);
    });
    const ruled = this.rules.some((rule) => crosses(grown(box, 1.5, -0.5), rule));
    const crossed = this.lines.filter((line) => crosses(grown(inner, 1, 1), line)).length;
    return Math.min(cost.rule / 2, covered.length) + Math.min(3, crossed) + (ruled ? cost.rule : 0);
  }
}

/** A thin line from a mark to its label. */
function leader(from: Box, to: Box): Child {
  const [x, y] = [from.x + from.width / 2, from.y + from.height / 2];
  const endX = Math.max(to.x - 1, Math.min(to.x + to.width + 1, x));
  const endY = Math.max(to.y, Math.min(to.y + to.height, y));
  const part = Math.min(
    1,
    (Math.min(from.width, from.height) / 2 + 1) / (Math.hypot(endX - x, endY - y) || 1),
  );
  return segment(x + (endX - x) * part, y + (endY - y) * part, endX, endY, { class: "lv-axis" });
}
