import { run } from "./shell.mjs";

/**
 * Compresses bytes for web/engine/lzma.ts.
 * @param {Uint8Array} bytes
 * @returns {import("../../web/engine/lzma.js").Packed}
 */
export function packLzma(bytes) {
  const settings = "--lzma1=preset=9e,dict=4MiB,nice=273,lc=3,lp=0,pb=0";
  const text = run("xz", ["--format=raw", settings], {
    input: bytes,
    stdio: "pipe",
    encoding: "base64",
  });
  return { text, length: bytes.length };
}
