/** The look of built pages. It uses the system's fonts, so that a page needs nothing else. */

const css = String.raw;

/** In CSS pixels, so that pictures can be drawn at the width that the live charts will have. */
export const widths = { prose: 680, wide: 960 };

const light = css`
  color-scheme: light;
  --page-paper: #ffffff;
  --page-ink: #1c1e21;
  --page-muted: #5b616b;
  --page-rule: #dcdfe4;
  --page-tint: #f4f5f7;
  --page-link: #0b5cad;
  --page-fault: #b3261e;
`;

const dark = css`
  color-scheme: dark;
  --page-paper: #16181c;
  --page-ink: #e6e7ea;
  --page-muted: #a3a9b3;
  --page-rule: #363a42;
  --page-tint: #20232a;
  --page-link: #83baf5;
  --page-fault: #f2938c;
`;

/** No nesting and no light-dark(): the oldest browsers that are supported have neither. */
export const pageStyles = css`
  :root {
    ${light}
    --page-sans: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif;
    --page-serif: Charter, "Bitstream Charter", "Sitka Text", Cambria, "Noto Serif", Georgia, serif;
    --page-mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
    -webkit-text-size-adjust: 100%;
  }
  @media screen {
    :root[data-theme="dark"] {
      ${dark}
    }
  }
  @media screen and (prefers-color-scheme: dark) {
    :root:not([data-theme="light"]) {
      ${dark}
    }
  }
  body {
    margin: 0;
    background: var(--page-paper);
    color: var(--page-ink);
    font: 1rem/1.5 var(--page-sans);
  }
  limpid-figure {
    display: block;
  }
  [slot="picture"] svg,
  limpid-slot svg {
    max-width: 100%;
    height: auto;
  }
  .limpid-aside {
    max-width: ${widths.prose}px;
    margin: 0 auto;
    padding: 12px 16px;
    color: var(--page-muted);
    font-size: 0.875rem;
  }
  .limpid-unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

export const figureStyles = css`
  .limpid-chart {
    max-width: ${widths.wide}px;
    margin: 0 auto;
    padding: clamp(12px, 3vw, 32px) 16px;
  }
`;

export const faultStyles = css`
  .limpid-fault {
    position: fixed;
    inset: 16px 16px auto;
    z-index: 1000;
    max-width: ${widths.wide}px;
    max-height: 70vh;
    margin: 0 auto;
    padding: 1em;
    border-left: 4px solid var(--page-fault);
    border-radius: 4px;
    background: var(--page-tint);
    box-shadow: 0 4px 24px #0004;
    font: 0.875rem/1.5 var(--page-mono);
    direction: ltr;
    overflow: auto;
  }
  .limpid-warnings {
    position: sticky;
    inset: auto 0 0;
    max-height: 30vh;
    margin-block: 16px;
    padding-block: 0.5em;
    border-left-color: #c98a00;
  }
  .limpid-warnings pre {
    font: inherit;
    white-space: pre-wrap;
  }
`;

export const articleStyles = css`
  .limpid-article {
    padding: clamp(1.75rem, 7vw, 4.5rem) 18px 5rem;
    font: clamp(1.0625rem, 0.95rem + 0.5vw, 1.1875rem) / 1.62 var(--page-serif);
    overflow-wrap: break-word;
  }
  .limpid-article > * {
    box-sizing: border-box;
    max-width: ${widths.prose}px;
    margin: 0 auto 1.15em;
  }
  .limpid-article :is(h1, h2, h3, h4, h5, h6) {
    font-family: var(--page-sans);
    font-weight: 700;
    line-height: 1.2;
    text-wrap: balance;
    break-after: avoid;
  }
  .limpid-article h1 {
    margin-block: 0 0.45em;
    font-size: clamp(1.9rem, 1.2rem + 3vw, 2.75rem);
    line-height: 1.1;
    letter-spacing: -0.022em;
  }
  .limpid-article h2 {
    margin-block: 1.9em 0.55em;
    font-size: 1.32em;
    letter-spacing: -0.012em;
  }
  .limpid-article :is(h3, h4, h5, h6) {
    margin-block: 1.6em 0.45em;
    font-size: 1.05em;
  }
  .limpid-article > header {
    margin-bottom: 1.8em;
    padding-bottom: 1.1em;
    border-bottom: 1px solid var(--page-rule);
  }
  .limpid-article .standfirst {
    margin: 0;
    color: var(--page-muted);
    font-size: 1.18em;
    line-height: 1.42;
  }
  .limpid-article .byline {
    margin: 1.2em 0 0;
    color: var(--page-muted);
    font: 0.875rem/1.4 var(--page-sans);
  }
  .limpid-article a {
    color: var(--page-link);
    text-decoration-thickness: 1px;
    text-underline-offset: 0.16em;
  }
  .limpid-article li + li {
    margin-top: 0.35em;
  }
  .limpid-article blockquote {
    padding-inline-start: 1.1em;
    border-inline-start: 3px solid var(--page-rule);
    color: var(--page-muted);
  }
  .limpid-article hr {
    margin-block: 2.4em;
    border: 0;
    border-top: 1px solid var(--page-rule);
  }
  .limpid-article img {
    max-width: 100%;
  }
  .limpid-article code {
    padding: 0.1em 0.3em;
    border-radius: 4px;
    background: var(--page-tint);
    font: 0.82em var(--page-mono);
  }
  .limpid-article pre {
    padding: 0.9em 1.1em;
    border-radius: 6px;
    background: var(--page-tint);
    font: 0.85rem/1.55 var(--page-mono);
    direction: ltr;
    overflow-x: auto;
  }
  .limpid-article pre code {
    padding: 0;
    font: inherit;
  }
  .limpid-article .table {
    overflow-x: auto;
  }
  .limpid-article .table > table {
    min-width: 100%;
    border-collapse: collapse;
    font: 0.9375rem/1.4 var(--page-sans);
    font-variant-numeric: tabular-nums;
  }
  .limpid-article .table :is(th, td) {
    padding: 0.5em 0.6em;
    border-bottom: 1px solid var(--page-rule);
    text-align: start;
  }
  .limpid-article .table th {
    border-bottom-color: var(--page-muted);
  }
  .limpid-article .footnote-ref {
    font: 0.7em/0 var(--page-sans);
  }
  .limpid-article .footnotes {
    color: var(--page-muted);
    font: 0.875rem/1.5 var(--page-sans);
  }
  .limpid-article .footnotes p {
    margin: 0;
  }
  .limpid-article limpid-slot:not([inline]) {
    display: block;
    margin-block: 1.9em;
    font: 1rem/1.4 var(--page-sans);
    break-inside: avoid;
  }
  .limpid-article > limpid-slot.wide {
    max-width: ${widths.wide}px;
  }
  .limpid-article limpid-control:not([inline]) {
    display: block;
    font: 1rem/1.4 var(--page-sans);
  }
`;
