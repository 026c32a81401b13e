/** A cursor over a program's tokens. It is only ever given well-formed programs. */

const token = new RegExp(
  [
    /--.*/,
    /"(?:[^"\\]|\\.)*"/,
    // A minus sign belongs to the number unless it touches an operand before it.
    /(?:(?<![\w')\]}"])-)?\d+(?:\.\d+)?(?:e[+-]?\d+)?/,
    /[A-Za-z_][\w']*/,
    /\[\||\|\]|\{\|\|\}|\{\||\|\}|\|>|\.{2,3}|->|<-|:=|\*\*|\+\+|[=/<>]=|&&|\|\||\S/,
  ]
    .map((part) => part.source)
    .join("|"),
  "g",
);

const keywords = new Set("as datatype else fun if in let match then".split(" "));

export const isName = (word) => /^[a-z_]/.test(word) && !keywords.has(word);
export const isConstructor = (word) => /^[A-Z]/.test(word);
export const isLiteral = (word) => /^(-?\d|")/.test(word);

export class Tokens {
  at = 0;

  constructor(source) {
    this.words = source.match(token).filter((word) => !word.startsWith("--"));
  }

  peek(ahead = 0) {
    return this.words[this.at + ahead] ?? "";
  }

  next() {
    return this.words[this.at++];
  }

  accept(word) {
    return this.peek() === word && Boolean(this.next());
  }

  expect(word) {
    if (this.accept(word)) return;
    throw new SyntaxError(`expected ${word} before ${this.words.slice(this.at).join(" ")}`);
  }

  /** Items up to `closer`, with a separator between them and perhaps after the last. */
  separated(item, closer, separator = ",") {
    const items = [];
    while (!this.accept(closer)) {
      items.push(item());
      if (this.peek() !== closer) this.expect(separator);
    }
    return items;
  }

  /** Items for as long as the next word can start one. */
  many(starts, item) {
    const items = [];
    while (starts(this.peek())) items.push(item());
    return items;
  }

  /** Whether the word comes before the end of the list item at the cursor. */
  itemHolds(word) {
    for (let ahead = 0, depth = 0; depth >= 0; ahead++) {
      const next = this.peek(ahead);
      if (depth === 0 && (next === word || next === ",")) return next === word;
      depth += Number(/^[([{]\|?$/.test(next)) - Number(/^\|?[)\]}]$/.test(next));
    }
    return false;
  }
}
