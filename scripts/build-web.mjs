/** Bundles the TypeScript into dist/, around the WebAssembly that `npm run build:wasm` left. */
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { splitStreams } from "../web/engine/wasm-streams.js";
import { addons, addonScript, addonsForBundlers } from "./lib/addons.mjs";
import { bundle, writeAtomically } from "./lib/bundle.mjs";
import { banner, noticeCollector } from "./lib/notices.mjs";
import { packLzma } from "./lib/pack-wasm.mjs";
import { main, root, ScriptError } from "./lib/shell.mjs";

const wasmFile = path.join(root, "build/wasm/limpid.wasm");
const quick = process.argv.includes("--quick");

/**
 * The module that web/engine/embedded.d.ts describes. Its function refers to nothing outside
 * itself, so that its text can be a worker. The old target leaves a user's bundler nothing to
 * rewrite in terms of helpers of its own.
 */
async function embeddedEngine() {
  const code = await bundle("web/engine/worker.ts", {
    format: "iife",
    globalName: "worker",
    target: "es2020",
    minify: true,
    define: { "import.meta.url": '"about:blank"' },
  });
  const wasm = JSON.stringify(packLzma(splitStreams(readFileSync(wasmFile))));
  return `export function runEngine(port) {\n${code}worker.runEngine(port);\n}
export const packedWasm = ${wasm};\n`;
}

const notices = noticeCollector();
const plugins = [notices.plugin];

async function embed() {
  const code = await bundle("web/embed.ts", {
    minify: true,
    inject: ["web/without-dom.ts"],
    plugins,
  });
  if (quick) return `${banner}\n${code}`;
  // Terser takes some seconds, and some kilobytes off what esbuild leaves.
  const { minify } = await import("terser");
  const options = { module: true, compress: { passes: 2 }, format: { ascii_only: true } };
  return `${banner}\n${(await minify(code, options)).code}`;
}

/** @type {import("esbuild").BuildOptions} */
const forNode = { platform: "node", target: "node20", external: ["#vega-lite"], plugins };

/** @type {Record<string, () => Promise<string | Uint8Array>>} */
const outputs = {
  "dist/limpid.wasm": () => Promise.resolve(readFileSync(wasmFile)),
  "build/web/wasm-bytes.js": () =>
    Promise.resolve(`export const base64 = "${readFileSync(wasmFile, "base64")}";\n`),
  "dist/index.js": () => bundle("web/engine/node.ts", forNode),
  "build/web/engine.js": embeddedEngine,
  "dist/limpid.js": embed,
  ...Object.fromEntries(
    addons().map((addon) => [`dist/limpid-${addon.name}.js`, () => addonScript(addon, plugins)]),
  ),
  "dist/addons.js": () => Promise.resolve(addonsForBundlers()),
  // Vega-Lite imports all of Vega, and uses only what that re-exports from vega-util.
  "dist/vega-lite.js": () =>
    bundle("web/vega-lite/index.ts", { minify: true, alias: { vega: "vega-util" }, plugins }),
  "build/web/publish.js": () => bundle("web/publish/build.ts", forNode),
  "dist/cli.js": () => bundle("web/cli/main.ts", forNode),
  "dist/NOTICES.txt": () => Promise.resolve(notices.text()),
};

await main(async () => {
  if (!existsSync(wasmFile)) throw new ScriptError("Run `npm run build:wasm` first.");
  const failed = [];
  for (const [file, make] of Object.entries(outputs)) {
    try {
      writeAtomically(file, await make(), file === "dist/cli.js" ? 0o755 : undefined);
    } catch (error) {
      // esbuild has printed its own errors.
      if (!(error instanceof Error && "errors" in error)) throw error;
      failed.push(file);
    }
  }
  if (failed.length > 0) throw new ScriptError(`Not built: ${failed.join(", ")}.`);
  const embed = gzipSync(readFileSync(path.join(root, "dist/limpid.js")));
  const caveat = quick ? ", before the second minifier that `npm run build` adds" : "";
  console.error(`The embed is ${embed.length.toLocaleString("en")} bytes gzipped${caveat}.`);
});
