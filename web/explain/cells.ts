/** What a reader would call a cell, or the rows behind a value. */
import { toIds } from "../engine/ids.js";
import type { ColumnCells, Explanation, Ids, Session, TableDataset } from "../engine/types.js";
import { cellAddress } from "../formats/address.js";
import type { Locale } from "../locale/locale.js";
import { cellsUnder } from "./outline.js";

export interface CellLabel {
  column: string;
  /** What tells its row from the others, such as "Renewables" and "2010". */
  keys: string[];
  /** Its place in a workbook. */
  address?: string;
}

/** The cells of one table among some inputs. */
export interface Footprint {
  index: number;
  table: TableDataset;
  rows: number[];
  columns: Set<number>;
}

/** A number for each row, the same for rows that hold the same. */
export const codesOf = (cells: ColumnCells): ArrayLike<number> =>
  "texts" in cells ? cells.codes : cells.numbers;

/** It remembers what it has read, so it serves until the next edit. */
export class Cells {
  private readonly columns = new Map<string, Promise<ColumnCells>>();

  constructor(
    private readonly session: Session,
    private readonly locale: Locale,
  ) {}

  column(dataset: number, column: number): Promise<ColumnCells> {
    const key = `${dataset} ${column}`;
    const cells = this.columns.get(key) ?? this.session.column(dataset, column);
    this.columns.set(key, cells);
    return cells;
  }

  footprints(inputs: Ids): Footprint[] {
    return this.session.datasets.flatMap((table, index) => {
      if (table.kind !== "table") return [];
      const own: Footprint = { index, table, rows: [], columns: new Set() };
      for (const id of inputs) {
        if (id < table.first || id >= table.end) continue;
        const row = Math.floor((id - table.first) / table.columns.length);
        if (own.rows.at(-1) !== row) own.rows.push(row);
        own.columns.add((id - table.first) % table.columns.length);
      }
      return own.rows.length > 0 ? [own] : [];
    });
  }

  async inputsOf({ id, ref }: Explanation): Promise<Ids> {
    return ref === undefined ? toIds(id === undefined ? [] : [id]) : this.session.inputsOf(ref);
  }

  async label({ id = 0, input = "" }: Explanation): Promise<CellLabel> {
    const [own] = this.footprints(Uint32Array.of(id));
    if (!own) return this.nestedLabel(input);
    const [column = 0] = own.columns;
    const { keys, line } = await this.keysOfRow(own.index, own.rows[0] ?? 0, column);
    const address = cellAddress(own.table, line, column);
    return { column: own.table.columns[column]?.name ?? "", keys, ...(address && { address }) };
  }

  /** The identifying cells that all the rows behind a value share, and the span of their times. */
  async scope(node: Explanation): Promise<{ keys: string[]; span?: string }> {
    const [own] = this.footprints(await this.inputsOf(node));
    if (!own) {
      const [cell, another] = cellsUnder(node);
      return { keys: cell?.input && !another ? this.nestedLabel(cell.input).keys : [] };
    }
    const { index, rows } = own;
    const [first = 0] = rows;
    if (rows.length === 1) return { keys: (await this.keysOfRow(index, first)).keys };

    const keys: string[] = [];
    let span: string | undefined;
    for (const column of (await this.session.keyColumns(index)).columns) {
      const cells = await this.column(index, column);
      const codes = codesOf(cells);
      const extreme = (sign: number) =>
        rows.reduce((a, b) => (sign * ((codes[b] ?? 0) - (codes[a] ?? 0)) > 0 ? b : a));
      const spelled = await this.session.rows(index, Uint32Array.of(extreme(-1), extreme(1)));
      const [from = "", to = ""] = spelled.cells.map((row) => row[column]);
      if (from === to) keys.push(from);
      else if ("numbers" in cells) span ??= this.locale.say("keyRange", { from, to });
    }
    return { keys: keys.filter(Boolean), ...(span && { span }) };
  }

  /** A row that its own cells do not single out goes by its line too. */
  private async keysOfRow(dataset: number, row: number, except?: number) {
    const [{ columns, unique }, { cells, lines }] = await Promise.all([
      this.session.keyColumns(dataset),
      this.session.rows(dataset, Uint32Array.of(row)),
    ]);
    const keys = columns.flatMap((column) => (column === except ? [] : cells[0]?.[column] || []));
    const [line = 0] = lines;
    if (!unique || keys.length === 0) {
      const place = { line: String(line), row: String(row + 1) };
      keys.push(this.locale.say(line ? "atLine" : "atRow", place));
    }
    return { keys, line };
  }

  /** Nested data goes by its last field, then the way there, counted from 1 as the pane does. */
  private nestedLabel(path: string): CellLabel {
    const steps = path.split("/").map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    const isIndex = (step = "") => /^\d+$/.test(step);
    const named = steps.reduce((last, step, i) => (isIndex(step) ? last : i), 1);
    const keys = steps.flatMap((step, i) => {
      if (i < 2 || i === named) return [];
      if (!isIndex(step)) return step;
      const at = String(Number(step) + 1);
      const key = isIndex(steps[i + 1]) ? "atRow" : isIndex(steps[i - 1]) ? "atColumn" : "atItem";
      return this.locale.say(key, { row: at, column: at, item: at });
    });
    return { column: steps[named] ?? "", keys };
  }
}
