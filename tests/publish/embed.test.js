import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { watchErrors } from "../support/browser.js";
import { project } from "../support/cli.js";
import { expectLiveChart, useChromium } from "../support/figures.js";
import { files } from "../support/orchard.js";
import { dist, serve } from "../support/server.js";

const newPage = useChromium();
const embed = readFileSync(path.join(dist, "limpid.js"));
const figure = '<limpid-figure src="chart.fld"></limpid-figure>';
const html = (script = "limpid.js", body = figure) =>
  `<!doctype html><script type="module" src="${script}"></script>${body}`;

async function host(options) {
  const server = await serve(options);
  onTestFinished(server.close);
  return server;
}

async function visit(index, options = {}) {
  const server = await host({ ...options, files: { ...files, "index.html": index } });
  const page = await newPage();
  const errors = watchErrors(page);
  await page.goto(server.url);
  return { page, server, errors };
}

test("the embed is at most 415 KB gzipped, WebAssembly included", () => {
  expect(gzipSync(embed).length).toBeLessThanOrEqual(415_000);
});

test("it works under a sub-path, with its script on another origin, and asks for nothing else", async () => {
  const cdn = await host({ headers: { "access-control-allow-origin": "*" } });
  const inside = Object.entries({ ...files, "index.html": html(`${cdn.url}limpid.js`) });
  const site = await host({
    files: Object.fromEntries(inside.map(([name, text]) => [`news/2026/${name}`, text])),
  });
  const page = await newPage();
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  const base = `${site.url}news/2026/`;
  await page.goto(base);
  await expectLiveChart(page);
  expect(page.workers()).toHaveLength(1);
  expect(requests.filter((url) => !url.startsWith("blob:"))).toEqual([
    base,
    `${cdn.url}limpid.js`,
    `${base}chart.fld`,
    `${base}sales.csv`,
  ]);
});

describe("under a Content-Security-Policy", () => {
  const strict = "default-src 'none'; connect-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  const under = (policy, script) =>
    visit(html(script), { headers: { "content-security-policy": policy } });

  test.each([
    ["that bars blobs, the script is its own worker", strict, 1],
    ["that bars workers, it runs on the main thread", `${strict}; worker-src 'none'`, 0],
    ["that requires Trusted Types, likewise", `${strict}; require-trusted-types-for 'script'`, 0],
  ])("%s", async (_, policy, workers) => {
    const { page } = await under(policy);
    await expectLiveChart(page);
    expect(page.workers()).toHaveLength(workers);
  });

  test.each([
    ["self", strict],
    ["none", `${strict}; worker-src 'none'`],
  ])("?worker=%s breaks no rule at all", async (setting, policy) => {
    const { page, errors } = await under(policy, `limpid.js?worker=${setting}`);
    await expectLiveChart(page);
    expect(errors).toEqual([]);
  });

  test("that bars WebAssembly, the figure says what to allow", async () => {
    const { page } = await under("default-src 'self'");
    await page.getByText("add 'wasm-unsafe-eval' to script-src").waitFor();
  });
});

test("a page's own CSS does not reach the chart", async () => {
  const hostile = `<style>
    svg, rect, table, td, button, div, span { display: none !important; fill: red !important }
    body { letter-spacing: 8px; line-height: 4; text-transform: uppercase; text-indent: 4em }
  </style>`;
  const looks = async (index) => {
    const { page } = await visit(index);
    await expectLiveChart(page);
    return page.locator("svg").getByText("Apples", { exact: true }).boundingBox();
  };
  expect(await looks(html() + hostile)).toEqual(await looks(html()));
});

test("twenty figures share one download and one worker, and start as they come near", async () => {
  const { page, server } = await visit(
    html("limpid.js", `${figure}<p style="height: 900px"></p>`.repeat(20)),
  );
  const ready = page.locator('limpid-figure[state="ready"]');
  await ready.first().waitFor();
  expect(await page.locator("limpid-figure").last().getAttribute("state")).not.toBe("ready");
  for (const each of await page.locator("limpid-figure").all()) {
    await each.evaluate((element) => element.scrollIntoView());
    await expect.poll(() => each.getAttribute("state"), { interval: 10 }).toBe("ready");
  }
  expect(server.requests.filter((name) => !/^\/(chart\.fld|sales\.csv)?$/.test(name))).toEqual([
    "/limpid.js",
  ]);
  expect(page.workers()).toHaveLength(1);
});

test("the JS API works in a page, and leaves the caller's bytes alone", async () => {
  const { page } = await visit(html("limpid.js", ""));
  const seen = await page.evaluate(`(async () => {
    const { evaluate, readTable, LimpidError } = await import("/limpid.js");
    const content = new TextEncoder().encode("n\\n1\\n2\\n");
    const figure = await evaluate('dataset s = "sales.csv"; (head s).sold + (last t).n + k', {
      data: { t: { file: "t.csv", content }, k: 100 },
    });
    const error = await evaluate("\\n1 +").catch((thrown) => thrown);
    return [
      await figure.value(),
      (await figure.demands([""])).sort(),
      (await readTable({ file: "t.csv", content })).rows,
      error instanceof LimpidError && error.line,
    ];
  })()`);
  expect(seen).toEqual([114, ["/k", "/s/0/sold", "/t/1/n"], [[1], [2]], 2]);
});

describe("in a user's bundle", () => {
  const bundlers = {
    esbuild: ({ at }) =>
      esbuild({
        entryPoints: [at("main.js")],
        outfile: at("out/main.js"),
        bundle: true,
        minify: true,
        logLevel: "error",
      }),
    Vite: ({ folder }) =>
      vite({
        root: folder,
        configFile: false,
        logLevel: "error",
        build: {
          outDir: "out",
          rollupOptions: {
            input: path.join(folder, "main.js"),
            output: { entryFileNames: "main.js" },
          },
        },
      }),
  };

  test.each(Object.keys(bundlers))("made by %s, the engine still gets a worker", async (name) => {
    const app = project({
      "main.js": 'import "limpid-viz/element";',
      "node_modules/limpid-viz/package.json": readFileSync(path.join(dist, "../package.json")),
      "node_modules/limpid-viz/dist/limpid.js": embed,
    });
    await bundlers[name](app);
    const { page, errors } = await visit(html("main.js"), { folder: app.at("out") });
    await expectLiveChart(page);
    expect(page.workers()).toHaveLength(1);
    expect(errors).toEqual([]);
  });
});
