/** What a workbook's sheets share: their list, the strings and the formats. */
import { FormatError, mostUnpackedBytes, tooLarge } from "../packed.js";
import { mostCells, sizeAdvice, tooManyCells } from "./limits.js";
import { builtInMeaning, meaningOf } from "./number-formats.js";
import type { Meaning } from "./number-formats.js";
import { attribute, isSet, readXml, unescape } from "./xml.js";
import type { Visitor } from "./xml.js";
import { readDirectory } from "./zip.js";
import type { Entry } from "./zip.js";

export interface Sheet {
  name: string;
  hidden: boolean;
  /** Absent for a sheet that is only a chart. */
  entry?: Entry;
}

export interface Book {
  sheets: Sheet[];
  /** Each as `textCell` gives it. */
  strings: string[];
  /** For each style. */
  meanings: Meaning[];
  from1904: boolean;
}

/** A cell's text in the quotes that the core takes off, or "" if it has none. */
export const textCell = (text: string): string => (text ? `"${text.replaceAll('"', '""')}"` : "");

/** Gathers the runs of a rich text, but not the guide to their pronunciation. */
export class RichText {
  private text = "";
  private phonetic = false;

  open(name: string, text: string): void {
    // Those guides come after all the runs.
    if (name === "rPh") this.phonetic = true;
    if (name === "t" && !this.phonetic) this.text += text;
  }

  take(): string {
    const text = unescape(this.text);
    [this.text, this.phonetic] = ["", false];
    return text;
  }
}

/** The parts that a part points to, by their ids, with the last word of each one's type. */
async function relationships(entries: Map<string, Entry>, part: string) {
  const found = new Map<string, { type: string; path: string }>();
  const entry = entries.get(part.replace(/[^/]*$/, "_rels/$&.rels"));
  const open: Visitor["open"] = (name, attributes) => {
    if (name !== "Relationship") return;
    const target = unescape(attribute(attributes, "Target") ?? "");
    found.set(attribute(attributes, "Id") ?? "", {
      type: attribute(attributes, "Type")?.replace(/.*\//, "") ?? "",
      path: decodeURI(new URL(target, `file:///${part}`).pathname)
        .slice(1)
        .toLowerCase(),
    });
  };
  if (entry) await readXml(entry, { open });
  return found;
}

async function readStrings(entry: Entry | undefined): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  const visitor: Visitor = {
    open: (name, _, text) => rich.open(name, text),
    close(name) {
      if (name === "si" && strings.push(textCell(rich.take())) > mostCells) throw tooManyCells();
    },
  };
  if (entry) await readXml(entry, visitor);
  return strings;
}

async function readMeanings(entry: Entry | undefined): Promise<Meaning[]> {
  const custom = new Map<number, Meaning>();
  const meanings: Meaning[] = [];
  let list = "";
  const open: Visitor["open"] = (name, attributes) => {
    const id = Number(attribute(attributes, "numFmtId"));
    if (/^(numFmts|cellStyleXfs|cellXfs|dxfs)$/.test(name)) list = name;
    if (list === "numFmts" && name === "numFmt") {
      custom.set(id, meaningOf(unescape(attribute(attributes, "formatCode") ?? "")));
    }
    if (list === "cellXfs" && name === "xf") meanings.push(custom.get(id) ?? builtInMeaning(id));
    if (meanings.length + custom.size > 1e6) throw new Error("it has millions of styles");
  };
  if (entry) await readXml(entry, { open });
  return meanings;
}

function notAWorkbook(entries: Map<string, Entry>): FormatError {
  const has = (pattern: RegExp) => [...entries.keys()].some((name) => pattern.test(name));
  const kind = has(/^xl\/workbook\.bin$/)
    ? "a binary workbook (.xlsb)"
    : has(/^content\.xml$/)
      ? "an OpenDocument file (.ods)"
      : has(/\.iwa$/)
        ? "a Numbers file"
        : undefined;
  return new FormatError(
    kind
      ? `this is ${kind}, which cannot be read as data\nOpen it in a spreadsheet and save it as .xlsx or CSV.`
      : "this is a ZIP archive, but not a workbook\nUnpack it first.",
  );
}

export async function openBook(bytes: Uint8Array): Promise<Book> {
  const entries = readDirectory(bytes);
  const sizes = [...entries].map(([name, { size }]) => (/\.(xml|rels)$/.test(name) ? size : 0));
  if (sizes.reduce((sum, size) => sum + size) > mostUnpackedBytes) throw tooLarge(sizeAdvice);

  const roots = [...(await relationships(entries, "")).values()];
  const path = roots.find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const main = /book[^/]*\.xml$/.test(path) && entries.get(path);
  if (!main) throw notAWorkbook(entries);
  const parts = await relationships(entries, path);
  const entryOf = (part: { path: string }): Entry => {
    const entry = entries.get(part.path);
    if (!entry) throw new Error(`it lacks ${part.path}`);
    if (entry.size > mostUnpackedBytes) throw tooLarge(sizeAdvice);
    return entry;
  };

  const sheets: Sheet[] = [];
  let from1904 = false;
  await readXml(main, {
    open(name, attributes) {
      if (name === "workbookPr") from1904 ||= isSet(attributes, "date1904");
      if (name !== "sheet") return;
      const part = parts.get(attribute(attributes, "id") ?? "");
      sheets.push({
        name: unescape(attribute(attributes, "name") ?? "") || `Sheet${sheets.length + 1}`,
        hidden: /hidden/i.test(attribute(attributes, "state") ?? ""),
        entry: part?.type === "worksheet" ? entryOf(part) : undefined,
      });
    },
  });
  const shared = (type: string): Entry | undefined => {
    const part = [...parts.values()].find((part) => part.type === type);
    // Some programs point to shared strings that they neither write nor use.
    return part && (type === "styles" || entries.has(part.path)) ? entryOf(part) : undefined;
  };
  const strings = await readStrings(shared("sharedStrings"));
  return { sheets, strings, meanings: await readMeanings(shared("styles")), from1904 };
}
