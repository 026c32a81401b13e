import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { datasetFiles } from "../../scripts/site/datasets.mjs";

test("datasets/ holds what the recipes make, credits included, and nothing else", () => {
  const folder = new URL("../../datasets/", import.meta.url);
  const ignored = readFileSync(new URL(".gitignore", folder), "utf8").split("\n");
  const isCommitted = (name) => !ignored.includes(name) && !name.startsWith(".");
  const found = readdirSync(folder)
    .filter(isCommitted)
    .map((name) => [name, readFileSync(new URL(name, folder), "utf8")]);
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(datasetFiles("committed")));
});
