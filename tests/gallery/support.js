import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import axe from "axe-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { root } from "../../scripts/lib/shell.mjs";
import { launchChromium, watchErrors } from "../support/browser.js";
import { serve } from "../support/server.js";

const folder = path.join(root, "site");

/** The built site's contents by path. */
export const siteFiles = new Map(
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(path.join(folder, name)).isFile())
    .map((name) => [name.replaceAll(path.sep, "/"), readFileSync(path.join(folder, name))]),
);

/**
 * Serves the site under a sub-path for the tests of one file. `visit` opens a page in a browser
 * profile of its own. A test fails if its pages log an error or ask for anything outside the site.
 */
export function useSite() {
  const prefix = "some/where/";
  let server, browser;
  let visits = [];

  beforeAll(async () => {
    const files = Object.fromEntries([...siteFiles].map(([name, bytes]) => [prefix + name, bytes]));
    [server, browser] = await Promise.all([serve({ files }), launchChromium()]);
  });
  afterEach(async () => {
    const faults = visits.flatMap(({ errors }) => errors);
    await Promise.all(visits.map(({ context }) => context.close()));
    visits = [];
    expect(faults).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  return async function visit(address, options) {
    const base = server.url + prefix;
    const context = await browser.newContext({
      viewport: { width: 1360, height: 900 },
      ...options,
    });
    const page = await context.newPage();
    const errors = watchErrors(page);
    page.on("request", (request) => {
      const url = request.url();
      if (url.startsWith("http") && !url.startsWith(base)) errors.push(`Asked for ${url}`);
    });
    visits.push({ context, errors });
    await page.goto(new URL(address, base).href);
    return page;
  };
}

/** Waits until every figure on the page has a result. */
export async function figuresReady(page) {
  await page.locator("limpid-figure").evaluateAll((figures) => {
    for (const figure of figures) figure.setAttribute("loading", "eager");
  });
  const pending = 'limpid-figure:not([state="ready"], [state="error"])';
  await page.locator(pending).first().waitFor({ state: "detached" });
  expect(await page.locator('limpid-figure[state="error"]').count()).toBe(0);
}

export async function accessibilityFaults(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}
