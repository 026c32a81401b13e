import { viewStyles } from "../../views/index.js";
import { isSupported } from "../support.js";
import { baseStyles } from "./base.js";
import { controlStyles } from "./controls.js";
import { explanationStyles } from "./explanation.js";
import { layoutStyles } from "./layout.js";
import { paneStyles } from "./pane.js";
import { panelStyles } from "./panels.js";

const styles = [
  baseStyles,
  viewStyles,
  layoutStyles,
  panelStyles,
  explanationStyles,
  paneStyles,
  controlStyles,
];

/** A constructed sheet serves only the document that it was made for. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

/** An element whose shadow root adopts a constructed sheet, which no Content-Security-Policy bars. */
export class StyledElement extends HTMLElement {
  constructor() {
    super();
    this.attachShadow({ mode: "open" });
    adoptStyles(this);
  }

  adoptedCallback(): void {
    adoptStyles(this);
  }
}

function adoptStyles({ ownerDocument, shadowRoot }: HTMLElement): void {
  const view = ownerDocument.defaultView;
  if (!view || !shadowRoot) return;
  let sheet = sheets.get(ownerDocument);
  if (!sheet) {
    if (!isSupported()) return;
    sheets.set(ownerDocument, (sheet = new view.CSSStyleSheet()));
    sheet.replaceSync(styles.join("\n"));
  }
  shadowRoot.adoptedStyleSheets = [sheet];
}
