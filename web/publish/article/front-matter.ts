/** The YAML at the head of an article. */
import { isMap, isScalar, isSeq, parseDocument } from "yaml";
import { languageTag } from "../../locale/load.js";
import { blank } from "../code-comments.js";
import type { Reporter } from "../fault.js";
import { commentEnd, neverClosed, opening } from "./comments.js";

const textFields = ["title", "description", "date", "lang", "words"] as const;

export type FrontMatter = { [Field in (typeof textFields)[number]]?: string } & {
  authors?: string[];
};

/** Every scalar stays as it is typed: `lang: no` is Norwegian, and `title: 1.10` keeps its zero. */
const yamlOptions = { schema: "failsafe", uniqueKeys: false, prettyErrors: false } as const;

const fieldNames = [...textFields, "author", "authors"].join("|");
/** Dashes, then any comments, then a field or the closing dashes. Otherwise the dashes are a rule. */
const start =
  /^\s*---[ \t]*\n(?=(?:[ \t]*(?:#.*)?\n)*(?:[ \t]*["']?[\w-]+["']? *:|(?:---|\.\.\.)\s))/;
const finish = /^(?:---|\.\.\.)[ \t]*(?:#.*)?$/m;

/** The file with comments blanked as far as the second line of dashes, and where that line is. */
function blankHead(written: string, report: Reporter): [text: string, close?: RegExpExecArray] {
  const marks = new RegExp(`${opening.source}|${finish.source}`, "gm");
  let text = written;
  let opened = false;
  for (let mark; (mark = marks.exec(text));) {
    const { index } = mark;
    if (!opened && text.slice(0, index).trim() !== "") break;
    if (mark[0].startsWith("<")) {
      const end = commentEnd(text, index);
      if (end === undefined && !start.test(text)) break;
      marks.lastIndex = end ?? report.fail(index, neverClosed);
      text = text.slice(0, index) + blank(text.slice(index, end)) + text.slice(end);
    } else if (opened) return [text, mark];
    opened ||= !mark[0].startsWith("<");
  }
  return [text];
}

/**
 * Front matter of format version 1 was not YAML: a value ran to the end of its line, whatever it
 * held. One that YAML cannot read as text, such as `title: Rain: a history`, is still taken whole.
 * It goes into `literals`, and leaves its index behind, so that no other line moves.
 */
function admitBareValues(yaml: string, literals: string[]): string {
  const entry = /^([\w-]+:)[ \t]*([^\s#].*(?:\n[ \t]+\S.*)*)/gm;
  return yaml.replace(entry, (whole, key: string, value: string) => {
    const { errors, warnings, contents } = parseDocument(whole, yamlOptions);
    const node = isMap(contents) ? contents.items[0]?.value : undefined;
    const readable = errors.length + warnings.length === 0 && node !== undefined;
    const isText = isScalar(node) && !node.anchor && !node.tag;
    if (readable && (isText || !/^(title|description):/.test(key))) return whole;
    if (/^("[^"]*|\[[^\]]*|\{[^}]*)$/.test(value)) return whole;
    const quoted = /^(["'])([^]*)\1\s*(?:#[^"']*)?$/.exec(value)?.[2];
    const number = literals.push(quoted ?? value.replace(/(^|\s)#.*/g, "")) - 1;
    const stand = `${key} \uFDD0${number}`;
    return stand + blank(whole).replace(/^ */, (spaces) => spaces.slice(stand.length));
  });
}

/** Gives the fields, and the length of the text that they take up. */
export function readFrontMatter(written: string, report: Reporter): [FrontMatter, number] {
  const [text, close] = blankHead(written, report);
  const from = start.exec(text)?.[0].length;
  if (from === undefined) return [{}, 0];
  if (!close) {
    if (!new RegExp(`^(${fieldNames}):`, "m").test(text)) return [{}, 0];
    return report.fail(text.indexOf("---"), "The front matter is never closed: end it with ---.");
  }

  const literals: string[] = [];
  const yaml = admitBareValues(text.slice(from, close.index), literals);
  const document = parseDocument(yaml, yamlOptions);
  const [error] = document.errors;
  if (error) {
    const at = Math.min(error.pos[0], yaml.trimEnd().length);
    report.fail(from + at, `The front matter is not valid YAML: ${error.message}.`);
  }

  const placeOf = (field: string) => Math.max(text.indexOf(`${field}:`, from), from);
  const textOf = (field: string, node: unknown): string | undefined => {
    if (node === undefined || node === null) return undefined;
    if (typeof node !== "string")
      return report.fail(placeOf(field), `In the front matter, ${field} must be text.`);
    const value = node.startsWith("\uFDD0") ? (literals[Number(node.slice(1))] ?? "") : node;
    return value.replace(/\s+/g, " ").trim() || undefined;
  };
  if (isSeq(document.contents)) report.fail(from, "The front matter must be fields, not a list.");
  const given = (document.toJS() ?? {}) as Partial<Record<string, unknown>>;
  const fields: FrontMatter = {};
  for (const field of textFields) fields[field] = textOf(field, given[field]);
  fields.authors = [given.author ?? given.authors ?? []].flat().flatMap((author) => {
    // Quarto and Pandoc give an author as a record.
    const name = typeof author === "object" && "name" in author ? author.name : author;
    return textOf("author", name) ?? [];
  });

  for (const match of yaml.matchAll(/^(?:title|description): +[^\s"'].*? (?=#\S)/gm)) {
    const advice = "In YAML this # starts a comment. To keep it, put the value in quotes.";
    report.warn(from + match.index + match[0].length, advice);
  }
  try {
    fields.lang &&= languageTag(fields.lang);
  } catch (fault) {
    report.warn(placeOf("lang"), `${(fault as Error).message} The page is in English.`);
    fields.lang = undefined;
  }
  return [fields, close.index + close[0].length];
}
