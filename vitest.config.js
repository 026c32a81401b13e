import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { libraryNames } from "./scripts/lib/library-names.mjs";

const files = readdirSync("tests", { recursive: true })
  .filter((name) => name.endsWith(".test.js"))
  .map((name) => `tests/${name}`);
const drivesBrowser = /\b(launch(Chromium|Firefox)|use(Chromium|Pages|Site))\(/;
const inBrowser = files.filter((file) => drivesBrowser.test(readFileSync(file, "utf8")));
const others = files.filter((file) => !inBrowser.includes(file));

export default defineConfig({
  define: { LIBRARY_NAMES: JSON.stringify(libraryNames()) },
  test: {
    // Generous, since they only end a test that has hung: a busy machine must not fail one.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
    maxWorkers: 2,
    projects: [
      { extends: true, test: { name: "node", include: others } },
      // A browser on a shared machine can stall. A second try is reported, and only CI gets one.
      {
        extends: true,
        test: { name: "browser", include: inBrowser, retry: process.env.CI ? 1 : 0 },
      },
    ],
    // The build's own output needs no transforming.
    server: { deps: { external: [/\/dist\//, /\/build\/(wasm|web)\//] } },
  },
});
