/** Writes a figure or an article as one HTML page. It runs in Node and in the browser. */
import type { Content, ReaderOptions, Section } from "../engine/types.js";
import { viewStyles } from "../views/index.js";
import { element, escapeHtml, inlineScript, lines } from "./html.js";
import type { Attributes } from "./html.js";
import { articleStyles, figureStyles, pageStyles } from "./styles.js";

export type Theme = "light" | "dark";

export interface Binding {
  name: string;
  file: string;
  options?: ReaderOptions;
}

/** A site's own markup, for the end of the head and for either side of the main content. */
export interface Chrome {
  head?: string;
  before?: string;
  after?: string;
}

export interface Frame {
  title: string;
  description?: string;
  lang?: string;
  /** The reader's own setting by default. */
  theme?: Theme;
  chrome?: Chrome;
}

export interface FigurePage extends Frame {
  /** The program's name. */
  file: string;
  /** What the page carries, by the names that the figure asks for. It fetches any others. */
  files: ReadonlyMap<string, Content>;
  data?: readonly Binding[];
  modules?: readonly string[];
  /** Markup to show until the figure is live, and wherever scripts do not run. */
  picture?: string;
  /** In place of a picture: the prose with its slots, and where the code is in `file`. */
  article?: { markup: string; sections: readonly Section[] };
  /** More attributes for `<limpid-figure>`. */
  attributes?: Attributes;
  /** The embed, dist/limpid.js. */
  script: { text: string } | { src: string };
}

async function gzipBase64(content: Content): Promise<string> {
  const stream = new Blob([content as BlobPart])
    .stream()
    .pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  // A multiple of three, so that only the last run is padded.
  const run = 3 * 4096;
  let text = "";
  for (let start = 0; start < bytes.length; start += run) {
    text += btoa(String.fromCharCode(...bytes.subarray(start, start + run)));
  }
  return text;
}

/** Encoded, since HTML cannot hold arbitrary bytes or the text `</script>`. */
async function carried([name, content]: [string, Content]): Promise<string> {
  const attributes = {
    type: "text/limpid-file",
    "data-name": name,
    "data-encoding": "gzip-base64",
  };
  return element("script", attributes, await gzipBase64(content));
}

function dataElement({ name, file, options = {} }: Binding): string {
  const attributes: Attributes = { name, src: file };
  for (const [key, value] of Object.entries(options) as [string, unknown][]) {
    if (value !== undefined)
      attributes[key] = typeof value === "string" ? value : JSON.stringify(value);
  }
  return element("limpid-data", attributes, "");
}

export function htmlPage(frame: Frame, styles: string, main: string, end?: string): string {
  const { title, description, lang = "en", theme, chrome } = frame;
  return lines(
    "<!doctype html>",
    element("html", { lang, "data-theme": theme }),
    "<head>",
    element("meta", { charset: "utf-8" }),
    element("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    element("title", {}, escapeHtml(title)),
    description && element("meta", { name: "description", content: description }),
    element("meta", { name: "generator", content: "Limpid" }),
    // An icon of its own saves the browser from asking for one.
    !chrome?.head?.includes('rel="icon"') && element("link", { rel: "icon", href: "data:," }),
    element("style", {}, pageStyles + styles),
    chrome?.head,
    "</head>",
    "<body>",
    chrome?.before,
    main,
    chrome?.after,
    end,
    "</body>",
    "</html>\n",
  );
}

export async function figurePage(page: FigurePage): Promise<string> {
  const { article, picture, script } = page;
  if (article?.sections.length === 0) {
    return htmlPage(page, articleStyles, element("main", {}, article.markup));
  }
  const attributes = {
    src: page.file,
    loading: "eager",
    theme: page.theme,
    sections: article?.sections.map(({ start, end }) => `${start}-${end}`).join(" "),
    ...page.attributes,
  };
  // What the reader sees comes first, so that it shows while the data and the engine arrive.
  const children = lines(
    article?.markup,
    picture && element("div", { slot: "picture" }, picture),
    ...(page.data ?? []).map(dataElement),
    ...(page.modules ?? []).map((src) =>
      element("script", { type: "text/limpid-module", src }, ""),
    ),
    ...(await Promise.all([...page.files].map(carried))),
  );
  const figure = element("limpid-figure", attributes, `\n${children}\n`);
  const heading = element("h1", { class: "limpid-unseen" }, escapeHtml(page.title));
  return htmlPage(
    page,
    viewStyles + (article ? articleStyles : figureStyles),
    element(
      "main",
      { class: article ? "limpid-story" : "limpid-chart" },
      article ? figure : heading + figure,
    ),
    "src" in script
      ? element("script", { type: "module", src: script.src }, "")
      : element("script", { type: "module" }, inlineScript(script.text)),
  );
}
