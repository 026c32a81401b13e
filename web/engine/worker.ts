/** The engine as a page gets it: bundled on its own, to run in a worker or beside the page. */
import { hostEngine } from "./host.js";
import { createLocalEngine } from "./local.js";
import { unpackLzma } from "./lzma.js";
import type { Port } from "./protocol.js";
import { recoveringEngine } from "./recover.js";
import { joinStreams } from "./wasm-streams.js";

export function runEngine(port: Port): void {
  hostEngine(port, async (wasm, decodeWithAddon) => {
    const module = await WebAssembly.compile(joinStreams(unpackLzma(wasm)));
    return recoveringEngine(() => createLocalEngine(module, decodeWithAddon));
  });
}
