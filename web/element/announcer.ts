import type { Highlight, LayerName } from "../interaction/layer.js";
import { isEmpty, without } from "../interaction/ids.js";
import type { Locale } from "../locale/locale.js";
import { html } from "./dom.js";

/** A hover is spoken only once the reader has stopped on it. */
const settleMs = 350;

export interface MarkCounts {
  /** The description of the picked mark, if there is just one. */
  title?: string;
  picked: number;
  linked: number;
}

/** A selection in a sentence or two. */
export function summarise(
  layer: LayerName,
  { picked, linked }: Highlight,
  marks: MarkCounts,
  locale: Locale,
): string {
  const list = (markCount: number, cellCount: number) =>
    locale.list([
      ...(markCount ? [locale.say("markCount", { n: markCount })] : []),
      ...(cellCount ? [locale.say("cellCount", { n: cellCount })] : []),
    ]);
  const what = (!picked.inputs.length && marks.title) || list(marks.picked, picked.inputs.length);
  const links = list(marks.linked, without(linked.inputs, picked.inputs).length);
  const linkedTo = links ? locale.say("linkedTo", { what: links }) : locale.say("nothingLinked");
  return layer === "pinned" ? `${locale.say("pinnedWhat", { what })} ${linkedTo}` : linkedTo;
}

/** The live region that tells a screen reader what the highlights show. */
export class Announcer {
  readonly element = html("div", { class: "unseen", role: "status", "aria-live": "polite" });
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly locale: Locale) {}

  say(message: string): void {
    clearTimeout(this.timer);
    this.element.textContent = message;
  }

  selection(layer: LayerName, highlight: Highlight, summary: () => string): void {
    clearTimeout(this.timer);
    const empty = isEmpty(highlight.picked);
    const speak = () => this.say(empty ? this.locale.say("nothingPinned") : summary());
    if (layer === "pinned") speak();
    else if (!empty) this.timer = setTimeout(speak, settleMs);
  }
}
