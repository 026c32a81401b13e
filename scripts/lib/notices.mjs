/** The licences of other people's code in the package, which ask to travel with it. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "./shell.mjs";

/** What the WebAssembly includes comes from no npm package, so its licences are kept here. */
function compiledIn() {
  const folder = path.join(root, "scripts/licences");
  return readdirSync(folder).map(
    (file) =>
      `${path.parse(file).name}\n\n${readFileSync(path.join(folder, file), "utf8").trimEnd()}`,
  );
}

/** For the top of the embed, which gets copied on its own. */
export const banner =
  "/*! Limpid, MIT licence. Includes D3 (ISC, copyright Mike Bostock), Abseil (Apache-2.0) and " +
  "JSON for Modern C++ (MIT, copyright Niels Lohmann). See NOTICES.txt in the package. */";

/** Notes each npm package that a bundle draws on. */
export function noticeCollector() {
  /** @type {Set<string>} */
  const packages = new Set();

  /** @type {import("esbuild").Plugin} */
  const plugin = {
    name: "notices",
    setup(build) {
      build.initialOptions.metafile = true;
      build.onEnd(({ metafile }) => {
        for (const input of Object.keys(metafile?.inputs ?? {})) {
          const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
          if (folder) packages.add(path.join(root, folder));
        }
      });
    },
  };

  /** @type {(folder: string) => string} */
  const licenceOf = (folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} is bundled, but has no licence file.`);
    return `${path.basename(folder)}\n\n${readFileSync(path.join(folder, file), "utf8").trim()}`;
  };

  const text = () =>
    `${[...compiledIn(), ...[...packages].sort().map(licenceOf)].join("\n\n-----\n\n")}\n`;
  return { plugin, text };
}
