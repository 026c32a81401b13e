import { describe, expect, test } from "vitest";
import { loadLocale } from "../../web/locale/load.js";
import { Locale } from "../../web/locale/locale.js";
import { drawInline, standaloneSvg } from "../../web/views/index.js";
import { show, textOf, withClass } from "./inspect.js";
import { make, toValue } from "./values.js";

const inline = (json, tag = "en") => drawInline(toValue(json), { locale: new Locale(tag) });
const prose = (json, tag) => textOf(inline(json, tag).root).replaceAll("\u00a0", " ");
const day = new Date(Date.UTC(2024, 2, 1));

describe("in a sentence", () => {
  test.each([
    [2024, "2024", "2024"],
    [12500, "12,500", "12.500"],
    [1.759, "1.759", "1,759"],
    [51.5073509, "51.5073509", "51,5073509"],
    [25900 / 3, "8633.33", "8633,33"],
    [1e7 / 3, "3,333,333.33", "3.333.333,33"],
    [1 / 3000, "0.0003333", "0,0003333"],
    [0.1 + 0.2, "0.3", "0,3"],
    [0.3 - 0.1 - 0.2, "0", "0"],
    [1.2e-7, "0.00000012", "0,00000012"],
    [1.602e-19, "1.602 × 10⁻¹⁹", "1,602 × 10⁻¹⁹"],
    [-2.72e22, "-2.72 × 10²²", "-2,72 × 10²²"],
    [Number.MAX_SAFE_INTEGER, "9,007,199,254,740,991", "9.007.199.254.740.991"],
    [day, "1 March 2024", "1. März 2024"],
    [["a", "b", "c"], "a, b and c", "a, b und c"],
    [[1.5, 2.5, 3], "1.5, 2.5 and 3", "1,5; 2,5 und 3"],
  ])("%j reads %s, and in German %s", (value, english, german) => {
    expect([prose(value), prose(value, "de")]).toEqual([english, german]);
  });

  test("a list's last word can change its conjunction", () => {
    expect(prose(["Francia", "Italia"], "es")).toBe("Francia e Italia");
  });

  test("a number keeps its sign in front amid right-to-left text", () => {
    expect(prose(-7, "he")).toBe("\u2066-7\u2069");
  });

  test("only a rounded number needs its tooltip, which has the exact value", () => {
    const [{ marks }] = inline([25900 / 3, 1.2e-7, 12500, "a1"], "de").panels;
    expect([0, 1, 2, 3].map(marks.rounded)).toEqual([true, false, false, false]);
    expect(marks.describe(0).fields[0][1]).toBe("8633,33333333");
  });
});

test("a table follows the language, and shows no residue of arithmetic", () => {
  const rows = [
    { year: 2024, day, sum: 12500.5 },
    { year: 2025, day, sum: 0.3 - 0.1 - 0.2 },
  ];
  const { texts, marks } = show(rows, { locale: new Locale("de") });
  expect(texts("lv-cell")).toEqual([
    "2024",
    "1. März 2024",
    "12.500,5",
    "2025",
    "1. März 2024",
    "0",
  ]);
  expect([2, 5].map(marks.rounded)).toEqual([false, true]);
});

test("a printed list is not parted by commas where they are decimal", () => {
  expect(show([1.5, 2], { locale: new Locale("fr") }).texts("lv-printed")).toEqual(["[1,5; 2]"]);
});

test("a source is introduced in the figure's language, and only once", async () => {
  const locale = await loadLocale("it", { source: "Fonte: {source}" });
  const credit = (source) => show({ $: "MultiView", source, a: 1 }, { locale }).texts("lv-source");
  expect([...credit("Istat"), ...credit("Fonte: Istat")]).toEqual(["Fonte: Istat", "Fonte: Istat"]);
});

test("a right-to-left figure says so, and its picture starts from the right", () => {
  const json = { $: "MultiView", title: "מכירות (2024)!", a: make("LinkedText", ["שלום"]) };
  const locale = new Locale("he");
  expect(withClass(show(json, { locale }).root, "limpid-view")[0].attributes.dir).toBe("rtl");
  const svg = standaloneSvg(toValue(json), { locale, width: 432 });
  expect(svg).toMatch(/text-anchor="end" x="400"[^>]*>\u2068מכירות \(2024\)!\u2069</);
});
