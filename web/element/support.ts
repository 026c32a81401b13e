/** Whether this browser can run a figure. The oldest are Safari 16.4, Chrome 110 and Firefox 115. */

/** A module with one function that returns a 128-bit vector. */
const usesSimd = "AGFzbQEAAAABBQFgAAF7AwIBAAoKAQgAQQD9D/1iCw==";

export function isSupported(): boolean {
  try {
    return (
      "adoptedStyleSheets" in ShadowRoot.prototype &&
      "DecompressionStream" in globalThis &&
      "toSorted" in Array.prototype &&
      "throwIfAborted" in AbortSignal.prototype &&
      CSS.supports("container-type", "inline-size") &&
      WebAssembly.validate(Uint8Array.from(atob(usesSimd), (byte) => byte.charCodeAt(0)))
    );
  } catch {
    // Locked-down browsers have no WebAssembly at all.
    return false;
  }
}
