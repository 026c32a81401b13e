/** The header and footer around every page. All links are relative, so any sub-path will do. */
import { type Chrome, htmlPage } from "../publish/figure-page.js";
import { element } from "../publish/html.js";
import { viewStyles } from "../views/index.js";
import { each } from "./markup.js";

const sections = {
  Examples: "index.html#examples",
  Story: "examples/story.html",
  Playground: "playground/index.html",
  Docs: "docs/tutorial.html",
};

export interface Place {
  /** The way from the page to the top of the site: `""` or `"../"`. */
  root: string;
  section?: keyof typeof sections;
}

export function chrome({ root, section }: Place): Chrome {
  const links = each(Object.entries(sections), ([name, path]) =>
    element("a", { href: root + path, "aria-current": name === section && "true" }, name),
  );
  return {
    head: `<link rel="icon" href="${root}logo.svg">
      <link rel="preload" href="${root}fonts/inter.woff2" as="font" crossorigin>
      <link rel="stylesheet" href="${root}site.css">`,
    before: `<header class="masthead">
      <a class="brand" href="${root}index.html"><img src="${root}logo.svg" alt="" width="26" height="26">Limpid</a>
      <nav aria-label="Site">${links}</nav>
    </header>`,
    bodyClass: section === "Playground" ? "fills-window" : undefined,
    after:
      section === "Playground"
        ? undefined
        : `<footer class="colophon">
      <p>Limpid is free software under the MIT licence. It implements the paper <cite>Cognacy Queries
      over Dependence Graphs for Transparent Visualisations</cite> by Bond, David, Nguyen, Orchard and
      Perera, whose own system is <a href="https://github.com/explorable-viz/fluid">Fluid</a>.</p>
      <p><a href="${root}credits.html">Data sources and licences</a> ·
      <a href="${root}NOTICES.txt">Software and font licences</a></p>
    </footer>`,
  };
}

export interface Page extends Place {
  title: string;
  description?: string;
  main: string;
  /** A module to load, from the top of the site. */
  script?: string;
}

export function page({ title, description, main, script, ...place }: Page): string {
  return htmlPage(
    { title, description, chrome: chrome(place) },
    main.includes('slot="picture"') ? viewStyles : "",
    main,
    script && element("script", { type: "module", src: place.root + script }, ""),
  );
}
