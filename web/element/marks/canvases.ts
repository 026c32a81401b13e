import type { Ids } from "../../engine/types.js";
import type { DenseLayer, Marks } from "../../views/drawing.js";
import { colourResolver } from "../appearance.js";
import { html, place } from "../dom.js";
import type { Lit, Painter } from "./lights.js";
import { liftFront } from "./overlays.js";

/** From the bottom up. Each has a canvas, so a hover repaints nothing but its own few marks. */
const layers = ["marks", "changed", "pinned", "hover"] as const;
type CanvasName = (typeof layers)[number];

/** Paints marks that are too many to be elements. */
export class Canvases implements Painter {
  private readonly canvases = new Map<CanvasName, HTMLCanvasElement>();
  private readonly colour: (property: string) => string;

  constructor(
    panel: HTMLElement,
    private readonly svg: SVGSVGElement,
    private readonly dense: DenseLayer,
    private readonly marks: Marks,
  ) {
    this.colour = colourResolver(panel);
    for (const layer of layers) {
      const canvas = html("canvas", { class: layer, width: 0, height: 0, "aria-hidden": "true" });
      if (dense.dims === false) canvas.style.opacity = "1";
      this.canvases.set(layer, panel.appendChild(canvas));
      if (layer === "marks") panel.append(liftFront(svg));
    }
    this.repaint("marks", true, (context) => dense.paint(context, this.colour));
  }

  show(layer: "hover" | "pinned", { primary, linked, steered }: Lit): void {
    this.repaint(layer, primary.length + linked.length + steered.length > 0, (context) => {
      context.globalAlpha = 0.45;
      this.ring(context, steered, "--lv-muted");
      context.globalAlpha = 1;
      this.dense.paintState(context, this.colour, linked, { layer, emphasis: "linked" });
      this.dense.paintState(context, this.colour, primary, { layer, emphasis: "primary" });
    });
  }

  showChanged(changed: Ids): void {
    this.repaint("changed", changed.length > 0, (context) => {
      this.ring(context, changed, "--lv-changed");
    });
  }

  private ring(context: CanvasRenderingContext2D, marks: Ids, colour: string): void {
    if (!marks.length) return;
    context.strokeStyle = this.colour(colour);
    for (const mark of marks) {
      const box = this.marks.hits?.outline?.(mark) ? undefined : this.marks.box(mark);
      if (box) context.strokeRect(box.x - 1.5, box.y - 1.5, box.width + 3, box.height + 3);
    }
  }

  /** A canvas gets its pixels when it first has something to show. */
  private repaint(
    name: CanvasName,
    anything: boolean,
    paint: (context: CanvasRenderingContext2D) => void,
  ): void {
    const canvas = this.canvases.get(name);
    const context = canvas && (anything || canvas.width) ? canvas.getContext("2d") : null;
    if (!canvas || !context) return;
    const { width, height } = this.svg.viewBox.baseVal;
    if (!canvas.width) {
      canvas.width = Math.round(width * devicePixelRatio);
      canvas.height = Math.round(height * devicePixelRatio);
      context.scale(canvas.width / width, canvas.height / height);
      place(canvas, { width });
    }
    context.clearRect(0, 0, width, height);
    context.save();
    if (anything) paint(context);
    context.restore();
  }
}
