/**
 * A packed table in columns. Its blocks are:
 *
 * - the distinct texts end to end in UTF-8, and the length of each;
 * - with `lines`, each row's line less the line of the row before;
 * - for each column its cells; with `spelled`, their spellings; with `withheld`, a byte a row.
 *
 * A text is a 32-bit code: 0 if it is missing, or else its place among the distinct texts from 1.
 * Any other cell is a double, NaN if it is missing.
 */
import { isoDate } from "../engine/packed.js";
import type { ColumnType } from "../engine/types.js";
import type { Part } from "./packed.js";

export class Dictionary {
  /** About how many bytes the texts take. */
  size = 0;
  private readonly codes = new Map<string, number>();
  private readonly texts: string[] = [];

  codeOf(text: string): number {
    let code = this.codes.get(text);
    if (code === undefined) {
      code = this.texts.push(text);
      this.size += text.length;
      // A Map has a limit, and a column of unique values gains nothing from it anyway.
      if (code <= 1e6) this.codes.set(text, code);
    }
    return code;
  }

  encode(): [Uint8Array, Uint32Array] {
    const encoder = new TextEncoder();
    // The spaces keep two halves of a character in different texts from being joined.
    const bytes = new Uint8Array(encoder.encode(this.texts.join(" ")).length);
    let size = 0;
    const lengths = Uint32Array.from(this.texts, (text) => {
      const { written } = encoder.encodeInto(text, bytes.subarray(size));
      size += written;
      return written;
    });
    return [bytes.subarray(0, size), lengths];
  }
}

export interface PackedColumn {
  /** The core works out the type of a `mixed` column from its texts, as it does for JSON. */
  description: { name: string; type: ColumnType | "mixed" };
  cells: Float64Array | Uint32Array;
  spelled?: Uint32Array;
  withheld?: Uint8Array;
}

export function columnsPart(
  description: { rows: number } & Part["description"],
  columns: PackedColumn[],
  dictionary: Dictionary,
  lines?: Uint32Array,
): Part {
  const [texts, lengths] = dictionary.encode();
  const steps = lines?.map((line, row) => line - (lines[row - 1] ?? 0));
  const cells = columns.flatMap(({ cells, spelled, withheld }) => [cells, spelled, withheld]);
  return {
    description: {
      ...description,
      texts: lengths.length,
      textBytes: texts.length,
      lines: Boolean(lines),
      columns: columns.map(({ description, spelled, withheld }) => ({
        ...description,
        spelled: Boolean(spelled),
        withheld: Boolean(withheld),
      })),
    },
    blocks: [texts, lengths, steps, ...cells].filter((block) => block !== undefined),
  };
}

export type ValueType = "number" | "date" | "boolean";

/** How the core spells a value that has no spelling of its own. */
export function plainly(type: ValueType, value: number): string {
  if (Number.isNaN(value)) return "";
  return type === "date" ? isoDate(value) : String(type === "boolean" ? value !== 0 : value);
}
