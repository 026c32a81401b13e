/** An article's prose as HTML, with a slot, already filled, for each value. */
import type { Token } from "markdown-it";

import { settingText } from "../element/controls/settings.js";
import type { Value } from "../engine/value.js";
import { defaultLocale } from "../locale/locale.js";
import type { Locale } from "../locale/locale.js";
import { placeholder } from "./article-source.js";
import type { Article } from "./article-source.js";
import type { FrontMatter } from "./article/front-matter.js";
import { createMarkdown, fenceWords } from "./article/markdown.js";
import { faultAt } from "./fault.js";
import { element, escapeHtml, lines } from "./html.js";
import { fitsInSentence } from "./picture.js";
import type { Painter } from "./picture.js";
import { widths } from "./styles.js";

export interface ArticleOptions {
  /** Without it the slots are left empty, for the page to report what went wrong. */
  painter?: Painter;
  /** Gives the address that the page should use for an image. */
  image(source: string): Promise<string>;
}

function nameHeadings(tokens: Token[], textOf: (inline?: Token) => string): void {
  const taken = new Set<string>();
  tokens.forEach((token, i) => {
    if (token.type !== "heading_open") return;
    const words = textOf(tokens[i + 1])
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu);
    const slug = words?.join("-") ?? "section";
    let id = slug;
    for (let n = 2; taken.has(id); n++) id = `${slug}-${n}`;
    taken.add(id);
    token.attrSet("id", id);
  });
}

function header(frontMatter: FrontMatter, locale: Locale, heading: string): string {
  const { description, authors = [], date = "" } = frontMatter;
  const day = /^\d{4}-\d\d-\d\d$/.test(date) && !locale.isEnglish ? Date.parse(date) : NaN;
  const parts = [locale.list(authors), isNaN(day) ? date : locale.date(day)];
  const byline = parts.filter(Boolean).join(" · ");
  const below = lines(
    description && element("p", { class: "standfirst" }, escapeHtml(description)),
    byline && element("p", { class: "byline" }, escapeHtml(byline)),
  );
  return below ? element("header", {}, heading + below) : heading;
}

export async function articleMarkup(
  article: Article,
  options: ArticleOptions,
): Promise<{ markup: string; title?: string }> {
  const { sections, frontMatter, declaredControls, placedControls } = article;
  const { painter } = options;
  const { result, locale = defaultLocale } = painter ?? {};
  const markdown = createMarkdown();
  const env = {};
  const tokens = markdown.parse(article.prose, env);
  const fences = tokens.filter((token) => token.type === "fence");
  const unplaced = new Set(sections.keys());

  const valueOf = (section: number): Value | undefined =>
    result?.kind === "record" ? result.values[result.keys.indexOf(String(section))] : undefined;

  const fault = (section: number, summary: string) => {
    const { start = 0, end } = sections[section] ?? {};
    const indent = article.code.slice(start, end).search(/\S/);
    return faultAt(article.file, article.written, start + Math.max(indent, 0), summary);
  };

  const controlNamed = (name?: string) => painter?.controls.find((each) => each.name === name);

  /** Until the page is live, a control is its setting in words. */
  function controlSlot(name: string | undefined, inline: boolean): string {
    const control = controlNamed(name);
    const setting = control ? settingText(control, locale) : "…";
    const text = inline
      ? setting
      : locale.say("setting", { label: control?.label ?? "", value: setting });
    return element("limpid-control", { name, inline }, escapeHtml(text));
  }

  function inlineSlot(section: number): string {
    const value = valueOf(section);
    if (result && !(value && fitsInSentence(value))) {
      const advice = "Charts, tables and definitions go in a ```limpid block.";
      throw fault(
        section,
        `An expression in a sentence must give a number, a date, a text or a short list of them. ${advice}`,
      );
    }
    unplaced.delete(section);
    const content = (value && painter?.inlineMarkup(value, `/${section}`)) ?? "…";
    return element("limpid-slot", { section: String(section), inline: true }, content);
  }

  const textOf = (inline?: Token): string =>
    (inline?.children ?? [])
      .map((child) => (child.type === "softbreak" ? " " : child.content))
      .join("")
      .replace(placeholder, (_, isControl: string, index: string) => {
        const control = isControl && controlNamed(placedControls[Number(index)]);
        if (control) return settingText(control, locale);
        const value = isControl ? undefined : valueOf(Number(index));
        return painter && value && fitsInSentence(value) ? painter.inlineText(value) : "…";
      });

  const { rules } = markdown.renderer;
  rules.text = (inline, i) =>
    escapeHtml(inline[i]?.content ?? "").replace(placeholder, (_, isControl, index: string) =>
      isControl ? controlSlot(placedControls[Number(index)], true) : inlineSlot(Number(index)),
    );
  rules.fence = (blocks, i) => {
    const token = blocks[i] as Token;
    const listing = element(
      "pre",
      { tabindex: "0" },
      element("code", {}, escapeHtml(token.content)),
    );
    const section = sections.findIndex(({ fence }) => fence === fences.indexOf(token));
    if (section < 0) return `${listing}\n`;
    unplaced.delete(section);
    const value = valueOf(section);
    const wide = fenceWords(token).includes("wide");
    const width = wide ? widths.wide : widths.prose;
    const picture = value && painter?.markup(value, { width, path: `/${section}` });
    const controls = declaredControls[section]?.filter((name) => !placedControls.includes(name));
    const attributes = { section: String(section), class: wide && "wide" };
    return lines(
      fenceWords(token).includes("show") && listing,
      ...(controls ?? []).map((name) => controlSlot(name, false)),
      picture !== undefined && element("limpid-slot", attributes, picture),
    );
  };
  // A wide table scrolls on its own, which a keyboard can do only if it takes focus.
  rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
  rules.table_close = () => "</table></div>\n";

  for (const image of tokens.flatMap((token) => token.children ?? [])) {
    if (image.type === "image")
      image.attrSet("src", await options.image(String(image.attrGet("src"))));
  }
  nameHeadings(tokens, textOf);

  const render = (start: number, end?: number) =>
    markdown.renderer.render(tokens.slice(start, end), markdown.options, env);
  const h1 = tokens.findIndex((token) => token.tag === "h1");
  const opensWithHeading = h1 >= 0 && tokens.slice(0, h1).every((token) => token.type === "fence");
  const titled = frontMatter.title ? element("h1", {}, escapeHtml(frontMatter.title)) : "";
  const body = opensWithHeading
    ? render(0, h1) + header(frontMatter, locale, render(h1, h1 + 3)) + render(h1 + 3)
    : header(frontMatter, locale, titled) + render(0);

  for (const section of unplaced) {
    throw fault(section, "An expression can be in the text, but not in an address or an image.");
  }
  return {
    markup: element("article", { class: "limpid-article" }, `\n${body}`),
    title: frontMatter.title ?? (h1 < 0 ? undefined : textOf(tokens[h1 + 1])),
  };
}
