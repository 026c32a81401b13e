/** Files that add-ons decode, in a page. */
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { orchard, workbook } from "../data/workbooks.js";
import { usePages } from "./harness.js";

const open = usePages();
const files = {
  "book.xlsx": Buffer.from(workbook(orchard)),
  "t.parquet": Buffer.from(
    parquetWriteBuffer({ columnData: [{ name: "n", data: [40, 2], type: "INT32" }] }),
  ),
  "map.json": JSON.stringify({ type: "Feature", id: "007", geometry: null }),
  "t.csv": Buffer.from([0x61, 0x0a, 0xc4, 0xee, 0xec]),
};
const figure = `<limpid-figure show-data>
  <limpid-data name="prices" src="book.xlsx" sheet="Prices"></limpid-data>
  <script type="text/limpid">
    dataset crop = "book.xlsx"; dataset t = "t.parquet";
    dataset areas = "map.json" { shape: "features" }; dataset words = "t.csv" { encoding: "windows-1251" };
    [(head prices).fruit, (head crop).farm, format "d" (sum [r.n | r <- t]), (head areas).id, (head words).a]
  </script></limpid-figure>`;

test.each([
  ["in a worker of their own", {}],
  [
    "on the page's thread, where its policy bars workers from blobs",
    {
      headers: { "Content-Security-Policy": "script-src 'self' 'wasm-unsafe-eval'" },
      allow: /Content Security Policy|worker/i,
    },
  ],
])("they are decoded %s", async (_, settings) => {
  const page = await open(figure, { files, ...settings });
  for (const text of ["plum", "Hill", "42", "007", "Дом"]) {
    await expect.poll(() => page.getByText(text).count()).toBeGreaterThan(0);
  }
});

test("a fault in one is shown with the file's name", async () => {
  const page = await open(figure.replace("Prices", "Costs"), {
    files,
    state: "error",
    allow: /no sheet/,
  });
  expect(await page.getByText(/book\.xlsx: the workbook has no sheet "Costs"/).isVisible()).toBe(
    true,
  );
});
