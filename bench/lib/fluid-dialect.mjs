/** The published Fluid has moved on from the paper's listings in a few spellings. */

/** @type {Record<string, string>} */
const renamed = { Text: "String", MultiPlot: "MultiView", "{|": "{", "|}": "}" };

export class Dialect {
  /** For each of Fluid's words that was put in, the one that it replaced. */
  #originals = new Map();

  /** @param {string} source */
  translate(source) {
    const pattern = /("(?:\\.|[^"\\])*")(\s*:=)?|\b(?:Text|MultiPlot)\b|\{\||\|\}/g;
    return source.replace(pattern, (word, text, isKey) => {
      if (text) return isKey ? `[${text}]:` : text;
      this.#originals.set(renamed[word], word);
      return renamed[word] ?? word;
    });
  }

  /**
   * A value of Fluid's, as the untranslated program spells it. Fluid also has a separate type of
   * fractions, and prints a whole one as "2.0".
   * @param {unknown} value
   */
  restore(value) {
    return JSON.parse(JSON.stringify(value), (key, part) => {
      if (key === "$") return this.#originals.get(part) ?? part;
      return typeof part === "string" ? part.replace(/^(-?\d+)\.0$/, "$1") : part;
    });
  }
}
