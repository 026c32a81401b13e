/** Any value that has no better view, printed as a program would write it. */
import { recordOf } from "../engine/columns.js";
import { lengthOf } from "../engine/value.js";
import type { Locale } from "../locale/locale.js";
import type { PanelBlock, Context } from "./base/block.js";
import { Cursor } from "./base/cursor.js";
import {
  dateText,
  exactNumber,
  formatScalar,
  isScalar,
  readable,
  withoutResidue,
} from "./base/format.js";
import { nth, textMarks } from "./base/marks.js";
import { paragraph } from "./base/paragraph.js";
import { inProse } from "./base/prose.js";
import { tag } from "./base/tag.js";
import type { Picture } from "./base/tag.js";
import { label } from "./base/text.js";
import type { Description, Marks, Tag } from "./drawing.js";

/** Punctuation, or a scalar. */
export type Token = string | Cursor;

const mostScalars = 2000;
const deepest = 40;
const letterWidth = 7.9;

export function spell(token: Token, locale: Locale): string {
  if (typeof token === "string") return token;
  const { value } = token;
  if (value.kind === "text") return JSON.stringify(value.value);
  if (value.kind === "date") return dateText(value.value, locale);
  if (value.kind === "number")
    return locale.digits(exactNumber(withoutResidue(value.value)), false);
  return isScalar(value) ? formatScalar(value) : "";
}

interface Compound {
  open: string;
  close: string;
  separator: string;
  count: number;
  /** A part, with the text before it. */
  part(index: number): [string, Cursor];
}

function compound(at: Cursor, separator: string): Compound | undefined {
  const { value } = at;
  const record = recordOf(value);
  const name = value.kind === "constructor" ? `${value.name} ` : "";
  if (record) {
    const part = (i: number): [string, Cursor] => {
      const key = nth(record.keys, i);
      const shown = /^[a-z_][\w']*$/.test(key) ? key : JSON.stringify(key);
      return [`${shown}: `, new Cursor(nth(record.values, i), at, key)];
    };
    const pad = record.keys.length ? " " : "";
    return {
      open: `${name}{${pad}`,
      close: `${pad}}`,
      separator,
      count: record.keys.length,
      part,
    };
  }
  if (value.kind === "constructor") {
    const part = (i: number): [string, Cursor] => ["", at.argument(i)];
    return { open: name, close: "", separator: "", count: value.args.length, part };
  }
  if (isScalar(value) || value.kind === "record") return undefined;
  const count = value.kind === "matrix" ? value.rows.length : lengthOf(value);
  const items = at.items(mostScalars * 8);
  const part = (i: number): [string, Cursor] => ["", nth(items, i)];
  const [open, close] = value.kind === "tuple" ? ["(", ")"] : ["[", "]"];
  return { open, close, separator, count, part };
}

/** Prints up to `budget` scalars, breaking lines to keep within `columns`. */
export function print(
  whole: Cursor,
  locale: Locale,
  columns: number,
  budget = mostScalars,
): Token[] {
  // A comma cannot part numbers that have commas in them.
  const separator = locale.symbols.decimal === "," ? ";" : ",";
  const letters = (tokens: Token[]): number =>
    tokens.reduce((sum: number, token) => sum + spell(token, locale).length, 0);
  let left = budget;
  // Empty lists hold no scalars, so they need a limit of their own.
  let partsLeft = budget * 8;

  const visit = (at: Cursor, depth: number, taken: number): Token[] => {
    const shape = compound(at, separator);
    if (!shape) {
      left--;
      return [at];
    }
    const parts: Token[][] = [];
    while (parts.length < shape.count && left > 0 && partsLeft-- > 0 && depth < deepest) {
      const [before, part] = shape.part(parts.length);
      const tokens = visit(part, depth + 1, before.length);
      const nested = shape.separator === "" && part.value.kind === "constructor";
      parts.push(nested ? ["(", ...tokens, ")"] : [before, ...tokens]);
    }
    if (parts.length < shape.count) parts.push(["…"]);

    const room = columns - 2 * depth;
    const flat = parts.flatMap((part, i) => (i ? [`${shape.separator} `, ...part] : part));
    if (letters([shape.open, ...flat, shape.close]) + taken <= room || !parts.length) {
      return [shape.open, ...flat, shape.close];
    }
    // Bare scalars fill their lines; anything larger has a line to itself.
    const fills = parts.every((part) => part.length <= 2 && (part[0] === "" || part[0] === "…"));
    const indent = `\n${"  ".repeat(depth)}`;
    let used = Infinity;
    const broken = parts.flatMap((part, i) => {
      const length = letters(part) + 2;
      const fresh = !fills || used + length > room - 2;
      used = (fresh ? 0 : used) + length;
      return [`${i ? shape.separator : ""}${fresh ? `${indent}  ` : " "}`, ...part];
    });
    return [shape.open.trimEnd(), ...broken, shape.close && indent + shape.close.trim()];
  };

  return visit(whole, 0, 0);
}

/** Makes a mark of each scalar among some tokens. */
export function marked(
  tokens: Token[],
  locale: Locale,
  show: (part: Cursor) => string,
  classes: (part: Cursor) => string,
): { children: (Tag | string)[]; marks: Marks } {
  const parts: Cursor[] = [];
  const children = tokens.map((token) => {
    if (typeof token === "string") return token;
    const mark = { "data-mark": parts.push(token) - 1, "data-path": token.path };
    return tag("span", { class: classes(token), ...mark }, [show(token)]);
  });
  const describe = (mark: number): Description => {
    const { value } = nth(parts, mark);
    return { fields: [[locale.say("valueName"), isScalar(value) ? readable(value, locale) : ""]] };
  };
  const marks = textMarks(parts, describe, (mark) => show(nth(parts, mark)));
  return { children, marks };
}

function listing(text: string): Picture {
  const lines = text.split("\n");
  const look = { class: "lv-text", "font-family": "monospace", "font-size": 13 };
  return {
    width: lines.reduce((most, line) => Math.max(most, line.length), 0) * letterWidth,
    height: lines.length * 20,
    content: lines.map((line, i) =>
      label(line.trimStart(), line.search(/\S|$/) * letterWidth, i * 20 + 10, look),
    ),
  };
}

export function printed(at: Cursor, context: Context): PanelBlock {
  const { width, name, locale } = context;
  const { value } = at;
  const tokens = print(at, locale, Math.floor((width - 24) / letterWidth));
  // A number on its own is a headline figure, and text on its own is a sentence.
  const alone = isScalar(value) && value.kind !== "function" ? inProse(value, locale) : undefined;
  const prose = value.kind === "text";
  const { children, marks } = marked(
    tokens,
    locale,
    (part) => alone ?? spell(part, locale),
    () => "lv-part",
  );
  const total = value.end - value.id;
  const classes = alone === undefined ? "lv-scroll lv-printed" : prose ? "lv-prose" : "lv-figure";
  return {
    captions: {},
    name,
    notes:
      marks.count < total ? [locale.say("firstValuesShown", { shown: marks.count, n: total })] : [],
    panel: {
      path: at.path,
      label: `${name ?? locale.say("resultName")}: ${alone ?? locale.say("printedValues", { n: total })}`,
      marks,
    },
    html: tag("div", { class: classes, tabindex: alone === undefined ? 0 : undefined }, children),
    picture: () =>
      alone === undefined
        ? listing(tokens.map((token) => spell(token, locale)).join(""))
        : paragraph(alone, prose ? 16 : 28, prose ? "lv-text" : "lv-text lv-strong", context),
  };
}
