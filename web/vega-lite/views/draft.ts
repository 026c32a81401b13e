/** A mark's short form while it is being put together. */
import type { Code } from "../code/code.js";
import type { Channel } from "./channel.js";

/** The channels that divide a mark's rows into series. */
export const splitting = ["color", "dash", "facet", "row", "column"];

export class Draft {
  /** By Limpid's names for them. */
  readonly channels = new Map<string, Channel>();
  readonly options = new Map<string, Code | undefined>();
  /** Channels whose values are colours and the like, and go through no scale. */
  readonly literals = new Map<string, Code>();
  /** The fields that tell one line from another, beside its colour and its dashes. */
  readonly series: Channel[] = [];
  readonly tips = new Map<string, Channel>();
  /** The rows that pass are drawn as a second mark, with a look of their own. */
  special?: { test: Code; colour?: Code; dashed?: Code };

  constructor(public word: string) {}

  set(name: string, channel: Channel | undefined): void {
    if (channel) this.channels.set(name, channel);
  }

  option(name: string, code: Code | undefined): void {
    if (code) this.options.set(name, code);
  }

  /** @param axis The one along which its value runs. */
  stacks(axis: "x" | "y"): boolean {
    const asked = this.options.get("stack");
    if (asked) return asked.word !== "none";
    return ["bars", "areas", "arcs"].includes(this.word) && !this.channels.has(`${axis}2`);
  }

  get drawn(): Channel[] {
    return [...this.channels.values(), ...this.series, ...this.tips.values()];
  }
}
