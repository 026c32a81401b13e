/** The ways in which specs search texts and lists, as the tests that a person would write. */
import type { parseExpression } from "vega-expression";
import { call, type Code, literal, operator } from "../code/code.js";
import { any, not } from "../code/logic.js";
import type { Part } from "../spec/part.js";
import { constantIn, type Value } from "./value.js";

type Node = ReturnType<typeof parseExpression>;

const found = ["!= -1", "!== -1", "> -1", ">= 0"];
const notFound = ["== -1", "=== -1", "< 0", "<= -1"];

/** `indexof(a, b) >= 0` and its like. */
export function membership(word: string, { isFound }: Value, right: Value): Code | undefined {
  const asked = `${word} ${String(constantIn(right))}`;
  if (isFound && notFound.includes(asked)) return not(isFound);
  return found.includes(asked) ? isFound : undefined;
}

function alternative(pattern: string, text: Code, at: Part): Code {
  const [, start, body = "", end] =
    /^(\^?)((?:[^\\^$.*+?()[\]{}]|\\\W)*)(\$?)$/.exec(pattern) ??
    at.refuse("a regular expression may hold only plain text, with ^, $ and |.");
  const words = literal(body.replace(/\\(.)/g, "$1"));
  if (start && end) return operator(text, "==", words);
  return call(start ? "startsWith" : end ? "endsWith" : "contains", words, text);
}

/** `test(pattern, text)`, for patterns that are plain words. */
export function textMatch(pattern: Node, text: Code, value: (node: Node) => Value, at: Part): Code {
  let source: unknown;
  let flags: unknown;
  if (pattern.type === "Literal" && "regex" in pattern) {
    ({ pattern: source, flags } = pattern.regex);
  } else {
    const isMade =
      pattern.type === "CallExpression" &&
      "name" in pattern.callee &&
      pattern.callee.name === "regexp";
    const parts = isMade ? (pattern.arguments as Node[]) : [pattern];
    [source, flags = ""] = parts.map((part) => constantIn(value(part)));
  }
  if (typeof source !== "string" || !["", "i"].includes(flags as string)) {
    return at.refuse(`a regular expression must be written out, with no flag but "i".`);
  }
  const subject = flags ? call("toLower", text) : text;
  return any(
    (flags ? source.toLowerCase() : source).split("|").map((one) => alternative(one, subject, at)),
  );
}
