import { defineConfig } from "vitest/config";
import { libraryNames } from "./scripts/lib/library-names.mjs";

export default defineConfig({
  define: { LIBRARY_NAMES: JSON.stringify(libraryNames()) },
  test: {
    include: ["tests/**/*.test.js"],
    // Generous, since they only end a test that has hung: a busy machine must not fail one.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 20_000 } },
    maxWorkers: 2,
    // A browser on a shared machine can stall. A second try is reported, and only CI gets one.
    retry: process.env.CI ? 1 : 0,
    // The build's own output needs no transforming.
    server: { deps: { external: [/\/dist\//, /\/build\/(wasm|web)\//] } },
  },
});
