/** Which definitions a program needs, in what order, and under what names. */
import type { Code, Definition } from "./code.js";

const keywords = ["let", "in", "fun", "if", "then", "else", "match", "as"];
const declarations = ["dataset", "datatype", "import", "control"];

export const isName = (word: string): boolean =>
  /^[a-z][A-Za-z\d_]*$/.test(word) && !keywords.includes(word);

/** `US Gross` gives `usGross`. */
export function camelCase(text: string, fallback: string): string {
  const plain = text.normalize("NFD").replace(/\p{M}/gu, "");
  const words = plain.replace(/([a-z\d])([A-Z])/g, "$1 $2").match(/[A-Za-z\d]+/g) ?? [];
  const joined = words
    .slice(0, 5)
    .map(
      (word, i) =>
        (i ? word.charAt(0).toUpperCase() : word.charAt(0).toLowerCase()) +
        word.slice(1).toLowerCase(),
    )
    .join("");
  return /^[a-z]/.test(joined) ? joined : fallback + joined;
}

export function unused(wanted: string, isTaken: (name: string) => boolean, gap = ""): string {
  let name = wanted;
  for (let n = 2; isTaken(name); n++) name = `${wanted}${gap}${n}`;
  return name;
}

/** Datasets come first, and every other definition after those that it uses. */
export function nameDefinitions(result: Code): Map<Definition, string> {
  const needed = new Set<Definition>();
  // `infinity` is how the printer spells that number.
  const taken = new Set([...keywords, ...declarations, "infinity"]);
  const visit = ({ form, word, parts, definition }: Code): void => {
    if (form === "name" || form === "function" || form === "each") taken.add(String(word));
    parts.forEach(visit);
    if (!definition || needed.has(definition)) return;
    visit(definition.body);
    needed.add(definition);
  };
  visit(result);

  // Controls and datasets are named first, since `--set` and `--data` go by their names.
  const chosen = new Map<Definition, string>();
  for (const keyword of ["control", "dataset", "let"]) {
    for (const definition of [...needed].filter((other) => other.keyword === keyword)) {
      const { hint } = definition;
      const wanted = keyword === "control" && isName(hint) ? hint : camelCase(hint, "table");
      const name = unused(wanted, (word) => taken.has(word));
      taken.add(name);
      chosen.set(definition, name);
    }
  }
  const isLater = ({ keyword }: Definition): number => Number(keyword !== "dataset");
  const ordered = [...needed].sort((a, b) => isLater(a) - isLater(b));
  return new Map(ordered.map((definition) => [definition, chosen.get(definition) ?? ""]));
}
