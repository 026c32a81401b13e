/**
 * The WebAssembly, which scripts/build-web.mjs writes into a module. Node's entry point then needs
 * no file beside it, and so still works inside a user's bundle.
 */
export const base64: string;
