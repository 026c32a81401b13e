/** The manual in docs/, as pages of the site. */
import path from "node:path/posix";
import MarkdownIt from "markdown-it";
import { element, escapeHtml } from "../publish/html.js";
import { page } from "./frame.js";
import { each, highlight, listing } from "./markup.js";

/** The first pages, in reading order. The rest follow by name. */
const order = [
  "tutorial",
  "reading",
  "charts",
  "data-files",
  "language",
  "library",
  "dependence",
  "publishing",
  "cli",
  "element",
  "api",
];

const renamed: Record<string, string> = {
  "README.md": "index.html",
  "datasets/README.md": "credits.html",
  "examples/story.md": "examples/story.html",
};

/** As GitHub makes them, so that one link serves both. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

/** Where a link in docs/ leads on the site, if that has the file. */
function relink(href: string, isOnSite: (file: string) => boolean): string | undefined {
  if (/^(\w+:|#)/.test(href)) return href;
  const [file = "", anchor] = href.split("#");
  const source = path.join("docs", file);
  const target = renamed[source] ?? source.replace(/^(docs\/.*)\.md$/, "$1.html");
  if (!isOnSite(target)) return undefined;
  return path.relative("docs", target) + (anchor && !renamed[source] ? `#${anchor}` : "");
}

function render(text: string, isOnSite: (file: string) => boolean): string {
  const markdown = new MarkdownIt();
  const { rules } = markdown.renderer;
  rules.fence = (tokens, index) => {
    const { info = "", content = "" } = tokens[index] ?? {};
    return listing((/^(fld|limpid)\b/.test(info) ? highlight : escapeHtml)(content.trimEnd()));
  };
  rules.table_open = () => '<div class="table" tabindex="0"><table>';
  rules.table_close = () => "</table></div>";

  const tokens = markdown.parse(text.replace(/^<!--[^]*?-->$/gm, ""), {});
  const anchors = new Map<string, number>();
  for (const [index, token] of tokens.entries()) {
    if (token.type === "heading_open") {
      const anchor = anchorOf(tokens[index + 1]?.content ?? "");
      const repeats = anchors.get(anchor) ?? 0;
      anchors.set(anchor, repeats + 1);
      token.attrSet("id", repeats ? `${anchor}-${repeats}` : anchor);
    }
    for (const child of token.children?.filter(({ type }) => type === "link_open") ?? []) {
      const href = relink(String(child.attrGet("href")), isOnSite);
      child.attrs = href ? [["href", href]] : null;
    }
  }
  return markdown.renderer.render(tokens, markdown.options, {});
}

/** From Markdown by name to HTML by path. `others` are the site's files outside the manual. */
export function docPages(docs: Map<string, string>, others: Set<string>): Map<string, string> {
  const names = [...new Set([...order, ...docs.keys()])].filter((name) => docs.has(name));
  const pathOf = (name: string): string => `docs/${name}.html`;
  const titleOf = (name: string): string =>
    /^# (.*)/m.exec(docs.get(name) ?? "")?.[1]?.replaceAll("`", "") ?? name;
  const isOnSite = (file: string): boolean => others.has(file) || names.map(pathOf).includes(file);

  return new Map(
    names.map((name) => {
      const contents = each(names, (other) => {
        const attributes = { href: `${other}.html`, "aria-current": other === name && "page" };
        return element("a", attributes, escapeHtml(titleOf(other)));
      });
      const main = `<div class="manual column">
        <nav aria-label="Manual">${contents}</nav>
        <main>${render(docs.get(name) ?? "", isOnSite)}</main>
      </div>`;
      const title = `${titleOf(name)} · Limpid`;
      return [pathOf(name), page({ root: "../", section: "Docs", title, main })];
    }),
  );
}
