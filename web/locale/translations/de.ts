/** The figure's own words in German, model-translated. */
import type { Words } from "../words.js";

export const words: Partial<Words> = {};
