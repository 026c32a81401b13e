/** What passes between the stages of a plot: read, scaled, placed, turned into shapes, painted. */
import type { WordKey } from "../../locale/words.js";
import type { Context } from "../base/block.js";
import type { Cursor } from "../base/cursor.js";
import type { Neighbour } from "../base/marks.js";
import type { Child } from "../base/tag.js";
import type { Colour } from "../base/theme.js";
import type { Box, Description } from "../drawing.js";
import type { Column } from "./columns.js";
import type { LabelRequest } from "./layout/label-request.js";
import type { LabelPlacer } from "./layout/labels.js";
import type { Ribbon } from "./layout/ribbons.js";
import type { Outline } from "./paint/outline.js";
import type { Shapes } from "./paint/shapes.js";
import type { SymbolName } from "./paint/symbols.js";
import type { AxisDefaults } from "./scales/axis-options.js";
import type { Role } from "./scales/axis-type.js";
import type { Axis, Omission } from "./scales/axis.js";
import type { Domain, Scale } from "./scales/scale.js";

export type { Column, LabelRequest, Omission };

/** In the order that a tooltip lists them. */
export const channels = [
  ...(["x", "x2", "y", "y2", "low", "high", "lon", "lat", "lon2", "lat2"] as const),
  ...(["angle", "radius", "region", "text", "label", "series", "group"] as const),
  ...(["color", "size", "opacity", "shape", "dash", "rotate", "facet", "row", "column"] as const),
];
export type Channel = (typeof channels)[number];

/** What a plot or a shorthand chart asks for. */
export interface Spec {
  /** The record with its titles and axes. */
  at: Cursor;
  layers: Layer[];
  axes: Partial<Record<Channel | "right", AxisDefaults>>;
  /** What a screen reader calls a shorthand chart. A `Plot` has none, and is named by its marks. */
  kind?: WordKey;
  /** Colours that its series bring with them, in their order. */
  colours?: (Colour | undefined)[];
  /** Its bars may lie down to show their names. */
  mayTurn: boolean;
}

/** One mark of a plot with its rows, read but not yet scaled. */
export interface Layer {
  type: MarkType;
  /** The name of its constructor. */
  kind: string;
  /** The mark's record. */
  at: Cursor;
  /** One of its options. A shorthand chart may set one for each series, so a row can be given. */
  option(name: string, row?: number): Cursor | undefined;
  count: number;
  row: (row: number) => Cursor;
  columns: Partial<Record<Channel, Column>>;
  /** Looks that are given as they are, and go through no scale. */
  literal: {
    color?: (row: number) => Colour | undefined;
    opacity?: (row: number) => number | undefined;
    size?: (row: number) => number | undefined;
    shape?: (row: number) => SymbolName | undefined;
  };
  names: Partial<Record<Channel, string>>;
  /** More lines for its tooltips. */
  tips: { name: string; column: Column }[];
  /** Its values run along x, and its keys (a bar's band, a line's dates) down y. */
  horizontal: boolean;
  /** What picking a mark selects. An explanation starts from the first. */
  selects: Column[];
  /** The heading of a tooltip, if not the usual one: some channels' values, or any text. */
  title?: readonly Channel[] | ((row: number) => string) | undefined;
  /** Channels that its tooltips do not list. */
  unlisted?: readonly Channel[];
  /** It is drawn, but cannot be pointed at. */
  inert?: boolean;
  /** The plot has no facets and no other mark with rows, so there is room for value labels. */
  alone?: boolean;
}

/** A layer whose channels have been through the plot's scales. */
export interface Scaled extends Layer {
  /** A custom property of the theme, or CSS. A row whose colour is Missing has that of "No data". */
  colour(row: number): Colour;
  /** Undefined unless the author set it, on the mark or in the rows. */
  opacity: ((row: number) => number) | undefined;
  /** In pixels. */
  radius(row: number): number;
  symbol: ((row: number) => SymbolName) | undefined;
  dashes: ((row: number) => string | undefined) | undefined;
  /** What its values mean, for each channel that has no place along x or y. */
  axisOf(channel: Channel): Axis;
  /** A row's value in a channel as a label would state it: rounded, in the reader's language. */
  text(channel: Channel, row: number): string;
  /** Its own entry in the legend. */
  name: string | undefined;
}

/** A layer's rows in one facet. Each array has an item for each of `rows`, in its axis's units. */
export interface Placed extends Scaled {
  rows: Int32Array;
  keyAxis?: Axis | undefined;
  valueAxis?: Axis | undefined;
  key?: Float64Array | undefined;
  key2?: Float64Array | undefined;
  /** In a stack, where the row ends, and in `value2` where it starts. */
  value?: Float64Array | undefined;
  value2?: Float64Array | undefined;
  low?: Float64Array | undefined;
  high?: Float64Array | undefined;
  stacked?: boolean;
  /** For marks side by side: how many there are in a band, and each row's from the middle one. */
  slots?: { count: number; offsets: Float64Array } | undefined;
  /** For lines and areas: each series' points in order, as indexes into `rows`. */
  series?: Int32Array[];
  /** Each series' layer of a stack. */
  ribbons?: Ribbon[];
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
  /** The shape of a row's region. */
  outline?(layer: Scaled, row: number): Outline | undefined;
  /** The shortest way through some rows' places, or from the first row's to its second place. */
  route?(layer: Scaled, rows: ArrayLike<number>, toSecond: boolean): Outline;
  /** Drawn behind all layers. */
  backdrop?: Child[];
}

/** An axis at its length. */
export interface Ruler {
  axis: Axis;
  domain: Domain;
  scale: Scale;
}

/** One of a plot's small multiples, or the whole of a plot that has none. */
export interface Facet {
  context: Context;
  /** The area for the marks, in the pixels of the plot's one `<svg>`. */
  box: Box;
  projected?: Projected | undefined;
  ruler(axis: Axis | undefined): Ruler | undefined;
  labels: LabelPlacer;
  /** Hides what strays past an axis whose ends the author fixed. */
  clip(content: Child[]): Child[];
  omit(reason: Omission): void;
  /** A sentence for readers, under the plot. Repeats are dropped. */
  note(sentence: string): void;
  /** Adds to the number in a note, which is given once for the whole plot. */
  count(note: WordKey, more: number): void;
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
  /** Every colour is named beside its shape, so it needs no legend. */
  named?: boolean;
  /** More lines for a shape's tooltip. */
  fields?(shape: number): Description["fields"];
}

/** How a layer would have one of its axes drawn. */
export interface Side {
  grid?: boolean;
  /** Ends that the data decides move out to a round number: 1 for a tick, more for a finer step. */
  nice?: number;
  /** Pixels kept clear inside the start and the end of the axis. */
  inset?: [number, number];
  /** Unless it starts at zero, it starts clear of the other axis, which is then not taken for zero. */
  lifted?: boolean;
  /** Labels alone, with no line or ticks. */
  bare?: boolean;
  hidden?: boolean;
  /** Its first and last categories are at its ends, not half a band in. */
  flush?: boolean;
  /** The height of each category, where the categories run down the side. */
  pitch?: number;
}

export interface Needs {
  key?: Side;
  value?: Side;
  /** A line of text above the plot. */
  above?: boolean;
}

/** About how large each facet will be. */
export interface Room {
  width: number;
  height: number;
  context: Context;
}

/** What a file of marks/ declares. */
export interface MarkType {
  /** The channels that it takes, beside those that every mark does. */
  channels: readonly Channel[];
  /** Its other fields. */
  options: readonly string[];
  /**
   * The channels that picking a mark selects, if it stood upright. An explanation starts from the
   * first that a layer has. Bounds, and numbers shown by colour or size, are selected too.
   */
  principal: readonly Channel[] | ((layer: Layer) => readonly Channel[]);
  /** The channels that head a tooltip, if it stood upright. By default, its label. */
  title?: readonly Channel[];
  /** How it shows in a legend. A ramp for squares may start pale; the others must stand out. */
  glyph: "square" | "dot" | "line";
  /** What it does with its keys and its values. By default they are points. */
  roles?(layer: Layer): [key: Role, value: Role];
  needs?(layer: Placed, room: Room): Needs;
  /** It is drawn after the others, so that it can keep clear of them. */
  late?: boolean;
  /** For marks that have no x and y. It is given the plot's record and all of its layers. */
  projection?(plot: Cursor, layers: readonly Scaled[], context: Context): Projection;
  draw(layer: Placed, rows: Int32Array, facet: Facet): Drawn;
}
