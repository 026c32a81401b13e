/** The language of a figure, from its attributes and the page around it. */
import type { Diagnostic } from "../engine/types.js";
import { languageTag, loadLocale, parseWords } from "../locale/load.js";
import { defaultLocale, Locale } from "../locale/locale.js";
import { diagnosticOf } from "./errors.js";

export interface Language {
  locale: Locale;
  /** What could not be had. The figure works without it. */
  warnings: Diagnostic[];
}

/** The nearest `lang`, which may be outside a shadow root. */
export function langOf(element: Element): string {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest("[lang]")?.getAttribute("lang") ?? (host ? langOf(host) : "");
}

/** It never rejects: words that do not load are in English, with the language's own numbers. */
export async function loadLanguage(
  lang: string,
  words?: { file: string; read: (file: string) => Promise<string> },
): Promise<Language> {
  const warnings: Diagnostic[] = [];
  const attempt = async <T>(work: () => T | Promise<T>, instead: string) => {
    try {
      return await work();
    } catch (error) {
      const { message, summary, ...place } = diagnosticOf(error);
      warnings.push({
        ...place,
        message: `${message} ${instead}`,
        summary: `${summary} ${instead}`,
      });
      return undefined;
    }
  };
  const tag = lang && (await attempt(() => languageTag(lang), "The figure is in English."));
  const own = words
    ? await attempt(
        async () => parseWords(await words.read(words.file), words.file),
        "The figure uses Limpid's own words.",
      )
    : undefined;
  const locale = await attempt(() => loadLocale(tag, own), "Until then its words are in English.");
  return { locale: locale ?? (tag ? new Locale(tag, own) : defaultLocale), warnings };
}
