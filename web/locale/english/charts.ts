/** What plots say: summaries for screen readers, legends and notes. */
import type { Phrase } from "../words.js";

export const charts = {
  noValue: "No value",
  points: { one: "{n} point", other: "{n} points" },
} satisfies Record<string, Phrase>;
