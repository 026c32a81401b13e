/** A session's table as a finished packed table, with only the cells that may be published. */
import type { ColumnCells, Ids, Session, TableDataset } from "../engine/types.js";
import { sheetReference } from "./address.js";
import { columnsPart, Dictionary, plainly } from "./columns.js";
import type { PackedColumn, ValueType } from "./columns.js";
import { pack } from "./packed.js";

export interface Trimming {
  /** The indexes of the columns to keep; all of them by default. */
  keepColumns?: readonly number[];
  /** The input ids of the cells to withhold. Those of other datasets are ignored. */
  withheld?: Ids;
}

const rowsAtOnce = 20_000;

/** Copies one column, a row at a time. Nothing of a withheld cell enters the dictionary. */
class ColumnCopy {
  private readonly cells: Float64Array | Uint32Array;
  private readonly spelled: Uint32Array;
  private readonly withheld: Uint8Array;
  private spelledPlainly = true;

  constructor(
    private readonly description: TableDataset["columns"][number],
    private readonly source: ColumnCells,
    private readonly dictionary: Dictionary,
    rows: number,
  ) {
    this.cells = "numbers" in source ? new Float64Array(rows).fill(NaN) : new Uint32Array(rows);
    this.spelled = new Uint32Array(rows);
    this.withheld = new Uint8Array(rows);
  }

  withhold(row: number): void {
    this.withheld[row] = 1;
  }

  keep(row: number, spelled: string): void {
    let plain;
    if ("numbers" in this.source) {
      const value = (this.cells[row] = this.source.numbers[row] ?? NaN);
      plain = plainly(this.description.type as ValueType, value);
    } else {
      plain = this.source.texts[this.source.codes[row] ?? 0] ?? null;
      if (plain !== null) this.cells[row] = this.dictionary.codeOf(plain);
    }
    // Spellings are stored only for a column that needs them, so the earlier rows are caught up.
    if (this.spelledPlainly && spelled !== (plain ?? "")) this.spellRowsBefore(row);
    if (!this.spelledPlainly) this.spelled[row] = this.dictionary.codeOf(spelled);
  }

  finish(): PackedColumn {
    return {
      description: { ...this.description, ...this.source.spelling },
      cells: this.cells,
      spelled: this.spelledPlainly ? undefined : this.spelled,
      withheld: this.withheld.includes(1) ? this.withheld : undefined,
    };
  }

  private spellRowsBefore(end: number): void {
    this.spelledPlainly = false;
    const type = this.description.type as ValueType;
    for (const [row, cell] of this.cells.subarray(0, end).entries()) {
      this.spelled[row] =
        "numbers" in this.source ? this.dictionary.codeOf(plainly(type, cell)) : cell;
    }
  }
}

/**
 * The core takes the result as it is, under any file name and whatever the reader options say. It
 * has every row with its line, and the names of the dropped columns. It has none of the reader's
 * notes, since they quote cells and titles. If no column is kept, the first stays, all withheld.
 */
export async function packTable(
  session: Session,
  dataset: number,
  { keepColumns, withheld }: Trimming = {},
): Promise<Uint8Array> {
  const table = session.datasets[dataset];
  if (table?.kind !== "table") throw new TypeError("Only a table can be packed.");
  const { rows, columns, first, end, sheet } = table;
  const isKept = (index: number): boolean => keepColumns?.includes(index) ?? true;
  const hidden = new Uint8Array(end - first);
  for (const id of withheld ?? []) if (id >= first && id < end) hidden[id - first] = 1;

  const dictionary = new Dictionary();
  const anyKept = columns.some((_, index) => isKept(index));
  const copies = [];
  for (const [index, column] of columns.entries()) {
    if (anyKept ? !isKept(index) : index > 0) continue;
    const source = await session.column(dataset, index);
    copies.push({
      index,
      name: column.name,
      copy: new ColumnCopy(column, source, dictionary, rows),
    });
  }

  const lines = new Uint32Array(rows);
  for (let start = 0; start < rows; start += rowsAtOnce) {
    const wanted = lines.slice(start, start + rowsAtOnce).map((_, offset) => start + offset);
    const some = await session.rows(dataset, wanted);
    lines.set(some.lines, start);
    for (const id of some.withheld ?? []) hidden[id - first] = 1;
    for (const { index, copy } of copies) {
      for (const [offset, row] of wanted.entries()) {
        if (!anyKept || hidden[row * columns.length + index]) copy.withhold(row);
        else copy.keep(row, some.cells[offset]?.[index] ?? "");
      }
    }
  }

  const kept = new Set(copies.map(({ name }) => name));
  const dropped = columns.map(({ name }) => name).filter((name) => !kept.has(name));
  const description = {
    rows,
    finished: true,
    sheet,
    sheetReference: sheet && sheetReference(sheet),
    dropped: [...(table.withheld?.columns ?? []), ...dropped],
  };
  const packed = copies.map(({ copy }) => copy.finish());
  return pack([
    columnsPart(description, packed, dictionary, lines.some(Boolean) ? lines : undefined),
  ]);
}
