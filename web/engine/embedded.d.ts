/** The "#engine" module, which scripts/build-web.mjs makes from worker.ts and the WebAssembly. */
import type { Packed } from "./lzma.js";
import type { Port } from "./protocol.js";

/** Serves the protocol on a port. Its source text stands alone. */
export function runEngine(port: Port): void;

export const packedWasm: Packed;
