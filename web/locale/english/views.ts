/** What maps, tables, prose and the frames around charts say. */
import type { Phrase } from "../words.js";

export const views = {
  source: "Source: {source}",
} satisfies Record<string, Phrase>;
