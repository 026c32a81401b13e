/** Loads add-ons (see sources.ts), and keeps those that have come. */
import { importAddon } from "#addons";
import type { sources } from "./sources.js";

export type AddonName = keyof typeof sources;
export type Addons = { [Name in AddonName]: Awaited<ReturnType<(typeof sources)[Name]>> };

const loaded: Partial<Addons> = {};

export async function loadAddon<Name extends AddonName>(name: Name): Promise<Addons[Name]> {
  return (loaded[name] ??= (await importAddon(name)) as Addons[Name]);
}

/** For code that cannot wait: its caller has awaited `loadAddon`. */
export function addon<Name extends AddonName>(name: Name): Addons[Name] {
  const found = loaded[name];
  if (!found) throw new Error(`The ${name} add-on was used before it was loaded.`);
  return found;
}
