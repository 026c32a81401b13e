/** The "#engine" module, which scripts/build-web.mjs makes from worker.ts and the WebAssembly. */
import type { Port } from "./protocol.js";

/** Serves the protocol on a port. Its source text stands alone. */
export function runEngine(port: Port): void;

/** In base64. */
export const gzippedWasm: string;
