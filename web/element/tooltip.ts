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

/** A mark's values beside it, with all of their digits once it is pinned. It is a popover, so that no ancestor clips or covers it. */
export class Tooltip {
  readonly element = html("div", { class: "tooltip", popover: "manual", "aria-hidden": "true" });
  private anchor?: () => DOMRect;
  private beside = false;
  private waiting?: () => void;
  private timer?: ReturnType<typeof setTimeout>;

  private reopen?: () => void;

  constructor(private readonly isPinned: () => boolean) {}

  /** `anchor` gives the place in the window to stand by. */
  show(description: Description, anchor: () => DOMRect, beside = false): void {
    this.soon(() => this.open(description, anchor, beside));
  }

  hide(): void {
    this.soon(() => this.close());
  }

  /** For when its mark may have been pinned or unpinned. */
  refresh(): void {
    if (!this.waiting) this.reopen?.();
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

  private open(description: Description, anchor: () => DOMRect, beside: boolean): void {
    const { title, fields } = description;
    const exact = description.exact && this.isPinned() ? description.exact : fields;
    const digits = (value: string, all = value) => (all === value ? "" : html("small", {}, all));
    this.reopen = description.exact && (() => this.open(description, anchor, beside));
    this.element.replaceChildren(
      ...(title ? [html("b", {}, title)] : []),
      ...fields.flatMap(([name, value], index) => [
        html("span", {}, name),
        html("span", { class: "value" }, value, digits(value, exact[index]?.[1])),
      ]),
    );
    this.anchor = anchor;
    this.beside = beside;
    if (!title && !fields.length) return this.close();
    this.toggle(true);
    this.follow();
  }

  private close(): void {
    this.anchor = this.reopen = undefined;
    this.toggle(false);
  }

  /** Stands above the anchor if there is room, or beside a bar, whose stack it would hide. */
  follow(): void {
    if (!this.anchor) return;
    const { left, right, top, bottom, width, height } = this.anchor();
    // An ancestor's zoom, or its transform where there are no popovers, scales and shifts its place.
    place(this.element, { left: 0, top: 0 });
    const own = this.element.getBoundingClientRect();
    const scale = own.width / parseFloat(getComputedStyle(this.element).width) || 1;
    const last = this.element.ownerDocument.documentElement.clientWidth - own.width - margin;
    const sides = this.beside ? [right + gap, left - gap - own.width] : [];
    const side = sides.find((x) => x >= margin && x <= last);
    const above = top - gap - own.height;
    const over = above >= margin || bottom < 0 ? above : bottom + gap;
    const x = side ?? clamp(left + (width - own.width) / 2, margin, last);
    const y = side === undefined ? over : top + (height - own.height) / 2;
    place(this.element, {
      left: Math.round((x - own.x) / scale),
      top: Math.round((y - own.y) / scale),
    });
  }

  private toggle(open: boolean): void {
    const { element } = this;
    if (element.classList.contains("open") === open) return;
    element.classList.toggle("open", open);
    if ("togglePopover" in element && element.isConnected) element.togglePopover(open);
  }
}
