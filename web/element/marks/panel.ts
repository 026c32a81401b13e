import type { Selection } from "../../engine/types.js";
import type { Device, Point, Surface, Sweep } from "../../interaction/gestures.js";
import { noIds, toIds } from "../../interaction/ids.js";
import { SpatialIndex } from "../../interaction/spatial-index.js";
import type { Box, Marks, Panel } from "../../views/drawing.js";
import { html, place, setAttributes, uniqueId } from "../dom.js";
import { spoken, type Tooltip } from "../tooltip.js";
import { Canvases } from "./canvases.js";
import { Lights } from "./lights.js";

/** How far from a mark, in pixels, a pointer still picks it. */
const reach = { mouse: 14, touch: 26, keyboard: 0 };

const largestDot = 24;

const directions: Record<string, "left" | "right" | "up" | "down" | undefined> = {
  ArrowLeft: "left",
  ArrowRight: "right",
  ArrowUp: "up",
  ArrowDown: "down",
};

function between(a: Point, b: Point): DOMRect {
  const [x, y] = [Math.min(a.clientX, b.clientX), Math.min(a.clientY, b.clientY)];
  return new DOMRect(x, y, Math.abs(a.clientX - b.clientX), Math.abs(a.clientY - b.clientY));
}

/** One drawn chart, table or paragraph as the reader meets it, be its marks elements or pixels. */
export class MarkPanel implements Surface {
  readonly marks: Marks;
  readonly lights: Lights;
  private readonly elements = new Map<number, Element>();
  private readonly svg: SVGSVGElement | null;
  private readonly spatial?: SpatialIndex;
  /** Stands in for the current mark of a canvas, so that a screen reader has something to be on. */
  private proxy?: HTMLElement;
  private current?: number;

  constructor(
    readonly element: HTMLElement,
    { marks, label, dense }: Panel,
    private readonly tooltip: Tooltip,
  ) {
    this.marks = marks;
    this.svg = marks.count ? element.querySelector("svg[data-plot]") : null;
    for (const mark of [element, ...element.querySelectorAll("[data-mark]")]) {
      const index = mark.getAttribute("data-mark");
      if (index === null) continue;
      this.elements.set(Number(index), mark);
      // Marks that are text or cells are labelled by what they hold.
      if (this.svg) this.label(mark, Number(index));
    }
    setAttributes(element, { role: this.svg ? "application" : "group", "aria-label": label });
    if (marks.count) element.tabIndex = 0;
    if (this.svg) {
      element.setAttribute("aria-roledescription", "interactive chart");
      this.spatial = new SpatialIndex(marks);
    }
    const canvases = dense && this.svg ? new Canvases(element, this.svg, dense, marks) : undefined;
    this.lights = new Lights(element, marks, this.elements, canvases);
  }

  itemAt(event: MouseEvent, device: Device): number | undefined {
    const hit = (event.target as Element).closest("[data-mark]");
    const top = hit ? Number(hit.getAttribute("data-mark")) : undefined;
    if (!this.spatial || (top !== undefined && !this.isDot(top))) return top;
    // Of dots that overlap, the one on top would otherwise hide the rest from the pointer.
    const { x, y } = this.toSvg(between(event, event));
    const nearest = this.spatial.nearest(x, y, reach[device]);
    return nearest !== undefined && (top === undefined || this.isDot(nearest)) ? nearest : top;
  }

  pick(mark: number): Selection {
    return this.pickAll([mark]);
  }

  sweep(from: Point): Sweep | undefined {
    if (!this.svg && !this.element.querySelector("td")) return undefined;
    const band = this.element.appendChild(html("div", { class: "band" }));
    const start = this.element.getBoundingClientRect();
    return {
      to: (point) => {
        // The page may scroll under a drag, and the corner that it began at goes with it.
        const { left, top } = this.element.getBoundingClientRect();
        const clientX = from.clientX + left - start.left;
        const area = between({ clientX, clientY: from.clientY + top - start.top }, point);
        const { width, height } = area;
        const { scrollLeft, scrollTop } = this.element;
        const [x, y] = [area.x - left + scrollLeft, area.y - top + scrollTop];
        place(band, { left: x, top: y, width, height });
        return this.pickAll(this.touching(area));
      },
      end: () => band.remove(),
    };
  }

  step(mark: number | undefined, key: string): number | undefined {
    const last = this.marks.count - 1;
    const direction = directions[key];
    if (key === "End") return last;
    if (key === "Home" || mark === undefined) return 0;
    if (direction) return this.marks.neighbour(mark, direction);
    const page = Math.ceil(this.marks.count / 10);
    if (key === "PageUp") return Math.max(0, mark - page);
    return key === "PageDown" ? Math.min(last, mark + page) : mark;
  }

  point(mark: number | undefined, device: Device): void {
    if (mark === this.current && device === "mouse") return;
    // Read before anything is written, which would make this cost a layout.
    const scale = this.svg?.getScreenCTM()?.a ?? 1;
    this.current = mark;
    this.element.classList.toggle("pointing", mark !== undefined);
    this.proxy?.remove();
    if (mark === undefined) {
      this.element.removeAttribute("aria-activedescendant");
      return this.tooltip.hide();
    }
    const target = this.elements.get(mark) ?? this.standIn(mark, scale);
    if (device === "keyboard") {
      target.id ||= uniqueId();
      if (target !== this.element) this.element.setAttribute("aria-activedescendant", target.id);
      target.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
    // Text and cells show their values already, and a tooltip would cover their neighbours.
    const box = this.svg && this.marks.box(mark);
    if (!box) return;
    // A tile that shows its value has neighbours worth reading, so its tooltip keeps off the plot.
    const tile = target.matches(".lv-tile:has(text)");
    const anchor = () => {
      const own = target.getBoundingClientRect();
      const { x, width } = tile ? this.element.getBoundingClientRect() : own;
      return new DOMRect(x, own.y, width, own.height);
    };
    const beside = tile || Math.abs(box.width - box.height) > 1;
    this.tooltip.show(this.marks.describe(mark), anchor, beside);
  }

  private isDot(mark: number): boolean {
    const box = this.marks.box(mark);
    return box !== undefined && box.width === box.height && box.width <= largestDot;
  }

  private pickAll(marks: number[]): Selection {
    const ids: number[] = [];
    for (const mark of marks) for (const id of this.marks.scalars(mark)) ids.push(id);
    return { inputs: noIds, outputs: toIds(ids) };
  }

  private label(element: Element, mark: number): void {
    const label = spoken(this.marks.describe(mark)) || `Mark ${mark + 1}`;
    setAttributes(element, { role: "img", "aria-label": label });
  }

  private standIn(mark: number, scale: number): Element {
    const box = this.marks.box(mark) ?? { x: 0, y: 0, width: 0, height: 0 };

    this.proxy = html("div", {
      class: "proxy",
      "data-path": this.marks.path(mark),
      "data-hover": "primary",
    });
    place(this.proxy, {
      left: box.x * scale,
      top: box.y * scale,
      width: box.width * scale,
      height: box.height * scale,
    });
    this.label(this.proxy, mark);
    return this.element.appendChild(this.proxy);
  }

  private touching(area: DOMRect): number[] {
    if (this.spatial) return this.spatial.touching(this.toSvg(area));
    return [...this.elements].flatMap(([mark, element]) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const apart =
        left > area.right || right < area.left || top > area.bottom || bottom < area.top;
      return apart ? [] : [mark];
    });
  }

  /** From the window's pixels to the picture's, which differ if it has been scaled to fit. */
  private toSvg({ x, y, width, height }: DOMRect): Box {
    const { a, d, e, f } = this.svg?.getScreenCTM() ?? new DOMMatrix();
    return { x: (x - e) / a, y: (y - f) / d, width: width / a, height: height / d };
  }
}
