/** Defines the elements. It needs a DOM. */
import type { ChangeDetail, Outcome, SelectDetail } from "./events.js";
import { LimpidFigure } from "./figure.js";
import { Placeholder } from "./placeholder.js";

export type { ChangeDetail, DatasetSummary, Outcome, Paths, SelectDetail } from "./events.js";
export type { LimpidFigure };

declare global {
  interface HTMLElementTagNameMap {
    "limpid-figure": LimpidFigure;
  }
  interface GlobalEventHandlersEventMap {
    "limpid-select": CustomEvent<SelectDetail>;
    "limpid-result": CustomEvent<Outcome>;
    "limpid-change": CustomEvent<ChangeDetail>;
  }
}

/** `<limpid-data>` only holds attributes, which its figure reads. */
class LimpidData extends HTMLElement {}
class LimpidSlot extends Placeholder {}
class LimpidControl extends Placeholder {}

// A page may load the script twice. The figure comes last, since it draws into the slots.
const elements = {
  "limpid-data": LimpidData,
  "limpid-slot": LimpidSlot,
  "limpid-control": LimpidControl,
  "limpid-figure": LimpidFigure,
};
for (const [name, element] of Object.entries(elements)) {
  if (!customElements.get(name)) customElements.define(name, element);
}
