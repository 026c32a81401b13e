import { readFile } from "node:fs/promises";
import axe from "axe-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium, watchErrors } from "../support/browser.js";
import { serve } from "../support/server.js";
import { files as fixtures } from "./fixtures.js";

export function pageWith(body, head = "", lang = "en") {
  return `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Test</title>
    <meta name="viewport" content="width=device-width">
    ${head}<script type="module" src="/limpid.js"></script><main><h1>Test</h1>${body}</main>`;
}

/** Records the engine's methods as the page calls them, and can hold the calls back. */
function spyOnEngine() {
  const post = Worker.prototype.postMessage;
  window.engineCalls = [];
  window.rowsRead = 0;
  Worker.prototype.postMessage = function (message) {
    if (message.call)
      window.engineCalls.push(
        message.call.method === "query" ? message.call.args[0] : message.call.method,
      );
    if (message.call?.method === "rows") window.rowsRead += message.call.args[1].length;
    if (window.heldCalls) window.heldCalls.push(() => post.call(this, message));
    else post.call(this, message);
  };
}

/**
 * Gives a file's tests one browser. The function returned opens a page with the given body, and
 * each test fails if its pages logged an error that it did not expect.
 */
export function usePages() {
  let browser;
  let usual;
  let current;

  async function newTab(options) {
    const page = await browser.newPage({ viewport: { width: 1200, height: 900 }, ...options });
    await page.addInitScript(spyOnEngine);
    return { page, logged: watchErrors(page) };
  }

  beforeAll(async () => {
    browser = await launchChromium();
    // Starting a tab takes longer than most tests, so those with no settings share one.
    usual = await newTab();
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    const { tab, server, allow } = current;
    const errors = tab.logged.filter((error) => !allow?.test(error));
    await (tab === usual ? tab.page.mouse.move(0, 0) : tab.page.close());
    await server.close();
    expect(errors).toEqual([]);
  });

  return async (body, settings = {}) => {
    const { files, headers, head, lang, query = "", allow, state = "ready", ...options } = settings;
    const all = { ...fixtures, ...files, "index.html": pageWith(body, head, lang) };
    const server = await serve({ files: all, headers });
    const tab = Object.keys(options).length ? await newTab(options) : usual;
    current = { tab, server, allow };
    tab.logged.length = 0;
    await tab.page.goto(server.url + query);
    if (state) await reaches(tab.page.locator("limpid-figure").first(), state);
    return Object.assign(tab.page, { server });
  };
}

/** Waits for a figure's state, and fails with the figure's own message if that is the wrong one. */
export async function reaches(figure, state) {
  await figure
    .and(figure.page().locator('[state="ready"], [state="error"]'))
    .waitFor({ state: "attached" });
  const message = (await figure.locator(".error").allTextContents()).join();
  expect(await figure.getAttribute("state"), message).toBe(state);
}

export const at = (scope, path) => scope.locator(`[data-path="${path}"]`);

/** The paths of the elements that match a selector, across shadow roots. */
export function paths(scope, selector) {
  return scope
    .locator(`${selector}[data-path]`)
    .evaluateAll((elements) => elements.map((element) => element.dataset.path));
}

/** Waits until exactly these paths match the selector, in any order. */
export function expectLit(scope, selector, expected) {
  return expect
    .poll(async () => (await paths(scope, selector)).sort())
    .toEqual([...expected].sort());
}

export async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

export const engineCalls = (page) => page.evaluate(() => window.engineCalls);

export const expectText = (locator) => expect.poll(() => locator.textContent());

export async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}

export async function save(page, name) {
  await page.getByRole("button", { name: "Save" }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function keys(page, ...names) {
  for (const name of names) await page.keyboard.press(name);
}

/** Whether a cell or a mark can be seen, and is not just in the DOM. */
export const inView = (cell) =>
  cell.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
  });

/** Evaluates the figure again, for the outcome that its first run has already reported. */
export const reloaded = (page) =>
  page.locator("limpid-figure").evaluate((figure) => figure.reload());
