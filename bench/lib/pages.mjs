/** Builds a program's page with a `limpid` command, and opens it as a reader would. */
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/lib/shell.mjs";

const folder = path.join(root, "build/bench-pages");

/** @type {(name: string, content: string) => string} */
export function scratchFile(name, content) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

const reportPeak = `process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))`;

/**
 * @param {string} dist
 * @param {string} program
 * @returns {{ page: string, ms: number, bytes: number }} With the command's peak resident memory.
 */
export function buildPage(dist, program) {
  const page = path.join(folder, "page.html");
  const node = ["--import", `data:text/javascript,${reportPeak}`];
  const command = [path.join(dist, "cli.js"), "build", program, "-o", page];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [...node, ...command], {
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  const kibibytes = Number(/^peak (\d+)$/m.exec(stderr)?.[1]);
  return { page, ms: performance.now() - start, bytes: kibibytes * 1024 };
}

/**
 * In the page: the time from the start of navigation until the figure is live and has been painted.
 * @type {(figure: Element) => Promise<number>}
 */
const readyTime = (figure) =>
  new Promise((resolve, reject) => {
    const check = () => {
      const state = figure.getAttribute("state");
      if (state === "error") reject(new Error(figure.shadowRoot?.textContent ?? ""));
      if (state === "ready")
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    };
    new MutationObserver(check).observe(figure, { attributeFilter: ["state"] });
    check();
  });

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} file
 */
export async function openPage(browser, file) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
  await page.goto(pathToFileURL(file).href, { waitUntil: "domcontentloaded", timeout: 300_000 });
  const figure = page.locator("limpid-figure");
  const ms = await figure.evaluate(readyTime, undefined, { timeout: 300_000 });
  return { figure, ms, close: () => page.context().close() };
}
