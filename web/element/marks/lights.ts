import type { Ids } from "../../engine/types.js";
import { noIds, without } from "../../interaction/ids.js";
import type { Highlight, LayerName } from "../../interaction/layer.js";
import { MarkIndex } from "../../interaction/mark-index.js";
import type { Marks } from "../../views/drawing.js";

/** The marks in each state of one layer. */
export interface Lit {
  primary: Ids;
  linked: Ids;
  steered: Ids;
}

/** Shows the states that marks' own elements cannot. */
export interface Painter {
  show(layer: LayerName, lit: Lit): void;
  showChanged(changed: Ids): void;
}

const unlit: Lit = { primary: noIds, linked: noIds, steered: noIds };

/** Turns highlighted outputs into the states of one panel's marks. */
export class Lights {
  readonly lit: Record<LayerName, Lit> = { hover: unlit, pinned: unlit };
  changed = noIds;
  readonly index: MarkIndex;
  private readonly written = new Map<string, Map<Element, string>>();

  constructor(
    private readonly panel: HTMLElement,
    marks: Marks,
    private readonly elements: ReadonlyMap<number, Element>,
    private readonly painters: readonly Painter[],
  ) {
    this.index = new MarkIndex(marks);
  }

  show(layer: LayerName, highlight: Highlight): void {
    const primary = this.index.covered(highlight.picked.outputs);
    const linked = without(this.index.touching(highlight.linked.outputs), primary);
    const steered = without(
      without(this.index.touching(highlight.steered.outputs), linked),
      primary,
    );
    this.lit[layer] = { primary, linked, steered };
    this.write(`data-${layer}`, { linked, primary });
    this.write("data-steered", { pinned: this.lit.pinned.steered, hover: this.lit.hover.steered });
    // The pointer is nearly always over some region, which is no reason to dim the dots on a map.
    const dims = (mark: number): boolean => !this.elements.get(mark)?.matches(".lv-region");
    this.panel.toggleAttribute(`data-has-${layer}`, primary.some(dims) || linked.some(dims));
    for (const painter of this.painters) painter.show(layer, this.lit[layer]);
  }

  showChanged(outputs: Ids): void {
    this.changed = this.index.touching(outputs);
    this.write("data-changed", { "": this.changed });
    for (const painter of this.painters) painter.showChanged(this.changed);
  }

  /** Gives an attribute each value on its marks, touching only elements on which it differs. */
  private write(attribute: string, values: Record<string, Ids>): void {
    if (!this.elements.size) return;
    const before = this.written.get(attribute);
    const now = new Map<Element, string>();
    for (const [value, marks] of Object.entries(values)) {
      for (const mark of marks) {
        const element = this.elements.get(mark);
        if (element) now.set(element, value);
      }
    }
    for (const element of before?.keys() ?? []) {
      if (!now.has(element)) element.removeAttribute(attribute);
    }
    for (const [element, value] of now) {
      if (before?.get(element) !== value) element.setAttribute(attribute, value);
    }
    this.written.set(attribute, now);
  }
}
