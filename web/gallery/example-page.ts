import { element, escapeHtml } from "../publish/html.js";
import type { Credit, Example } from "./catalogue.js";
import { page } from "./frame.js";
import { credit, each, highlight, listing } from "./markup.js";

/** A live figure with its data pane open. `picture` stands in until the engine has run. */
export function liveFigure(src: string, picture: string | undefined): string {
  const standIn = picture ? element("div", { slot: "picture" }, picture) : "";
  return element("limpid-figure", { src, "show-data": true, loading: "eager" }, standIn);
}

function step(direction: "Previous" | "Next", example: Example | undefined): string {
  if (!example) return "<span></span>";
  return `<a href="${example.name}.html"><small>${direction}</small> ${escapeHtml(example.title)}</a>`;
}

export function examplePage(
  { name, title, summary, tries, code }: Example,
  picture: string | undefined,
  credits: Credit[],
  [previous, next]: [Example?, Example?],
): string {
  const main = `<main class="example column">
    <h1>${escapeHtml(title)}</h1>
    <p class="lede">${escapeHtml(summary)}</p>
    <h2 class="limpid-unseen">What to try</h2>
    <ol class="tries">${each(tries, (text) => `<li>${escapeHtml(text)}</li>`)}</ol>
    <p class="touch-note">On a touch screen, tap in place of hovering, and hold before dragging.</p>
    <div class="stage">${liveFigure(`${name}.fld`, picture)}</div>
    <div class="workings">
      <section>
        <div class="heading">
          <h2>The whole program</h2>
          <p class="actions">
            <a class="button" href="${name}.fld" download>Download</a>
            <a class="button primary" href="../playground/index.html#example=${name}">Edit in the playground</a>
          </p>
        </div>
        ${listing(highlight(code))}
      </section>
      <section>
        <div class="heading"><h2>The data</h2></div>
        ${each(credits, (entry) => credit(entry, "../"))}
      </section>
    </div>
    <nav class="steps" aria-label="More examples">${step("Previous", previous)}${step("Next", next)}</nav>
  </main>`;
  return page({
    root: "../",
    section: "Examples",
    title: `${title} · Limpid`,
    description: summary,
    main,
    script: "limpid.js",
  });
}
