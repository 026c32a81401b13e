import { extent } from "d3-array";
import { firstWhere, noIds, within } from "../../interaction/ids.js";
import { button, icon } from "../dom.js";
import type { PaneContext } from "./context.js";
import type { Grid } from "./grid.js";
import { inView } from "./peek.js";
import { idsIn, pinnedIds, rowsOf } from "./sheet.js";

/** The rows of a grid that the pins light: it scrolls to them, and its buttons step through them. */
export class PinnedRows {
  readonly buttons: HTMLButtonElement[];
  rows = noIds;

  constructor(
    private readonly grid: Grid,
    private readonly context: PaneContext,
  ) {
    this.buttons = (["previousRow", "nextRow"] as const).map((key, down) => {
      const label = context.locale.say(key);
      const attributes = { class: "stepper", "aria-label": label, title: label, disabled: true };
      return button(attributes, () => this.step(down > 0), icon(down ? "down" : "up"));
    });
    // The explanation of a pin takes its room from the table, and must not hide the pin's rows.
    grid.onShrink = (before) => this.revealEnds(inView(grid, this.cells, before));
  }

  update(): void {
    this.rows = rowsOf(this.grid.sheet, this.cells);
    for (const stepper of this.buttons) stepper.disabled = !this.rows.length;
  }

  /** Shows as many of the cells as fit, unless the reader has just picked some of them here. */
  scrollTo(): void {
    const { grid, cells } = this;
    if (grid.currentRow !== undefined) this.mark(undefined);
    const fromHere = idsIn(grid.sheet, this.context.selections.pinned.picked.inputs).length > 0;
    const seen = inView(grid, cells).length;
    if (seen < cells.length && !(fromHere && seen))
      this.revealEnds(grid.list.positionsOf(this.rows));
  }

  private get cells(): Uint32Array {
    return pinnedIds(this.grid.sheet, this.context.selections);
  }

  private step(down: boolean): void {
    const { list, currentRow } = this.grid;
    const positions = list.positionsOf(this.rows);
    const total = positions.length;
    if (!total) return;
    const from = currentRow === undefined ? undefined : list.positionOf(currentRow);
    const at =
      from === undefined ? (down ? -1 : 0) : firstWhere(total, (i) => (positions[i] ?? 0) >= from);
    const index = (at + (down ? 1 : total - 1)) % total;
    this.reveal(positions[index]);
    this.mark(list.at(positions[index] ?? 0));
    this.context.announce(this.context.locale.say("highlightedRow", { n: index + 1, total }));
  }

  private mark(row: number | undefined): void {
    this.grid.currentRow = row;
    this.grid.refresh(true);
  }

  /** The first wins if both do not fit. */
  private revealEnds(positions: Uint32Array | number[]): void {
    this.reveal(positions.at(-1));
    this.reveal(positions[0]);
  }

  private reveal(position: number | undefined): void {
    if (position === undefined) return;
    const { sheet, list, columns, viewport } = this.grid;
    const row = list.at(position);
    const lit = within(this.cells, sheet.start(row), sheet.start(row + 1));
    const places = Array.from(lit, (id) => columns.placeOf(sheet.columnOf(id)) ?? 0);
    const [first = 0, last = 0] = extent(places.filter((at) => at >= viewport.frozen));
    for (const at of [last, first]) viewport.reveal(position, at, 1);
    this.grid.refresh();
  }
}
