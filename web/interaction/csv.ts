/**
 * One signed number as people write it, perhaps with a unit: `-1,5`, `-$3m`, `-5 °C`, `-Inf`. With
 * no bracket, cell reference or second operator, a spreadsheet can make nothing else of it.
 */
const signedNumber =
  /^[+-] ?(\p{Sc}?[\d.,]*\d\.?([ '’\u00a0\u202f][\d.,]+)*(e[+-]?\d+)? ?([%‰°\p{Sc}]?\p{L}{0,7})|inf(inity)?|∞)$/iu;

/** Signs alone, as tables write "no value" or "no change": `-`, `--`, `-.-`, `+/-`. */
const onlySigns = /^[-+./ ]+$/;

/** A spreadsheet runs text that starts like a formula. An apostrophe before it keeps it text. */
function inert(text: string): string {
  const risky = /^[\t\r]|^\s*[=+\-@＝＋－＠]/.test(text);
  return risky && !signedNumber.test(text.trim()) && !onlySigns.test(text) ? `'${text}` : text;
}

/** Semicolons and tabs are quoted too, since some spreadsheets split on them. */
function field(text: string): string {
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(cells: readonly string[]): string {
  return `${cells.map((cell) => field(inert(cell))).join(",") || '""'}\r\n`;
}
