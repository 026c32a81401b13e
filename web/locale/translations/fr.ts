/** The figure's own words in French, model-translated. */
import type { Words } from "../words.js";

export const words: Partial<Words> = {};
