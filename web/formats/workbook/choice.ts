/** Which of a workbook's sheets to read. */
import { FormatError } from "../packed.js";
import { quoted } from "../wording.js";
import type { Book, Sheet } from "./book.js";
import { Cells, isNumber } from "./cells.js";
import { readXml } from "./xml.js";

const sampleBytes = 300_000;

/** A name that starts so is a page about the data, in English, German, French, Spanish or Dutch. */
const aboutTheData =
  /^\W*(\d\W*)?((table of |list of )?contents?|toc|index$|cover(sheet|page)?|title|notes?|footnotes|read ?me|about|intro(duction)?|info(rmation)?$|meta(data)?|definitions?|descriptions?|glossary|legend|dictionary|codebook|method(s|ology)?|terms and|contacts?$|enquiries|sources?$|inhalt\w*|deckblatt|titel\w*|impressum|erläuterungen|hinweise?|sommaire|lisez|documentation|[ií]ndice$|notas|inhoud|toelichting)(?![a-z])/i;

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
 * counts for a tenth of a number or a date. A sheet whose rows mostly link to others has next to none.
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
 * The first sheet with at least a quarter as much data as the fullest. A hidden sheet, and one whose
 * name says that it is about the data, counts for a thousandth of what it has.
 */
export async function likeliestSheet(book: Book): Promise<Sheet> {
  const [only, second] = book.sheets;
  if (only && !second) return only;
  const amounts = new Map<Sheet, number>();
  let most = 0;
  for (const sheet of book.sheets) {
    const unlikely = sheet.hidden || aboutTheData.test(sheet.name);
    const amount = (await amountOfData(book, sheet)) * (unlikely ? 0.001 : 1);
    amounts.set(sheet, amount);
    most = Math.max(most, amount);
  }
  for (const [sheet, amount] of amounts) if (amount > 0 && amount * 4 >= most) return sheet;
  throw new FormatError("the workbook is empty: none of its sheets has a cell");
}
