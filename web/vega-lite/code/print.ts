/** Lays code out with Prettier's line-breaking algorithm. */
import { builders, printer } from "prettier/doc";
import type { Code, Definition, Scalar } from "./code.js";

type Doc = builders.Doc;
const { fill, group, hardline, ifBreak, indent, join, line, softline } = builders;

const LOOSEST = 0;
const PIPE = 1;
const APPLICATION = 9;
const ATOM = 10;

/** How tightly each operator binds, and the side on which a chain of them needs no brackets. */
const operators: Record<string, [number, "left" | "right" | "never"] | undefined> = {
  "||": [2, "right"],
  "&&": [3, "right"],
  "++": [5, "right"],
  "+": [6, "left"],
  "-": [6, "left"],
  "*": [7, "left"],
  "/": [7, "left"],
  "**": [8, "right"],
};
const bindingOf = (word: Scalar) => operators[String(word)] ?? ([4, "never"] as const);

function spell(value: Scalar): string {
  if (value === null) return "Missing";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "string") return JSON.stringify(value);
  if (Number.isNaN(value)) return "Missing";
  if (Number.isFinite(value)) return String(value).replace("e+", "e");
  return value > 0 ? "infinity" : "(-infinity)";
}

function tightness({ form, word }: Code): number {
  if (form === "operator") return bindingOf(word)[0];
  if (form === "call") return APPLICATION;
  if (form === "pipe") return PIPE;
  return form === "function" || form === "if" ? LOOSEST : ATOM;
}

const isKey = (word: string): boolean => /^[A-Za-z_]\w*$/.test(word);

const isBracketed = ({ form }: Code): boolean => ["record", "list", "each"].includes(form);

class Printer {
  constructor(private readonly names: ReadonlyMap<Definition, string>) {}

  /** `least` is how tightly the code must bind to stand here without brackets. */
  doc(code: Code | undefined, least = LOOSEST): Doc {
    if (!code) return "";
    return tightness(code) < least ? ["(", this.bare(code), ")"] : this.bare(code);
  }

  /** What follows `=` or `:`. Brackets open on the same line; anything else may move down. */
  after(code: Code | undefined): Doc {
    const moves = code && ["operator", "if", "pipe"].includes(code.form);
    return moves ? group(indent([line, this.doc(code)])) : [" ", this.doc(code)];
  }

  private bare(code: Code): Doc {
    const { word, parts, definition } = code;
    const [first, second, third] = parts;
    switch (code.form) {
      case "literal":
        return spell(word);
      case "name":
        return String(word);
      case "defined":
        return (definition && this.names.get(definition)) ?? "";
      case "list":
        return this.brackets("[", softline, parts, "]");
      case "tuple":
        return this.brackets("(", softline, parts, ")");
      case "record":
        return this.brackets("{", line, parts, "}");
      case "entry":
        return [isKey(String(word)) ? String(word) : spell(word), ":", this.after(first)];
      case "spread":
        return ["...", this.doc(first, ATOM)];
      case "call":
        return this.call(parts);
      case "operator":
        return group(this.chain(code));
      case "pipe":
        return group(this.separated([line, "|> "], parts, PIPE + 1));
      case "function":
        return [`fun ${String(word)} ->`, this.after(first)];
      case "if":
        return group(this.branches(first, second, third));
      case "field": {
        const key = second?.form === "literal" ? String(second.word) : "";
        return [this.doc(first, ATOM), ".", isKey(key) ? key : ["[", this.doc(second), "]"]];
      }
      case "each": {
        const inside = [softline, this.doc(first), line, `| ${String(word)} <- `, this.doc(second)];
        return group(["[", indent(inside), softline, "]"]);
      }
    }
  }

  private separated(separator: Doc, parts: Code[], least = LOOSEST): Doc[] {
    return join(
      separator,
      parts.map((part) => this.doc(part, least)),
    );
  }

  private brackets(open: string, gap: Doc, parts: Code[], close: string): Doc {
    if (parts.length === 0) return open + close;
    const items = this.separated([",", line], parts);
    const inside = parts.every(({ form }) => form === "literal") ? fill(items) : items;
    return group([open, indent([gap, inside]), ifBreak(","), gap, close]);
  }

  private call(parts: Code[]): Doc {
    const last = parts.at(-1);
    const hugs = parts.some(isBracketed) || last?.form === "function";
    return hugs
      ? this.separated(" ", parts, ATOM)
      : group(indent(this.separated(line, parts, ATOM)));
  }

  private chain({ word, parts: [left, right] }: Code): Doc {
    const [level, grouping] = bindingOf(word);
    const side = (part: Code | undefined, which: string): Doc =>
      part?.form === "operator" && tightness(part) === level && grouping === which
        ? this.chain(part)
        : this.doc(part, level + 1);
    return [side(left, "left"), line, String(word), " ", side(right, "right")];
  }

  private branches(test?: Code, then?: Code, otherwise?: Code): Doc {
    const rest =
      otherwise?.form === "if" ? this.branches(...otherwise.parts) : indent(this.doc(otherwise));
    const head = ["if ", indent(this.doc(test, PIPE)), " then"];
    return [group([head, indent([line, this.doc(then, PIPE)])]), line, "else ", rest];
  }

  statement(definition: Definition): Doc {
    const { keyword, parameters = [], body } = definition;
    const head = [keyword, this.names.get(definition), ...parameters, "="].join(" ");
    return [head, this.after(body), ";"];
  }
}

/** The definitions, in the order of `names`, and then the result. */
export function print(names: ReadonlyMap<Definition, string>, result: Code): string {
  const code = new Printer(names);
  const statements = [...names.keys()].flatMap((definition, i, all): Doc[] => {
    const { keyword } = definition;
    const runsOn = keyword === "dataset" && all[i + 1]?.keyword === keyword;
    return [code.statement(definition), runsOn ? hardline : [hardline, hardline]];
  });
  const layout = { printWidth: 100, tabWidth: 2, useTabs: false };
  return printer.printDocToString([statements, code.doc(result), hardline], layout).formatted;
}
