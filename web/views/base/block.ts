/**
 * What views build. A block says what to show and leaves the arrangement to render/, which sets it
 * as HTML for a page or as one SVG picture for a file.
 */
import type { Locale } from "../../locale/locale.js";
import type { Panel, Prepared, Tag } from "../drawing.js";
import type { Cursor } from "./cursor.js";
import type { Picture } from "./tag.js";
import type { Measure } from "./text.js";

export interface Context {
  width: number;
  measure: Measure;
  still: boolean;
  locale: Locale;
  prepared: Prepared;
  /** Tells the author of something that had to be decided or dropped. */
  warn(path: string, message: string): void;
  /** Its name in a MultiView. */
  name?: string | undefined;
  /** A height for a chart that sets none, to match its neighbours. */
  height?: number | undefined;
}

export const captionFields = ["title", "subtitle", "caption", "source"] as const;
export type Captions = { [Field in (typeof captionFields)[number]]?: string | undefined };

/** An entry without a glyph is a heading for those after it. */
export interface LegendEntry {
  label: string;
  glyph?: Picture;
}

export interface PanelBlock {
  captions: Captions;
  /** A small heading, for a view that has no title of its own. */
  name?: string | undefined;
  legend?: LegendEntry[];
  /** It still reads well when it is narrower than a chart could be. */
  compact?: boolean;
  /** What the reader should know about what is not shown. */
  notes: string[];
  panel: Panel;
  picture(): Picture;
  /** What a page shows in place of the picture: text and tables are better as HTML. */
  html?: Tag;
}

export interface Rows {
  captions: Captions;
  /** A row has equal columns of some width, and a block in each but perhaps the last few. */
  rows: { blocks: Block[]; columns: number; width: number }[];
}

export type Block = PanelBlock | Rows;
export type View = (at: Cursor, context: Context) => Block;

/** The space between the blocks of a row, and between rows. */
export const gutter = 32;

export const columnWidth = (width: number, columns: number): number =>
  Math.floor((width - gutter * (columns - 1)) / columns);

/** A caption with no title to follow is the only name the chart has, so it goes on top. */
export function arrange({ title, subtitle, caption, source }: Captions, locale: Locale): Captions {
  const prefix = locale.say("source", { source: "" }).trim();
  const named = source?.startsWith(prefix) || /^sources?\s?:/i.test(source ?? "");
  const credit = source && (named ? source : locale.say("source", { source }));
  return title === undefined
    ? { title: caption, subtitle, source: credit }
    : { title, subtitle, caption, source: credit };
}
