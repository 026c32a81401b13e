/** Source text straight to core terms. It shares nothing with the engine's parser. */
import * as core from "./desugar.js";
import { isConstructor, isLiteral, isName, Tokens } from "./tokens.js";
import { number, text, tupleName } from "./values.js";

/** Loosest first. The operators of a level that starts with "right" group to the right. */
const levels = [
  ["left", "|>"],
  ["right", "||"],
  ["right", "&&"],
  ["left", "==", "/=", "<", "<=", ">", ">="],
  ["right", ":", "++"],
  ["left", "+", "-"],
  ["left", "*", "/"],
  ["right", "**"],
  ["left", "!"],
  ["left", "`"],
];
export const operators = levels.flatMap((level) => level.slice(1));
const levelOf = (word) => levels.findIndex((level) => level.indexOf(word) > 0);
const startsAtom = (word) =>
  isName(word) || isConstructor(word) || isLiteral(word) || /^[([{]/.test(word);

export class Parser extends Tokens {
  arities = { Some: 1, Pair: 2, Point: 2, NonEmpty: 3, LinePlot: 1 };

  program() {
    while (this.accept("datatype")) {
      this.at += 2;
      const alternative = () =>
        (this.arities[this.next()] = this.many(isName, () => this.next()).length);
      this.separated(alternative, ";", "|");
    }
    const term = this.expression();
    if (this.peek()) this.expect("the end");
    return term;
  }

  /** The definitions after one `let`. */
  definitions() {
    this.expect("let");
    return this.many(startsAtom, () => {
      const definition = this.definition();
      this.accept(";");
      return definition;
    });
  }

  definition() {
    if (isName(this.peek()) && startsAtom(this.peek(1))) {
      return { name: this.next(), ...this.clause() };
    }
    const pattern = this.pattern();
    this.expect("=");
    return { pattern, body: this.expression() };
  }

  clause(patterns = this.many(startsAtom, () => this.atomicPattern())) {
    if (!this.accept("=")) this.expect("->");
    return { patterns, body: this.expression() };
  }

  /** One clause, or several in braces. A record pattern opens with a brace too. */
  clauses(clause) {
    if (this.peek() !== "{" || this.peek(2) === ":") return [clause()];
    this.next();
    return this.separated(clause, "}", ";");
  }

  pattern() {
    const left = isConstructor(this.peek())
      ? { name: this.next(), args: this.many(startsAtom, () => this.atomicPattern()) }
      : this.atomicPattern();
    return this.accept(":") ? { name: "Cons", args: [left, this.pattern()] } : left;
  }

  atomicPattern() {
    const word = this.next();
    if (isName(word)) return { variable: word };
    if (word === "{") {
      const entries = this.fields(() => this.pattern());
      return { fields: entries.map(([name]) => name), args: entries.map(([, part]) => part) };
    }
    if (word !== "(" && word !== "[") return { name: word, args: [] };
    const args = this.separated(() => this.pattern(), word === "(" ? ")" : "]");
    if (word === "[") return core.list(args);
    return args.length === 1 ? args[0] : { name: tupleName(args.length), args };
  }

  /** Each is a name and its part. What follows `...` has no name. */
  fields(part) {
    return this.separated(() => {
      const word = this.next();
      if (word === "...") return [undefined, part()];
      this.expect(":");
      return [isName(word) ? word : JSON.parse(word), part()];
    }, "}");
  }

  expression(level = 0) {
    if (level === levels.length) return this.operand();
    const [grouping, ...symbols] = levels[level];
    let left = this.expression(level + 1);
    while (symbols.includes(this.peek())) {
      const symbol = this.next();
      const callee = symbol === "`" && core.variable(this.next());
      if (callee) this.expect("`");
      const right = this.expression(grouping === "right" ? level : level + 1);
      left = callee ? core.apply(callee, left, right) : core.operator(symbol, left, right);
    }
    return left;
  }

  /** An expression between two words. */
  between(opener, closer) {
    if (opener) this.expect(opener);
    const term = this.expression();
    this.expect(closer);
    return term;
  }

  operand() {
    if (this.peek() === "let") {
      const definitions = this.many(
        (word) => word === "let",
        () => this.definitions(),
      );
      this.expect("in");
      return definitions.reduceRight((body, run) => core.define(run, body), this.expression());
    }
    if (this.accept("if")) {
      return core.conditional(this.expression(), this.between("then", "else"), this.expression());
    }
    if (this.accept("fun")) return core.lambda(this.clauses(() => this.clause()));
    if (this.peek() === "match") {
      const subject = this.between("match", "as");
      return core.match(
        subject,
        this.clauses(() => this.clause([this.pattern()])),
      );
    }
    if (this.accept("-")) return core.foreign("negate", this.expression(levelOf("**")));

    const name = isConstructor(this.peek()) || /^_[a-z]/.test(this.peek()) ? this.next() : "";
    const terms = this.many(startsAtom, () => this.projection());
    if (isConstructor(name)) return core.applyConstructor(name, this.arities[name] ?? 0, terms);
    return name ? core.foreign(name.slice(1), ...terms) : core.apply(...terms);
  }

  projection() {
    let record = this.atom();
    while (this.accept(".")) {
      record =
        this.peek() === "["
          ? core.foreign("field", record, this.between("[", "]"))
          : { form: "project", record, name: this.next() };
    }
    return record;
  }

  atom() {
    const word = this.next();
    if (isName(word)) return core.variable(word);
    if (isConstructor(word)) return core.applyConstructor(word, this.arities[word] ?? 0, []);
    if (isLiteral(word)) {
      return { form: "literal", raw: (word[0] === '"' ? text : number)(JSON.parse(word)) };
    }
    if (word === "{") return core.record(this.fields(() => this.expression()));
    if (word.startsWith("{|")) {
      const entry = () => [this.between("", ":="), this.expression()];
      return { form: "dictionary", entries: word === "{|" ? this.separated(entry, "|}") : [] };
    }
    if (word === "[|") {
      const body = this.between("", "|");
      const [row, column] = this.pattern().args.map((index) => index.variable);
      return { form: "matrix", body, row, column, size: this.between("in", "|]") };
    }
    return word === "[" ? this.afterBracket() : this.afterParenthesis();
  }

  afterParenthesis() {
    if (levelOf(this.peek()) >= 0 && this.peek(1) === ")") {
      const [symbol] = [this.next(), this.next()];
      // This names a function that exists already, and so builds nothing under V.
      return core.library(symbol === "++" ? "plusPlus" : symbol);
    }
    const parts = this.separated(() => this.expression(), ")");
    return parts.length === 1 ? parts[0] : core.constructor(tupleName(parts.length), ...parts);
  }

  afterBracket() {
    if (this.itemHolds("|")) {
      return core.comprehension(
        this.between("", "|"),
        this.separated(() => this.qualifier(), "]"),
      );
    }
    if (!this.itemHolds("..")) return core.list(this.separated(() => this.expression(), "]"));
    return core.apply(core.library("enumFromTo"), this.expression(), this.between("..", "]"));
  }

  qualifier() {
    if (this.accept("let")) return { definition: this.definition() };
    if (!this.itemHolds("<-")) return { guard: this.expression() };
    const pattern = this.pattern();
    this.expect("<-");
    return { pattern, source: this.expression() };
  }
}
