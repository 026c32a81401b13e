import type { Ids, Session } from "../../engine/types.js";
import type { Locale } from "../../locale/locale.js";
import { cellName, datasetOf, idsIn, type Sheet, tableSheet } from "./sheet.js";
import { treeSheet } from "./tree-sheet.js";

/** A session's datasets as sheets, each laid out when it is first wanted. */
export class Sheets {
  private readonly made: Sheet[] = [];

  constructor(
    private readonly session: Session,
    private readonly locale: Locale,
  ) {}

  all(): Sheet[] {
    return this.session.datasets.flatMap((_, index) => this.at(index) ?? []);
  }

  holding(input: number): Sheet | undefined {
    return this.at(datasetOf(this.session.datasets, input));
  }

  holdingAny(inputs: Ids): Sheet[] {
    return this.session.datasets.flatMap(
      (dataset, index) => (idsIn({ dataset }, inputs).length && this.at(index)) || [],
    );
  }

  named(name: string): Sheet | undefined {
    return this.at(this.session.datasets.findIndex((dataset) => dataset.name === name));
  }

  /** A cell as the pane shows it, such as "rain, line 54, mm". */
  async describe(input: number): Promise<string> {
    const sheet = this.holding(input);
    const { locale } = this;
    if (!sheet) return locale.say("theData");
    const [row, column] = [sheet.rowOf(input), sheet.columnOf(input)];
    const [line] = (await sheet.read(Uint32Array.of(row))).lines;
    const name = sheet.columns[column]?.name ?? "";
    const heading = /^\d+$/.test(name) ? locale.say("columnNumber", { number: name }) : name;
    return `${sheet.dataset.name}, ${cellName(sheet, row, column, line, locale)}, ${heading}`;
  }

  private at(index: number): Sheet | undefined {
    const dataset = this.session.datasets[index];
    if (!dataset) return undefined;
    return (this.made[index] ??=
      dataset.kind === "table" ? tableSheet(this.session, dataset) : treeSheet(dataset));
  }
}
