/** The look of built pages. It uses the system's fonts, so that a page needs nothing else. */

const css = String.raw;

/** In CSS pixels, so that pictures can be drawn at the width that the live charts will have. */
export const widths = { prose: 680, wide: 960 };

export const pageStyles = css`
  :root {
    color-scheme: light dark;
    --page-paper: light-dark(#ffffff, #16181c);
    --page-ink: light-dark(#1c1e21, #e6e7ea);
    --page-muted: light-dark(#5b616b, #a3a9b3);
    --page-rule: light-dark(#dcdfe4, #363a42);
    --page-tint: light-dark(#f4f5f7, #20232a);
    --page-link: light-dark(#0b5cad, #83baf5);
    --page-sans: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif;
    --page-serif: Charter, "Bitstream Charter", "Sitka Text", Cambria, "Noto Serif", Georgia, serif;
    --page-mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
    -webkit-text-size-adjust: 100%;
  }
  :root[data-theme="light"] {
    color-scheme: light;
  }
  :root[data-theme="dark"] {
    color-scheme: dark;
  }
  @media print {
    :root:root {
      color-scheme: light;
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
    border-left: 4px solid light-dark(#b3261e, #f2938c);
    border-radius: 4px;
    background: var(--page-tint);
    box-shadow: 0 4px 24px #0004;
    font: 0.875rem/1.5 var(--page-mono);
    overflow: auto;
  }
`;

export const articleStyles = css`
  .limpid-article {
    padding: clamp(1.75rem, 7vw, 4.5rem) 18px 5rem;
    font: clamp(1.0625rem, 0.95rem + 0.5vw, 1.1875rem) / 1.62 var(--page-serif);
    overflow-wrap: break-word;

    & > * {
      box-sizing: border-box;
      max-width: ${widths.prose}px;
      margin: 0 auto 1.15em;
    }
    & :is(h1, h2, h3, h4, h5, h6) {
      font-family: var(--page-sans);
      font-weight: 700;
      line-height: 1.2;
      text-wrap: balance;
      break-after: avoid;
    }
    & h1 {
      margin-block: 0 0.45em;
      font-size: clamp(1.9rem, 1.2rem + 3vw, 2.75rem);
      line-height: 1.1;
      letter-spacing: -0.022em;
    }
    & h2 {
      margin-block: 1.9em 0.55em;
      font-size: 1.32em;
      letter-spacing: -0.012em;
    }
    & :is(h3, h4, h5, h6) {
      margin-block: 1.6em 0.45em;
      font-size: 1.05em;
    }
    & > header {
      margin-bottom: 1.8em;
      padding-bottom: 1.1em;
      border-bottom: 1px solid var(--page-rule);
    }
    & .standfirst {
      margin: 0;
      color: var(--page-muted);
      font-size: 1.18em;
      line-height: 1.42;
    }
    & .byline {
      margin: 1.2em 0 0;
      color: var(--page-muted);
      font: 0.875rem/1.4 var(--page-sans);
    }
    & a {
      color: var(--page-link);
      text-decoration-thickness: 1px;
      text-underline-offset: 0.16em;
    }
    & li + li {
      margin-top: 0.35em;
    }
    & blockquote {
      padding-left: 1.1em;
      border-left: 3px solid var(--page-rule);
      color: var(--page-muted);
    }
    & hr {
      margin-block: 2.4em;
      border: 0;
      border-top: 1px solid var(--page-rule);
    }
    & img {
      max-width: 100%;
    }
    & code {
      padding: 0.1em 0.3em;
      border-radius: 4px;
      background: var(--page-tint);
      font: 0.82em var(--page-mono);
    }
    & pre {
      padding: 0.9em 1.1em;
      border-radius: 6px;
      background: var(--page-tint);
      font: 0.85rem/1.55 var(--page-mono);
      overflow-x: auto;
      & code {
        padding: 0;
        font: inherit;
      }
    }
    & .table {
      overflow-x: auto;
      & table {
        min-width: 100%;
        border-collapse: collapse;
        font: 0.9375rem/1.4 var(--page-sans);
        font-variant-numeric: tabular-nums;
      }
      & :is(th, td) {
        padding: 0.5em 0.6em;
        border-bottom: 1px solid var(--page-rule);
        text-align: start;
      }
      & th {
        border-bottom-color: var(--page-muted);
      }
    }
    & .footnote-ref {
      font: 0.7em/0 var(--page-sans);
    }
    & .footnotes {
      color: var(--page-muted);
      font: 0.875rem/1.5 var(--page-sans);
      & p {
        margin: 0;
      }
    }
    & limpid-slot:not([inline]) {
      display: block;
      margin-block: 1.9em;
      font: 1rem/1.4 var(--page-sans);
      break-inside: avoid;
    }
    & > limpid-slot.wide {
      max-width: ${widths.wide}px;
    }
  }
`;
