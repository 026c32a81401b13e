import type { Description } from "../views/drawing.js";
import { clamp, html, place } from "./dom.js";

const gap = 10;

/** A description on one line, for a screen reader or a heading. */
export function spoken({ title, fields }: Description): string {
  const parts = fields.map(([name, value]) => (name ? `${name}: ${value}` : value));
  return [title, ...parts].filter(Boolean).join(", ");
}

/** Exact values beside a mark. It is a popover, so that no ancestor clips or covers it. */
export class Tooltip {
  readonly element = html("div", { class: "tooltip", popover: "manual", "aria-hidden": "true" });
  private anchor?: () => DOMRect;

  /** `anchor` gives the place in the window to stand beside. */
  show({ title, fields }: Description, anchor: () => DOMRect): void {
    this.element.replaceChildren(
      ...(title ? [html("b", {}, title)] : []),
      ...fields.flatMap(([name, value]) => [
        html("span", {}, name),
        html("span", { class: "value" }, value),
      ]),
    );
    this.anchor = anchor;
    if (!title && !fields.length) return this.hide();
    this.toggle(true);
    this.follow();
  }

  hide(): void {
    this.anchor = undefined;
    this.toggle(false);
  }

  /** Stands above the anchor, or below it if there is no room. */
  follow(): void {
    if (!this.anchor) return;
    const { left, width, top, bottom } = this.anchor();
    const { offsetWidth, offsetHeight } = this.element;
    const room = document.documentElement.clientWidth - offsetWidth - 4;
    const above = top - gap - offsetHeight;
    place(this.element, {
      left: Math.round(clamp(left + (width - offsetWidth) / 2, 4, room)),
      top: Math.round(above >= 4 || bottom < 0 ? above : bottom + gap),
    });
  }

  private toggle(open: boolean): void {
    const { element } = this;
    if (element.classList.contains("open") === open) return;
    element.classList.toggle("open", open);
    if ("togglePopover" in element && element.isConnected) element.togglePopover(open);
  }
}
