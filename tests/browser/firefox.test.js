import { expect, onTestFinished, test } from "vitest";
import { launchFirefox } from "../support/browser.js";
import { serve } from "../support/server.js";
import { files, rain } from "./fixtures.js";
import { pageWith } from "./harness.js";

test("a figure draws, links and explains in Firefox", async () => {
  const server = await serve({ files: { ...files, "index.html": pageWith(rain) } });
  onTestFinished(() => server.close());
  const browser = await launchFirefox();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setViewport({ width: 1200, height: 800 });
  await page.goto(server.url);
  const figure = await page.waitForSelector('limpid-figure[state="ready"]');
  const read = (selector, property) =>
    expect.poll(() =>
      figure.evaluate(
        ({ shadowRoot }, selector, property) =>
          [...shadowRoot.querySelectorAll(selector)].map((element) => element[property]),
        selector,
        property,
      ),
    );

  await (await figure.$('>>> [data-path="/rain/0/mm"]')).hover();
  await read("td[data-hover]", "textContent").toEqual(["12.5", "30", "18.5"]);
  await read("svg [data-hover][data-path]", "localName").toHaveLength(2);
  await (await figure.$('>>> [data-path="/plots/1/points/4"]')).click();
  await read("td[data-pinned]", "textContent").toEqual(["27", "6", "9.5", "22"]);
  await read(".working-line", "textContent").toContainEqual(
    expect.stringContaining("(27 + 9.5 + 22) / 3 = 19.5"),
  );
}, 120_000);
