/** What is inside the explanation of a pinned mark. */
export const explanationStyles = /* css */ `
.source, .explainer small, .rows-used { font-size: 12px; color: var(--lv-muted); }
.formulas {
  max-height: min(17em, 34vh); margin: 4px -4px 0; padding: 2px 4px; overflow: auto;
  font-size: 15px; line-height: 1.6; font-variant-numeric: tabular-nums; overflow-wrap: anywhere;
}
.explainer .formulas .working { position: static; justify-content: start; padding: 0; border: 0; background: none; font-size: 12px; }
.formulas .caption { display: block; margin-top: 8px; font-weight: 600; }
.formulas .caption:first-child { margin-top: 0; }
.formulas .numbers, .formulas .result, .formulas .source { display: inline-block; }
.formulas ul { margin: 2px 0; padding: 0; list-style: none; font-size: 13px; line-height: 24px; }
.formulas li { padding-inline-start: 14px; }
.formulas ul ul { margin: 0 0 2px; margin-inline-start: -10px; padding-inline-start: 8px; border-inline-start: 1px solid var(--rule); }
.formulas .rest, .formulas .rest > p { display: inline; }
.term { padding: 2px 0; border-radius: 3px; cursor: default; outline-offset: 0; }
[dir="rtl"] :is(.term, .source, .caption, .rows-used) { unicode-bidi: plaintext; }
[dir="rtl"] .term:not(.input, .named) { unicode-bidi: isolate; }
.term.input { text-decoration: underline dotted var(--lv-axis); text-decoration-thickness: 1.5px; text-underline-offset: 0.25em; }
.term.opens, .formulas .fold { cursor: pointer; }
.formulas .named { padding: 1px 5px; border-radius: 5px; background: var(--lv-background); text-decoration: none; -webkit-box-decoration-break: clone; box-decoration-break: clone; }
.formulas .fold {
  display: inline-block; position: relative; min-height: 24px; margin-inline-start: -14px; padding: 0; padding-inline-start: 14px;
  border: 0; background: none; color: var(--lv-ink); font: inherit; text-align: start; white-space: normal;
}
.fold::before {
  content: ""; position: absolute; top: 8px; inset-inline-start: 1px; border: 4px solid transparent;
  border-inline-start: 6px solid var(--lv-muted); border-inline-end: 0;
}
.fold[aria-expanded="true"]::before { top: 10px; inset-inline-start: 0; border: 4px solid transparent; border-top: 6px solid var(--lv-muted); border-bottom: 0; }
.explainer .formulas .term.over { background: color-mix(in srgb, var(--lv-hover) 60%, transparent); }
.closing { display: flex; align-items: center; justify-content: space-between; gap: 10px; margin: 4px 0 -6px; border-top: 1px solid var(--rule); }
.closing span { padding: 4px 0; }
.closing button { flex: none; margin-inline-end: -8px; color: var(--lv-ink); font-size: 12px; text-decoration: underline; }
.explainer .code { max-height: min(12em, 24vh); margin-top: 6px; overflow: auto; }
.explainer .code pre {
  margin: 0 0 6px; padding: 6px 8px; border-radius: 5px; background: var(--lv-background);
  font: 12px/1.5 ui-monospace, Menlo, Consolas, monospace; white-space: pre-wrap; overflow-wrap: anywhere;
}
`;
