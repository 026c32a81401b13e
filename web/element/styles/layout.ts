/** Where things go: the pane beside or below a figure, and the dock beside or below an article. */
export const layoutStyles = /* css */ `
.figure, .chart { contain: inline-size; contain-intrinsic-inline-size: 640px; }
.figure { container-type: inline-size; }
.unready { position: absolute; width: 100%; visibility: hidden; }
.layout { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px 32px; align-items: start; }
.main { container-type: inline-size; position: relative; z-index: 1; }
@container (min-width: 900px) {
  .figure.open > .layout { grid-template-columns: minmax(0, 1fr) clamp(max(370px, 32%), var(--pane), min(46%, 100% - 672px)); }
  .figure.open :is(.main, .pane) { position: sticky; top: var(--limpid-sticky-top, 12px); }
  .figure .pane { --table: 392px; }
}

.bar { display: flex; align-items: center; gap: 4px 6px; margin-top: 10px; font-size: 12px; color: var(--lv-muted); }
.data-button { padding: 0 10px; border-color: var(--rule); color: var(--lv-ink); font-weight: 600; }
.data-button[aria-expanded="true"] { background: var(--wash); }
.idle { visibility: hidden; }
.guide { display: grid; flex: 1; align-items: center; margin-inline-start: 8px; white-space: nowrap; }
.guide > * { grid-area: 1 / 1; }
.hint { line-height: 1.2; white-space: normal; }
.guide.keyed > .hint, .guide:not(.keyed) > .key { visibility: hidden; }
.key { display: flex; flex-wrap: wrap; gap: 2px 16px; }
.key span { display: flex; align-items: center; gap: 4px; }
.key > span { gap: 8px; }
@media not (pointer: coarse) {
  @container (max-width: 540px) {
    .bar { flex-wrap: wrap; }
    .guide { order: 1; flex-basis: 100%; margin: 2px 0 0; }
    .clear { margin-inline-start: auto; }
  }
}
@media (pointer: coarse) {
  .key > .hover { display: none; }
  .key > span { flex-wrap: wrap; row-gap: 0; }
  .guide { margin-inline-start: 4px; line-height: 1.2; white-space: normal; }
  @container (max-width: 420px) {
    .bar { gap: 2px; }
    .bar .tool { gap: 0; font-size: 0; }
  }
}
.copy { position: relative; }
.copy[data-said]::after {
  content: attr(data-said); position: absolute; bottom: calc(100% + 2px); inset-inline-end: 0; z-index: 4; padding: 3px 8px;
  border-radius: 5px; background: var(--lv-ink); font-size: 12px; color: var(--lv-background); white-space: nowrap;
}
.dock .tool.copy { gap: 0; font-size: 0; }
.dock.open .copy::after { top: 100%; bottom: auto; }
.save { position: relative; justify-self: end; font-size: 12px; color: var(--lv-muted); }
.menu {
  position: absolute; inset-inline-end: 0; bottom: calc(100% + 4px); z-index: 4; display: grid;
  width: max-content; max-width: 280px; padding: 4px; border: 1px solid var(--rule); border-radius: 8px;
  background: var(--lv-background); box-shadow: var(--shadow); font-size: 13px; color: var(--lv-ink);
}
.menu button { justify-content: start; padding: 5px 10px; text-align: start; overflow-wrap: anywhere; }

:host(:not([sections])) .prose:not(.heading), ::slotted(script), ::slotted(limpid-data) { display: none !important; }
.prose { display: block; }
.prose.heading { margin-bottom: 12px; }
[data-mark] { scroll-margin-bottom: var(--lv-covered, 0); }
.dock > .layout {
  position: fixed; inset-inline-end: 16px; bottom: 16px; z-index: 100; display: flex; flex-direction: column;
  align-items: stretch; gap: 0; width: min(420px, 100vw - 32px); padding: 10px 14px;
  border: 1px solid var(--rule); border-radius: 10px; background: var(--lv-background); box-shadow: var(--shadow);
}
.dock .bar { margin: 0; }
.dock .pane { flex: 0 1 auto; min-height: 0; margin: 8px -4px 0; padding: 0 4px; overflow: auto; overscroll-behavior: contain; }
.dock .dataset { display: flex; flex-direction: column; min-height: 190px; }
.dock .frame { display: flex; flex-direction: column; min-height: 0; }
.dock .scroller { max-height: 100vh; }
.dock .foot { flex: none; }
.dock .notices > :not(:empty) { margin-top: 8px; }
.dock:not(.silent) .notices { padding-bottom: 4px; }
.silent:not(.open) > .layout { width: auto; padding: 4px; }
.silent:not(.open) .main { container-type: normal; }
.silent:not(.open) :is(.guide, .save, .idle) { display: none; }
.silent:not(.open) .data-button { border-color: transparent; }
.dock.open .menu { top: calc(100% + 4px); bottom: auto; }
@media (min-width: 960px) {
  .dock.open > .layout { inset-block: 0; inset-inline-end: 0; width: 400px; padding: 16px 20px; border-width: 0; border-inline-start-width: 1px; border-radius: 0; box-shadow: none; }
  .docked[dir="ltr"] ~ .prose { margin-right: 400px; }
  .docked[dir="rtl"] ~ .prose { margin-left: 400px; }
}
@media (max-width: 959.9px) {
  .dock.open > .layout { inset: auto 0 0; width: auto; height: 56vh; height: 56svh; border-width: 1px 0 0; border-radius: 12px 12px 0 0; overflow: auto; }
  .dock.open .pane { gap: 6px; min-height: 120px; }
  .dock.open .formulas { max-height: 5.8em; }
  .docked ~ .prose { padding-bottom: 56vh; --lv-covered: 58vh; }
}
@media print { .docked[dir] ~ .prose { margin: 0; padding: 0; } }
`;
