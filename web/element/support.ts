/** Whether this browser can run a figure. The oldest are Safari 16.4, Chrome 110 and Firefox 115. */
export function isSupported(): boolean {
  return (
    "adoptedStyleSheets" in ShadowRoot.prototype &&
    "DecompressionStream" in globalThis &&
    "toSorted" in Array.prototype &&
    // Locked-down browsers of any age have none.
    "WebAssembly" in globalThis &&
    CSS.supports("container-type", "inline-size")
  );
}
