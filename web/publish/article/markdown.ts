import markdownIt from "markdown-it";
import type { MarkdownIt, Token } from "markdown-it";
import footnotes from "markdown-it-footnote";

/** The dialect of articles: CommonMark with tables and footnotes. HTML stays text. */
export function createMarkdown(): MarkdownIt {
  const markdown = markdownIt({ linkify: true, typographer: true }).use(footnotes);
  // Curly quotes are welcome, but "(c)" in a list of cases is not a copyright sign.
  markdown.disable("replacements");
  // Otherwise "sales.md" and "chart.sh" become links.
  markdown.linkify.set({ fuzzyLink: false });
  return markdown;
}

export interface Block {
  token: Token;
  start: number;
  end: number;
}

/** Where each line starts. Past the last line is the end of the text. */
export function lineOffsets(text: string): (line: number) => number {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (line) => starts[line] ?? text.length;
}

/** The fences, indented code, paragraphs, headings and table rows, in markdown-it's order. */
export function blocksOf(text: string, markdown = createMarkdown()): Block[] {
  const offset = lineOffsets(text);
  return markdown.parse(text, {}).flatMap((token) => {
    if (!token.map || !/^(fence|code_block|inline|tr_open)$/.test(token.type)) return [];
    return { token, start: offset(token.map[0]), end: offset(token.map[1]) };
  });
}

export function fenceWords(fence: Token): string[] {
  return fence.info.trim().split(/\s+/);
}

/** What hides `${` and `<!--` from an article's syntax: an escape, or a code span. */
export const literal = /\\[^]|(?<!`)(?<ticks>`+)(?!`)(?<span>[^]*?)(?<!`)\k<ticks>(?!`)/;

/** The offset of the brace that closes an expression, passing over strings and nested braces. */
export function closingBrace(text: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/"(?:\\.|[^"\\\n])*"|[{}]/g)) {
    if (token === "{") depth++;
    else if (token === "}" && depth-- === 0) return start + index;
  }
  return undefined;
}
