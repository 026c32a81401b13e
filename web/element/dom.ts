/** DOM built without parsing markup or setting `style`, which a strict policy would refuse. */
import type { Locale } from "../locale/locale.js";
import type { Tag } from "../views/drawing.js";

type Attributes = Record<string, string | number | boolean | undefined>;
export type Child = Node | string;

const svgNamespace = "http://www.w3.org/2000/svg";

/** `true` sets an empty attribute; `false` and `undefined` remove it. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined || value === false) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? "" : String(value));
  }
}

export function localise(element: Element, { tag, direction }: Locale): void {
  setAttributes(element, { lang: tag, dir: direction });
}

export function html<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

export function button(
  attributes: Attributes,
  onClick: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const element = html("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", onClick);
  return element;
}

export function fromTag(tag: Tag, inSvg = false): Element {
  const svg = inSvg || tag.name === "svg";
  const element = svg
    ? document.createElementNS(svgNamespace, tag.name)
    : document.createElement(tag.name);
  setAttributes(element, tag.attributes);
  for (const child of tag.children) {
    element.append(typeof child === "string" ? child : fromTag(child, svg));
  }
  return element;
}

const iconPaths = {
  table: "M2.5 3.5h11v9h-11zM2.5 6.5h11M6.5 6.5v6",
  save: "M8 2.5v7.5M5 7l3 3 3-3M3 13h10",
  up: "M4 10l4-4 4 4",
  down: "M4 6l4 4 4-4",
  close: "M4 4l8 8M12 4l-8 8",
  link: "M6.5 9.5l3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1",
  tick: "M3 8.5l3.5 3.5 6.5-7.5",
  search: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.3 10.3l3.2 3.2",
};

export function icon(name: keyof typeof iconPaths): Element {
  const path = { name: "path", attributes: { d: iconPaths[name] }, children: [] };
  const attributes = { class: "icon", viewBox: "0 0 16 16", "aria-hidden": "true" };
  return fromTag({ name: "svg", attributes, children: [path] });
}

/** Sets lengths in pixels. */
export function place(element: HTMLElement, lengths: Record<string, number>): void {
  for (const [name, length] of Object.entries(lengths)) {
    element.style.setProperty(name, `${length}px`);
  }
}

/** The window's pixels to one of an element's own, which CSS `zoom` and transforms make differ. */
export function scaleOf(element: HTMLElement): { x: number; y: number } {
  const { width, height } = element.getBoundingClientRect();
  // Offsets are rounded, so a difference of less than a pixel is no sign of scaling.
  const ratio = (seen: number, own: number) => (own && Math.abs(seen - own) >= 1 ? seen / own : 1);
  return { x: ratio(width, element.offsetWidth), y: ratio(height, element.offsetHeight) };
}

/** Calls back a frame later, so that the callback is free to change the sizes that it watches. */
export function resizeWatcher(onResize: () => void): ResizeObserver {
  return new ResizeObserver(() => requestAnimationFrame(onResize));
}

let lastId = 0;

export function uniqueId(): string {
  return `limpid-${++lastId}`;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
