/** Choices, sliders and toggles: in a row above a chart, or alone in a sentence. */
export const controlStyles = /* css */ `
.controls, .limpid.controls { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 10px 28px; font-size: 14px; --field: 32px; }
.controls { margin-bottom: 16px; }
.limpid.controls { margin: 0; }
.controls:empty { display: none; }
@media (pointer: coarse) { .controls, .limpid.controls { --field: 40px; } }
.field { display: inline-flex; flex-direction: column; gap: 3px; min-width: 0; max-width: 100%; }
.field > .label { font-size: 12px; font-weight: 600; color: var(--lv-muted); overflow-wrap: anywhere; }
.field > .refusal:not(:empty) { max-width: 36ch; margin: 0; font-size: 12px; }
.field > .refusal:empty { position: absolute; }

.choice { display: inline-flex; flex-wrap: wrap; gap: 6px; max-width: 100%; }
.chips { display: contents; }
.picker { position: relative; display: inline-flex; gap: 4px; min-width: 0; max-width: 100%; }
.select { position: relative; display: inline-flex; align-items: center; min-width: 0; max-width: 17em; }
.select select, .picker > button, .chips button, .options span, .search input {
  min-height: var(--field); border: 1px solid var(--edge); border-radius: 6px;
  background: var(--lv-background); font: inherit; color: var(--lv-ink);
}
.select select {
  width: 100%; min-width: 6em; padding-block: 0; padding-inline: 10px 28px;
  appearance: none; text-overflow: ellipsis; cursor: pointer;
}
.several select { width: 7.5em; }
.select .icon { position: absolute; inset-inline-end: 9px; pointer-events: none; }
.picker > button { min-width: var(--field); }
.chips button { max-width: 100%; padding-inline: 10px 8px; border-color: transparent; background: var(--wash); box-shadow: inset 0 0 0 1px var(--rule); }
.chips button > span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.chips .icon { width: 12px; color: var(--lv-muted); }
.chips .plain { padding: 0 6px; background: none; box-shadow: none; color: var(--lv-muted); text-decoration: underline; }

.search {
  position: absolute; top: calc(100% + 4px); inset-inline-start: 0; z-index: 6; display: grid; gap: 4px;
  width: min(280px, 100vw - 16px); padding: 6px; translate: var(--shift, 0);
  border: 1px solid var(--rule); border-radius: 8px; background: var(--lv-background); box-shadow: var(--shadow);
  font-size: 14px; font-weight: 400; line-height: 1.4; color: var(--lv-ink); white-space: normal; --field: 32px;
}
.search input { width: 100%; padding: 0 8px; outline-offset: -1px; appearance: none; }
.search [role="listbox"] { display: block; max-height: min(252px, 40vh); overflow: auto; overscroll-behavior: contain; scrollbar-width: thin; }
.search :is([role="option"], .note:not(:empty)) { display: block; padding: 4px 8px; border-radius: 4px; overflow-wrap: anywhere; }
.search [role="option"] { cursor: pointer; }
@media (hover: hover) { .search [role="option"]:hover { background: var(--wash); } }
.search [role="option"][aria-selected] { background: var(--lv-ink); color: var(--lv-background); }
.search .note { font-size: 12px; color: var(--lv-muted); }
.search .note:empty { position: absolute; }
@media (pointer: coarse) {
  .search input, .controls select { font-size: 16px; }
  .search [role="option"] { padding-block: 9px; }
}

.options { display: inline-flex; flex-wrap: wrap; gap: 4px; }
.options label { position: relative; display: inline-flex; max-width: 100%; }
.options input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: pointer; }
.options span { display: flex; align-items: center; gap: 6px; padding: 0 12px; overflow-wrap: anywhere; }
.options [type="checkbox"] + span::before {
  content: ""; flex: none; box-sizing: border-box; width: 12px; height: 12px; border: 1.5px solid; border-radius: 3px;
}
.options [type="checkbox"]:checked + span::before { width: 6px; height: 11px; margin: -3px 3px 0; border-width: 0 2px 2px 0; border-radius: 0; rotate: 45deg; }
@media (hover: hover) { .options input:hover + span { background: var(--wash); } }
.options input:checked + span { border-color: var(--lv-ink); background: var(--lv-ink); color: var(--lv-background); }
.options input:focus-visible + span { outline: 2px solid var(--lv-series-1); outline-offset: 2px; }

.slider-field { flex: 1 1 220px; }
@media (min-width: 480px) { .slider-field { max-width: 300px; } }
.slider { display: inline-flex; align-items: center; gap: 10px; --thumb: 18px; --to: right; }
[dir="rtl"] .slider { --to: left; }
@media (pointer: coarse) { .slider { --thumb: 24px; } }
.slider input {
  flex: 1; width: 120px; min-width: 60px; height: var(--field); margin: 0; border-radius: 6px; appearance: none; cursor: pointer; touch-action: pan-y;
  --at: calc(var(--thumb) / 2 + var(--filled) * (100% - var(--thumb)));
  background: linear-gradient(to var(--to), var(--lv-ink) var(--at), var(--lv-faint) var(--at)) center / 100% 4px no-repeat;
}
${["-webkit-slider-thumb", "-moz-range-thumb"]
  .map(
    (thumb) => `.slider input::${thumb} {
  box-sizing: border-box; width: var(--thumb); height: var(--thumb); border: 2px solid var(--lv-ink); border-radius: 50%;
  background: var(--lv-background); appearance: none;
}`,
  )
  .join("\n")}
.readout { flex: none; font-weight: 600; font-variant-numeric: tabular-nums; white-space: pre; }
.readout::after { content: attr(data-ends); display: block; height: 0; overflow: hidden; }

.controls > .toggle-field { flex-flow: row wrap; align-items: center; align-self: flex-end; gap: 0 8px; min-height: var(--field); }
.controls > .toggle-field > .label { order: 1; flex: 1; font-size: inherit; font-weight: 400; color: inherit; cursor: pointer; }
.toggle-field > .refusal { order: 2; flex-basis: 100%; }
.switch {
  flex: none; width: 40px; height: 24px; margin: 0; border-radius: 12px; appearance: none; cursor: pointer;
  background: radial-gradient(circle, var(--lv-background) 8.5px, transparent 9.5px) 0 0 / 24px no-repeat var(--edge);
}
.switch:checked { background-color: var(--lv-ink); background-position: 100% 0; }
[dir="rtl"] .switch { scale: -1 1; }
@media (prefers-reduced-motion: no-preference) { .switch { transition: background-position 120ms; } }

.limpid.inline { display: inline; font: inherit; line-height: 1.2; color: inherit; --field: 1.5em; }
.inline .field { flex-flow: row wrap; align-items: baseline; }
.inline .field > .label { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.inline :is(.choice, .picker) { align-items: baseline; }
.inline .select::before { content: attr(data-text); min-height: var(--field); padding: 0.15em 0; padding-inline: 8px 28px; overflow: hidden; box-sizing: border-box; visibility: hidden; white-space: nowrap; }
.inline .select { align-items: baseline; max-width: none; }
.inline .select select { position: absolute; inset: 0; width: 100%; min-width: 0; padding-inline: 7px 20px; }
.inline .select .icon { top: calc(50% - 7px); inset-inline-end: 7px; }
.inline .picker > button { align-self: stretch; padding: 0; }
.inline .slider { gap: 6px; align-items: baseline; }
.inline .slider input { flex: none; align-self: center; width: 6em; }
.inline .switch { align-self: center; }
.inline .toggle-field { vertical-align: middle; }
.inline .options span { padding: 0 0.5em; }

@media (forced-colors: active) {
  .switch, .slider input { width: auto; appearance: auto; }
  .options input:checked + span, .search [aria-selected] { outline: 3px solid; outline-offset: -4px; }
}
@media print { .controls, .limpid.inline { print-color-adjust: exact; -webkit-print-color-adjust: exact; } .picker > button { display: none; } }
`;
