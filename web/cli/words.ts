import { loadAddon } from "../addons/registry.js";
import { translationFor } from "../locale/load.js";
import { english } from "../locale/words.js";
import type { Arguments } from "./arguments.js";
import { say } from "./print.js";

/** A language that Limpid does not ship starts from English. */
export async function words(args: Arguments): Promise<void> {
  const name = translationFor(args.positionals[0]);
  say(JSON.stringify(name ? (await loadAddon(name)).words : english, null, 2));
}
