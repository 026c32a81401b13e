/** The contents of datasets/, credits included. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../lib/shell.mjs";
import { otherRecipes } from "./other-recipes.mjs";
import { recipes } from "./recipes.mjs";

/**
 * @typedef {import("../../web/gallery/catalogue.js").Credit} Credit
 * @typedef {{ title: string, path: string }} Link
 * @typedef {Credit & { uncommitted?: boolean, make: () => string }} Entry
 */

/** @param {string[]} parts */
const read = (...parts) => readFileSync(path.join(root, ...parts), "utf8");

/**
 * Sources and licences are as the package's own metadata states them.
 * @returns {Entry[]}
 */
function fromVegaDatasets() {
  const folder = "node_modules/vega-datasets";
  /** @type {{ resources: { path: string, sources: Link[], licenses: Link[] }[] }} */
  const { resources } = JSON.parse(read(folder, "datapackage.json"));
  return recipes.map(({ from, derive, ...described }) => {
    const resource = resources.find((candidate) => candidate.path === from);
    const [source, licence] = [resource?.sources[0], resource?.licenses[0]];
    if (!source || !licence) throw new Error(`vega-datasets has no source or licence for ${from}`);
    return {
      ...described,
      via: `${from} in vega-datasets ${JSON.parse(read(folder, "package.json")).version}`,
      source: { title: source.title, url: source.path },
      licence: { title: licence.title, url: licence.path },
      make: () => derive(read(folder, "data", from)),
    };
  });
}

/** @returns {Entry[]} */
export function credits() {
  const others = otherRecipes.map(({ copyOf, ...credit }) => ({
    ...credit,
    make: () => (copyOf ? read("node_modules", copyOf) : read("datasets", credit.file)),
  }));
  return [...fromVegaDatasets(), ...others];
}

function readme() {
  const sections = credits().map(
    ({ file, via, about, changes, source, licence }) => `## ${file}

${about}

- Source: [${source.title}](${source.url}), by way of ${via}
- Licence: [${licence.title}](${licence.url})
- ${changes}
`,
  );
  return `# Datasets

The data behind the examples. Most of it is derived from
[vega-datasets](https://github.com/vega/vega-datasets), whose \`datapackage.json\` states the sources
and licences. Each file's licence applies to it in place of Limpid's own.

\`npm run datasets\` writes this folder, this page included, from the recipes in \`scripts/site\`.

${sections.join("\n")}`;
}

/**
 * @param {"committed" | "uncommitted"} which
 * @returns {Map<string, string>} Contents by file name.
 */
export function datasetFiles(which) {
  const committed = which === "committed";
  const chosen = credits().filter(({ uncommitted = false }) => uncommitted !== committed);
  const files = new Map(chosen.map(({ file, make }) => [file, make()]));
  return committed ? files.set("README.md", readme()) : files;
}
