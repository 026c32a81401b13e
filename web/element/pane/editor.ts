import type { Selection } from "../../engine/types.js";
import { html, place } from "../dom.js";
import { summaryOf } from "../status.js";
import type { PaneContext } from "./context.js";
import type { Grid } from "./grid.js";
import { idsIn } from "./sheet.js";

/**
 * A text box over a cell. Enter or leaving it commits, and Escape abandons. It lies on the table
 * and not in it, so that what has been typed outlives the cell's element.
 */
export class Editor {
  readonly refusal = html("p", { class: "refusal", role: "alert" });
  private open?: { id: number; input: HTMLInputElement; was: string; busy: boolean };

  constructor(
    private readonly grid: Grid,
    private readonly context: PaneContext,
  ) {
    grid.onRender.push(() => this.follow());
  }

  /** The cell that a pick would edit: there must be just one. */
  target(picked: Selection): number | undefined {
    const ids = idsIn(this.grid.sheet, picked.inputs);
    return ids.length === 1 && this.context.editable() ? ids[0] : undefined;
  }

  start(picked: Selection): boolean {
    const { sheet, list, cache, viewport } = this.grid;
    const id = this.target(picked);
    if (id === undefined) return false;
    this.close(false);
    const [row, column] = [sheet.rowOf(id), sheet.columnOf(id)];
    const was = this.context.edits.at(id)?.text ?? cache.get(row)?.cells[column] ?? "";
    const { name = "", numeric = false } = sheet.columns[column] ?? {};
    const input = html("input", {
      value: was,
      class: numeric && "number",
      "aria-label": `New value for ${name}, ${cache.place(row)}`,
      autocomplete: "off",
      spellcheck: "false",
      enterkeyhint: "done",
    });
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) void this.commit(true);
      if (event.key !== "Escape") return;
      // The figure takes an Escape that nobody has dealt with as an order to clear its pins.
      event.preventDefault();
      this.close(true);
    });
    input.addEventListener("blur", () => void this.commit(false));
    this.open = { id, input, was, busy: false };
    viewport.content.append(input);
    viewport.reveal(list.positionOf(row) ?? 0, column);
    this.follow();
    input.focus({ preventScroll: true });
    input.select();
    return true;
  }

  private follow(): void {
    if (!this.open) return;
    const { sheet, list, viewport } = this.grid;
    const { id, input } = this.open;
    place(input, viewport.boxOf(list.positionOf(sheet.rowOf(id)) ?? 0, sheet.columnOf(id)));
  }

  /** A text that is refused stays in the box, with the reason under the table. */
  private async commit(refocus: boolean): Promise<void> {
    const { open } = this;
    if (!open || open.busy) return;
    const { id, input, was } = open;
    try {
      input.readOnly = open.busy = true;
      if (input.value !== was) await this.context.edits.set(id, input.value, was);
      if (this.open === open) this.close(refocus);
    } catch (error) {
      input.readOnly = open.busy = false;
      input.setAttribute("aria-invalid", "true");
      this.refusal.textContent = summaryOf(error);
    }
  }

  private close(refocus: boolean): void {
    const input = this.open?.input;
    this.open = undefined;
    this.refusal.textContent = "";
    if (refocus) this.grid.table.focus({ preventScroll: true });
    input?.remove();
  }
}
