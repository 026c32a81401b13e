/** The README and docs/, as pages of the site. */
import MarkdownIt from "markdown-it";
import { element, escapeHtml } from "../publish/html.js";
import { anchorOf, relink, sitePath } from "./doc-links.js";
import { page } from "./frame.js";
import { each, highlight, listing } from "./markup.js";

/** The first pages, in reading order. The rest follow by name. */
const order = [
  "tutorial",
  "playground",
  "reading",
  "charts",
  "marks",
  "plot-scales",
  "maps",
  "controls",
  "plot-shorthands",
  "views",
  "data-files",
  "workbooks",
  "language",
  "library",
  "library-marks",
  "library-tables",
  "library-frames",
  "library-statistics",
  "library-graphics",
  "dependence",
  "publishing",
  "trimming",
  "translation",
  "vega-lite",
  "cli",
  "element",
  "api",
].map((name) => `docs/${name}.md`);

/** The markup of a live figure, by the code of the block that it follows. */
export type Figures = ReadonlyMap<string, string>;

function render(file: string, text: string, site: ReadonlySet<string>, figures: Figures): string {
  const markdown = new MarkdownIt();
  const { rules } = markdown.renderer;
  rules.fence = (tokens, index) => {
    const { info = "", content = "" } = tokens[index] ?? {};
    const write = /^(fld|limpid)\b/.test(info) ? highlight : escapeHtml;
    return listing(write(content.trimEnd())) + (figures.get(content) ?? "");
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
    for (const child of token.children ?? []) {
      const attribute = { link_open: "href", image: "src" }[child.type];
      if (!attribute) continue;
      const address = relink(String(child.attrGet(attribute)), file, site);
      if (address) child.attrSet(attribute, address);
      else if (attribute === "href") child.attrs = null;
    }
  }
  return markdown.renderer.render(tokens, markdown.options, {});
}

/** From Markdown to HTML, each by its path. `others` are the site's files outside the manual. */
export function docPages(
  docs: Map<string, string>,
  others: string[],
  figures: Figures = new Map(),
): [string, string][] {
  const files = [...new Set(["README.md", ...order, ...docs.keys()])].filter((f) => docs.has(f));
  const site = new Set([...others, ...files.map(sitePath)]);
  const titleOf = (file: string): string =>
    file === "README.md"
      ? "Overview"
      : (/^# (.*)/m.exec(docs.get(file) ?? "")?.[1]?.replaceAll("`", "") ?? file);

  return files.map((file) => {
    const contents = each(files, (other) => {
      const attributes = {
        href: `../${sitePath(other)}`,
        "aria-current": other === file && "page",
      };
      return element("a", attributes, escapeHtml(titleOf(other)));
    });
    const main = `<div class="manual column">
      <nav aria-label="Manual">${contents}</nav>
      <main>${render(file, docs.get(file) ?? "", site, figures)}</main>
    </div>`;
    const title = `${titleOf(file)} · Limpid`;
    const script = main.includes("<limpid-figure") ? "limpid.js" : undefined;
    return [sitePath(file), page({ root: "../", section: "Docs", title, main, script })];
  });
}
