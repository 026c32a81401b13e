import { escapeHtml } from "../publish/html.js";
import type { Credit, Example } from "./catalogue.js";
import { page } from "./frame.js";
import { credit, each, highlight, listing, thumbnail } from "./markup.js";
import type { Story } from "./story-pages.js";

const promise =
  "Point at any mark to see the cells it was computed from, and every other mark that shares them.";

export const specimen = `dataset t = "iowa-electricity.csv";

Plot {
  marks: [bars t { x: "year", y: "gwh", color: "source" }],
}`;

function card({ name, title, summary, shows }: Omit<Example, "tries" | "code">): string {
  return `<li class="card">
    ${thumbnail(name)}
    <h3><a href="examples/${name}.html">${escapeHtml(title)}</a></h3>
    <p>${escapeHtml(summary)}</p>
    <p class="tags">${escapeHtml(shows.join(" · "))}</p>
  </li>`;
}

/** `figure` is the markup of the live example under the headline. */
export function homePage(
  [story, ...stories]: Story[],
  figure: string,
  examples: Example[],
): string {
  const cards = [
    ...stories.map((other) => ({
      ...other,
      summary: other.description,
      shows: ["story", "controls", "map"],
    })),
    ...examples,
  ];
  const main = `<main class="home column">
    <section class="hero">
      <div>
        <h1>Charts that <mark>show their working</mark></h1>
        <p class="lede">${promise} You write the calculation. Limpid works out the links.</p>
        <p class="actions">
          <a class="button primary" href="playground/index.html">Chart your own CSV</a>
          <a class="button" href="docs/tutorial.html">Follow the tutorial</a>
        </p>
      </div>
      <article class="card story">
        ${thumbnail("story")}
        <p class="tags">A story that you can check</p>
        <h2><a href="examples/story.html">${escapeHtml(story?.title ?? "")}</a></h2>
        <p>${escapeHtml(story?.description ?? "")}</p>
      </article>
    </section>
    <section>
      <h2>Try it here</h2>
      <p class="aside">Hover or tap a bar, a point or a cell. Click to pin it, then hover another.</p>
      <div class="stage">${figure}</div>
    </section>
    <section id="examples">
      <h2>Examples</h2>
      <p class="aside">Each is one short program over real data, with its source and things to try.</p>
      <ul class="cards">${each(cards, card)}</ul>
    </section>
    <section class="recipe">
      <div>
        <h2>From a file to a page</h2>
        <p>A chart is a small functional program over your data files, as you received them. Limpid
        records what each value depends on as the program runs, in the reader's browser.</p>
        <p>One command turns it into a single HTML file that needs no server. The same goes for a
        Markdown article, in which the numbers in the prose are linked too.</p>
        <p><a href="docs/publishing.html">Ways to publish</a></p>
      </div>
      <div>
        ${listing(highlight(specimen))}
        ${listing("limpid build chart.fld -o chart.html")}
      </div>
    </section>
  </main>`;
  const title = "Limpid: charts that show their working";
  return page({ root: "", title, description: promise, main, script: "limpid.js" });
}

export function creditsPage(credits: Credit[]): string {
  const main = `<main class="column">
    <h1>Data sources and licences</h1>
    <p class="lede">Most of the gallery's data is derived from
    <a href="https://github.com/vega/vega-datasets">vega-datasets</a>, and credited as that package
    states.</p>
    <h2>Files</h2>
    <div class="credits">${each(credits, (entry) => credit(entry, ""))}</div>
  </main>`;
  return page({ root: "", title: "Data sources and licences · Limpid", main });
}
