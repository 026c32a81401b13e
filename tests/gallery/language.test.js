import { CompletionContext } from "@codemirror/autocomplete";
import { EditorState } from "@codemirror/state";
import { describe, expect, test } from "vitest";
import { highlight } from "../../web/gallery/markup.js";
import { complete } from "../../web/playground/completion.js";
import { limpidLanguage } from "../../web/playground/language.js";
import { datasetName } from "../../web/playground/project.js";

/** The text of each token of one kind. */
const tokens = (code, kind) =>
  Array.from(highlight(code).matchAll(`class="tok-${kind}">([^<]*)`), (match) => match[1]);

describe("highlighting", () => {
  test("comments nest and span lines", () => {
    expect(tokens("{- a {- b -}\n c -} x -- d", "comment")).toEqual([
      "{- a {- b -}",
      " c -}",
      "-- d",
    ]);
  });

  test("a range is two numbers, and its end is no field", () => {
    expect(tokens("[2014..2018] 1.5e-3", "number")).toEqual(["2014", "2018", "1.5e-3"]);
    expect(tokens("{ x: r.year, y: [a..b] }", "propertyName")).toEqual(["x", "year", "y"]);
  });

  test("`dataset` is a keyword only at the top", () => {
    const code = 'import graphics;\ndataset t = "a;b";\nlet dataset = 1 in dataset';
    expect(tokens(code, "keyword")).toEqual(["import", "dataset", "let", "in"]);
  });

  test("a pipe and a spread are one operator each, and `control` is a keyword where it declares", () => {
    expect(tokens("{ ...r } |> f", "operator")).toEqual(["...", "|&#62;"]);
    expect(tokens("control n = Toggle {}; control == 1", "keyword")).toEqual(["control"]);
  });

  test("markup in a program stays text", () => {
    expect(highlight('"<img src=x>" -- <b>')).not.toMatch(/<(img|b)/);
  });
});

describe("completion", () => {
  const vocabulary = {
    library: async () => [
      { name: "sortBy", module: "", usage: "sortBy key xs", doc: "Sorts." },
      { name: "convolve", module: "convolution", usage: "convolve m k", doc: "" },
    ],
    tables: async () => [
      {
        name: "t",
        columns: [
          { name: "year", type: "number" },
          { name: "Net sales", type: "number" },
        ],
      },
    ],
  };
  const offered = async (doc) => {
    const state = EditorState.create({ doc, extensions: limpidLanguage });
    const result = await complete(new CompletionContext(state, doc.length, false), vocabulary);
    return result?.options.map(({ label, apply }) => apply ?? label);
  };

  test("a dot offers columns, quoted where they need it", async () => {
    expect(await offered("r.")).toEqual(["year", '["Net sales"]', "key", "rows"]);
    expect(await offered('r.["N')).toEqual(["year", "Net sales"]);
  });

  test.each(['bars t { x: "', 'y: sumOf "N'])("%j offers columns", async (doc) => {
    expect(await offered(doc)).toEqual(["year", "Net sales"]);
  });

  test("a word offers the short forms, and none of the library's own names", async () => {
    const names = await offered("hi");
    expect(names).toEqual(expect.arrayContaining(["histogram", "sumOf", "leftJoin", "Plot"]));
    expect(names.filter((name) => name.startsWith("_"))).toEqual([]);
  });

  test("a word offers the library and the program's own names", async () => {
    expect(await offered("let total = 1 in so")).toEqual(
      expect.arrayContaining(["sortBy", "total"]),
    );
  });

  test("a module's names are offered once it is imported", async () => {
    expect(await offered("co")).not.toContain("convolve");
    expect(await offered("import convolution;\nco")).toContain("convolve");
  });

  test.each(["-- so", '"so', "1.", "[1..", "x "])("%j offers nothing", async (doc) => {
    expect(await offered(doc)).toBeUndefined();
  });
});

test.each([
  ["Sales 2024.csv", "sales2024"],
  ["2024-émissions_par_pays_et_secteur.tsv", "emissionsParPays"],
  ["人口.csv", "table"],
  ["match.csv", "matchData"],
  ["sum.csv", "sumData"],
  ["r.csv", "rData"],
])("%s is bound as %s", (file, name) => {
  expect(datasetName(file, (word) => word === "sum")).toBe(name);
});
