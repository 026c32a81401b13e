import { escapeHtml } from "../publish/html.js";
import type { Example } from "./catalogue.js";
import { page } from "./frame.js";
import { each } from "./markup.js";

function option({ name, title }: Example): string {
  return `<option value="${name}">${escapeHtml(title)}</option>`;
}

/** The elements that web/playground/main.ts brings to life. */
export function playgroundPage(examples: Example[]): string {
  const main = `<main class="playground">
    <h1 class="limpid-unseen">Playground</h1>
    <div class="toolbar">
      <select id="open" class="button" aria-label="Open">
        <option value="" selected hidden>Open an example</option>
        <optgroup label="Examples">${each(examples, option)}</optgroup>
        <optgroup id="shelf" label="Your earlier drafts" hidden></optgroup>
      </select>
      <button id="choose" class="button primary" type="button">Choose a data file</button>
      <input id="chooser" type="file" multiple hidden>
      <p>or drop a CSV anywhere. It stays in your browser.</p>
      <button id="share" class="button" type="button">Share a link</button>
      <button id="download" class="button" type="button">Download HTML</button>
    </div>
    <div id="notice" role="status"></div>
    <noscript><p class="notice fault">The playground needs JavaScript.</p></noscript>
    <div class="bench">
      <section class="source" aria-label="Program and files">
        <ul id="files" aria-label="Files"></ul>
        <div id="editor"></div>
        <p id="status" role="status"></p>
      </section>
      <section id="result" class="result" aria-label="Result"></section>
    </div>
  </main>`;
  return page({
    root: "../",
    section: "Playground",
    title: "Playground · Limpid",
    description: "Drop a CSV file, edit the chart as it draws, then share it or download it.",
    main,
    script: "playground.js",
  });
}
