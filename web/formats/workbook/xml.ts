/**
 * The tags of a workbook's XML, in order, without building a tree. Workers and Node have no
 * DOMParser, and a large sheet would not fit in one.
 */
import { pacer } from "../pacing.js";
import { piecesOf } from "./zip.js";
import type { Entry } from "./zip.js";

export interface Visitor {
  /** `name` has no namespace prefix. `text` is what follows the tag, still escaped. */
  open(name: string, attributes: string, text: string): void;
  close?(name: string): void;
}

/** No cell holds more than 32,767 characters, so a longer run between two tags is not a sheet's. */
const longestRun = 1 << 20;
const tag =
  /<(\/?)(?:[\w.-]+:)??([\w.-]+)(?=[\s/>])([^<>"'/]*(?:(?:"[^<"]*"|'[^<']*')[^<>"'/]*)*)(\/?)>([^<]*)/g;
const entities: Partial<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
};

/** Undoes XML's escapes, and the `_x000D_` with which a spreadsheet writes a control character. */
export function unescape(text: string): string {
  return text.replace(/&(#?\w+);|_x([\dA-Fa-f]{4})_/g, (whole, entity?: string, code?: string) => {
    if (code) return String.fromCharCode(parseInt(code, 16));
    if (entity?.startsWith("#")) return String.fromCodePoint(Number(`0${entity.slice(1)}`));
    return entities[entity ?? ""] ?? whole;
  });
}

const patterns = new Map<string, RegExp>();

/** An attribute's value, whatever its namespace prefix. */
export function attribute(attributes: string, name: string): string | undefined {
  let pattern = patterns.get(name);
  if (!pattern)
    patterns.set(name, (pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`)));
  const found = pattern.exec(attributes);
  return found?.[1] ?? found?.[2];
}

export const isSet = (attributes: string, name: string): boolean =>
  /^(1|true)$/.test(attribute(attributes, name) ?? "");

/** Comments and CDATA may hold anything. One that is not yet whole is left, with all after it. */
function withoutLiterals(xml: string): [done: string, rest: string] {
  let [done, at] = ["", 0];
  for (let start; (start = xml.indexOf("<!", at)) >= 0;) {
    const literal = xml.startsWith("<![", start);
    const end = xml.indexOf(literal ? "]]>" : "-->", start);
    done += xml.slice(at, start);
    if (end < 0) return [done, xml.slice(start)];
    if (literal)
      done += xml
        .slice(start + 9, end)
        .replaceAll("&", "&amp;")
        .replaceAll("<", "&lt;");
    at = end + 3;
  }
  return [done + xml.slice(at), ""];
}

function visit(xml: string, visitor: Visitor): void {
  tag.lastIndex = 0;
  for (let found; (found = tag.exec(xml));) {
    const name = found[2] ?? "";
    if (!found[1]) visitor.open(name, found[3] ?? "", found[4] ? "" : (found[5] ?? ""));
    if (found[1] || found[4]) visitor.close?.(name);
  }
}

/** Visits a part, or only about its first `mostBytes`. Gives how many bytes were read. */
export async function readXml(
  entry: Entry,
  visitor: Visitor,
  mostBytes = Infinity,
): Promise<number> {
  const giveWay = pacer();
  let decoder: TextDecoder | undefined;
  let [pending, read] = ["", 0];
  for (const piece of piecesOf(entry)) {
    decoder ??= new TextDecoder({ 0xff: "utf-16le", 0xfe: "utf-16be" }[piece[0] ?? 0]);
    const [xml, rest] = withoutLiterals(pending + decoder.decode(piece, { stream: true }));
    // The last tag may lack its end or its text, so it waits for the next piece.
    const last = Math.max(xml.lastIndexOf("<"), 0);
    visit(xml.slice(0, last), visitor);
    pending = xml.slice(last) + rest;
    if (pending.length > longestRun) throw new Error("a part is not a spreadsheet's XML");
    if ((read += piece.length) >= mostBytes) return read;
    await giveWay();
  }
  visit(pending, visitor);
  return read;
}
