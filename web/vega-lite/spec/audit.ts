/** Accounts for every property that the translator did not take. */
import type { Ledger } from "./part.js";
import { isHarmless, isSection, isStyling } from "./styling.js";

const mostListed = 12;

/** Refuses what is not known to be styling, and gives the notes, with one for all the styling. */
export function audit(ledger: Ledger): string[] {
  for (const { part, taken } of ledger.opened.values()) {
    for (const key of part.keys().filter((other) => !taken.has(other))) {
      const left = part.get(key);
      // Taking a section opens it, so that its own properties are gone through in turn.
      if (part.role === "config" && isSection(key)) continue;
      if (isHarmless(part.role, key) || left?.value === null) left?.whole();
      else if (isStyling(part.role, key, part.pointer)) left?.drop();
      else left?.refuse("Limpid does not support it here, and it may change what is drawn.");
    }
  }
  const dropped = [...ledger.dropped];
  if (dropped.length === 0) return [...ledger.notes];
  const more = dropped.length > mostListed ? ` and ${dropped.length - mostListed} more` : "";
  const listed = dropped.slice(0, mostListed).join(", ");
  return [...ledger.notes, `This styling is left out, for Limpid's own look: ${listed}${more}.`];
}
