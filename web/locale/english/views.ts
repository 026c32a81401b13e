/** What maps, tables, prose and the frames around charts say. */
import type { Phrase } from "../words.js";

export const views = {
  source: "Source: {source}",
  valueTrue: "True",
  valueFalse: "False",
  valueMissing: "Missing",
  sliceShare: "Share",
  slicesBelowZero: {
    one: "{n} value is below zero and has no slice. Shares are of the rest.",
    other: "{n} values are below zero and have no slice. Shares are of the rest.",
  },
  regionsWithoutShape: {
    one: "{n} row has no shape to draw on the map.",
    other: "{n} rows have no shape to draw on the map.",
  },
  regionsOffMap: {
    one: "{n} region is outside this map.",
    other: "{n} regions are outside this map.",
  },
} satisfies Record<string, Phrase>;
