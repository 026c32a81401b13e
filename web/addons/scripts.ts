export const scriptOf = (name: string): string => `limpid-${name}.js`;

/** The files of dist/ that a page with these needs holds, in the order that they must run. */
export function scriptsFor(addons: readonly (string | undefined)[]): string[] {
  const names = new Set(addons.flatMap((name) => name ?? []));
  return [...[...names].map(scriptOf), "limpid.js"];
}
