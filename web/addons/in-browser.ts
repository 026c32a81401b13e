/**
 * An add-on's script leaves a function that gives its exports in a global table. So it serves alike
 * when it is fetched from beside the embed, set inline in a built page, or taken in by a bundler.
 */
import { LimpidError } from "../engine/error.js";
import { scriptOf } from "./scripts.js";

type Table = Partial<Record<string, () => unknown>>;

const table = (): Table => ((globalThis as { limpidAddons?: Table }).limpidAddons ??= {});

export async function importAddon(name: string): Promise<unknown> {
  const file = scriptOf(name);
  try {
    // In a variable, so that bundlers leave the address alone.
    const base = import.meta.url;
    const url = () => new URL(file, base).href;
    if (!table()[name]) await import(/* @vite-ignore */ /* webpackIgnore: true */ url());
    const exports = await table()[name]?.();
    if (exports) return exports;
  } catch {
    // Browsers do not say why an import failed.
  }
  const advice = 'Put it beside limpid.js, or with a bundler, import "limpid-viz/addons".';
  throw new LimpidError(`This figure needs ${file}, which did not load. ${advice}`);
}
