/** The key to a formula: a line for each of its leaves, with its full label and its value. */
import type { Explanation } from "../engine/types.js";
import type { Locale } from "../locale/locale.js";
import type { CellLabel, Cells } from "./cells.js";
import { authorsName, type Namer } from "./names.js";
import { binding } from "./notation.js";
import { opOf, termsOf } from "./outline.js";
import { valueText } from "./text.js";

export interface Entry {
  node: Explanation;
  /** What the formula calls it: its name, and only as much more as tells it from the others. */
  short: string;
  /** Such as "gwh, Renewables, 2010". */
  label: string;
  value: string;
  /** Where it comes from, unless the label says so. */
  source?: string;
  /** Whether it has a working of its own. */
  opens: boolean;
}

interface Draft {
  node: Explanation;
  name: string;
  /** If there is more to say than a formula has room for. */
  fullName?: string | undefined;
  keys: string[];
  span?: string;
  source?: string | undefined;
  /** A cell that goes by another name than its column's. Its source then says which cell it is. */
  renamed?: boolean;
}

export const cellText = ({ column, keys, address }: CellLabel): string =>
  [column, ...keys].join(", ") + (address ? ` (${address})` : "");

/** The same for two nodes that stand for one value under one name. */
export function identityOf({ id, ref, control, name, value }: Explanation): string {
  return JSON.stringify([id, ref, control, name, value]);
}

/** A constant with no name needs no line. */
export const isBare = ({ id, ref, name }: Explanation): boolean =>
  (id ?? ref ?? name) === undefined;

export class Entries {
  /** The number of each part that has no name, by its reference. */
  private readonly parts = new Map<number | undefined, number>();

  constructor(
    private readonly namer: Namer,
    private readonly cells: Cells,
    private readonly locale: Locale,
  ) {}

  /** `asTerms` is for the terms of a sum, which read alike and are told apart by their rows. */
  async of(nodes: readonly Explanation[], asTerms = false): Promise<Entry[]> {
    const distinct = asTerms ? nodes : [...new Map(nodes.map((n) => [identityOf(n), n])).values()];
    const wanted = distinct.filter((node) => asTerms || !isBare(node));
    const drafts = await Promise.all(wanted.map((node) => this.draft(node, asTerms)));
    for (const draft of drafts) {
      if (draft.name) continue;
      const part = this.parts.get(draft.node.ref) ?? this.parts.size + 1;
      this.parts.set(draft.node.ref, part);
      draft.name = this.locale.say("formulaPart", { part });
    }
    return drafts.map((draft) => {
      const { node, name, keys, span, source } = draft;
      const rivals = drafts.filter((other) => other.name === name);
      const own = keys.filter((key) => !rivals.every((rival) => rival.keys.includes(key)));
      const tied = rivals.filter((rival) => rival.keys.join() === keys.join());
      const spans = new Set(tied.map((rival) => rival.span));
      const more = span && spans.size === tied.length ? span : `#${tied.indexOf(draft) + 1}`;
      const extra = tied.length > 1 ? [more] : [];
      const apart = [...own, ...extra].join(", ");
      return {
        node,
        short: apart ? `${name} (${apart})` : name,
        label: [draft.fullName ?? name, ...(draft.renamed ? [] : keys), ...extra].join(", "),
        value: valueText(node, this.locale),
        ...(source && { source }),
        opens: node.ref !== undefined || node.statistic?.items !== undefined,
      };
    });
  }

  /** The parts of a sum that is too long to list, by their times if those tell them apart. */
  async runs(runs: readonly Explanation[]): Promise<Entry[]> {
    const times = (await Promise.all(runs.map((run) => this.cells.scope(run)))).map(
      ({ keys, span }) => span ?? keys.join(", "),
    );
    const apart = times.every(Boolean) && new Set(times).size === runs.length;
    let to = 0;
    return runs.map((node, i) => {
      const numbered = this.locale.say("termRun", { from: to + 1, to: (to += termsOf(node)) });
      const label = (apart && times[i]) || numbered;
      return { node, short: label, label, value: valueText(node, this.locale), opens: true };
    });
  }

  private async draft(node: Explanation, asTerm: boolean): Promise<Draft> {
    const { locale } = this;
    const named = asTerm ? this.namer.pattern(node, binding.test) : this.namer.nameOf(node);
    const chosen = opOf(node) === "when" ? valueText(node, locale, true) : "";
    const name = (await named) ?? chosen;
    const fullName = await this.namer.nameOf(node, false);
    if (node.id !== undefined) {
      const cell = await this.cells.label(node);
      if (name === cell.column) return { node, name, keys: cell.keys, source: cell.address };
      return { node, name, fullName, keys: cell.keys, source: cellText(cell), renamed: true };
    }
    if (node.ref !== undefined) return { node, name, fullName, ...(await this.cells.scope(node)) };
    const source = locale.say(node.control === undefined ? "setByAuthor" : "setByControl");
    return { node, name: authorsName(node) ?? name, keys: [], source };
  }
}
