/** The code in the pages about the language gives what they say it does. */
import { readdirSync, readFileSync } from "node:fs";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../dist/index.js";
import { libraryNames } from "../../scripts/lib/library-names.mjs";
import { answered } from "./script.js";

const parse = (page) =>
  new MarkdownIt().parse(readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8"), {});

/** Each `left` → `right` in the prose and the tables. */
function equationsOf(tokens) {
  const parts = tokens.flatMap((token) => token.children ?? []);
  return parts.flatMap((part, i) =>
    part.content === " → " ? [[parts[i - 1].content, parts[i + 1].content]] : [],
  );
}

async function valueOf(expression) {
  const figure = await evaluate(`import graphics; import convolution; ${expression}`);
  const value = await figure.value();
  await figure.dispose();
  return value;
}

const libraryPages = readdirSync(new URL("../../docs", import.meta.url)).filter((page) =>
  page.startsWith("library"),
);
const leastOnPage = { "library.md": 150, "library-tables.md": 50, "library-statistics.md": 20 };

describe.each([
  ["language.md", 15],
  ...libraryPages.map((page) => [page, leastOnPage[page] ?? 0]),
  ["dependence.md", 0],
])("%s", (page, leastEquations) => {
  const tokens = parse(page);
  const fences = tokens.filter((token) => token.type === "fence");
  // A fence that names a file after its language is that file.
  const load = async (file) => fences.find(({ info }) => info.endsWith(` ${file}`)).content;
  const programs = fences.filter(({ info }) => info === "fld");
  const equations = equationsOf(tokens);

  test("has examples", () => {
    expect(programs.length).toBeGreaterThan(0);
    expect(equations.length).toBeGreaterThanOrEqual(leastEquations);
  });

  test.each(programs.map(({ map, content }) => [map[0] + 1, content]))(
    "line %i",
    async (_, code) => {
      const script = page === "dependence.md" ? `dataset sales = "sales.csv";\n${code}` : code;
      expect(await answered(script, "chart.fld", load)).toBe(script);
    },
  );

  test.each(equations)("%s → %s", async (left, right) => {
    expect(await valueOf(left)).toEqual(await valueOf(right));
  });
});

test("the library's pages have a row for every name in it, and for no other", async () => {
  const documented = [];
  let listsNames = false;
  libraryPages.flatMap(parse).forEach((token, i, tokens) => {
    if (token.type !== "tr_open") return;
    const { content } = tokens[i + 2];
    if (tokens[i + 1].type === "th_open") listsNames = content === "Name";
    else if (listsNames) documented.push(/\w+/.exec(content)[0]);
  });
  const names = libraryNames().map((entry) => entry.name);
  expect(documented.sort()).toEqual(names.sort());
});
