/** Finds the code in an article. See docs/publishing.md for the format. */
import type { Token } from "markdown-it";
import { LimpidError } from "../engine/error.js";
import type { Section } from "../engine/types.js";
import { createMarkdown } from "./markdown.js";

export interface ArticleSection extends Section {
  /** For a block, its place among all the fences in the order that markdown-it gives them. */
  fence?: number;
}

export interface Article {
  file: string;
  frontMatter: Partial<Record<string, string>>;
  /**
   * What the engine is given and the page carries: the file with each line in its place, but with
   * comments and the lines that hold no code blanked.
   */
  code: string;
  sections: ArticleSection[];
  /** The Markdown with a placeholder for each inline expression, which is then safe from it. */
  prose: string;
}

/** Two noncharacters around a section's index. Markdown treats them as it does letters. */
export const placeholder = /\uFDD0(\d+)\uFDD1/g;

const blank = (text: string) => text.replace(/[^\n]/g, " ");

/** An error in the engine's own form, at an offset into the article. */
export function faultAt(file: string, text: string, offset: number, summary: string): LimpidError {
  const before = text.slice(0, offset).split("\n");
  const line = before.length;
  const column = Array.from(before.at(-1) ?? "").length + 1;
  const quoted = text.split("\n", line).at(-1)?.trimEnd() ?? "";
  const gutter = " ".repeat(String(line).length);
  const message = `${file}:${line}:${column}: ${summary}\n ${line} | ${quoted}\n ${gutter} | ${"^".padStart(column)}`;
  return new LimpidError({ message, summary, file, line, column });
}

export function fenceWords(fence: Token): string[] {
  return fence.info.trim().split(/\s+/);
}

function readFrontMatter(text: string): [Article["frontMatter"], length: number] {
  const [whole = "", fields = ""] =
    /^---[ \t]*\n([\w-]+:[^]*?\n)---[ \t]*(?:\n|$)/.exec(text) ?? [];
  const entries = [...fields.matchAll(/^([\w-]+):(.*(?:\n[ \t]+.*)*)/gm)].map(
    ([, key = "", value = ""]) => {
      const folded = value
        .replace(/^\s*[>|]-?\n/, "")
        .replace(/\s+/g, " ")
        .trim();
      return [key, folded.replace(/^(["'])(.*)\1$/, "$2")] as const;
    },
  );
  return [Object.fromEntries(entries), whole.length];
}

/** The offset of the brace that closes an expression, passing over strings and nested braces. */
function closingBrace(text: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/"(?:\\.|[^"\\\n])*"|[{}]/g)) {
    if (token === "{") depth++;
    else if (token === "}" && depth-- === 0) return start + index;
  }
  return undefined;
}

/** The inline expressions and comments between two offsets, outside code spans and escapes. */
function* scanProse(file: string, text: string, from: number, to: number) {
  const block = text.slice(from, to);
  const pattern = /\\[^]|(?<!`)(`+)(?!`)[^]*?(?<!`)\1(?!`)|<!--[^]*?-->|\$\{/g;
  for (let match; (match = pattern.exec(block));) {
    const start = from + match.index;
    if (match[0].startsWith("<!--")) yield { start, end: start + match[0].length, comment: true };
    if (match[0] !== "${") continue;
    const close = closingBrace(block, pattern.lastIndex);
    if (close === undefined) {
      const advice = "Close it with } in the same paragraph, or write \\${ to show the characters.";
      throw faultAt(file, text, start, `This expression is never closed. ${advice}`);
    }
    yield { start: start + 2, end: from + close, comment: false };
    pattern.lastIndex = close + 1;
  }
}

export function parseArticle(file: string, written: string): Article {
  const whole = written.replace(/\r\n?/g, "\n").replace(/[\uFDD0\uFDD1\0]/g, "\uFFFD");
  const [frontMatter, skipped] = readFrontMatter(whole);
  const text = blank(whole.slice(0, skipped)) + whole.slice(skipped);
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const offset = (line: number) => lineStarts[line] ?? text.length;

  const code = blank(text).split("");
  const write = (start: number, piece: string) => {
    for (let i = 0; i < piece.length; i++) code[start + i] = piece.charAt(i);
  };
  const found: (ArticleSection & { comment?: boolean })[] = [];
  let fences = 0;

  for (const token of createMarkdown().parse(text, {})) {
    const [first, last] = token.map ?? [0, 0];
    if (token.type === "fence") {
      const fence = fences++;
      const [language, ...flags] = fenceWords(token);
      if (language !== "limpid") continue;
      const unknown = flags.find((flag) => flag !== "show" && flag !== "wide");
      if (unknown) {
        const at = text.indexOf(unknown, text.indexOf("limpid", offset(first)) + "limpid".length);
        throw faultAt(file, text, at, `A block can be "show" or "wide", but not "${unknown}".`);
      }
      // Line by line from the right, which leaves out the marks of any quotation around it.
      const lines = token.content.match(/.*\n|.+/g) ?? [];
      lines.forEach((line, i) =>
        write(offset(first + i + 2) - line.trimStart().length, line.trimStart()),
      );
      found.push({ start: offset(first + 1), end: offset(first + 1 + lines.length), fence });
    } else if (token.type === "inline" || token.type === "tr_open") {
      const parts = [...scanProse(file, text, offset(first), offset(last))];
      if (parts.some((part) => !part.comment))
        write(offset(first), text.slice(offset(first), offset(last)));
      for (const { start, end, comment } of parts) {
        if (comment) write(start, blank(text.slice(start, end)));
        else write(start, text.slice(start, end).replace(/(?<=\n)[ >]+/g, blank));
      }
      found.push(...parts);
    }
  }

  const sections: ArticleSection[] = [];
  let prose = "";
  let copied = 0;
  for (const { start, end, fence, comment } of found.sort((a, b) => a.start - b.start)) {
    if (start < copied) continue;
    if (fence === undefined) {
      prose += comment
        ? text.slice(copied, start)
        : `${text.slice(copied, start - 2)}\uFDD0${sections.length}\uFDD1`;
      copied = comment ? end : end + 1;
    }
    if (!comment) sections.push({ start, end, fence });
  }
  return { file, frontMatter, code: code.join(""), sections, prose: prose + text.slice(copied) };
}
