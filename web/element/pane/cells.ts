import type { Selection } from "../../engine/types.js";
import type { Device, Point, Surface, Sweep } from "../../interaction/gestures.js";
import { noIds, toIds } from "../../interaction/ids.js";
import { clamp, setAttributes } from "../dom.js";
import type { Grid } from "./grid.js";

type Place = [position: number, column: number];

export interface CellActions {
  sort(column: number): void;
  edit(picked: Selection): boolean;
}

/** A grid as a surface. Its items are its headings and then its cells, row by row. */
export class Cells implements Surface {
  readonly element: HTMLElement;
  private active?: Place;

  constructor(
    private readonly grid: Grid,
    private readonly actions: CellActions,
  ) {
    this.element = grid.table;
    grid.onRender.push(() => this.markActive());
  }

  itemAt(event: MouseEvent): number | undefined {
    const place = this.grid.placeOf(event.target as Element);
    return place && this.item(place);
  }

  pick(item: number): Selection {
    return this.range(this.place(item), this.place(item));
  }

  sweep(from: Point): Sweep | undefined {
    const { viewport, list } = this.grid;
    if (!list.length) return undefined;
    const corner = viewport.cellAt(from.clientX, from.clientY);
    return {
      to: (point) => {
        const opposite = viewport.cellAt(point.clientX, point.clientY);
        viewport.reveal(...opposite);
        return this.range(corner, opposite);
      },
      end: () => undefined,
    };
  }

  step(item: number | undefined, key: string): number {
    const { top, bottom } = this.grid.viewport.visible();
    const rows = this.grid.list.length;
    const [position, column] = item === undefined ? [top, 0] : this.place(item);
    const page = Math.max(1, bottom - top - 1);
    const rightwards = this.grid.viewport.mirrored ? -1 : 1;
    const moves: Record<string, Place | undefined> = {
      ArrowLeft: [position, column - rightwards],
      ArrowRight: [position, column + rightwards],
      ArrowUp: [position - 1, column],
      ArrowDown: [position + 1, column],
      PageUp: [Math.max(0, position - page), column],
      PageDown: [position + page, column],
      Home: [0, column],
      End: [rows - 1, column],
    };
    const [down, across] = (item === undefined ? undefined : moves[key]) ?? [position, column];
    return this.item([clamp(down, -1, rows - 1), clamp(across, 0, this.width - 1)]);
  }

  point(item: number | undefined, device: Device): void {
    this.active = item !== undefined && device === "keyboard" ? this.place(item) : undefined;
    if (this.active) {
      this.grid.viewport.reveal(...this.active);
      this.grid.refresh();
    }
    this.markActive();
  }

  activate(item: number): boolean {
    const [position, column] = this.place(item);
    if (position < 0) this.actions.sort(this.grid.columns.at(column));
    return position < 0;
  }

  edit(picked: Selection): boolean {
    return this.actions.edit(picked);
  }

  private markActive(): void {
    const cell = this.active && this.grid.cell(...this.active);
    if (!cell && !this.element.hasAttribute("aria-activedescendant")) return;
    this.element.querySelector(".active")?.classList.remove("active");
    cell?.classList.add("active");
    setAttributes(this.element, { "aria-activedescendant": cell?.id });
  }

  private range([top, left]: Place, [bottom, right]: Place): Selection {
    const { list, columns, sheet } = this.grid;
    const ids: number[] = [];
    const last = Math.min(Math.max(top, bottom), list.length - 1);
    for (let position = Math.max(0, Math.min(top, bottom)); position <= last; position++) {
      for (let column = Math.min(left, right); column <= Math.max(left, right); column++) {
        const id = sheet.id(list.at(position), columns.at(column));
        if (id !== undefined) ids.push(id);
      }
    }
    return { inputs: toIds(ids), outputs: noIds };
  }

  private get width(): number {
    return this.grid.columns.length;
  }

  private item([position, column]: Place): number {
    return (position + 1) * this.width + column;
  }

  private place(item: number): Place {
    return [Math.floor(item / this.width) - 1, item % this.width];
  }
}
