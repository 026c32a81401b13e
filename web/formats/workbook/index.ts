/** The `workbook` add-on: the sheets of an .xlsx file, packed for the core's table finder. */
import type { Decoder } from "../decode.js";
import { FormatError, pack } from "../packed.js";
import type { Part } from "../packed.js";
import { quoted } from "../wording.js";
import { openBook } from "./book.js";
import type { Book, Sheet } from "./book.js";
import { Cells } from "./cells.js";
import { likeliestSheet, namedSheet } from "./choice.js";
import { sheetPart } from "./grid.js";
import { readXml } from "./xml.js";

type Wanted = string | number | undefined;

async function readSheet(book: Book, sheet: Sheet, unasked: boolean): Promise<Part> {
  const others = book.sheets.filter((other) => other !== sheet).map(({ name }) => name);
  const cells = new Cells(book);
  if (sheet.entry) await readXml(sheet.entry, cells);
  if (cells.rows.length === 0) {
    const help = others.length > 0 ? `\nThe workbook also has ${quoted(others)}.` : "";
    throw new FormatError(`the sheet "${sheet.name}" is empty${help}`);
  }
  const note = `The sheet "${sheet.name}" is read. The workbook also has ${quoted(others)}: to read one, set the option sheet.`;
  return sheetPart(sheet.name, cells, unasked && others.length > 0 ? [note] : []);
}

/** The value of the option as the core keeps it. A number may come back from an attribute as text. */
function choiceKeys(wanted: Wanted, all: Wanted[]): string[] {
  if (typeof wanted !== "number") return [wanted === undefined ? "" : `"${wanted}"`];
  return all.includes(String(wanted)) ? [String(wanted)] : [String(wanted), `"${wanted}"`];
}

export const decode: Decoder = async (bytes, uses, published) => {
  const wanted = uses.map(({ sheet }) => sheet ?? undefined);
  try {
    const book = await openBook(bytes);
    const chosenBy = new Map<Sheet, string[]>();
    for (const one of new Set(wanted)) {
      const sheet = one === undefined ? await likeliestSheet(book) : namedSheet(book, one);
      chosenBy.set(sheet, [...(chosenBy.get(sheet) ?? []), ...choiceKeys(one, wanted)]);
    }
    const parts = [];
    for (const [sheet, keys] of chosenBy) {
      const { description, blocks } = await readSheet(book, sheet, keys.includes("") && !published);
      parts.push({ description: { ...description, chosenBy: keys }, blocks });
    }
    return pack(parts);
  } catch (error) {
    if (error instanceof FormatError) throw error;
    const cause = error instanceof RangeError ? "it may be cut short" : (error as Error).message;
    throw new FormatError(
      `this workbook is damaged: ${cause}\nDownload it again, or let a spreadsheet repair it and save a copy.`,
    );
  }
};
