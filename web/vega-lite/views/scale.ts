/** One scale with its axis or legend, merged from all the marks that share it. */
import type { Context } from "../context.js";
import { isCyclic } from "../expressions/time-units.js";
import { member } from "../spec/json.js";
import { firstOf, type Part } from "../spec/part.js";
import { type Channel, isDiscrete } from "./channel.js";
import type { Use } from "./ordering.js";

const guides = new Map(
  Object.entries({ x: "axis", y: "axis", facet: "header", row: "header", column: "header" }),
);

const discrete = ["band", "point", "ordinal", "bin-ordinal"];

export class Scale {
  readonly channel: Channel;
  readonly use: Use;
  readonly defs: Part[];

  /** @param uses At least one. */
  constructor(
    readonly uses: Use[],
    readonly context: Context,
  ) {
    this.use =
      uses.find(({ channel }) => channel.form !== "datum" && !channel.role.endsWith("2")) ??
      (uses[0] as Use);
    this.channel = this.use.channel;
    this.defs = uses.map(({ channel }) => channel.def);
  }

  get guideKey(): string {
    return guides.get(this.channel.role.replace("2", "")) ?? "legend";
  }

  /** Takes a property of `scale`. */
  setting(key: string): Part | undefined {
    return firstOf(
      this.defs.map((def) => def.given("scale")),
      key,
    );
  }

  peek(key: string): unknown {
    return this.defs
      .map((def) => member(def.peek("scale"), key))
      .find((value) => value !== undefined);
  }

  /** Takes a property of the axis, the legend or the header. */
  guide(key: string): Part | undefined {
    return firstOf(
      this.defs.map((def) => def.given(this.guideKey)),
      key,
    );
  }

  get isCategory(): boolean {
    const { channel, guideKey } = this;
    if (guideKey === "header") return true;
    if (channel.isBin) return guideKey !== "axis";
    const unit = channel.value.unit;
    const stands =
      guideKey === "axis" && unit && isCyclic(unit) && unit.parts.length === 1 && this.hasBands;
    return isDiscrete(channel) || discrete.includes(this.peek("type") as string) || Boolean(stands);
  }

  get isColour(): boolean {
    return /^(color|fill|stroke)$/.test(this.channel.role);
  }

  get hasBands(): boolean {
    const { role } = this.channel;
    return this.uses.some(
      ({ mark: { draft } }) =>
        ["bars", "rects"].includes(draft.word) && !draft.channels.has(`${role}2`),
    );
  }

  get isHidden(): boolean {
    const isOff = (guide: unknown) =>
      guide === null || guide === false || member(guide, "disable") === true;
    const own = this.defs.map((def) => def.get(this.guideKey));
    for (const guide of own) guide?.get("disable");
    return (
      this.guideKey !== "header" &&
      [...own.map((guide) => guide?.value), this.context.config?.peek(this.guideKey) ?? {}].some(
        isOff,
      )
    );
  }
}
