/**
 * The build puts these in place of the globals that defining the elements needs, so that the embed
 * also loads, and defines nothing, in a worker or on a server that renders pages.
 */
const globals: Partial<typeof globalThis> = globalThis;

export const HTMLElement = globals.HTMLElement ?? Object;
export const customElements = globals.customElements ?? { get: () => HTMLElement };
