import { describe, expect, test } from "vitest";
import { loadLocale, parseWords } from "../../web/locale/load.js";
import { Locale } from "../../web/locale/locale.js";
import { english } from "../../web/locale/words.js";

const formsOf = (phrase) => (typeof phrase === "string" ? [phrase] : Object.values(phrase));
const placeholders = (phrase) =>
  [
    ...new Set(
      formsOf(phrase)
        .join()
        .match(/\{\w+\}/g),
    ),
  ].sort();
const outline = (words) =>
  Object.fromEntries(Object.entries(words).map(([key, phrase]) => [key, placeholders(phrase)]));

test.each(["de", "es", "fr"])("%s has every phrase, with the same placeholders", async (lang) => {
  const { words } = await import(`../../web/locale/translations/${lang}.ts`);
  expect(outline(words)).toEqual(outline(english));
});

describe("numbers", () => {
  test.each([
    ["en", "-1,234,567.50"],
    ["de", "-1.234.567,50"],
    ["fr", "-1\u00a0234\u00a0567,50"],
    ["en-IN", "-12,34,567.50"],
    ["ar-EG", "-١٬٢٣٤٬٥٦٧٫٥٠"],
  ])("in %s", (tag, text) => {
    const locale = new Locale(tag);
    expect(locale.digits("-1234567.50", true)).toBe(text);
    expect(locale.format(",.2f")(-1234567.5)).toBe(text);
  });

  test("are kept in order amid right-to-left text, and only there", () => {
    expect(["he", "fa", "en"].map((tag) => new Locale(tag).isolate("-7"))).toEqual([
      "\u2066-7\u2069",
      "\u2066-7\u2069",
      "-7",
    ]);
  });
});

test("dates are Gregorian and in UTC, and lists have the language's own word", () => {
  const time = Date.UTC(2024, 2, 1);
  expect(new Locale("de").date(time)).toBe("1. März 2024");
  expect(new Locale("th").date(time)).toContain("2024");
  expect(new Locale("es").timeFormat("%A %-d %B")(time)).toBe("viernes 1 marzo");
  expect(["en", "fr"].map((tag) => new Locale(tag).list(["a", "b", "c"]))).toEqual([
    "a, b and c",
    "a, b et c",
  ]);
});

describe("words", () => {
  test("are the author's, or else those shipped, or else English", async () => {
    const austrian = await loadLocale("de_AT", { cancel: "Halt" });
    expect([austrian.say("cancel"), austrian.say("save")]).toEqual(["Halt", "Speichern"]);
    expect((await loadLocale("it")).say("points", { n: 12345 })).toBe("12.345 points");
  });

  test("take the language's plural forms", () => {
    const points = { one: "{n} punkt", few: "{n} punkty", other: "{n} punktów" };
    const polish = new Locale("pl", parseWords(JSON.stringify({ points }), "pl.json"));
    expect([1, 2, 5].map((n) => polish.say("points", { n }))).toEqual([
      "1 punkt",
      "2 punkty",
      "5 punktów",
    ]);
  });

  test.each([
    ["{", /w\.json: The words are not JSON/],
    ["[]", /must be a JSON object/],
    ['{ "points": { "one": "a" } }', /"points" must be text/],
  ])("%s is refused", (text, message) => {
    expect(() => parseWords(text, "w.json")).toThrow(message);
  });
});
