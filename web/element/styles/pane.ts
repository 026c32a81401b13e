/** The data pane. A cell's highlights come from the views' styles, through `lv-cell`. */
export const paneStyles = /* css */ `
.pane { display: flex; flex-direction: column; gap: 12px; min-width: 0; --table: 314px; }
.pane.several .dataset { --table: 236px; }
.pane-head { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 6px 12px; font-size: 12px; color: var(--lv-muted); }
.filters { display: flex; padding: 2px; border-radius: 8px; background: var(--wash); }
.filters button { min-height: calc(var(--control) - 4px); padding: 0 10px; }
.filters button[aria-pressed="true"] { border-color: var(--rule); background: var(--lv-background); color: var(--lv-ink); }
@media (pointer: coarse) { .edit-hint { display: none; } }
.steering { font-size: 12px; line-height: 1.6; color: var(--lv-muted); cursor: pointer; }
.steering input { margin: 0; margin-inline-end: 6px; vertical-align: -2px; accent-color: var(--lv-muted); }
.steered-swatch { margin-inline-end: 5px; padding: 2px 6px; border-radius: 3px; color: var(--lv-ink); }

.notes { font-size: 12px; color: var(--lv-muted); overflow-wrap: anywhere; }
.notes summary { width: fit-content; padding: 4px 0; cursor: pointer; }
p.notes { padding-top: 4px; }
.notes ul { padding: 0 0 4px 16px; }
.frame { position: relative; margin-top: 6px; border: 1px solid var(--rule); border-radius: 6px; background: var(--lv-background); }
.frame.focused { outline: 2px solid var(--lv-series-1); outline-offset: 1px; }
.scroller { max-height: var(--table); overflow: auto; overflow-anchor: none; border-radius: 5px; scrollbar-width: thin; isolation: isolate; }
.more + .shade {
  position: absolute; inset-block: 0; inset-inline-end: 0; width: 14px; border-radius: 0 5px 5px 0;
  background: linear-gradient(to left, var(--shade), transparent); pointer-events: none;
}
[dir="rtl"] .shade { scale: -1 1; }
.extent { position: relative; overflow: clip; }
.waiting { animation: wait 200ms step-end; }
.empty:not(:empty) { padding: 20px 12px; text-align: center; color: var(--lv-muted); }

.extent table {
  position: absolute; table-layout: fixed; border-spacing: 0; outline: 0; font-size: 13px; font-variant-numeric: tabular-nums;
  user-select: none; -webkit-user-select: none; -webkit-tap-highlight-color: transparent; touch-action: manipulation;
}
.extent :is(th, td) {
  height: var(--row); padding: 0 9px; overflow: hidden; border-bottom: 1px solid var(--lv-grid);
  line-height: calc(var(--row) - 2px); font-weight: 400; text-align: start; text-overflow: ellipsis; white-space: nowrap;
}
.extent td[data-path] { cursor: pointer; }
.extent th { position: sticky; z-index: 1; background: var(--lv-background); }
.extent td[data-frozen] { position: sticky; z-index: 1; }
td[data-frozen]:not([data-hover="primary"]) { background-color: var(--lv-background); }
td[data-frozen][data-hover="linked"] { background-color: color-mix(in srgb, var(--lv-hover) 45%, var(--lv-background)); }
.scrolled [data-frozen="last"] { border-inline-end: 1px solid var(--rule); }
.extent thead th { top: 0; z-index: 2; padding: 0; border-bottom-color: var(--rule); background: var(--lv-surface); }
.extent thead button {
  display: block; width: 100%; min-height: 0; padding: 0 9px; overflow: hidden; border: 0; border-radius: 0;
  font-size: 12px; font-weight: 600; text-align: inherit; text-overflow: ellipsis;
}
.extent thead small { font-size: 11px; font-weight: 400; color: var(--lv-muted); }
[aria-sort="ascending"] button::after { content: " ↑"; content: " ↑" / ""; }
[aria-sort="descending"] button::after { content: " ↓"; content: " ↓" / ""; }
.extent .active:not([data-hover]) { box-shadow: inset 0 0 0 2px var(--lv-series-1); }
.extent .number, .peek .number, [dir="rtl"] .extent :is(th, td), [dir="rtl"] .peek span { text-align: right; }
.extent .matrix :is(td, th:not(.gutter)) { text-align: center; }
.extent .matrix thead button { padding: 0; font-weight: 400; color: var(--lv-muted); }
.extent tr .gutter { inset-inline-start: 0; padding: 0 8px; font-size: 11px; color: var(--lv-muted); text-align: right; }
.extent thead :is(.gutter, [data-frozen]) { z-index: 3; }
.extent [aria-current] .gutter { background: var(--lv-ink); color: var(--lv-background); }
[data-unused] { color: var(--dim); font-style: italic; }
.extent td[data-withheld] { font-size: 11px; }
[data-edited] { background-color: color-mix(in srgb, var(--lv-changed) 12%, transparent); color: var(--lv-changed); font-weight: 600 !important; }
.extent input {
  position: absolute; z-index: 2; padding: 0 7px; border: 2px solid var(--lv-changed); border-radius: 0; outline: 0;
  background: var(--lv-background); font: inherit; color: var(--lv-ink);
}
.extent input:read-only { cursor: progress; color: var(--lv-muted); }
@media (pointer: coarse) { .extent input { font-size: 16px; } }

.foot { display: flex; flex-wrap: wrap; align-items: center; justify-content: end; min-height: var(--control); margin-top: 2px; font-size: 12px; color: var(--lv-muted); }
.foot > div { display: flex; }
.counts { flex: 1 1 auto; padding-block: 4px; font-variant-numeric: tabular-nums; }
.foot button { color: var(--lv-ink); }
.foot .stepper { padding: 0; }

.peek {
  position: absolute; inset-inline-end: 14px; bottom: 8px; z-index: 2; display: grid; grid-template-columns: auto repeat(var(--columns), minmax(0, auto));
  gap: 2px; max-width: calc(100% - 22px); padding: 6px 8px 8px; border: 1px solid var(--lv-faint); border-radius: 6px;
  background: var(--lv-surface); box-shadow: var(--shadow); font-size: 12px; font-variant-numeric: tabular-nums; pointer-events: none;
}
.peek.above { top: 34px; bottom: auto; }
.peek p { grid-column: 1 / -1; padding: 0 6px; color: var(--lv-muted); }
.peek :is(span, small) { display: block; padding: 1px 6px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.peek small { align-self: center; font-size: 11px; color: var(--lv-muted); text-align: right; }
.peek .lit { outline: 1px dashed var(--lv-hover-edge); outline-offset: -1px; background: color-mix(in srgb, var(--lv-hover) 45%, transparent); }
`;
