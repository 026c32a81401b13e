/** What explanations say. */
import type { Phrase } from "../words.js";

export const explanations = {
  showCode: "Show the code",
} satisfies Record<string, Phrase>;
