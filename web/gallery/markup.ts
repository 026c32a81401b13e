/** Pieces that several of the gallery's pages share. */
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { limpidLanguage } from "../playground/language.js";
import { element, escapeHtml } from "../publish/html.js";
import type { Credit, Link } from "./catalogue.js";

export function each<T>(items: readonly T[], write: (item: T) => string): string {
  return items.map(write).join("\n");
}

export function link({ title, url }: Link): string {
  return element("a", { href: url }, escapeHtml(title));
}

export function highlight(code: string): string {
  let markup = "";
  highlightCode(
    code,
    limpidLanguage.parser.parse(code),
    classHighlighter,
    (text, classes) => {
      markup += classes ? element("span", { class: classes }, escapeHtml(text)) : escapeHtml(text);
    },
    () => (markup += "\n"),
  );
  return markup;
}

/** It takes focus so that the keyboard can scroll it. */
export function listing(markup: string): string {
  return `<pre class="listing" tabindex="0"><code>${markup}</code></pre>`;
}

export function credit(
  { file, via, about, changes, source, licence }: Credit,
  root: string,
): string {
  return `<div class="credit">
    <h3>${link({ title: file, url: `${root}datasets/${file}` })}</h3>
    <p>${escapeHtml(about)} ${escapeHtml(changes)}</p>
    <dl>
      <dt>Source</dt><dd>${link(source)}, by way of ${escapeHtml(via)}</dd>
      <dt>Licence</dt><dd>${link(licence)}</dd>
    </dl>
  </div>`;
}

export const thumbnailSize = { width: 480, height: 300 };

/** Decorative, since the card beside it says the same in words. */
export function thumbnail(name: string): string {
  return `<picture>
    <source srcset="thumbnails/${name}-dark.svg" media="(prefers-color-scheme: dark)">
    <img src="thumbnails/${name}-light.svg" alt="" loading="lazy" width="${thumbnailSize.width}" height="${thumbnailSize.height}">
  </picture>`;
}
