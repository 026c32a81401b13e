/** `a`, `a and b`, `a, b and c`; past `most`, `a, b and 7 more`. */
export function listOf(items: string[], most = 30): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1) ?? ""}`
    : shown.join("");
}

export const quoted = (names: string[]): string => listOf(names.map((name) => `"${name}"`));
