/** The tooltip, and the notices of edits, progress and errors. */
export const panelStyles = /* css */ `
.tooltip {
  position: fixed; inset: auto; z-index: 1000; display: none; grid-template-columns: auto auto; gap: 1px 14px;
  width: max-content; max-width: min(300px, 100vw - 8px); margin: 0; padding: 7px 10px; overflow: hidden;
  border: 1px solid var(--rule); border-radius: 6px; background: var(--lv-background); box-shadow: var(--shadow);
  font-size: 12px; color: var(--lv-ink); overflow-wrap: anywhere; pointer-events: none;
}
.tooltip.open { display: grid; }
.tooltip b { grid-column: 1 / -1; }
.tooltip span { color: var(--lv-muted); }
.tooltip .value { color: inherit; text-align: right; font-variant-numeric: tabular-nums; }

.name { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 10px; overflow-wrap: anywhere; }
.name span { font-size: 12px; color: var(--lv-muted); }
.explainer, .edited:not(:empty), .error, .stopped { margin-top: 10px; padding: 10px 14px; border-radius: 8px; background: var(--wash); }
.explainer .name button, .edited button, .status button { border-color: var(--rule); background: var(--lv-background); color: var(--lv-ink); font-weight: 600; }

.edited:not(:empty) { display: flex; align-items: center; justify-content: space-between; gap: 12px; background: color-mix(in srgb, var(--lv-changed) 9%, transparent); }
.effect { white-space: nowrap; }
.effect svg { margin: -3px 3px 0 0; }
.refusal:not(:empty) { margin-top: 6px; overflow-wrap: anywhere; }
.refusal, .error > b { color: light-dark(#b3261e, #ff9d94); }

.error { padding: 14px 16px; border: 1px solid light-dark(#b3261e55, #ff9d9455); background: light-dark(#b3261e0a, #ff9d940f); font-size: 14px; }
.error p { margin-top: 4px; overflow-wrap: anywhere; }
.error pre { margin-top: 10px; overflow: auto; font: 12.5px/1.5 ui-monospace, Menlo, Consolas, monospace; }
.stopped, .working { display: flex; align-items: center; justify-content: center; gap: 10px; }
.working {
  position: absolute; top: 0; right: 0; z-index: 5; padding: 5px 5px 5px 12px; border: 1px solid var(--rule);
  border-radius: 8px; background: var(--lv-background); color: var(--lv-muted); font-variant-numeric: tabular-nums;
  white-space: nowrap; animation: wait 400ms step-end;
}
:host([state="loading"]:not([sections])) .bare:not(:has(.figure:not(.unready))) {
  min-height: 320px;
  .working { inset: 0; border: 0; background: none; }
}
:host([sections]) .working { position: fixed; inset: auto 16px 16px auto; }
.spinner { width: 14px; height: 14px; border: 2px solid var(--rule); border-top-color: var(--lv-ink); border-radius: 50%; }
@media (prefers-reduced-motion: no-preference) { .spinner { animation: spin 900ms linear infinite; } }
@keyframes wait { from { visibility: hidden; } }
@keyframes spin { to { rotate: 1turn; } }
`;
