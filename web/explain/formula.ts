/** Writes an outline, in words or in numbers. */
import type { Explanation } from "../engine/types.js";
import type { Locale } from "../locale/locale.js";
import { type Entry, identityOf, isBare } from "./entries.js";
import { bindingOfName } from "./names.js";
import { binding, writeOperation, type Written } from "./notation.js";
import { leavesOf, mostTerms, opOf, type Outline, termsOf } from "./outline.js";
import { type Part, valueText } from "./text.js";

/** An everyday statistic's words give its number of values, so work on that shows as its result. */
export function withoutCounting(outline: Outline): Outline {
  const { node, operands } = outline;
  const leaves = leavesOf(outline);
  const counting = leaves.every((leaf) => isBare(leaf) || opOf(leaf) === "count");
  if (counting) return { node: { value: node.value } };
  return operands ? { node, operands: operands.map(withoutCounting) } : outline;
}

/** A short sum of cells or names reads "sum of 3 values of gwh" in words, and 1 + 2 + 3 in numbers. */
export function spellsOut(node: Explanation): boolean {
  const simple = (term: Explanation) => term.ref === undefined || term.name !== undefined;
  return node.op === "+" && termsOf(node) <= mostTerms && (node.args ?? []).every(simple);
}

export function withSums({ node, operands }: Outline, root = true): Outline {
  if (operands) return { node, operands: operands.map((part) => withSums(part, false)) };
  const inline = (root || node.name === undefined) && spellsOut(node);
  return inline ? { node, operands: (node.args ?? []).map((term) => ({ node: term })) } : { node };
}

export function inWords(outline: Outline, entries: Entry[], locale: Locale): Part[] {
  const byIdentity = new Map(entries.map((entry) => [identityOf(entry.node), entry.short]));
  return write(outline, (leaf) => byIdentity.get(identityOf(leaf)), locale).parts;
}

export function inNumbers(outline: Outline, locale: Locale): Part[] {
  return write(outline, () => undefined, locale).parts;
}

function write(
  { node, operands }: Outline,
  nameOf: (leaf: Explanation) => string | undefined,
  locale: Locale,
): Written {
  if (operands) {
    const written = operands.map((operand) => write(operand, nameOf, locale));
    const { parts, binding } = writeOperation(node.op ?? "", written, locale);
    return { parts: [{ node, parts }], binding };
  }
  const name = nameOf(node);
  const text = name ?? valueText(node, locale, true);
  const negative = name === undefined && typeof node.value === "number" && node.value < 0;
  const bare = negative ? binding.sum : binding.whole;
  return { parts: [{ node, parts: [text] }], binding: name ? bindingOfName(node) : bare };
}
