import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { evaluate, readTable } from "../../dist/index.js";
import { root } from "../../scripts/lib/shell.mjs";
import { formNames, resave } from "./resave.js";

const read = (...parts) => readFileSync(path.join(root, ...parts), "utf8");

/** Each example with the datasets that it declares, apart from those on large files. */
const examples = readdirSync(path.join(root, "examples"))
  .filter((name) => name.endsWith(".fld") && !/^(flights|counties|slope)\./.test(name))
  .map((name) => {
    const source = read("examples", name);
    const declared = source.matchAll(/^dataset (\w+) = "(.+\.csv)";/gm);
    const datasets = Array.from(declared, ([, as, file]) => [as, read("examples", file)]);
    return { name, source, datasets };
  })
  .filter(({ datasets }) => datasets.length > 0);

async function chart({ name, source }, data) {
  const figure = await evaluate(source, { file: path.join(root, "examples", name), data });
  const seen = { value: await figure.value(), cells: (await figure.demands([""])).sort() };
  await figure.dispose();
  return JSON.stringify(seen);
}

test("there are examples to try", () => {
  expect(examples.length).toBeGreaterThanOrEqual(4);
});

describe.each(formNames)("saved again with %s", (form) => {
  test.each(examples)("$name has the same table and chart", async (example) => {
    const data = {};
    for (const [name, content] of example.datasets) {
      data[name] = resave(content, form);
      const { columns, rows } = await readTable({ file: "data.csv", content });
      expect(await readTable(data[name])).toEqual({ columns, rows, notes: expect.any(Array) });
    }
    expect(await chart(example, data)).toBe(await chart(example, {}));
  });
});
