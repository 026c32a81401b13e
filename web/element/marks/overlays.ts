/** SVG that is laid exactly over a plot. */
import type { Ids } from "../../engine/types.js";
import type { LayerName } from "../../interaction/layer.js";
import { tag } from "../../views/base/tag.js";
import { fromTag, setAttributes } from "../dom.js";
import type { Lit, Painter } from "./lights.js";

function overlay(svg: SVGSVGElement): Element {
  const copy = svg.cloneNode() as Element;
  setAttributes(copy, { "data-plot": false, class: "lv-overlay" });
  return copy;
}

/** Moves all that is drawn after the canvas's place into an `<svg>` that can go over the canvas. */
export function liftFront(svg: SVGSVGElement): Element {
  let lifted: Node[] = [];
  for (let at = svg.querySelector("[data-canvas]"); at && at !== svg; at = at.parentElement) {
    while (at.nextSibling) lifted.push(at.parentNode?.removeChild(at.nextSibling) ?? at);
    if (at.parentNode === svg) break;
    const group = at.parentNode?.cloneNode() as Element;
    group.append(...lifted);
    lifted = [group];
  }
  const front = overlay(svg);
  front.append(...lifted);
  return front;
}

/** From the bottom up. render/states.ts has a class for each. */
const states = [
  "changed",
  ...["steered", "linked", "primary"].flatMap((kind) => [`hover-${kind}`, `pinned-${kind}`]),
];

/** The states of regions and slices, on top of the plot so that no neighbour covers them. */
export class Outlines implements Painter {
  private readonly groups = new Map<string, Element>();

  constructor(
    panel: HTMLElement,
    svg: SVGSVGElement,
    private readonly outline: (mark: number) => string | undefined,
  ) {
    const sheet = panel.appendChild(overlay(svg));
    sheet.setAttribute("aria-hidden", "true");
    for (const state of states) {
      const group = tag("g", { class: `lv-outline lv-outline-${state}` }, [
        tag("path"),
        tag("path"),
      ]);
      this.groups.set(state, sheet.appendChild(fromTag(group, true)));
    }
  }

  show(layer: LayerName, lit: Lit): void {
    for (const kind of ["steered", "linked", "primary"] as const)
      this.draw(`${layer}-${kind}`, lit[kind]);
  }

  showChanged(changed: Ids): void {
    this.draw("changed", changed);
  }

  private draw(state: string, marks: Ids): void {
    const d = Array.from(marks, (mark) => this.outline(mark) ?? "").join("");
    const group = this.groups.get(state);
    // Heavy outlines around hundreds of small regions would hide their colours.
    group?.classList.toggle("lv-crowd", marks.length > 40);
    for (const path of group?.children ?? []) {
      if ((path.getAttribute("d") ?? "") !== d) setAttributes(path, { d: d || false });
    }
  }
}
