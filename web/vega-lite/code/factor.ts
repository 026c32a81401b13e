/** Finds the one function of which several pieces of code are calls. It undoes a `repeat`. */
import { type Code, name, same } from "./code.js";

export interface Template {
  body: Code;
  /** Each parameter, with its argument for every piece. */
  parameters: Map<string, Code[]>;
}

/**
 * The pieces must differ only in literals, and in at most as many ways as there are `names`.
 */
export function factor(pieces: Code[], names: string[]): Template | undefined {
  const parameters = new Map<string, Code[]>();

  function parameterFor(args: Code[]): Code | undefined {
    const known = [...parameters].find(([, others]) => others.every((a, i) => same(a, args[i])));
    const word = known?.[0] ?? names[parameters.size];
    if (word === undefined) return undefined;
    parameters.set(word, args);
    return name(word);
  }

  function common(codes: Code[]): Code | undefined {
    const [first] = codes;
    if (!first || codes.every((code) => same(first, code))) return first;
    if (codes.every(({ form }) => form === "literal")) return parameterFor(codes);
    const shell = (code: Code): Code => ({ ...code, parts: code.parts.map(() => first) });
    if (!codes.every((code) => same(shell(first), shell(code)))) return undefined;
    const parts = first.parts.map((_, i) => common(codes.flatMap((code) => code.parts[i] ?? [])));
    return parts.every((part) => part !== undefined) ? { ...first, parts } : undefined;
  }

  const body = pieces.length > 1 ? common(pieces) : undefined;
  return body && parameters.size > 0 ? { body, parameters } : undefined;
}
