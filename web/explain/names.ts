/** What each leaf of a formula is called. */
import type { Explanation } from "../engine/types.js";
import type { Locale } from "../locale/locale.js";
import type { WordKey } from "../locale/words.js";
import type { Cells } from "./cells.js";
import { binding, bracketed, isComparison, writeOperation, type Written } from "./notation.js";
import { isAggregate, leavesOf, opOf, type Outline, type Outliner, termsOf } from "./outline.js";
import { plainText, valueText } from "./text.js";

/** By their names in core/compile/annotate.cc. */
const statistics = new Map<string, WordKey>([
  ["+", "statSum"],
  ["mean", "statMean"],
  ["weightedMean", "statWeightedMean"],
  ["median", "statMedian"],
  ["quantile", "statQuantile"],
  ["minimum", "statMinimum"],
  ["maximum", "statMaximum"],
  ["variance", "statVariance"],
  ["stdev", "statStdev"],
  ["populationVariance", "statVariance"],
  ["populationStdev", "statStdev"],
  ["standardError", "statStandardError"],
  ["rSquared", "statRSquared"],
  ["correlation", "statCorrelation"],
  ["covariance", "statCovariance"],
  ["rank", "statRank"],
  ["slope", "statSlope"],
  ["intercept", "statIntercept"],
]);

/** Such as `total`, or `output Coal` for a function that was given that text. */
export function authorsName({ name, given = [], statistic, label }: Explanation) {
  if (name === undefined || name === statistic?.name) return label;
  return label ?? [name, ...given.filter((text) => text.length <= 40)].join(" ");
}

/** "sum of a" needs brackets under a root or a power. */
export function bindingOfName(node: Explanation): number {
  const wordy = !authorsName(node) && (isAggregate(node) || node.statistic?.values !== undefined);
  return wordy ? binding.power : binding.whole;
}

export class Namer {
  constructor(
    private readonly outliner: Outliner,
    private readonly cells: Cells,
    private readonly locale: Locale,
  ) {}

  /** Nothing for a bare constant, or for arithmetic that has no name. */
  async nameOf(node: Explanation, brief = true): Promise<string | undefined> {
    const name = authorsName(node) ?? (await this.summary(node, brief));
    return name ?? (node.id === undefined ? undefined : (await this.cells.label(node)).column);
  }

  /** Such as "mean of 12 values of ppm", for a statistic or a long sum. In brief, "mean of ppm". */
  async summary(node: Explanation, brief = false): Promise<string | undefined> {
    const { locale } = this;
    if (!node.statistic && !isAggregate(node)) return undefined;
    const { statistic, like: term } = await this.outliner.open(node);
    const like = statistic ? statistic.like : term;
    const what = like && (await this.pattern(like));
    const name = statistic?.name ?? opOf(node) ?? "";
    if (name === "count") {
      if (!what) {
        const tables = this.cells.footprints(await this.cells.inputsOf(node));
        const ofRows = tables.length === 1 && tables[0]?.rows.length === node.value;
        return locale.say(ofRows ? "numberOfRows" : "numberOfItems");
      }
      return locale.say(isComparison(like) ? "numberOfTimes" : "numberOfValues", { what });
    }
    const key = statistics.get(name);
    const percent = Number((100 * (statistic?.share ?? 0)).toPrecision(9));
    const word = key ? locale.say(key, { percent }) : name;
    const n = statistic ? statistic.values : termsOf(node);
    if (n === undefined) return key || !what ? word : `${name}(${what})`;
    const values = { statistic: word, n, what: what ?? "" };
    return locale.say(!what ? "ofValues" : brief ? "statisticOf" : "ofValuesOf", values);
  }

  /** How a term reads in any row, as "(life × population)" does. */
  async pattern(term: Explanation, least = binding.whole): Promise<string | undefined> {
    const node = await this.outliner.unspelled(term);
    const name = await this.nameOf(node);
    if (name !== undefined || node.ref === undefined || opOf(node) === "when") return name;
    const outline = await this.outliner.outline(node);
    const leaves = leavesOf(outline);
    const names = await Promise.all(leaves.map((leaf) => this.nameOf(leaf)));
    if (leaves.some((leaf, i) => leaf.ref !== undefined && !names[i])) return undefined;
    const write = ({ node, operands }: Outline): Written => {
      if (operands) return writeOperation(node.op ?? "", operands.map(write), this.locale);
      const text = names[leaves.indexOf(node)] ?? valueText(node, this.locale, true);
      return { parts: [text], binding: bindingOfName(node) };
    };
    return plainText(bracketed(write(outline), isComparison(node) ? binding.test : least));
  }
}
