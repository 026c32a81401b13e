/** The contents of datasets/, credits included, as vega-datasets and its metadata give them. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../lib/shell.mjs";
import { recipes } from "./recipes.mjs";

/**
 * @typedef {import("../../web/gallery/catalogue.js").Credit} Credit
 * @typedef {{ title: string, path: string }} Link
 */

/** @param {string} name */
const original = (name) =>
  readFileSync(path.join(root, "node_modules/vega-datasets", name), "utf8");

/** @returns {Credit[]} */
export function credits() {
  /** @type {{ resources: { path: string, sources: Link[], licenses: Link[] }[] }} */
  const { resources } = JSON.parse(original("datapackage.json"));
  return recipes.map(({ file, from, about, changes }) => {
    const resource = resources.find((candidate) => candidate.path === from);
    const [source, licence] = [resource?.sources[0], resource?.licenses[0]];
    if (!source || !licence) throw new Error(`vega-datasets has no source or licence for ${from}`);
    return {
      file,
      from,
      about,
      changes,
      source: { title: source.title, url: source.path },
      licence: { title: licence.title, url: licence.path },
    };
  });
}

function readme() {
  const { version } = JSON.parse(original("package.json"));
  const sections = credits().map(
    ({ file, from, about, changes, source, licence }) => `## ${file}

${about}

- Source: [${source.title}](${source.url})
- Licence: [${licence.title}](${licence.url})
- From \`${from}\`. ${changes}
`,
  );
  return `# Datasets

The data behind the examples, derived from [vega-datasets](https://github.com/vega/vega-datasets)
${version}. Sources and licences are as that package's \`datapackage.json\` states them. They apply
to these files in place of Limpid's own licence.

\`npm run datasets\` writes this folder, this page included, from \`scripts/site/recipes.mjs\`.

${sections.join("\n")}`;
}

/**
 * @param {(file: string) => boolean} [wanted]
 * @returns {Map<string, string>} Contents by file name.
 */
export function datasetFiles(wanted = () => true) {
  const files = new Map(
    recipes
      .filter(({ file }) => wanted(file))
      .map(({ file, from, derive }) => [file, derive(original(`data/${from}`))]),
  );
  return wanted("README.md") ? files.set("README.md", readme()) : files;
}
