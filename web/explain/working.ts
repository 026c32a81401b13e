/**
 * An explanation as a reader is told it, in a page and on the command line alike: the formula in
 * words, the same in numbers, the result, and a key whose entries open into workings of their own.
 */
import { sort } from "d3-array";
import { toIds, union } from "../engine/ids.js";
import type { Explanation, Session } from "../engine/types.js";
import type { Locale } from "../locale/locale.js";
import { Cells } from "./cells.js";
import { cellText, Entries, type Entry } from "./entries.js";
import { inNumbers, inWords, spellsOut, withoutCounting, withSums } from "./formula.js";
import { authorsName, Namer } from "./names.js";
import { isComparison, opposite } from "./notation.js";
import { cellsUnder, isAggregate, leavesOf, mostTerms, Outliner, termsOf } from "./outline.js";
import { rowsUsed } from "./rows-used.js";
import { exactText, listed, type Part, phrase, plainText, valueText } from "./text.js";

export interface Working {
  /** The value, without any formatting call around it. */
  node: Explanation;
  /** The author's name for the value. */
  name?: string | undefined;
  /** What stands between the signs of equality: words, then numbers. None repeats another. */
  steps: { kind: "words" | "numbers"; parts: Part[] }[];
  /** Absent if the last step holds it, as `"rose" because …` does. */
  result?: string;
  source?: string;
  entries: Entry[];
}

/** Everybody knows how these are found, so their arithmetic is shown only in numbers. */
const everyday = /^(mean|median|quantile|minimum|maximum)$/;

const digitsOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "");

const inOrder = (items: Explanation[]): Explanation[] =>
  sort(items, ({ value }) => value as number | string);

/** It remembers what it has read, so it serves until the next edit or change of a control. */
export class Wording {
  private readonly cells: Cells;
  private readonly outliner: Outliner;
  private readonly namer: Namer;
  private readonly entries: Entries;

  constructor(
    private readonly session: Session,
    private readonly locale: Locale,
  ) {
    this.cells = new Cells(session, locale);
    this.outliner = new Outliner(session);
    this.namer = new Namer(this.outliner, this.cells, locale);
    this.entries = new Entries(this.namer, this.cells, locale);
  }

  /** `shown` is the value as its chart writes it. A value that the program formats ends in that. */
  async workingOf(explanation: Explanation, shown?: string): Promise<Working> {
    const node = await this.outliner.open(await this.outliner.unspelled(explanation));
    const spelled =
      node === explanation
        ? shown?.replace(/^-(?=\d)/, "−")
        : exactText(explanation.value, this.locale);
    const result = spelled ?? valueText(node, this.locale);
    const working = await this.body(node, result);
    // A function that formats says how a value reads, but a definition still says what it is.
    if (!explanation.given) working.name ??= authorsName(explanation);
    const seen = new Set([working.name, working.result].map((text = "") => text));
    const steps = working.steps.filter(({ parts }) => {
      const text = plainText(parts);
      return text !== valueText(node, this.locale) && !seen.has(text) && seen.add(text);
    });
    return { ...working, steps };
  }

  /** To follow the entry's label, which it does not repeat. */
  async workingOfEntry({ node, label }: Entry): Promise<Working> {
    const working = await this.workingOf(node);
    const repeats = ({ parts }: Working["steps"][number]) => label.startsWith(plainText(parts));
    return { ...working, steps: working.steps.filter((step) => !repeats(step)) };
  }

  /** The rows that light up with these outputs, and any more that their explanations quote. */
  async rowsUsed(lines: readonly { id: number; explanation: Explanation }[]): Promise<string[]> {
    const { session, cells } = this;
    const outputs = toIds(lines.map(({ id }) => id));
    const quoted = await Promise.all(lines.map((line) => cells.inputsOf(line.explanation)));
    const used = quoted.reduce(union, await session.query("demands", outputs));
    return rowsUsed(session, { outputs, used }, cells, this.locale);
  }

  async cellName(node: Explanation): Promise<string> {
    return cellText(await this.cells.label(node));
  }

  private async body(node: Explanation, result: string): Promise<Working> {
    const summary = await this.namer.summary(node);
    const steps: Working["steps"] = summary ? [{ kind: "words", parts: [summary] }] : [];
    const working = { node, name: authorsName(node), steps, result, entries: [] };
    const { name, values = 0, items, like } = node.statistic ?? {};
    const candidates =
      items && (await this.entries.of(name?.endsWith("mum") ? items : inOrder(items), true));
    if (!node.args) {
      return { ...working, entries: candidates ?? [], source: await this.sourceOf(node, result) };
    }
    if (name?.endsWith("mum") || (name === "median" && values % 2 === 1)) {
      // The arithmetic below it is that of the value that it picked.
      const picked = { ...node, statistic: like?.statistic, name: like?.name, given: like?.given };
      return { ...working, entries: candidates ?? (await this.entries.of([picked], true)) };
    }
    if (node.op === "when" || isComparison(node)) return this.reasons(node, result);
    if (node.terms)
      return { ...working, entries: await this.entries.runs(node.args.filter(termsOf)) };
    if (node.op === "count") {
      return { ...working, entries: await this.entries.of(cellsUnder(node)) };
    }
    if (isAggregate(node) && !spellsOut(node)) {
      return { ...working, entries: await this.entries.of(node.args, true) };
    }

    const known = everyday.test(name ?? "");
    const whole = await this.outliner.outline(node);
    const outline = known ? withoutCounting(whole) : whole;
    const spelledOut = withSums(outline);
    if (!known && !isAggregate(node)) {
      const named = await this.entries.of(leavesOf(outline));
      steps.push({ kind: "words", parts: inWords(outline, named, this.locale) });
    }
    if (typeof node.value === "number") {
      steps.push({ kind: "numbers", parts: inNumbers(spelledOut, this.locale) });
    }
    return { ...working, entries: candidates ?? (await this.entries.of(leavesOf(spelledOut))) };
  }

  private async sourceOf(node: Explanation, result: string): Promise<string> {
    const { locale } = this;
    if (node.id === undefined) return locale.say(node.control ? "setByControl" : "setByAuthor");
    const values = { cell: await this.cellName(node), value: exactText(node.value, locale) };
    const whole = digitsOf(result).includes(digitsOf(values.value).replace(/^0+/, ""));
    return locale.say(whole ? "readFrom" : "readAs", values);
  }

  /** A value that was chosen by tests, or that is a test's outcome. */
  private async reasons(node: Explanation, result: string): Promise<Working> {
    const { locale } = this;
    const value = [typeof node.value === "string" ? valueText(node, locale, true) : result];
    const working = (parts: Part[], entries: Entry[]): Working => ({
      ...{ node, name: authorsName(node), entries },
      steps: [{ kind: "words", parts }],
    });
    const [, ...tests] = node.args ?? [];
    const n = node.terms ?? tests.length;
    if (n > mostTerms) {
      const entries = node.terms ? this.entries.runs(tests) : this.entries.of(cellsUnder(node));
      return working(phrase(locale, "becauseOfTests", { value, n }), await entries);
    }
    const outline = await this.outliner.outline(node);
    const outlines = node.op === "when" ? (outline.operands ?? []).slice(1) : [outline];
    const entries = await this.entries.of(outlines.flatMap(leavesOf));
    const said = outlines.map((test) => {
      const what = inWords(test, entries, locale);
      if (!test.operands || !isComparison(test.node)) {
        return phrase(locale, "testIs", { what, value: [valueText(test.node, locale, true)] });
      }
      if (test.node.value === true) return what;
      const op = opposite(test.node);
      if (!op) return phrase(locale, "testFailed", { what });
      return inWords({ ...test, node: { ...test.node, op } }, entries, locale);
    });
    return working(phrase(locale, "because", { value, tests: listed(locale, said) }), entries);
  }
}
