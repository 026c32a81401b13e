/** In Node the add-ons are part of the bundle, and run when first asked for. */
import { sources } from "./sources.js";

export const importAddon = (name: keyof typeof sources): Promise<unknown> => sources[name]();
