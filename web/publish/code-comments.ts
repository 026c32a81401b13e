/** A page carries its program, but not what the author wrote beside it. */

/** Spaces in place of a text, so that all that follows keeps its line and column. */
export const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");

/** The end of the `{- -}` comment that opens at an offset. They nest. */
function blockEnd(code: string, start: number): number | undefined {
  const marks = /\{-|-\}/g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark; (mark = marks.exec(code));) {
    depth += mark[0] === "{-" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return undefined;
}

/** Blanks the language's comments. One that is never closed stays, for the parser to report. */
export function withoutComments(code: string): string {
  const tokens = /"(?:\\.|[^"\\\n])*"|--[^\r\n]*|\{-/g;
  let kept = "";
  for (let token; (token = tokens.exec(code));) {
    if (token[0].startsWith('"')) continue;
    const end = token[0] === "{-" ? blockEnd(code, token.index) : tokens.lastIndex;
    if (end === undefined) break;
    kept += code.slice(kept.length, token.index) + blank(code.slice(token.index, end));
    tokens.lastIndex = end;
  }
  return kept + code.slice(kept.length);
}
