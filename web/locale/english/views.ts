/** What maps, tables, prose and the frames around charts say. */
import type { Phrase } from "../words.js";

export const views = {
  source: "Source: {source}",
  valueTrue: "True",
  valueFalse: "False",
  valueMissing: "Missing",
} satisfies Record<string, Phrase>;
