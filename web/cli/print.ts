/** Text for a terminal. Results go to stdout and everything else to stderr. */
import { randomUUID } from "node:crypto";
import type { Diagnostic } from "../engine/types.js";

/** Shows control characters from a data file instead of letting the terminal obey them. */
export function visible(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

export function say(text: string): void {
  if (text !== "") process.stdout.write(`${visible(text)}\n`);
}

export function tell(text: string): void {
  process.stderr.write(`${visible(text)}\n`);
}

export function warn(warnings: readonly Diagnostic[]): void {
  for (const { message } of warnings)
    tell(/warning/i.test(message) ? message : `warning: ${message}`);
}

/** JSON has no infinity, and null would read as Missing. Parsers read 1e999 as infinite. */
export function sayJson(value: unknown): void {
  let text = JSON.stringify(value);
  if (text.includes("null")) {
    const mark = randomUUID();
    text = JSON.stringify(value, (_, item: unknown) =>
      item === Infinity || item === -Infinity ? `${mark}${item < 0 ? "-" : ""}` : item,
    ).replace(new RegExp(`"${mark}(-?)"`, "g"), "$11e999");
  }
  process.stdout.write(`${text}\n`);
}

export function count(n: number, noun: string): string {
  return `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
}

/** How many of a terminal's cells a text takes: accents none, and East Asian characters two. */
function widthOf(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
  return Array.from(text.replace(/\p{M}/gu, "").replace(wide, "  ")).length;
}

export function columns(
  rows: string[][],
  alignRight: (column: number) => boolean = () => false,
): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, widthOf(cell))));
  }
  const pad = (cell: string, i: number) => {
    const space = " ".repeat((widths[i] ?? 0) - widthOf(cell));
    return alignRight(i) ? space + cell : cell + space;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
