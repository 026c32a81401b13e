import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import MarkdownIt from "markdown-it";
import { afterAll, beforeAll, expect, test } from "vitest";
import { root } from "../../scripts/lib/shell.mjs";

const tutorial = readFileSync(path.join(root, "docs/tutorial.md"), "utf8");
const blocks = new MarkdownIt().parse(tutorial, {}).filter(({ type }) => type === "fence");
const folder = mkdtempSync(path.join(tmpdir(), "limpid-tutorial-"));
const read = (name) => readFileSync(path.join(folder, name), "utf8");
const write = (name, text) => writeFileSync(path.join(folder, name), text);
const limpid = (...args) =>
  execFileSync(process.execPath, [path.join(root, "dist/cli.js"), ...args], {
    cwd: folder,
    encoding: "utf8",
    stdio: "pipe",
  });

/** What each command printed, by its first words. */
const printed = {};

// Follows the page as a reader does: saves each program and runs each command, in order.
beforeAll(() => {
  const data = "seattle-weather.csv";
  copyFileSync(path.join(root, "datasets", data), path.join(folder, data));
  for (const { info, content } of blocks) {
    if (info === "fld") write("chart.fld", content);
    if (info === "markdown") write("rain.md", content);
    if (info !== "sh") continue;
    for (const line of content.trim().split("\n")) {
      const args = line.split(" ").slice(1);
      // Serving never ends. Building evaluates and draws the same program.
      if (args[0] === "serve") limpid("build", args[1], "-o", "served.svg");
      else printed[args[0] === "query" ? args[2] : args[0]] = limpid(...args);
    }
  }
});

afterAll(() => rmSync(folder, { recursive: true }));

test("the sample is the start of the file", () => {
  expect(read("seattle-weather.csv")).toContain(blocks.find(({ info }) => info === "csv").content);
  expect(printed.table).toMatch(/date[^]*number/);
});

test("the sum is the one that the page states", () => {
  expect(tutorial).toContain(`It prints ${printed.run.trim()}.`);
});

test("the first chart has a bar for each month", () => {
  expect(read("served.svg")).toMatch(/Jan[^]*Dec/);
});

test("February's bar rests on its 28 days, and is linked to their points", () => {
  expect(printed.demands.match(/\/weather\/\d+\/rain/g)).toHaveLength(28);
  expect(printed["linked-outputs"].match(/\/days\/marks\/0\/data\/\d+\/y/g)).toHaveLength(28);
});

test("the misspelling that the page invites gets its suggestion", () => {
  write("misspelt.fld", read("chart.fld").replace('"rain"', '"rian"'));
  expect(() => limpid("run", "misspelt.fld")).toThrow(/[Dd]id you mean \W*rain/);
});

test("both pages are built, and the article's sentence is filled in", () => {
  expect(read("chart.html")).toContain("Hot days are dry");
  expect(read("rain.html").replace(/<[^<>]*>/g, "")).toContain("2015 was December, with 284.5 mm");
});
