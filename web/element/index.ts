/** Defines the elements. It needs a DOM. */
import type { Outcome, SelectDetail } from "./events.js";
import { LimpidFigure } from "./figure.js";
import { LimpidSlot } from "./slot.js";

export type { DatasetSummary, Outcome, Paths, SelectDetail } from "./events.js";
export type { LimpidFigure };

declare global {
  interface HTMLElementTagNameMap {
    "limpid-figure": LimpidFigure;
  }
  interface GlobalEventHandlersEventMap {
    "limpid-select": CustomEvent<SelectDetail>;
    "limpid-result": CustomEvent<Outcome>;
  }
}

/** `<limpid-data>` only holds attributes, which its figure reads. */
class LimpidData extends HTMLElement {}

// A page may load the script twice. The figure comes last, since it draws into the slots.
const elements = {
  "limpid-data": LimpidData,
  "limpid-slot": LimpidSlot,
  "limpid-figure": LimpidFigure,
};
for (const [name, element] of Object.entries(elements)) {
  if (!customElements.get(name)) customElements.define(name, element);
}
