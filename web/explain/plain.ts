/** An explanation as lines of plain text, with its first names opened. */
import type { Explanation } from "../engine/types.js";
import type { Locale } from "../locale/locale.js";
import { listings } from "./code.js";
import { type Entry, identityOf } from "./entries.js";
import { plainText } from "./text.js";
import type { Wording, Working } from "./working.js";

/** Names are opened level by level, for as long as the whole stays about this short. */
const mostLines = 30;

function lineOf(title: string | undefined, { steps, result, source }: Working): string {
  const sides = [title, ...steps.map(({ parts }) => plainText(parts)), result];
  return sides.filter((side) => side !== undefined).join(" = ") + (source ? `, ${source}` : "");
}

export async function plainExplanation(
  wording: Wording,
  locale: Locale,
  output: { id: number; explanation: Explanation; text?: string | undefined },
): Promise<string> {
  const root = await wording.workingOf(output.explanation, output.text);
  const opened = new Map<Entry, Working>();
  const seen = new Set<string>();
  let count = root.entries.length;
  for (let level = root.node.terms ? [] : root.entries; level.length > 0 && count <= mostLines;) {
    const fresh = level.filter(({ node }) => seen.size < seen.add(identityOf(node)).size);
    const closed = fresh.filter((entry) => entry.opens);
    const workings = await Promise.all(closed.map((entry) => wording.workingOfEntry(entry)));
    // A long list is left closed, but its line can still say what it is.
    const kept = workings.map((one) =>
      one.entries.length > 6 || one.node.terms ? { ...one, entries: [] } : one,
    );
    level = kept.flatMap(({ entries }) => entries);
    count += level.length;
    if (count <= mostLines) kept.forEach((one, i) => closed[i] && opened.set(closed[i], one));
  }

  const nodes = [output.explanation, root.node];
  const linesOf = (entry: Entry): string[] => {
    const { node, label, value, source } = entry;
    const working = opened.get(entry);
    nodes.push(node);
    const own = working
      ? lineOf(label, working)
      : (label === value ? label : `${label} = ${value}`) + (source ? ` (${source})` : "");
    return [own, ...(working?.entries ?? []).flatMap(linesOf)].map((line) => `  ${line}`);
  };
  const formula = [lineOf(root.name, root), ...root.entries.flatMap(linesOf)];
  const code = listings(nodes, locale).map(
    ({ place, text }) => `${place}: ${text.replaceAll("\n", "\n    ")}`,
  );
  const paragraphs = [formula, await wording.rowsUsed([output]), code];
  return paragraphs.flatMap((lines) => lines.join("\n") || []).join("\n\n");
}
