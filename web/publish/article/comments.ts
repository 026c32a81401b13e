/**
 * Takes an article's comments out before anything else reads it, so that no block's end can cut
 * one short. Wherever a mark could be read two ways, the reading that publishes less wins.
 */
import type { Reporter } from "../fault.js";
import { blocksOf, closingBrace, createMarkdown, literal } from "./markdown.js";
import type { Block } from "./markdown.js";

/** Word processors turn the two hyphens into a dash. */
export const opening = /<!(?:--|[–—])/;
const closing = /(?:--|[–—])>/;

/** Where the comment that opens at an offset ends. Comments nest if their marks balance. */
export function commentEnd(text: string, start: number): number | undefined {
  const rest = text.slice(start);
  let depth = 0;
  for (const mark of rest.matchAll(new RegExp(`${opening.source}|${closing.source}`, "g"))) {
    depth += mark[0].startsWith("<") ? 1 : -1;
    if (depth === 0) return start + mark.index + mark[0].length;
  }
  const first = closing.exec(rest);
  return first ? start + first.index + first[0].length : undefined;
}

export const neverClosed =
  "This comment is never closed. End it with -->, or write \\<!-- to show the characters.";

/** Whether the mark at an offset is shown as code, or is part of an expression. */
function isCode(text: string, at: number, block: Block | undefined): boolean {
  if (!block) return false;
  const { token, start, end } = block;
  if (token.type === "fence") return at > text.indexOf("\n", start);
  // A comment that is merely indented is still a comment.
  if (token.type === "code_block") return token.content.trimStart().search(opening) !== 0;

  const prose = text.slice(start, end);
  const pattern = new RegExp(`${literal.source}|\\$\\{`, "g");
  for (let match; (match = pattern.exec(prose)) && start + match.index < at;) {
    if (match[0] === "${") pattern.lastIndex = closingBrace(prose, pattern.lastIndex) ?? at - start;
    if (start + pattern.lastIndex <= at) continue;
    // A stray backtick before a comment may pair with one inside it.
    const span = match.groups?.span?.trim();
    if (span === undefined || span.replace(opening, "") === "") return true;
    return (commentEnd(text, at) ?? 0) <= start + pattern.lastIndex;
  }
  return false;
}

export interface Uncommented {
  text: string;
  /** The offset in the file of an offset in `text`. */
  placeOf: (offset: number) => number;
}

export function cutComments(written: string, report: Reporter): Uncommented {
  const markdown = createMarkdown();
  const cuts: { at: number; length: number }[] = [];
  const placeOf = (offset: number) =>
    cuts.reduce((place, { at, length }) => place + (at <= offset ? length : 0), offset);
  const marks = new RegExp(`${opening.source}|-->`, "g");
  let text = written;
  let blocks: Block[] | undefined;

  for (let mark; (mark = marks.exec(text));) {
    let at = mark.index;
    // What a comment held may have changed how the rest was read.
    blocks ??= blocksOf(text, markdown);
    const block = blocks.find(({ start, end }) => start <= at && at < end);
    if (isCode(text, at, block)) continue;
    if (mark[0] === "-->") {
      if (cuts.length > 0)
        report.warn(placeOf(at), "This --> closes no comment, so the text before it is published.");
      continue;
    }
    let end = commentEnd(text, at) ?? report.fail(placeOf(at), neverClosed);
    const before = text.slice(text.lastIndexOf("\n", at) + 1, at);
    // What follows a comment that opens a line must not be indented into a block of code.
    if (before.trim() === "") end += /^[ \t]*/.exec(text.slice(end))?.[0].length ?? 0;
    if (before.trim() === "" && block?.token.type === "code_block") at -= before.length;
    // An empty line would end the table.
    if (before === "" && block?.token.type === "tr_open" && text[end] === "\n") end++;
    cuts.push({ at, length: end - at });
    text = text.slice(0, at) + text.slice(end);
    marks.lastIndex = at;
    blocks = undefined;
  }
  return { text, placeOf };
}
