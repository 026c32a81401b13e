import type { Session } from "../../engine/types.js";
import { datasetOf, type Sheet, tableSheet } from "./sheet.js";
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

  private at(index: number): Sheet | undefined {
    const dataset = this.session.datasets[index];
    if (!dataset) return undefined;
    return (this.made[index] ??=
      dataset.kind === "table" ? tableSheet(this.session, dataset) : treeSheet(dataset));
  }
}
