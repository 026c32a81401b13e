import type { Selection } from "../../engine/types.js";
import type { Device, Point, Surface, Sweep } from "../../interaction/gestures.js";
import { noIds, toIds } from "../../interaction/ids.js";
import { SpatialIndex } from "../../interaction/spatial-index.js";
import type { Locale } from "../../locale/locale.js";
import type { Marks, Panel } from "../../views/drawing.js";
import { html, place, scaleOf, setAttributes, uniqueId } from "../dom.js";
import { spoken, type Tooltip } from "../tooltip.js";
import { Canvases } from "./canvases.js";
import { between, toSvg, toWindow } from "./coordinates.js";
import { Lights, type Painter } from "./lights.js";
import { Outlines } from "./overlays.js";

/** How far from a mark, in pixels, a pointer still picks it. */
const reach = { mouse: 14, touch: 26, keyboard: 0 };

const largestDot = 24;

const directions: Record<string, "left" | "right" | "up" | "down" | undefined> = {
  ArrowLeft: "left",
  ArrowRight: "right",
  ArrowUp: "up",
  ArrowDown: "down",
};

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
    private readonly locale: Locale,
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
      element.setAttribute("aria-roledescription", locale.say("interactiveChart"));
      this.spatial = new SpatialIndex(marks);
    }
    const painters: Painter[] = [];
    const outline = marks.hits?.outline;
    if (this.svg && dense) painters.push(new Canvases(element, this.svg, dense, marks));
    if (this.svg && outline) painters.push(new Outlines(element, this.svg, outline));
    this.lights = new Lights(element, marks, this.elements, painters);
  }

  itemAt(event: MouseEvent, device: Device): number | undefined {
    const hit = this.marks.hits ? null : (event.target as Element).closest("[data-mark]");
    const top = hit ? Number(hit.getAttribute("data-mark")) : undefined;
    if (!this.spatial || (top !== undefined && !this.isDot(top))) return top;
    // Of dots that overlap, the one on top would otherwise hide the rest from the pointer.
    const { x, y } = toSvg(this.svg, between(event, event));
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
        const { scrollLeft, scrollTop } = this.element;
        const scale = scaleOf(this.element);
        place(band, {
          left: (area.x - left) / scale.x + scrollLeft,
          top: (area.y - top) / scale.y + scrollTop,
          width: area.width / scale.x,
          height: area.height / scale.y,
        });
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
    const scale = this.svg ? this.svg.clientWidth / this.svg.viewBox.baseVal.width : 1;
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
    this.showTooltip(mark, target);
  }

  private showTooltip(mark: number, target: Element): void {
    const part = this.marks.hits?.anchor(mark);
    const box = this.svg && (part ?? this.marks.box(mark));
    // Text and cells mostly show their values already, and a tooltip would cover their neighbours.
    if (!box && !this.marks.rounded?.(mark)) return this.tooltip.hide();
    // A tile that shows its value has neighbours worth reading, so its tooltip keeps off the plot.
    const tile = target.matches(".lv-tile") && !!target.querySelector("text");
    const anchor = () => {
      const own = part ? toWindow(this.svg, part) : target.getBoundingClientRect();
      const { x, width } = tile ? this.element.getBoundingClientRect() : own;
      return new DOMRect(x, own.y, width, own.height);
    };
    const beside = tile || (!!box && Math.abs(box.width - box.height) > 1);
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
    const label =
      spoken(this.marks.describe(mark)) || this.locale.say("markNumber", { n: mark + 1 });
    setAttributes(element, { role: "img", "aria-label": label });
  }

  private standIn(mark: number, scale: number): Element {
    const box = this.marks.hits?.anchor(mark) ?? this.marks.box(mark) ?? new DOMRect();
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
    if (this.spatial) return this.spatial.touching(toSvg(this.svg, area));
    return [...this.elements].flatMap(([mark, element]) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const apart =
        left > area.right || right < area.left || top > area.bottom || bottom < area.top;
      return apart ? [] : [mark];
    });
  }
}
