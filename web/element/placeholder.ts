import { html } from "./dom.js";
import { StyledElement } from "./styles/index.js";

/**
 * `<limpid-slot>` and `<limpid-control>`: a place among the host's own content. The figure draws
 * into its shadow root, out of reach of the host's styles.
 */
export class Placeholder extends StyledElement {
  constructor() {
    super();
    // The styles hide this behind what has been drawn, so the host's nodes stay as they are.
    this.shadowRoot?.append(html("slot", { class: "still" }));
  }
}
