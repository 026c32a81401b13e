import { viewStyles } from "../../views/index.js";
import { baseStyles } from "./base.js";
import { explanationStyles } from "./explanation.js";
import { layoutStyles } from "./layout.js";
import { paneStyles } from "./pane.js";
import { panelStyles } from "./panels.js";

let sheet: CSSStyleSheet | undefined;

/** Every shadow root adopts one constructed sheet, which no Content-Security-Policy bars. */
export function attachStyledShadow(host: HTMLElement): ShadowRoot {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(
      [baseStyles, viewStyles, layoutStyles, panelStyles, explanationStyles, paneStyles].join("\n"),
    );
  }
  const root = host.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [sheet];
  return root;
}
