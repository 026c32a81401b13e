/** A signed number as people write it, which a spreadsheet reads as a number and nothing more. */
const signedNumber = /^[+-][$€£¥]?[\d.,]*\d([ '\u00a0\u202f][\d.,]+)*(e[+-]?\d+)? ?[%€]?$/i;

/** A spreadsheet runs text that starts like a formula. An apostrophe before it keeps it text. */
function inert(text: string): string {
  const risky = /^[\t\r]|^\s*[=+\-@＝＋－＠]/.test(text);
  return risky && !signedNumber.test(text.trim()) ? `'${text}` : text;
}

/** Semicolons and tabs are quoted too, since some spreadsheets split on them. */
function field(text: string): string {
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly string[]): string {
  return `${cells.map((cell) => field(inert(cell))).join(",") || '""'}\r\n`;
}
