/** What passes between the stages of a plot: read, scaled, laid out, turned into shapes, painted. */
import type { Context } from "../base/block.js";
import type { Cursor } from "../base/cursor.js";
import type { Neighbour } from "../base/marks.js";
import type { Child } from "../base/tag.js";
import type { Outline } from "./paint/outline.js";
import type { Shapes } from "./paint/shapes.js";
import type { Box } from "../drawing.js";

export const channels = [
  ...(["x", "y", "x2", "y2", "low", "high", "lon", "lat", "lon2", "lat2"] as const),
  ...(["angle", "radius", "region", "text", "label", "series", "group"] as const),
  ...(["color", "opacity", "size", "shape", "dash", "rotate", "facet", "row", "column"] as const),
] as const;
export type Channel = (typeof channels)[number];

/** One channel of all of a layer's rows, laid out as in engine/columns.ts. */
export interface Column {
  kinds: Uint8Array;
  /** A number, a date or a boolean; for text, its index in `labels`; otherwise NaN. */
  numbers: Float64Array;
  labels: readonly string[];
  /** A row's output id, or -1 if the row leaves the channel out. */
  id(row: number): number;
  /** Where a row's value is, for a message. */
  at(row: number): Cursor;
}

/** One mark of a plot with its rows, read but not yet scaled. */
export interface Layer {
  type: MarkType;
  /** The mark's record, which holds its options. */
  at: Cursor;
  count: number;
  row(row: number): Cursor;
  columns: Partial<Record<Channel, Column>>;
}

/** A layer whose channels have been through the plot's scales. */
export interface Scaled extends Layer {
  /** A custom property of the theme, or CSS. A row whose colour is Missing has that of "No data". */
  colour(row: number): string;
  /** Undefined unless the author set it, on the mark or in the rows. */
  opacity: ((row: number) => number) | undefined;
  /** A row's value in a channel as a label would state it: rounded, in the reader's language. */
  text(channel: Channel, row: number): string;
}

/** What stands in for the x and y scales of a map or a polar plot. */
export interface Projection {
  /** The height that suits a facet of some width. */
  height(width: number): number;
  fit(box: Box): Projected;
}

/** A projection at the size of one facet. */
export interface Projected {
  /**
   * The x and y pixels of some of a layer's rows, in the order of `rows`, and NaN for a row that has
   * no place. With `end` 2 they are those of `lon2` and `lat2`.
   */
  points(layer: Scaled, rows: Int32Array, end: 1 | 2): [Float64Array, Float64Array];
  /** Drawn behind all layers. */
  backdrop?: Child[];
  /** On a map, the shape of a row's `region`, if any of it shows. */
  outline?(layer: Scaled, row: number): Outline | undefined;
  /**
   * On a map, the shortest way through the places of some rows, cut at the antimeridian. With
   * `toSecond` it runs from the first row's `lon` and `lat` to its `lon2` and `lat2`.
   */
  route?(layer: Scaled, rows: ArrayLike<number>, toSecond: boolean): Outline;
}

/** Why a row has no mark. The plot counts them in a note. */
export type Omission = "missing" | "infinite" | "notANumber" | "notAboveZero" | "outsideAxes";

/** One of a plot's small multiples, or the whole of a plot that has none. */
export interface Facet {
  context: Context;
  /** The area for the marks, in the pixels of the plot's one `<svg>`. */
  box: Box;
  projected?: Projected | undefined;
  omit(reason: Omission): void;
  /** A sentence for readers, under the plot. Repeats are dropped. */
  note(sentence: string): void;
}

/** Text that goes wherever there is room for it, clear of other text and of rules. */
export interface LabelRequest {
  text: string;
  /** What it stands beside. */
  beside: Box;
  /** Directions from the middle of `beside`, best first. `[0, 0]` is on top of it. */
  sides: readonly (readonly [dx: number, dy: number])[];
  /** Where no side is clear it takes the best one, and is not left out. */
  required: boolean;
}

/** What one layer puts in one facet. */
export interface Drawn {
  /** What a reader can point at. Each shape keeps the number of its row in the layer. */
  shapes: Shapes;
  /** SVG that cannot be pointed at, such as the line through some points. */
  behind?: Child[];
  inFront?: Child[];
  labels?: LabelRequest[];
  /** By the shapes' own numbers. Without it, the arrow keys go by position. */
  neighbour?: Neighbour;
  /** Every colour is named beside its shapes, so a legend would only repeat them. */
  named?: boolean;
  /** More lines for a shape's tooltip. */
  fields?(shape: number): [name: string, value: string][];
}

/** What a file of marks/ declares. */
export interface MarkType {
  /** The channels that it takes, beside those that every mark does. */
  channels: readonly Channel[];
  /** Its other fields. It reads them from `Layer.at`. */
  options: readonly string[];
  /** The channels that an explanation may start from: the first that a layer has. */
  principal: readonly Channel[];
  /** How it shows in a legend. A ramp for squares may start pale; the others must stand out. */
  glyph: "square" | "dot" | "line";
  /** For marks that have no x and y. It is given the plot's record and all of its layers. */
  projection?(plot: Cursor, layers: readonly Scaled[], context: Context): Projection;
  draw(layer: Scaled, rows: Int32Array, facet: Facet): Drawn;
}
