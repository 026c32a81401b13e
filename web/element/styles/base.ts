/**
 * The reset, the controls and what is laid over marks. `.limpid` takes nothing from the page but
 * its font family, so that inherited rules such as `text-transform` do not reach the figure.
 * Nothing here or in the other sheets needs `:has()`, nesting or `light-dark()`, which the oldest
 * browsers lack.
 * A panel's cursor stops above its marks, so that changing it does not restyle them all.
 */
export const baseStyles = /* css */ `
:host { display: block; min-width: 0; }
:host([inline]) { display: inline; }
:host([hidden]), [hidden] { display: none !important; }
.limpid {
  all: initial; display: grid; grid-template-columns: minmax(0, auto); position: relative;
  font-family: inherit; font-size: 13px; line-height: 1.4; color: var(--lv-ink);
  visibility: inherit; -webkit-text-size-adjust: 100%;
  --rule: #80808055; --wash: #80808016; --edge: var(--lv-axis);
  --danger: #b3261e; --dim: #6b747f; --shade: #0002;
  --shadow: 0 1px 2px #0002, 0 6px 20px #0002;
  --control: 28px;
}
.limpid[data-theme="dark"] { --danger: #ff9d94; --dim: #8a94a0; --shade: #0009; }
@supports (color: color-mix(in srgb, red, red)) {
  .limpid {
    --rule: color-mix(in srgb, var(--lv-ink) 20%, transparent);
    --wash: color-mix(in srgb, var(--lv-ink) 5%, transparent);
  }
}
[data-paper] { ${["ink", "muted", "grid", "axis", "background", "surface", "pinned"].map((name) => `--limpid-${name}: initial;`).join(" ")} }
.limpid[data-paper]:not(.inline) { background: #fff; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
.drawn ~ .still { display: none; }
.slotted:not(.drawn) { height: 0; overflow: hidden; visibility: hidden; }
[dir="rtl"] :is(p, .name > *, select, [role="option"], button, button > span, label > span, .label, .refusal, .extent td, .peek span, .tooltip > *, .working > span) { unicode-bidi: plaintext; }
[dir="rtl"] :is(p, summary, .label, .refusal, .tooltip > *) { text-align: right; }
[dir="rtl"] [dir="ltr"] :is(p, button, button > span) { unicode-bidi: isolate; text-align: left; }
.limpid *, .limpid { box-sizing: border-box; }
.limpid.backed { padding: 16px; border-radius: 8px; background: var(--lv-background); }
.probe { position: absolute; transition: color 1ms; }
p, ul, pre { margin: 0; }
b { font-weight: 600; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }

button {
  display: inline-flex; flex: none; align-items: center; justify-content: center; gap: 5px;
  min-width: var(--control); min-height: var(--control); padding: 0 8px;
  border: 1px solid transparent; border-radius: 6px; background: none;
  font: inherit; color: inherit; cursor: pointer; touch-action: manipulation;
}
button:disabled { opacity: 0.35; cursor: default; }
@media (hover: hover) { button:enabled:hover { background-color: var(--wash); } }
@media (pointer: coarse) { .limpid { --control: 36px; } }
:focus-visible { outline: 2px solid var(--lv-series-1); outline-offset: 2px; }
.icon {
  flex: none; width: 14px; height: 14px; fill: none; stroke: currentColor;
  stroke-width: 1.4; stroke-linecap: round; stroke-linejoin: round;
}

[data-panel] { position: relative; -webkit-tap-highlight-color: transparent; touch-action: manipulation; }
[data-panel]:focus-visible { border-radius: 2px; outline-offset: 4px; }
[data-panel].pointing, [data-mark] { cursor: pointer; }
[data-panel] > svg > :not([data-mark]), [data-panel] table { cursor: default; }
[data-panel] table { user-select: none; -webkit-user-select: none; }
[data-panel] > :is(canvas, .proxy, .band) { position: absolute; top: 0; left: 0; pointer-events: none; }
[data-panel] > canvas { max-width: 100%; }
[data-panel] > canvas[width="0"] { display: none; }
:is([data-has-hover], [data-has-pinned]) > canvas.marks { opacity: 0.45; }
.band { border: 1px solid var(--lv-axis); background: var(--wash); }

:is(.lv-cell, .lv-part)[data-steered]:not([data-hover]), .steered-swatch {
  background-image: repeating-linear-gradient(135deg, var(--lv-grid) 0 1.5px, transparent 1.5px 5px);
}
.lv-mark[data-steered]:not([data-hover], [data-changed]) > .lv-halo {
  display: inline; stroke: var(--lv-axis); stroke-width: 1; stroke-dasharray: 1 2;
}
@media print { .bar, .save, .dock > .layout, .tooltip, .pane-head, .steering, .working { display: none !important; } }
`;
