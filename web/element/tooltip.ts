import type { Description } from "../views/drawing.js";
import { clamp, html, place } from "./dom.js";

const gap = 10;
const margin = 4;
/** How long a change waits for the highlight that goes with it. */
const patienceMs = 40;

/** A description on one line, for a screen reader or a heading. */
export function spoken({ title, fields }: Description): string {
  const parts = fields.map(([name, value]) =>
    name && name !== "Value" ? `${name}: ${value}` : value,
  );
  return [title, ...parts].filter(Boolean).join(", ");
}

/** Exact values beside a mark. It is a popover, so that no ancestor clips or covers it. */
export class Tooltip {
  readonly element = html("div", { class: "tooltip", popover: "manual", "aria-hidden": "true" });
  private anchor?: () => DOMRect;
  private beside = false;
  private waiting?: () => void;
  private timer?: ReturnType<typeof setTimeout>;

  /** `anchor` gives the place in the window to stand by. */
  show(description: Description, anchor: () => DOMRect, beside = false): void {
    this.soon(() => this.open(description, anchor, beside));
  }

  hide(): void {
    this.soon(() => this.close());
  }

  /** Makes the waiting change now. */
  flush(): void {
    clearTimeout(this.timer);
    const change = this.waiting;
    this.waiting = undefined;
    change?.();
  }

  /** A change made at once would be painted first, and the engine's answer would wait for that. */
  private soon(change: () => void): void {
    if (!this.waiting) this.timer = setTimeout(() => this.flush(), patienceMs);
    this.waiting = change;
  }

  private open({ title, fields }: Description, anchor: () => DOMRect, beside: boolean): void {
    this.element.replaceChildren(
      ...(title ? [html("b", {}, title)] : []),
      ...fields.flatMap(([name, value]) => [
        html("span", {}, name),
        html("span", { class: "value" }, value),
      ]),
    );
    this.anchor = anchor;
    this.beside = beside;
    if (!title && !fields.length) return this.close();
    this.toggle(true);
    this.follow();
  }

  private close(): void {
    this.anchor = undefined;
    this.toggle(false);
  }

  /** Stands above the anchor if there is room, or beside a bar, whose stack it would hide. */
  follow(): void {
    if (!this.anchor) return;
    const { left, right, top, bottom, width, height } = this.anchor();
    const { offsetWidth, offsetHeight } = this.element;
    const last = document.documentElement.clientWidth - offsetWidth - margin;
    const sides = this.beside ? [right + gap, left - gap - offsetWidth] : [];
    const side = sides.find((x) => x >= margin && x <= last);
    const above = top - gap - offsetHeight;
    const over = above >= margin || bottom < 0 ? above : bottom + gap;
    place(this.element, {
      left: Math.round(side ?? clamp(left + (width - offsetWidth) / 2, margin, last)),
      top: Math.round(side === undefined ? over : top + (height - offsetHeight) / 2),
    });
  }

  private toggle(open: boolean): void {
    const { element } = this;
    if (element.classList.contains("open") === open) return;
    element.classList.toggle("open", open);
    if ("togglePopover" in element && element.isConnected) element.togglePopover(open);
  }
}
