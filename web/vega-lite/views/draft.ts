/** A mark's short form while it is being put together. */
import type { Code } from "../code/code.js";
import type { Channel } from "./channel.js";

export class Draft {
  /** By Limpid's names for them. */
  readonly channels = new Map<string, Channel>();
  readonly options = new Map<string, Code | undefined>();
  /** Channels whose values are colours and the like, and go through no scale. */
  readonly literals = new Map<string, Code>();
  /** The fields that tell one line from another, beside its colour and its dashes. */
  readonly series: Channel[] = [];
  readonly tips = new Map<string, Channel>();
  /** The rows that pass are drawn as a second mark, in a colour of their own. */
  highlight?: { test: Code; colour: Code };

  constructor(public word: string) {}

  set(name: string, channel: Channel | undefined): void {
    if (channel) this.channels.set(name, channel);
  }

  option(name: string, code: Code | undefined): void {
    if (code) this.options.set(name, code);
  }

  get drawn(): Channel[] {
    return [...this.channels.values(), ...this.series, ...this.tips.values()];
  }
}
