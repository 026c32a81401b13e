/** Which of a workbook's sheets to read. */
import { FormatError } from "../packed.js";
import { quoted } from "../wording.js";
import type { Book, Sheet } from "./book.js";
import { Cells, isNumber } from "./cells.js";
import { readXml } from "./xml.js";

const sampleBytes = 300_000;

/** A name that starts so is a page about the data, in English, German, French, Spanish or Dutch. */
const aboutTheData =
  /^\W*(\d\W*)?((table of |list of )?contents?|toc|index$|cover|title|notes?|footnotes|read ?me|about|intro|info|meta|definitions?|description|glossary|legend|dictionary|codebook|method|terms|contact|enquiries|sources?$|inhalt|deckblatt|titel|impressum|erläuterung|hinweis|sommaire|lisez|documentation|[ií]ndice$|notas|inhoud|toelichting)/i;

/** A text is a sheet's name if one has it, and otherwise its digits are a position, as a number is. */
export function namedSheet({ sheets }: Book, wanted: string | number): Sheet {
  const loosely = (name: string | number) => String(name).trim().toLowerCase();
  const byName =
    sheets.find(({ name }) => name === String(wanted)) ??
    sheets.find(({ name }) => loosely(name) === loosely(wanted));
  const byPosition = sheets[Number(wanted) - 1];
  const sheet = typeof wanted === "number" ? (byPosition ?? byName) : (byName ?? byPosition);
  if (sheet) return sheet;
  throw new FormatError(
    `the workbook has no sheet ${JSON.stringify(wanted)}\n` +
      `It has ${quoted(sheets.map(({ name }) => name))}. The option sheet takes a name, or a number from 1.`,
  );
}

/**
 * About how many values the sheet has in rows of two cells or more, judged from its start. A text
 * counts for a tenth of a number or a date. A sheet whose rows mostly link to others has none.
 */
async function amountOfData(book: Book, { entry }: Sheet): Promise<number> {
  if (!entry) return 0;
  const cells = new Cells(book);
  const read = await readXml(entry, cells, sampleBytes);
  const rows = cells.rows.filter(Boolean).map((row) => row?.filter(Boolean) ?? []);
  const worth = (cell?: string) =>
    isNumber(cell) || /^"\d{4}-\d\d-\d\d/.test(cell ?? "") ? 1 : 0.1;
  const weight = (row: (string | undefined)[]) => (row.length > 1 ? 1 : 0.01);
  const amount = rows.reduce(
    (sum, row) => sum + weight(row) * row.reduce((sum, cell) => sum + worth(cell), 0),
    0,
  );
  const contents = cells.links > 1 && cells.links * 3 > rows.length;
  return (contents ? 0.001 : 1) * amount * (entry.size / Math.max(read, 1));
}

/**
 * The first sheet with at least a quarter as much data as the fullest. Hidden sheets, and those
 * whose names say that they are about the data, count only if no other has any.
 */
export async function likeliestSheet(book: Book): Promise<Sheet> {
  const [only, second] = book.sheets;
  if (only && !second) return only;
  const plain = book.sheets.filter(({ name, hidden }) => !hidden && !aboutTheData.test(name));
  for (const sheets of [plain, book.sheets]) {
    const amounts: number[] = [];
    for (const sheet of sheets) amounts.push(await amountOfData(book, sheet));
    const most = amounts.reduce((most, amount) => Math.max(most, amount), 0);
    const enough = Math.max(most / 4, sheets === plain ? 0.3 : Number.MIN_VALUE);
    const sheet = sheets.find((_, index) => (amounts[index] ?? 0) >= enough);
    if (sheet) return sheet;
  }
  throw new FormatError("the workbook is empty: none of its sheets has a cell");
}
