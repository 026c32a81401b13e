/**
 * What a view gives back. A view is a pure function from a value to a Drawing: it touches no DOM
 * and knows nothing of selections, so the same code draws in a page and in `limpid build`.
 */
import type { Locale } from "../locale/locale.js";

/**
 * An HTML or SVG element. A string child is always text. There is no `style` attribute, which a
 * strict Content-Security-Policy would drop: looks come from attributes and classes.
 */
export interface Tag {
  name: string;
  attributes: Record<string, string | number | undefined>;
  children: (Tag | string)[];
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Description {
  title?: string;
  /** Names with values, for the tooltip and the screen reader. Long numbers are rounded. */
  fields: [name: string, value: string][];
  /** The same fields with all of their digits, if any was rounded. */
  exact?: [name: string, value: string][];
}

/**
 * A panel's marks by index, in reading order. The element of mark i carries `data-mark="i"` and
 * `data-path`. Styles answer to `data-hover` and `data-pinned` on it.
 */
export interface Marks {
  count: number;
  path(mark: number): string;
  /** The output ids that picking the mark selects. It lights when any of them does. */
  scalars(mark: number): readonly number[];
  /** The one of them that an explanation starts from: a bar's height, a point's y. */
  principal(mark: number): number;
  describe(mark: number): Description;
  /** How its tooltip names one of its scalars, if the author or the data names it, and writes it. */
  field?(mark: number, id: number): [name: string | undefined, text: string] | undefined;
  /** Its place in the pixels of the panel's `<svg>`; undefined for marks that are HTML. */
  box(mark: number): Box | undefined;
  /** The mark that an arrow key leads to, if any. */
  neighbour(mark: number, direction: "left" | "right" | "up" | "down"): number | undefined;
  /** For a mark that is text: whether it shows fewer digits than its description has. */
  rounded?(mark: number): boolean;
  /** Without it, a mark is taken to fill its box. */
  hits?: Hits;
}

/** The true shapes of a panel's marks, for the pointer. */
export interface Hits {
  /** A box around all the places at which a mark can be picked. */
  bounds(mark: number): Box;
  /** In pixels, and a few more for a large mark, so that a small one in front of it can be picked. */
  distance(mark: number, x: number, y: number): number;
  /** Whether a drag over an area takes in the mark. */
  swept(mark: number, area: Box): boolean;
  /** What its tooltip stands by, if not the whole mark. */
  anchor(mark: number): Box | undefined;
  /** Path data, for a mark whose states are outlined on top of the plot, clear of its neighbours. */
  outline?: (mark: number) => string | undefined;
}

export type Emphasis = "primary" | "linked";

/**
 * Marks that are too many for elements. They go on a canvas laid exactly over the `<svg>`, and what
 * follows the element with `data-canvas` goes over that.
 */
export interface DenseLayer {
  /** False if the marks keep their full colour while some are lit. */
  dims?: boolean;
  /** `colour` resolves a CSS custom property such as `--limpid-series-1`. */
  paint(context: CanvasRenderingContext2D, colour: (property: string) => string): void;
  /** Paints some marks, given in order, as the styles would show their elements in that state. */
  paintState(
    context: CanvasRenderingContext2D,
    colour: (property: string) => string,
    marks: ArrayLike<number>,
    state: { layer: "hover" | "pinned"; emphasis: Emphasis },
  ): void;
}

/** One chart, table, matrix or paragraph: one tab stop. Its element carries `data-panel="i"`. */
export interface Panel {
  path: string;
  /** What a screen reader calls it, such as "Line chart: Methane, 2 series, 20 points". */
  label: string;
  marks: Marks;
  dense?: DenseLayer;
}

/** Something that a view had to decide or drop. It is for the author, and never shown to readers. */
export interface Warning {
  /** The output path nearest the cause. */
  path: string;
  message: string;
}

export interface Drawing {
  root: Tag;
  panels: Panel[];
  warnings: Warning[];
}

/** What the charts of one figure or article share. `prepare` makes it. */
export interface Prepared {
  /** The colour of each name that the charts have in common. */
  colours: ReadonlyMap<string, string>;
  /** The data column that an unnamed channel comes from, by the output id of its first value. */
  names: ReadonlyMap<number, string>;
  /** Those of the names whose channel holds the column's own values, and so can be an axis's title. */
  titles: ReadonlyMap<number, string>;
  /** Some dates in the data were written with a time zone, and are shown in UTC. */
  zoned: boolean;
}

export interface DrawOptions {
  /** The width available, in CSS pixels. */
  width: number;
  /** The value's own path, if it is part of a larger result. */
  path?: string;
  /** Measures text in the page's font. Without it, widths are estimated. */
  measure?: (text: string, fontSize: number) => number;
  /** The value stands in a sentence: the root is a `<span>`, with no layout of its own. */
  inline?: boolean;
  /** No canvas will be painted, so dense marks are drawn as merged paths, without `data-mark`. */
  still?: boolean;
  locale?: Locale | undefined;
  /** Without it, charts share colours only within the value, and add-ons must have been loaded. */
  prepared?: Prepared | undefined;
}
