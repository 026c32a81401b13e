import markdownIt from "markdown-it";
import type { MarkdownIt, StateBlock } from "markdown-it";
import footnotes from "markdown-it-footnote";

/** Drops a comment that starts a block, however many paragraphs and fences it spans. */
function blockComment(state: StateBlock, first: number, end: number): boolean {
  const start = (state.bMarks[first] ?? 0) + (state.tShift[first] ?? 0);
  const close = state.src.startsWith("<!--", start) ? state.src.indexOf("-->", start) : -1;
  if (close < 0) return false;
  let last = first;
  while (last < end && (state.eMarks[last] ?? 0) < close) last++;
  if (last === end) return false;
  const rest = state.src.slice(close + "-->".length, state.eMarks[last]);
  if (rest.trim() === "") state.line = last + 1;
  else {
    // The text after the comment starts a block of its own.
    state.tShift[last] =
      (state.eMarks[last] ?? 0) - rest.trimStart().length - (state.bMarks[last] ?? 0);
    state.md.block.tokenize(state, last, end);
  }
  return true;
}

/** The dialect of articles: CommonMark with tables, footnotes and comments. HTML stays text. */
export function createMarkdown(): MarkdownIt {
  const markdown = markdownIt({ linkify: true, typographer: true }).use(footnotes);
  // Curly quotes are welcome, but "(c)" in a list of cases is not a copyright sign.
  markdown.disable("replacements");
  // Otherwise "sales.md" and "chart.sh" become links.
  markdown.linkify.set({ fuzzyLink: false });
  markdown.block.ruler.before("fence", "comment", blockComment);
  return markdown;
}
