/** From a `lang` and an author's own words to a Locale. */
import { loadAddon } from "../addons/registry.js";
import { LimpidError } from "../engine/error.js";
import { defaultLocale, Locale } from "./locale.js";
import { english } from "./words.js";
import type { Phrase, Words } from "./words.js";

/** The languages whose words ship with Limpid, besides English. */
const translated = ["de", "es", "fr"] as const;

/** The canonical spelling of a language tag. `de_DE`, as systems write it, counts too. */
export function languageTag(lang: string): string {
  try {
    return new Intl.Locale(lang.trim().replace(/_/g, "-")).toString();
  } catch {
    throw new LimpidError(`"${lang}" is not a language tag. Write one such as en, de or pt-BR.`);
  }
}

/** The add-on that has a language's words, if Limpid ships them. */
export function translationFor(lang = "en"): (typeof translated)[number] | undefined {
  const { language } = new Intl.Locale(languageTag(lang));
  return translated.find((name) => name === language);
}

function isPhrase(phrase: unknown): phrase is Phrase {
  if (typeof phrase !== "object" || phrase === null) return typeof phrase === "string";
  return "other" in phrase && Object.values(phrase).every((form) => typeof form === "string");
}

/** Reads an author's JSON file of words. A key that this version has no use for is passed over. */
export function parseWords(text: string, file: string): Partial<Words> {
  const fail = (problem: string): never => {
    throw new LimpidError({ message: `${file}: ${problem}`, summary: problem, file });
  };
  let given: unknown;
  try {
    given = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    fail(`The words are not JSON: ${(error as Error).message}.`);
  }
  if (typeof given !== "object" || given === null || Array.isArray(given))
    return fail("The words must be a JSON object, as `limpid words` prints.");
  const known = Object.entries(given).filter(([key]) => Object.hasOwn(english, key));
  const [key] = known.find(([, phrase]) => !isPhrase(phrase)) ?? [];
  if (key) fail(`"${key}" must be text, or an object of plural forms that includes "other".`);
  return Object.fromEntries(known);
}

export async function loadLocale(lang?: string, own?: Partial<Words>): Promise<Locale> {
  if (!lang && !own) return defaultLocale;
  const tag = languageTag(lang || "en");
  const name = translationFor(tag);
  const shipped = name && (await loadAddon(name)).words;
  // For a language that it does not know, Intl would use the machine's own.
  const known = Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  return new Locale(known ? tag : "en", { ...shipped, ...own });
}
