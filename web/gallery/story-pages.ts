/** An article of the gallery, and the page that shows how it is written. */
import { buildPage } from "../publish/build.js";
import { escapeHtml } from "../publish/html.js";
import { type Credit, creditsOf } from "./catalogue.js";
import { chrome, page } from "./frame.js";
import { credit, each, highlight, listing } from "./markup.js";

export interface Story {
  name: string;
  title: string;
  description: string;
}

/** Its Markdown, with the blocks and inline expressions highlighted. */
function sourcePage({ name, title }: Story, markdown: string, credits: Credit[]): string {
  // Splitting on a group leaves the code at the odd positions.
  const parts = markdown.split(/((?<=^```limpid.*\n)[^]*?(?=^```)|(?<=\$\{)[^}]*)/m);
  const markup = parts.map((part, i) => (i % 2 ? highlight : escapeHtml)(part)).join("");
  const main = `<main class="column">
    <h1>How the story is written</h1>
    <p class="lede">This is all of <a href="${name}.html">${escapeHtml(title)}</a>: Markdown, with
    blocks of definitions and charts, and expressions in the sentences.</p>
    <h2>Build it</h2>
    ${listing(`limpid build examples/${name}.md -o ${name}.html`)}
    <h2><a href="${name}.md" download>${name}.md</a></h2>
    ${listing(markup)}
    <h2>The data</h2>
    ${each(creditsOf(markdown, credits), (entry) => credit(entry, "../"))}
  </main>`;
  return page({ root: "../", section: "Story", title: "How the story is written · Limpid", main });
}

export async function storyPages(
  story: Story,
  markdown: string,
  credits: Credit[],
): Promise<[string, string][]> {
  const stem = `examples/${story.name}`;
  const frame = chrome({ root: "../", section: "Story" });
  frame.after = `<aside class="sequel"><a class="button" href="${story.name}-source.html">See how this story is written</a></aside>${frame.after ?? ""}`;
  const { content } = await buildPage(`${stem}.md`, { chrome: frame, scriptUrl: "../limpid.js" });
  return [
    [`${stem}.html`, content],
    [`${stem}-source.html`, sourcePage(story, markdown, credits)],
  ];
}
