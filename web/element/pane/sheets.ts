import type { Session } from "../../engine/types.js";
import { datasetOf, rowName, type Sheet, tableSheet } from "./sheet.js";
import { treeSheet } from "./tree-sheet.js";

/** A session's datasets as sheets, each laid out when it is first wanted. */
export class Sheets {
  private readonly made: Sheet[] = [];

  constructor(private readonly session: Session) {}

  all(): Sheet[] {
    return this.session.datasets.flatMap((_, index) => this.at(index) ?? []);
  }

  holding(input: number): Sheet | undefined {
    return this.at(datasetOf(this.session.datasets, input));
  }

  /** A cell as the pane shows it, such as "rain, line 54, mm". */
  async describe(input: number): Promise<string> {
    const sheet = this.holding(input);
    if (!sheet) return "the data";
    const row = sheet.rowOf(input);
    const [line] = (await sheet.read(Uint32Array.of(row))).lines;
    const column = sheet.columns[sheet.columnOf(input)]?.name.replace(/^\d+$/, "column $&") ?? "";
    return `${sheet.dataset.name}, ${rowName(sheet, row, line)}, ${column}`;
  }

  private at(index: number): Sheet | undefined {
    const dataset = this.session.datasets[index];
    if (!dataset) return undefined;
    return (this.made[index] ??=
      dataset.kind === "table" ? tableSheet(this.session, dataset) : treeSheet(dataset));
  }
}
