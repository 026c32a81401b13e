/** Writes a figure or an article as one HTML page. It runs in Node and in the browser. */
import type { Content, ReaderOptions, Section } from "../engine/types.js";
import { defaultLocale } from "../locale/locale.js";
import type { Locale } from "../locale/locale.js";
import { viewStyles } from "../views/index.js";
import { element, escapeHtml, inlineScript, lines } from "./html.js";
import type { Attributes } from "./html.js";
import { pageScript } from "./page-script.js";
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
  bodyClass?: string;
}

export interface Frame {
  title: string;
  description?: string;
  /** The page's `lang`, where that is not the tag of its locale. */
  lang?: string;
  locale?: Locale;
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
  /** For readers, below the figure. */
  note?: string;
  /** The address of dist/limpid.js, or the texts of the add-ons that are needed and then its own. */
  script: { texts: string[] } | { src: string };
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
    // Spreading the bytes would iterate over them, which takes ten times as long.
    text += btoa(
      Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + run)) as string,
    );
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
  const { title, description, locale = defaultLocale, lang = locale.tag, theme, chrome } = frame;
  const dir = locale.direction === "rtl" && "rtl";
  return lines(
    "<!doctype html>",
    element("html", { lang, dir, "data-theme": theme }),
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
    element("body", { class: chrome?.bodyClass }),
    chrome?.before,
    main,
    chrome?.after,
    end,
    "</body>",
    "</html>\n",
  );
}

export async function figurePage(page: FigurePage): Promise<string> {
  const { article, picture, script, note, locale = defaultLocale } = page;
  if (article?.sections.length === 0) {
    const main = element("main", {}, article.markup);
    return htmlPage(page, articleStyles, main, element("script", {}, pageScript(false)));
  }
  const attributes = {
    src: page.file,
    loading: "eager",
    link: true,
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
  const stillness = { class: "limpid-aside limpid-still", hidden: true };
  const main = lines(
    element("p", stillness, escapeHtml(locale.say("pageIsStill"))),
    !article && heading,
    figure,
    note && element("p", { class: "limpid-aside" }, escapeHtml(note)),
  );
  const modules =
    "src" in script
      ? [element("script", { type: "module", src: script.src }, "")]
      : script.texts.map((text) => element("script", { type: "module" }, inlineScript(text)));
  return htmlPage(
    page,
    viewStyles + (article ? articleStyles : figureStyles),
    element("main", { class: article ? "limpid-story" : "limpid-chart" }, main),
    lines(element("script", {}, pageScript(true)), ...modules),
  );
}
