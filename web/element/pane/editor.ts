import type { Selection } from "../../engine/types.js";
import { html, place } from "../dom.js";
import { isAbort, isOutOfMemory, summaryOf } from "../errors.js";
import type { PaneContext } from "./context.js";
import type { Grid } from "./grid.js";
import { idsIn } from "./sheet.js";

/**
 * A text box over a cell. Enter or leaving it commits, and Escape abandons, even a run that has begun. It lies on the table
 * and not in it, so that what has been typed outlives the cell's element.
 */
export class Editor {
  readonly refusal = html("p", { class: "refusal", role: "alert" });
  private open?: { id: number; input: HTMLInputElement; was: string; running?: AbortController };

  constructor(
    private readonly grid: Grid,
    private readonly context: PaneContext,
  ) {
    grid.onRender.push(() => this.follow());
  }

  /** The cell that a pick would edit: there must be just one, with a value that can be typed. */
  target(picked: Selection): number | undefined {
    const { sheet, cache } = this.grid;
    const [id, other] = idsIn(sheet, picked.inputs);
    if (id === undefined || other !== undefined || !this.context.editable()) return undefined;
    const column = sheet.columnOf(id);
    const isWithheld = cache.get(sheet.rowOf(id))?.withheld.has(column);
    return isWithheld || sheet.columns[column]?.type === "geometry" ? undefined : id;
  }

  start(picked: Selection): boolean {
    const { sheet, list, columns, cache, viewport } = this.grid;
    const id = this.target(picked);
    if (id === undefined) return false;
    this.close(false);
    const [row, column] = [sheet.rowOf(id), sheet.columnOf(id)];
    const was = this.context.edits.at(id)?.text ?? cache.get(row)?.cells[column] ?? "";
    const { name = "", type } = sheet.columns[column] ?? {};
    const input = html("input", {
      value: was,
      class: type === "number" && "number",
      "aria-label": this.context.locale.say("newValue", {
        column: name,
        place: cache.place(row, column),
      }),
      autocomplete: "off",
      spellcheck: "false",
      enterkeyhint: "done",
    });
    input.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) void this.commit(true);
      if (event.key !== "Escape") return;
      // The figure takes an Escape that nobody has dealt with as an order to clear its pins.
      event.preventDefault();
      this.open?.running?.abort();
      this.close(true);
    });
    input.addEventListener("blur", () => void this.commit(false));
    this.open = { id, input, was };
    viewport.content.append(input);
    viewport.reveal(list.positionOf(row) ?? 0, columns.placeOf(column) ?? 0);
    this.follow();
    input.focus({ preventScroll: true });
    input.select();
    return true;
  }

  private follow(): void {
    if (!this.open) return;
    const { sheet, list, columns, viewport } = this.grid;
    const { id, input } = this.open;
    place(
      input,
      viewport.boxOf(
        list.positionOf(sheet.rowOf(id)) ?? 0,
        columns.placeOf(sheet.columnOf(id)) ?? 0,
      ),
    );
  }

  /** A text that is refused stays in the box, with the reason under the table. */
  private async commit(refocus: boolean): Promise<void> {
    const { open } = this;
    if (!open || open.running) return;
    const { id, input, was } = open;
    try {
      input.readOnly = true;
      open.running = new AbortController();
      if (input.value !== was) await this.context.edits.set(id, input.value, was, open.running);
      if (this.open === open) this.close(refocus);
    } catch (error) {
      if (this.open !== open) return;
      if (isAbort(error)) {
        this.close(refocus);
        return;
      }
      input.readOnly = false;
      open.running = undefined;
      input.setAttribute("aria-invalid", "true");
      this.refusal.textContent = isOutOfMemory(error)
        ? this.context.locale.say("outOfMemory")
        : summaryOf(error);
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
