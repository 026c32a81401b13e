import { execFileSync } from "node:child_process";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import path from "node:path";
import { build as esbuild } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { root } from "../../scripts/lib/shell.mjs";
import { project } from "../support/cli.js";
import { useChromium } from "../support/figures.js";
import { files } from "../support/orchard.js";
import { dist, serve } from "../support/server.js";

const newPage = useChromium();
const ready = 'limpid-figure[state="ready"]';

describe("a built page", () => {
  test.each(["chart.fld", "story.md"])("of %s is followed by the manual's iframe", async (file) => {
    const manual = readFileSync(path.join(root, "docs/publishing.md"), "utf8");
    const [, snippet] = /```html\n(<iframe.*?)```/s.exec(manual);
    const { output, url } = project({ ...files, "host.html": snippet });
    await output(`build ${file} -o chart.html`);
    const page = await newPage({ viewport: { width: 375, height: 700 } });
    await page.goto(url("host.html"));
    const figure = page.frameLocator("iframe").locator(ready);
    const measure = () =>
      figure.evaluate(() => ({
        frame: innerHeight,
        spare: innerHeight - Math.ceil(document.documentElement.getBoundingClientRect().height),
      }));
    await expect.poll(measure).toMatchObject({ spare: 0 });
    const before = await measure();
    await figure.evaluate((element) => element.toggleAttribute("show-data", true));
    await figure.locator('[data-path="/sales/1/sold"]').waitFor();
    await expect.poll(async () => (await measure()).frame).toBeGreaterThan(before.frame);
    await expect.poll(measure).toMatchObject({ spare: 0 });
  });

  test("keeps its picture, and says why, in a browser that cannot read the embed", async () => {
    const { output, url, read, write } = project(files);
    await output("build chart.fld -o chart.html");
    write("old.html", read("chart.html").replaceAll('<script type="module">', "$&@"));
    const page = await newPage();
    const message = page.getByText("could not be made interactive");
    await page.goto(url("old.html"));
    await message.waitFor();
    expect(await page.locator("svg").getByText("Plums").isVisible()).toBe(true);
    await page.goto(url("chart.html"));
    await page.locator(ready).waitFor();
    expect(await message.isVisible()).toBe(false);
  });

  test("is dark for a reader who asks, and light on paper", async () => {
    const { output, url } = project(files);
    await output("build story.md -o story.html");
    const page = await newPage({ colorScheme: "dark" });
    await page.goto(url("story.html"));
    const ink = () => page.evaluate(() => getComputedStyle(document.body).color);
    expect(await ink()).toBe("rgb(230, 231, 234)");
    await page.emulateMedia({ media: "print" });
    expect(await ink()).toBe("rgb(28, 30, 33)");
  });

  test("keeps the limits that it was built with", async () => {
    const { output, read } = project(files);
    await output("build chart.fld -o chart.html --max-memory 3000 --max-seconds 90");
    expect(read("chart.html")).toMatch(/<limpid-figure[^>]* max-seconds="90" max-memory="3000"/);
  });
});

test("nothing that a browser loads has a lookbehind, nor the site's styles light-dark()", () => {
  const scripts = readdirSync(path.join(root, "site")).filter((name) =>
    /^limpid.*\.js$/.test(name),
  );
  expect(scripts.length).toBeGreaterThan(1);
  for (const name of scripts)
    expect(/\(\?<[=!]/.test(readFileSync(path.join(dist, name), "utf8")), name).toBe(false);
  expect(readFileSync(path.join(root, "site/site.css"), "utf8")).not.toContain("light-dark(");
});

describe("the file that is written", () => {
  test("keeps its mode, and a link to it stays a link", async () => {
    const { output, at, read } = project({ "a.fld": "42", "www/a.svg": "old" });
    chmodSync(at("www/a.svg"), 0o660);
    symlinkSync("www/a.svg", at("a.svg"));
    symlinkSync("www/new.svg", at("b.svg"));
    await output("build a.fld -o a.svg");
    await output("build a.fld -o b.svg");
    expect(["a.svg", "b.svg"].map((name) => lstatSync(at(name)).isSymbolicLink())).toEqual([
      true,
      true,
    ]);
    expect(statSync(at("www/a.svg")).mode & 0o777).toBe(0o660);
    expect(read("www/a.svg")).toContain("42");
    expect(read("www/new.svg")).toContain("42");
  });

  test("is never an input by another name", async () => {
    const { limpid, at, read } = project({ "a.fld": "42" });
    symlinkSync("a.fld", at("a.html"));
    expect((await limpid("build a.fld -o a.html")).stderr).toContain("overwrite");
    expect(read("a.fld")).toBe("42");
  });
});

describe("in a user's bundle", () => {
  function app(main) {
    const made = project({ "main.js": main, "node_modules/.keep": "" });
    symlinkSync(root, made.at("node_modules/limpid-viz"));
    return made;
  }

  test.each(["esm", "cjs"])("for Node, as %s, the API needs no other file", async (format) => {
    const { at } = app(`import { evaluate } from "limpid-viz";
      evaluate("6 * 7").then((figure) => figure.value()).then(console.log);`);
    const outfile = project().at(format === "esm" ? "app.mjs" : "app.cjs");
    const options = { bundle: true, platform: "node", format, outfile, logLevel: "silent" };
    expect((await esbuild({ entryPoints: [at("main.js")], ...options })).warnings).toEqual([]);
    expect(execFileSync(process.execPath, [outfile], { encoding: "utf8" })).toContain("42");
  });

  test("for browsers, an add-on is split off and fetched only when it is needed", async () => {
    const { at } = app('import "limpid-viz/addons"; import "limpid-viz/element";');
    const options = { bundle: true, format: "esm", splitting: true, outdir: at("out") };
    await esbuild({ entryPoints: [at("main.js")], ...options });
    const index = `<script type="module" src="main.js"></script>
      <limpid-figure src="chart.fld" lang="fr"></limpid-figure>`;
    const server = await serve({ files: { ...files, "index.html": index }, folder: at("out") });
    onTestFinished(server.close);
    const page = await newPage();
    await page.goto(server.url);
    await page.locator(ready).waitFor();
    expect(server.requests.filter((name) => name.startsWith("/limpid-"))).toEqual([
      expect.stringMatching(/^\/limpid-fr-\w+\.js$/),
    ]);
  });
});
