/** The playground opens a Vega-Lite spec as a program. */
import { expect, test } from "vitest";
import { useSite } from "./support.js";

const visit = useSite();
const encoding = { x: { field: "fruit" }, y: { field: "units", aggregate: "sum" } };
const spec = (data) => JSON.stringify({ data, mark: "bar", encoding });
const says = (page, text) => page.locator("#notice").getByText(text).waitFor();
const drawn = (page) => page.locator('[data-path="/marks/0/data/1"]').waitFor();
const hasTranslator = (page) =>
  page.evaluate(() =>
    performance.getEntriesByType("resource").some(({ name }) => name.endsWith("/vega-lite.js")),
  );

async function open() {
  const page = await visit("playground/index.html");
  await page.locator('#status[data-state="ready"]').waitFor();
  return page;
}

/** Drops a file on the editor, or with no name pastes the text there. */
function give(page, text, name) {
  return page.locator(".cm-content").evaluate(
    (editor, [text, name]) => {
      const data = new DataTransfer();
      if (name) data.items.add(new File([text], name));
      else data.setData("text/plain", text);
      const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      editor.dispatchEvent(name ? new DragEvent("drop", init) : new ClipboardEvent("paste", init));
    },
    [text, name],
  );
}

test("a pasted spec is translated, by a script that was not fetched before", async () => {
  const page = await open();
  expect(await hasTranslator(page)).toBe(false);
  await give(
    page,
    spec({
      values: [
        { fruit: "figs", units: 2 },
        { fruit: "pears", units: 5 },
      ],
    }),
  );
  await says(page, "as a program");
  await drawn(page);
  expect(await page.locator(".cm-content").textContent()).toContain(
    'bars data { x: "fruit", y: sumOf "units" }',
  );
  expect(await hasTranslator(page)).toBe(true);
});

test("a dropped spec waits for its data file", async () => {
  const page = await open();
  await give(page, spec({ url: "data/fruit.csv" }), "chart.json");
  await says(page, "cannot read data/fruit.csv");
  await give(page, "fruit,units\nfigs,2\npears,5\n", "fruit.csv");
  await says(page, "Here is chart.json as a program");
  await drawn(page);
});
