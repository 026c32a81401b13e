/** The figure's own words. English is the source: its keys and placeholders bind every translation. */
import { charts } from "./english/charts.js";
import { element } from "./english/element.js";
import { explanations } from "./english/explanations.js";
import { page } from "./english/page.js";
import { views } from "./english/views.js";

/** Text with `{placeholders}`, or one such text for each plural form of the placeholder `n`. */
export type Phrase = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

export const english = { ...charts, ...views, ...element, ...explanations, ...page };

/** Authors' own translations use these keys, so one that is released keeps its meaning. */
export type WordKey = keyof typeof english;
export type Words = Record<WordKey, Phrase>;
