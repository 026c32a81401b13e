/** The author's code behind the parts of an explanation that are on show. */
import type { Code, Explanation } from "../engine/types.js";
import type { Locale } from "../locale/locale.js";

export interface Listing {
  /** Such as "Line 12". */
  place: string;
  text: string;
}

/** Without the indentation that all of its lines share. */
function dedented({ text, column }: Code): string {
  const lines = `${" ".repeat(column - 1)}${text}`.split(/\r\n?|\n/);
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const shared = Math.min(...indents);
  return lines
    .map((line) => line.slice(shared))
    .join("\n")
    .trimStart();
}

function contains(outer: Code, inner: Code): boolean {
  const lines = outer.text.split(/\r\n?|\n/).length;
  const within = inner.line >= outer.line && inner.line < outer.line + lines;
  return outer.file === inner.file && within && outer.text.includes(inner.text);
}

/** In the order of the nodes. Code that another listing holds is not repeated. */
export function listings(nodes: readonly Explanation[], locale: Locale): Listing[] {
  let kept: Code[] = [];
  for (const code of nodes.flatMap((node) => node.code ?? [])) {
    if (kept.some((other) => contains(other, code))) continue;
    kept = [...kept.filter((other) => !contains(code, other)), code];
  }
  const several = kept.some(({ file }) => file !== kept[0]?.file);
  return kept.map((code) => ({
    place: locale.say(several ? "codeLineOf" : "codeLine", {
      file: code.file.replace(/^.*[/\\]/, ""),
      line: String(code.line),
    }),
    text: dedented(code),
  }));
}
