import { html } from "./dom.js";
import { attachStyledShadow } from "./styles/index.js";

/**
 * `<limpid-slot>`: the place in an article's prose for one section's value. The figure draws into
 * its shadow root, out of reach of the article's styles.
 */
export class LimpidSlot extends HTMLElement {
  constructor() {
    super();
    attachStyledShadow(this).append(html("slot"));
  }
}
