/** Finds the code in an article. See docs/publishing.md for the format. */
import type { Diagnostic, Section } from "../engine/types.js";
import { cutComments } from "./article/comments.js";
import { readFrontMatter } from "./article/front-matter.js";
import type { FrontMatter } from "./article/front-matter.js";
import { blocksOf, closingBrace, fenceWords, lineOffsets, literal } from "./article/markdown.js";
import type { Block } from "./article/markdown.js";
import { blank, withoutComments } from "./code-comments.js";
import { faultAt } from "./fault.js";
import type { Reporter } from "./fault.js";

export interface ArticleSection extends Section {
  /** For a block, its place among all the fences in the order that markdown-it gives them. */
  fence?: number;
}

export interface Article {
  file: string;
  /** The file as it is written, for the author's eyes only. */
  written: string;
  frontMatter: FrontMatter;
  /**
   * What the engine is given and the page carries: the file with each line in its place, but with
   * comments and the lines that hold no code blanked.
   */
  code: string;
  sections: ArticleSection[];
  /** The names of the controls that each section declares. */
  declaredControls: string[][];
  /** The names of the controls that stand in sentences. */
  placedControls: string[];
  /** The Markdown with a placeholder for each inline expression, which is then safe from it. */
  prose: string;
  warnings: Diagnostic[];
}

/**
 * Two noncharacters around a section's index, or around "c" and a placed control's. Markdown
 * treats them as it does letters.
 */
export const placeholder = /\uFDD0(c?)(\d+)\uFDD1/g;

/** The inline expressions of a block, outside code spans and escapes. */
function* expressionsIn(text: string, { start, end }: Block, fail: Reporter["fail"]) {
  const block = text.slice(start, end);
  const pattern = new RegExp(`${literal.source}|\\$\\{`, "g");
  for (let match; (match = pattern.exec(block));) {
    if (match[0] !== "${") continue;
    const advice = "Close it with } in the same paragraph, or write \\${ to show the characters.";
    const close =
      closingBrace(block, pattern.lastIndex) ??
      fail(start + match.index, `This expression is never closed. ${advice}`);
    yield { start: start + pattern.lastIndex, end: start + close };
    pattern.lastIndex = close + 1;
  }
}

/** Finds the sections of a text that has no comments, and blanks all that is far from them. */
function findCode(text: string, fail: Reporter["fail"]): [code: string, ArticleSection[]] {
  const offset = lineOffsets(text);
  const code = blank(text).split("");
  const write = (start: number, piece: string) => {
    for (let i = 0; i < piece.length; i++) code[start + i] = piece.charAt(i);
  };
  const found: ArticleSection[] = [];
  let fences = 0;

  for (const block of blocksOf(text)) {
    const { token } = block;
    if (token.type === "fence") {
      const fence = fences++;
      const [language, ...flags] = fenceWords(token);
      if (language !== "limpid") continue;
      const unknown = flags.find((flag) => flag !== "show" && flag !== "wide");
      if (unknown) {
        const at = text.indexOf(unknown, text.indexOf("limpid", block.start) + "limpid".length);
        fail(at, `A block can be "show" or "wide", but not "${unknown}".`);
      }
      // Line by line from the right, which leaves out the marks of any quotation around it.
      const first = (token.map?.[0] ?? 0) + 1;
      const lines = token.content.match(/.*\n|.+/g) ?? [];
      lines.forEach((line, i) =>
        write(offset(first + i + 1) - line.trimStart().length, line.trimStart()),
      );
      found.push({ start: offset(first), end: offset(first + lines.length), fence });
    } else if (token.type !== "code_block") {
      const parts = [...expressionsIn(text, block, fail)];
      if (parts.length > 0) write(block.start, text.slice(block.start, block.end));
      for (const { start, end } of parts)
        write(start, text.slice(start, end).replace(/\n[ >]+/g, blank));
      found.push(...parts);
    }
  }
  for (const { start, end } of found)
    write(start, withoutComments(code.slice(start, end).join("")));
  found.sort((a, b) => a.start - b.start);
  return [code.join(""), found.filter(({ start }, i) => start >= (found[i - 1]?.end ?? 0))];
}

function controlsIn(code: string): string[] {
  const declaration =
    /"(?:\\.|[^"\\])*"|(?:^|;)\s*control\s+([^\s=;]+)\s*=\s*\(?\s*(?:Choice|Slider|Toggle)\b/g;
  return [...code.matchAll(declaration)].flatMap((match) => match[1] ?? []);
}

export function parseArticle(file: string, given: string): Article {
  const written = given.replace(/\r\n?/g, "\n").replace(/[\uFDD0\uFDD1\0]/g, "\uFFFD");
  const warnings: Diagnostic[] = [];
  const report: Reporter = {
    fail: (offset, summary) => {
      throw faultAt(file, written, offset, summary);
    },
    warn: (offset, summary) => warnings.push(faultAt(file, written, offset, summary)),
  };
  const [frontMatter, skipped] = readFrontMatter(written, report);
  const body = blank(written.slice(0, skipped)) + written.slice(skipped);
  const { text, placeOf } = cutComments(body, report);
  const [code, found] = findCode(text, (offset, summary) => report.fail(placeOf(offset), summary));

  const declared = ({ start, end, fence }: ArticleSection) =>
    fence === undefined ? [] : controlsIn(code.slice(start, end));
  const controls = found.flatMap(declared);
  const sections: ArticleSection[] = [];
  const placedControls: string[] = [];
  let prose = "";
  let copied = 0;
  for (const section of found) {
    const { start, end, fence } = section;
    const name = /^\s*control\s+(\S+)\s*$/.exec(code.slice(start, end))?.[1] ?? "";
    const isControl = fence === undefined && controls.includes(name);
    const mark = isControl ? `c${placedControls.push(name) - 1}` : sections.push(section) - 1;
    if (fence !== undefined) continue;
    prose += `${text.slice(copied, start - 2)}\uFDD0${mark}\uFDD1`;
    copied = end + 1;
  }

  const placed = blank(written).split("");
  for (const { 0: character, index } of code.matchAll(/[^ \n]/g))
    placed[placeOf(index)] = character;
  return {
    file,
    written,
    frontMatter,
    code: placed.join(""),
    sections: sections.map(({ start, end, fence }) => ({
      start: placeOf(start),
      end: placeOf(end),
      fence,
    })),
    declaredControls: sections.map(declared),
    placedControls,
    prose: prose + text.slice(copied),
    warnings,
  };
}
