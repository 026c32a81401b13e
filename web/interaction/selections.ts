import type { Selection } from "../engine/types.js";
import { combine, isEmpty, nothing, union, without } from "./ids.js";
import { Layer, type LayerName, type Queries } from "./layer.js";

/** The hovered and the pinned selection: computed apart, shown together. */
export class Selections {
  readonly hover: Layer;
  readonly pinned: Layer;

  constructor(
    queries: Queries,
    onChange: (layer: LayerName, cause: "pick" | "detail") => void,
    onError: (error: unknown) => void,
  ) {
    const layer = (name: LayerName) =>
      new Layer(queries, { onChange: (cause) => onChange(name, cause), onError });
    this.hover = layer("hover");
    this.pinned = layer("pinned");
  }

  /** A click: it unpins what is pinned already, and otherwise pins. */
  toggle(picked: Selection, add: boolean): void {
    if (isEmpty(picked)) return;
    const current = this.pinned.picked;
    if (isEmpty(combine(picked, current, without))) {
      this.pinned.pick(combine(current, picked, without));
    } else {
      this.pin(picked, add);
    }
  }

  pin(picked: Selection, add: boolean): void {
    this.pinned.pick(add ? combine(this.pinned.picked, picked, union) : picked);
  }

  clear(): void {
    this.hover.pick(nothing);
    this.pinned.pick(nothing);
  }

  setSteering(on: boolean): void {
    this.hover.setSteering(on);
    this.pinned.setSteering(on);
  }

  stop(): void {
    this.hover.stop();
    this.pinned.stop();
  }
}
