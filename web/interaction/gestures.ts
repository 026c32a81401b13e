/** Mouse, touch and keyboard, turned into picks in the same way for every chart and table. */
import type { Selection } from "../engine/types.js";
import { nothing } from "./ids.js";
import type { Selections } from "./selections.js";

export interface Point {
  clientX: number;
  clientY: number;
}

export type Device = "mouse" | "touch" | "keyboard";

/** A drag under way. `to` gives what it has swept so far. */
export interface Sweep {
  to(point: Point): Selection;
  end(): void;
}

/** A chart or a table, as numbered items that can be picked. */
export interface Surface {
  /** Takes the focus and hears the events. */
  readonly element: HTMLElement;
  itemAt(event: MouseEvent, device: Device): number | undefined;
  pick(item: number): Selection;
  /** Starts a drag, unless dragging should select text as usual. */
  sweep(from: Point): Sweep | undefined;
  /** The item that a key leads to. With no item to start from, it is the first. */
  step(item: number | undefined, key: string): number | undefined;
  /** Shows which item is current: its tooltip, and what a screen reader is on. */
  point(item: number | undefined, device: Device): void;
  /** Enter on an item that is a control, such as a heading that sorts. False for any other. */
  activate?(item: number): boolean;
  /** A double click or F2. False if the pick cannot be edited. */
  edit?(picked: Selection): boolean;
}

const dragDistance = 5;
/** A finger that moves at once scrolls the page. One that rests this long first drags. */
const holdMs = 400;
const movementKeys = /^(Arrow\w+|Home|End|PageUp|PageDown)$/;

interface Press {
  from: PointerEvent;
  sweep?: Sweep;
  hold?: ReturnType<typeof setTimeout>;
}

export function listen(surface: Surface, selections: Selections): void {
  const { element } = surface;
  const on = element.addEventListener.bind(element);
  let cursor: number | undefined;
  let press: Press | undefined;
  let device: Device = "mouse";
  /** The press has been a drag or an edit, so the click that ends it is not a pin. */
  let spent = false;
  let tapped: number | undefined;
  /** The first click of a double click: its pin may move things before the second lands. */
  let first = { picked: nothing, pinnedBefore: nothing };

  const hover = (item: number | undefined) => {
    selections.hover.pick(item === undefined ? nothing : surface.pick(item));
    surface.point(item, device);
  };
  const release = () => {
    clearTimeout(press?.hold);
    press?.sweep?.end();
    press = undefined;
  };
  const startDrag = (held: Press, at: Point) => {
    spent = true;
    held.sweep = surface.sweep(held.from);
    if (!held.sweep) {
      release();
      return;
    }
    element.setPointerCapture(held.from.pointerId);
    surface.point(undefined, device);
    selections.hover.pick(held.sweep.to(at));
  };
  const isControl = (event: Event) => (event.target as Element).closest("button,input,a") !== null;

  on("pointerdown", (event) => {
    release();
    device = event.pointerType === "touch" ? "touch" : "mouse";
    spent = false;
    // A press on the element itself, and on nothing in it, is on its scroll bar.
    if (event.button !== 0 || !event.isPrimary || isControl(event) || event.target === element)
      return;
    const held: Press = (press = { from: event });
    // A browser moves a tap's click towards what it takes for a target, so the press decides.
    tapped = surface.itemAt(event, device);
    if (device === "touch") held.hold = setTimeout(() => startDrag(held, event), holdMs);
  });
  on("pointermove", (event) => {
    if (press && !event.buttons) release();
    if (press?.sweep) {
      selections.hover.pick(press.sweep.to(event));
      return;
    }
    const from = press?.from ?? event;
    const distance = Math.hypot(event.clientX - from.clientX, event.clientY - from.clientY);
    if (event.pointerType === "touch") {
      if (distance > 2 * dragDistance) release();
    } else if (press && distance > dragDistance) {
      startDrag(press, event);
    } else {
      device = "mouse";
      hover(surface.itemAt(event, device));
    }
  });
  on("pointerup", (event) => {
    if (press?.sweep) {
      selections.pin(press.sweep.to(event), event.shiftKey);
      hover(undefined);
    }
    release();
  });
  on("pointercancel", () => {
    release();
    hover(undefined);
  });
  on("pointerleave", (event) => {
    if (event.pointerType === "touch" || device !== "mouse") return;
    selections.hover.leave();
    surface.point(undefined, device);
  });
  const holdStill = (event: Event) => {
    if (press?.sweep) event.preventDefault();
  };
  on("touchmove", holdStill, { passive: false });
  on("contextmenu", holdStill);

  on("click", (event) => {
    const item = tapped ?? surface.itemAt(event, device);
    const skip = spent || isControl(event);
    tapped = undefined;
    spent = false;
    if (skip) return;
    const picked = item === undefined ? nothing : surface.pick((cursor = item));
    if (event.detail < 2) first = { picked, pinnedBefore: selections.pinned.picked };
    selections.toggle(picked, event.shiftKey);
    if (device === "touch") surface.point(item, device);
  });
  // Not `dblclick`, which is lost if the first click's pin redraws the table during the second.
  on("mousedown", (event) => {
    if (event.detail !== 2 || !press || device !== "mouse" || !surface.edit?.(first.picked)) return;
    event.preventDefault();
    release();
    spent = true;
    // The first click was not meant as a pin, and the reader wants to watch what was pinned change.
    selections.pinned.pick(first.pinnedBefore);
  });

  on("focus", ({ relatedTarget }) => {
    // Coming back from a cell's editor, a mouse user wants to see what changed, not a new hover.
    const returning = element.parentNode?.contains(relatedTarget as Node | null);
    if (press || !element.matches(":focus-visible") || (returning && device !== "keyboard")) return;
    device = "keyboard";
    hover((cursor = surface.step(cursor, "")));
  });
  on("blur", () => {
    if (device !== "mouse") hover(undefined);
  });
  on("keydown", (event) => {
    const { key } = event;
    if (key === "Escape") release();
    if (event.target !== element || event.altKey || event.metaKey) return;
    if (movementKeys.test(key)) {
      device = "keyboard";
      hover((cursor = surface.step(cursor, key) ?? cursor));
    } else if ((key === "Enter" || key === " ") && cursor !== undefined) {
      if (!surface.activate?.(cursor)) selections.toggle(surface.pick(cursor), event.shiftKey);
    } else if (key !== "F2" || cursor === undefined || !surface.edit?.(surface.pick(cursor))) {
      return;
    }
    event.preventDefault();
  });
}
