/** Tests, with what is known beforehand worked out, so that no `True &&` is left in a program. */
import { call, type Code, literal, no, operator, yes } from "./code.js";

const opposites = new Map([
  ["==", "/="],
  ["/=", "=="],
]);

export function not(test: Code): Code {
  if (test.form === "literal") return literal(!test.word);
  const opposite = test.form === "operator" && opposites.get(String(test.word));
  return opposite ? { ...test, word: opposite } : call("not", test);
}

function joined(word: string, neutral: Code, tests: Code[]): Code {
  const open = tests
    .flatMap((test) => operands(word, test))
    .filter((test) => test.form !== "literal" || test.word !== neutral.word);
  const decided = open.find((test) => test.form === "literal");
  if (decided) return decided;
  return open.length > 0 ? open.reduceRight((rest, test) => operator(test, word, rest)) : neutral;
}

/** The operands of a chain of one operator. */
export function operands(word: string, code: Code): Code[] {
  if (code.form !== "operator" || code.word !== word) return [code];
  return code.parts.flatMap((part) => operands(word, part));
}

export const all = (tests: Code[]): Code => joined("&&", yes, tests);
export const any = (tests: Code[]): Code => joined("||", no, tests);
