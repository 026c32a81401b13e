import { gutter } from "../base/block.js";
import { fontSize } from "../base/text.js";
import { looks } from "./looks.js";
import { stateStyles } from "./states.js";
import { themeStyles } from "./themes.js";

const px = (pixels: number): string => `${String(pixels)}px`;

const restingStyles = Object.entries(looks).map(([name, look]) => {
  const declarations = Object.entries(look).map((declaration) => declaration.join(":"));
  return `.${name}{${declarations.join(";")}}`;
});

// Views side by side share grid rows, so their plots line up whatever is above them. A row wraps by
// itself where markup drawn for a wide page is shown on a narrow one.
const layout = `
.limpid-view:not(span) { color: var(--lv-ink); font-size: 14px; line-height: 1.4; text-align: start; }
.lv-block { display: flow-root; min-width: 0; overflow-wrap: anywhere; }
.lv-row { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--lv-least)), 1fr)); column-gap: ${px(gutter)}; margin-bottom: ${px(-gutter)}; --lv-least: 100px; }
.lv-roomy { --lv-least: 280px; }
.lv-row + .lv-row { margin-top: ${px(gutter)}; }
.lv-row > .lv-block { padding-bottom: ${px(gutter)}; }
.lv-row > :not(:only-child) { display: grid; grid-template: none / minmax(0, 1fr); grid-template-rows: subgrid; align-content: start; grid-row: span 3; align-items: start; }
.lv-row > * > .lv-legend { grid-row: 2; }
.lv-row > * > .lv-body { grid-row: 3; }
.lv-row > * > .lv-head + .lv-early { grid-row: 2 / 4; }
.lv-row + .lv-foot { margin-top: 14px; }
.lv-name::first-letter { text-transform: uppercase; }
.lv-head { margin-bottom: 10px; }
.lv-title { font-size: 16px; font-weight: 600; line-height: 1.3; text-wrap: pretty; }
.lv-whole > .lv-head { margin-bottom: 18px; }
.lv-whole .lv-row .lv-title, .lv-name { font-size: 14px; font-weight: 600; }
.lv-subtitle { margin-top: 2px; color: var(--lv-muted); }
.lv-foot { margin-top: 8px; color: var(--lv-muted); font-size: 12px; }
.lv-foot > * + * { margin-top: 3px; }
.lv-caption { color: var(--lv-ink); font-size: 13px; }
.lv-note { font-style: italic; }
.lv-legend, .lv-legend > * { display: flex; flex-wrap: wrap; align-items: center; gap: 3px 14px; max-width: 100%; }
.lv-legend { column-gap: 28px; margin-bottom: 8px; font-size: 12px; }
.lv-entry { display: inline-flex; align-items: center; gap: 5px; max-width: 100%; }
.lv-entry > svg { flex: none; overflow: visible; }
.lv-key { font-weight: 600; }

.lv-plot { position: relative; width: fit-content; max-width: 100%; }
.lv-plot > svg { display: block; max-width: 100%; height: auto; overflow: visible; user-select: none; -webkit-user-select: none; }
.lv-plot > .lv-overlay { position: absolute; top: 0; left: 0; pointer-events: none; }
.lv-overlay [data-mark] { pointer-events: auto; }
.limpid-view svg { direction: ltr; font-size: ${px(fontSize)}; font-variant-numeric: tabular-nums; }
.lv-prose { font-size: 16px; line-height: 1.55; max-width: 70ch; white-space: pre-line; }
.lv-value, .lv-entry, .limpid-view[dir="ltr"] :is(.lv-head > *, .lv-foot > *, .lv-prose) { unicode-bidi: plaintext; }
.lv-scroll { width: fit-content; max-width: 100%; max-height: 480px; overflow: auto; }
.lv-printed { direction: ltr; padding: 4px; font: 13px/1.6 ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap; color: var(--lv-muted); }
.lv-printed .lv-part { color: var(--lv-ink); }
.lv-figure { font-size: 28px; font-weight: 600; line-height: 1.3; }
.lv-table { width: max-content; color: inherit; border-collapse: separate; border-spacing: 0; font-size: 13px; font-variant-numeric: tabular-nums;  }
.lv-table :is(th, td) { max-width: 44ch; overflow-wrap: break-word; padding: 5px 12px; text-align: start; vertical-align: top; border-bottom: 1px solid var(--lv-grid); }
.lv-table th { position: sticky; top: 0; background: var(--lv-background); border-bottom-color: var(--lv-axis); font-weight: 600; vertical-align: bottom; }
.lv-table .lv-number { text-align: right; }
.lv-table td.lv-number, .lv-table .lv-date { white-space: nowrap; }
.lv-table .lv-missing:not([data-hover]) { color: var(--lv-muted); }
@media print { .lv-scroll { max-height: none; } .lv-unbroken { break-inside: avoid; } }
`;

/** All the CSS that drawings need. */
export const viewStyles: string = [themeStyles, layout, ...restingStyles, stateStyles].join("\n");
