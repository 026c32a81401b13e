import { formatLocale } from "d3-format";
import { utcFormat } from "d3-time-format";
import { describe, expect, test } from "vitest";
import { Random } from "../reference/generate/random.js";
import { valueOf, warningsOf } from "./support.js";

describe("format", () => {
  test("numbers agree with d3-format", async () => {
    const random = new Random(1);
    const maybe = (...parts) => random.pick(["", ...parts]);
    const cases = random.times(4000, () => {
      const type = random.pick([..."fd%esrgp"]);
      const parts = [
        random.chance(0.3) ? maybe("*", "0", "·") + random.pick([..."<>^="]) : "",
        maybe("+", "-", "(", " "),
        // With a currency, d3-format drops the percent sign.
        "%p".includes(type) ? "" : maybe("$"),
        maybe("0"),
        maybe(String(random.between(1, 16))),
        maybe(","),
        type === "d" ? "" : `.${random.between("fe%".includes(type) ? 0 : 1, 6)}`,
        maybe("~"),
        type,
      ];
      // Random digits, so never a half, which d3-format rounds as the double and not as written.
      const size = (1 + 9 * random.next()) * 10 ** random.between(-3, 6);
      return {
        spec: parts.join(""),
        sign: random.pick([..."$€₹"]),
        x: size * random.pick([1, -1]),
      };
    });
    const specs = cases.map(({ spec, sign, x }) => ({ spec: spec.replace("$", sign), x }));
    const found = await valueOf("[format c.spec c.x | c <- cases]", { cases: specs });
    const significant = (text) => text.replace(/\D/g, "").replace(/^0+/, "");
    const differences = cases.flatMap(({ spec, sign, x }, i) => {
      const locale = { thousands: ",", grouping: [3], currency: [sign, ""], minus: "-" };
      const format = (specifier) => formatLocale(locale).format(specifier)(x);
      const unpadded = format(spec.slice(spec.search(/\.|~|d/)));
      // With zeros and commas in too small a width, d3-format drops leading digits.
      const d3IsWrong = !significant(format(spec)).startsWith(significant(unpadded));
      // It also keeps the minus of a number that rounds to zero, if the sign is `+`.
      const minusZero = spec.includes("+") && significant(unpadded) === "";
      const same = found[i] === format(spec) || d3IsWrong || minusZero;
      return same ? [] : [[spec, x, found[i], format(spec)]];
    });
    expect(differences.slice(0, 8)).toEqual([]);
  });

  test("padding counts characters, is grouped, and loses no digit", async () => {
    const source = `[format "$07.2f" 3, format "€07.2f" 3, format "09,d" 1000, format "011,d" 1234567890]`;
    expect(await valueOf(source)).toEqual(["$003.00", "€003.00", "0,001,000", "1,234,567,890"]);
  });

  test("dates agree with d3-time-format", async () => {
    const random = new Random(2);
    const spec = [..."YyGqmVUWdeuwHIpMSLBbAa%"]
      .flatMap((code) => ["", "-", "_", "0"].map((pad) => `%${pad}${code}`))
      .join("|");
    // Many are near a new year, where the weeks are awkward.
    const dates = random.times(300, () => {
      const day = random.chance(0.5) ? random.between(-6, 8) : random.between(0, 365);
      return new Date(Date.UTC(random.between(1900, 2100), 0, day) + random.between(0, 864e5 - 1));
    });
    const data = { rows: dates.map((d) => ({ d })) };
    const found = await valueOf(`[format "${spec}" r.d | r <- rows]`, data);
    expect(found).toEqual(dates.map(utcFormat(spec)));
  });
});

describe("localFormat", () => {
  const plain = (text) => text.replace(/[\u061c\u200e\u200f\u2066\u2069]/g, "").replace(/\s/g, " ");
  const languages = [
    "de",
    "fr",
    "es",
    "de-CH",
    "en-US",
    "hi",
    "tr",
    "sv",
    "ja",
    "ru",
    "ar-EG",
    "he",
  ];
  const places = (n) => ({ minimumFractionDigits: n, maximumFractionDigits: n });

  test.each(languages)("agrees with Intl in %s", async (lang) => {
    const number = (options) => (x) => new Intl.NumberFormat(lang, options).format(x);
    const date = (options) => (x) =>
      new Intl.DateTimeFormat(lang, { ...options, timeZone: "UTC" }).format(x);
    const euros = number({ style: "currency", currency: "EUR" });
    const days = [new Date(Date.UTC(2024, 2, 1)), new Date(Date.UTC(1999, 10, 23))];
    const cases = [
      [",.1f", number(places(1)), [1759.32, -7.04, 123456789.01]],
      [".1%", number({ style: "percent", ...places(1) }), [0.2531]],
      ["€,.2f", (x) => euros(x).replace("EUR", "€"), [31234.5]],
      ["long", date({ day: "numeric", month: "long", year: "numeric" }), days],
      ["short", date({ day: "2-digit", month: "2-digit", year: "numeric" }), days],
      ["month", date({ month: "long", year: "numeric" }), days],
      ["%A", date({ weekday: "long" }), days],
    ];
    if (!lang.startsWith("en")) {
      const compact = number({ notation: "compact", maximumSignificantDigits: 2 });
      cases.push([".2~s", compact, [12.3, 2.31e6, 4.52e7, 2.34e10, 7.1e12]]);
    }
    const spell = (x) => (x instanceof Date ? `(fromMilliseconds ${+x})` : x);
    const calls = cases.flatMap(([spec, , xs]) =>
      xs.map((x) => `localFormat "${spec}" ${spell(x)}`),
    );
    const found = await valueOf(`[${calls.join(", ")}]`, {}, { lang });
    expect(found.map(plain)).toEqual(cases.flatMap(([, intl, xs]) => xs.map(intl).map(plain)));
  });

  test("abbreviates in English after rounding", async () => {
    const source = `map (localFormat ".3~s") [0.25, 999, 999999, 1.5e9, 2e12, Missing]`;
    expect(await valueOf(source)).toEqual(["0.25", "999", "1M", "1.5bn", "2tn", null]);
  });

  test("isolates a number in a right-to-left language", async () => {
    expect(await valueOf(`localFormat "d" -7`, {}, { lang: "he" })).toBe("\u2066-7\u2069");
  });
});

describe("format in another language", () => {
  const source = `let n = 1759;\n[format ",d" (n + i) | i <- [1 .. 500]]`;

  test("keeps its text, and warns once at the call", async () => {
    expect((await valueOf(source, {}, { lang: "de" }))[0]).toBe("1,760");
    const warnings = await warningsOf(source, {}, { lang: "de" });
    expect(warnings).toMatchObject([{ line: 2, column: 2 }]);
    expect(warnings[0].message).toMatch(/"1,760".*`localFormat`.*"1\.760"/);
  });

  test.each([
    [source, "en-IN"],
    [`[format "d" 12, format "%Y-%m" (date 2024 3 1)]`, "de"],
    [`format "d" 12`, "he"],
    [`localFormat ",d" 1759`, "de"],
  ])("does not warn of %s in %s", async (code, lang) => {
    expect(await warningsOf(code, {}, { lang })).toEqual([]);
  });
});
