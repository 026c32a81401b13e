/** The language's tokens, for the editor and for the gallery's listings. */
import { StreamLanguage, type StringStream } from "@codemirror/language";

export const keywords = ["as", "else", "fun", "if", "in", "let", "match", "then"];
/** Keywords only at the top of a file. */
export const declarations = ["dataset", "datatype", "import"];

/** A variable or a field that needs no quotes. */
export function isName(text: string): boolean {
  return /^[a-z][\w']*$/.test(text) && !keywords.includes(text);
}

interface State {
  commentDepth: number;
  /** Where a declaration could start, inside one, or past them all. */
  part: "top" | "declaration" | "body";
}

function blockComment(stream: StringStream, state: State): string {
  while (state.commentDepth > 0 && !stream.eol()) {
    if (stream.match("{-")) state.commentDepth++;
    else if (stream.match("-}")) state.commentDepth--;
    else stream.next();
  }
  return "comment";
}

function code(stream: StringStream): string | null {
  const before = stream.string.slice(Math.max(0, stream.pos - 2), stream.pos);
  const projected = before.endsWith(".") && before !== "..";
  if (stream.match(/^"(?:[^"\\]|\\.?)*"?/)) return "string";
  if (stream.match(/^\d+(?:\.\d+)?(?:e[+-]?\d+)?/i)) return "number";
  if (stream.match(/^[A-Za-z_][\w']*/)) {
    const word = stream.current();
    if (projected) return "propertyName";
    if (keywords.includes(word)) return "keyword";
    if (word === "control" && stream.match(/^\s+[a-z_][\w']*\s*=(?!=)/, false)) return "keyword";
    if (stream.match(/^:(?!=)/, false)) return "propertyName";
    return /^[A-Z]/.test(word) ? "typeName" : "variableName";
  }
  if (stream.match(/^(?:`[\w']+`|<-|->|\|>|\.{2,3}|[-+*/=<>!&|])/)) return "operator";
  stream.next();
  return null;
}

function token(stream: StringStream, state: State): string | null {
  if (state.commentDepth === 0 && stream.match("{-")) state.commentDepth = 1;
  if (state.commentDepth > 0) return blockComment(stream, state);
  if (stream.eatSpace()) return null;
  if (stream.match(/^--.*/)) return "comment";
  const style = code(stream);
  if (state.part === "top") {
    state.part = declarations.includes(stream.current()) ? "declaration" : "body";
    if (state.part === "declaration") return "keyword";
  } else if (state.part === "declaration" && stream.current() === ";") {
    state.part = "top";
  }
  return style;
}

export const limpidLanguage = StreamLanguage.define<State>({
  name: "limpid",
  startState: () => ({ commentDepth: 0, part: "top" }),
  token,
  languageData: {
    commentTokens: { line: "--", block: { open: "{-", close: "-}" } },
    // An apostrophe is part of a name.
    closeBrackets: { brackets: ["(", "[", "{", '"'] },
    wordChars: "'",
  },
});
