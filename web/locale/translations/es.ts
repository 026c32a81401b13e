/** The figure's own words in Spanish, model-translated. */
import type { Words } from "../words.js";

export const words: Partial<Words> = {};
