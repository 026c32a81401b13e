/** Builds the gallery, the playground and the manual into site/, a folder of static files. */
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { transform } from "lightningcss";
import { addons } from "./lib/addons.mjs";
import { bundle, oldestBrowsers, writeAtomically } from "./lib/bundle.mjs";
import { libraryNames } from "./lib/library-names.mjs";
import { noticeCollector } from "./lib/notices.mjs";
import { main, root, ScriptError } from "./lib/shell.mjs";
import { credits, datasetFiles } from "./site/datasets.mjs";

const fonts = ["inter", "source-serif-4"];

/**
 * The playground uses the site's one copy of the embed, which its downloads then carry, and
 * fetches the Vega-Lite translator only for a spec.
 * @type {import("esbuild").Plugin}
 */
const sharedEmbed = {
  name: "shared-embed",
  setup(build) {
    build.onResolve({ filter: /\/embed\.js$/ }, () => ({ path: "./limpid.js", external: true }));
    build.onResolve({ filter: /^#vega-lite$/ }, () => ({ path: "./vega-lite.js", external: true }));
  },
};

/**
 * @param {string} folder
 * @returns {string[]} The paths of the files in and below it.
 */
function filesIn(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name.replaceAll(path.sep, "/")}`)
    .filter((file) => statSync(file).isFile());
}

/** @returns {Promise<typeof import("../web/gallery/site.js")>} */
async function loadGenerator() {
  const file = "build/web/site.js";
  writeAtomically(
    file,
    await bundle("web/gallery/site.ts", { platform: "node", target: "node20" }),
  );
  return import(pathToFileURL(file).href);
}

async function styles() {
  const css = await bundle("web/gallery/styles/site.css", { external: ["*.woff2"] });
  const versions = Object.entries(oldestBrowsers).map(([name, [major, minor]]) => [
    name,
    (major << 16) | (minor << 8),
  ]);
  const targets = Object.fromEntries(versions);
  return transform({ filename: "site.css", code: Buffer.from(css), minify: true, targets }).code;
}

/** @returns {Promise<Map<string, string | Uint8Array>>} Scripts, styles and fonts, with their licences. */
async function assets() {
  const notices = noticeCollector();
  const plugins = [sharedEmbed, notices.plugin];
  /** @type {Map<string, string | Uint8Array>} */
  const files = new Map();
  for (const file of [
    "limpid.js",
    "vega-lite.js",
    ...addons().map(({ name }) => `limpid-${name}.js`),
  ]) {
    files.set(file, readFileSync(`dist/${file}`));
  }
  files.set("logo.svg", readFileSync("web/gallery/logo.svg"));
  files.set("site.css", await styles());
  files.set(
    // Beside the add-ons, which it looks for by its own address.
    "playground.js",
    await bundle("web/playground/main.ts", {
      minify: true,
      plugins,
      define: { LIBRARY_NAMES: JSON.stringify(libraryNames()) },
    }),
  );
  const licences = [notices.text()];
  for (const font of fonts) {
    const folder = `node_modules/@fontsource-variable/${font}`;
    files.set(
      `fonts/${font}.woff2`,
      readFileSync(`${folder}/files/${font}-latin-wght-normal.woff2`),
    );
    licences.push(`${font}\n\n${readFileSync(`${folder}/LICENSE`, "utf8")}`);
  }
  return files.set("NOTICES.txt", licences.join("\n-----\n\n"));
}

await main(async () => {
  process.chdir(root);
  if (!existsSync("dist/limpid.js")) throw new ScriptError("Run `npm run build:web` first.");
  for (const [name, content] of datasetFiles("uncommitted")) {
    writeAtomically(`datasets/${name}`, content);
  }

  const datasets = credits().map(({ file }) => `datasets/${file}`);
  const copied = [...datasets, ...filesIn("examples"), ...filesIn("docs/images")];
  const { siteFiles } = await loadGenerator();
  const pages = await siteFiles(credits(), copied).catch((error) => {
    throw error.name === "LimpidError" ? new ScriptError(error.message) : error;
  });

  /** @type {Map<string, string | Uint8Array>} */
  const site = new Map(pages);
  for (const file of copied) site.set(file, readFileSync(file));
  for (const [file, content] of await assets()) site.set(file, content);

  // File by file, so that a server of the folder keeps working meanwhile.
  for (const [file, content] of site) writeAtomically(`site/${file}`, content);
  for (const file of filesIn("site")) if (!site.has(file.slice("site/".length))) rmSync(file);
});
