/** What a built page says around its figure. */
import type { Phrase } from "../words.js";

export const page = {
  pageIsStill:
    "This page could not be made interactive in this browser, so its charts are pictures.",
  valuesWithheld: "Some values of {names} were left out of this page, and are shown as missing.",
} satisfies Record<string, Phrase>;
