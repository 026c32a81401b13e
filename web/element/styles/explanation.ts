/** What is inside the explanation of a pinned mark. */
export const explanationStyles = /* css */ `
.source, .formulas small { font-size: 12px; color: var(--lv-muted); }
.formulas {
  max-height: 12.5em; margin: 2px -4px -4px; padding: 4px; overflow: auto;
  font-size: 15px; line-height: 1.75; font-variant-numeric: tabular-nums; overflow-wrap: anywhere;
}
.formulas small { display: inline-block; min-width: 1em; margin-right: 8px; font-style: italic; }
.result { display: inline-block; }
.term { padding: 3px 0; border-radius: 3px; cursor: default; outline-offset: 0; }
.term.input { text-decoration: underline dotted var(--lv-axis); text-decoration-thickness: 1.5px; text-underline-offset: 0.25em; }
.term.fold { min-height: 24px; padding: 0 7px; border-color: var(--rule); border-radius: 5px; background: var(--lv-background); font-size: 14px; line-height: 1.4; cursor: pointer; }
.term.fold::after { content: "…" / ""; color: var(--lv-muted); }
.explainer .formulas .term.over { background: color-mix(in srgb, var(--lv-hover) 60%, transparent); }
`;
