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
.tooltip .value { color: inherit; text-align: end; font-variant-numeric: tabular-nums; }
[dir="rtl"] .tooltip .value { text-align: left; }
.tooltip small { display: block; font-size: 11px; color: var(--lv-muted); }

.name { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 10px; overflow-wrap: anywhere; }
.name span { font-size: 12px; color: var(--lv-muted); }
.explainer, .edited:not(:empty), .notice:not(:empty), .error, .stopped { margin-top: 10px; padding: 10px 14px; border-radius: 8px; background: var(--wash); }
.explainer .name button, .edited button, .status button, .working button { border-color: var(--rule); background: var(--lv-background); color: var(--lv-ink); font-weight: 600; }

.edited:not(:empty) { display: flex; align-items: center; justify-content: space-between; gap: 12px; background: color-mix(in srgb, var(--lv-changed) 9%, transparent); }
.notice:not(:empty) { display: flex; align-items: center; gap: 12px; padding-block: 6px; padding-inline-end: 6px; overflow-wrap: anywhere; }
.notice > div { flex: 1; min-width: 0; }
.notice input { width: 100%; margin: 4px 0; padding: 4px 6px; border: 1px solid var(--edge); border-radius: 4px; background: var(--lv-background); font: inherit; color: inherit; }
.effect { white-space: nowrap; }
.effect svg { margin-top: -3px; margin-inline-end: 3px; }
.refusal:not(:empty) { margin-top: 6px; overflow-wrap: anywhere; }
.refusal, .error > b { color: var(--danger); }

.error { padding: 14px 16px; border: 1px solid #d8604f66; background: #d8604f10; font-size: 14px; }
.error p { margin-top: 4px; overflow-wrap: anywhere; }
.error summary { width: fit-content; margin-top: 4px; font-size: 12px; color: var(--lv-muted); cursor: pointer; }
.error pre { margin-top: 10px; overflow: auto; font: 12.5px/1.5 ui-monospace, Menlo, Consolas, monospace; }
.stopped, .working { display: flex; align-items: center; justify-content: center; gap: 10px; }
.working {
  position: absolute; top: 0; inset-inline-end: 0; z-index: 5; padding: 5px; padding-inline-start: 12px; border: 1px solid var(--rule);
  border-radius: 8px; background: var(--lv-background); color: var(--lv-muted); font-variant-numeric: tabular-nums;
  white-space: nowrap; animation: wait 400ms step-end;
}
:host([state="loading"]) .bare:not(.live) { min-height: 320px; }
.bare:not(.live) .working { inset: 0; border: 0; background: none; }
:host([sections]) .working { position: fixed; top: 16px; inset-inline-end: 16px; z-index: 101; }
.spinner { width: 14px; height: 14px; border: 2px solid var(--rule); border-top-color: var(--lv-ink); border-radius: 50%; }
@media (prefers-reduced-motion: no-preference) { .spinner { animation: spin 900ms linear infinite; } }
@keyframes wait { from { visibility: hidden; } }
@keyframes spin { to { rotate: 1turn; } }
`;
