import { LimpidError } from "../engine/error.js";

/** An error in the engine's own form, at an offset into a file's text. */
export function faultAt(file: string, text: string, offset: number, summary: string): LimpidError {
  const before = text.slice(0, offset).split("\n");
  const line = before.length;
  const column = Array.from(before.at(-1) ?? "").length + 1;
  const quoted = text.split("\n", line).at(-1)?.trimEnd() ?? "";
  const gutter = " ".repeat(String(line).length);
  const message = `${file}:${line}:${column}: ${summary}\n ${line} | ${quoted}\n ${gutter} | ${"^".padStart(column)}`;
  return new LimpidError({ message, summary, file, line, column });
}

/** How a stage of reading an article speaks to its author. Offsets are into the file. */
export interface Reporter {
  fail: (offset: number, summary: string) => never;
  warn: (offset: number, summary: string) => void;
}
