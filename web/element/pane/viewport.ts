import { range } from "d3-array";
import { firstWhere } from "../../interaction/ids.js";
import { clamp, html, place, scaleOf } from "../dom.js";

/** Browsers cap an element's height: Firefox at about 17 million pixels. */
const tallest = 8_000_000;
/**
 * A table this small is in the DOM whole, so that find-in-page and printing see all of it. More
 * cells would slow the painting of every hover.
 */
const wholeCells = 2000;
const wholeColumns = 48;
/** Rows are added and removed this many at a time. */
const stride = 12;
/** The most of the view that frozen columns may take. */
const frozenShare = 0.66;

/** From the first row position and column place up to, but not including, the last. */
export interface Extent {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/**
 * The scrolling geometry of a table with a fixed header and gutter. When the rows are taller than
 * an element can be, a pixel of scroll bar stands for several of table. Lengths across run
 * from the gutter's side, which is the right in a language that is written from there.
 */
export class Viewport {
  readonly content = html("div", { class: "extent" });
  readonly element = html("div", { class: "scroller" }, this.content);
  readonly rowHeight = matchMedia("(pointer: coarse)").matches ? 32 : 26;
  rows = 0;
  /** The far edge of the gutter, and then of each column. */
  edges: number[];
  /** How many columns stay beside the gutter while the others scroll. */
  frozen = 0;
  /** How many pixels of rows lie above the view. */
  private offset = 0;
  private lastScrollTop = 0;

  constructor(
    columns: number,
    readonly mirrored: boolean,
    onScroll: () => void,
  ) {
    // A stand-in until some rows have been read and measured.
    this.edges = Array.from({ length: columns + 1 }, (_, column) => (column + 1) * 80);
    this.element.style.setProperty("--row", `${this.rowHeight}px`);
    this.element.addEventListener("scroll", () => {
      const { scrollTop } = this.element;
      // Where the keyboard set the offset, the scroll bar is too coarse to give it back.
      if (scrollTop !== this.lastScrollTop) this.offset = scrollTop * this.scale;
      this.lastScrollTop = scrollTop;
      onScroll();
    });
  }

  /** Freezes as many of the `leading` columns as leave room for the rest. */
  freeze(leading: number): void {
    const { edges, element } = this;
    const overflows = (edges.at(-1) ?? 0) > element.clientWidth + 1;
    const tooMany = (count: number) => (edges[count + 1] ?? 0) > element.clientWidth * frozenShare;
    this.frozen = overflows ? firstWhere(leading, tooMany) : 0;
  }

  resize(rows: number, edges: number[]): void {
    this.rows = rows;
    this.edges = edges;
    place(this.content, { height: Math.min(this.height, tallest), width: edges.at(-1) ?? 0 });
    this.scrollTo(this.offset);
  }

  /** The cells that are in view, wholly or at least by half, besides those that are frozen. */
  visible(clientHeight = this.element.clientHeight): Extent {
    const { clientWidth } = this.element;
    const { across, covered } = this;
    const columns = this.edges.length - 1;
    const after = (x: number) =>
      firstWhere(columns, (c) => ((this.edges[c] ?? 0) + (this.edges[c + 1] ?? 0)) / 2 > x);
    return {
      top: Math.round(this.offset / this.rowHeight),
      bottom: Math.min(this.rows, Math.round((this.offset + clientHeight) / this.rowHeight) - 1),
      left: after(across + covered),
      right: after(across + clientWidth),
    };
  }

  /** The cells that should be in the DOM. */
  wanted(): Extent {
    const { top, bottom, left, right } = this.visible();
    const columns = this.edges.length - 1;
    const before = (at: number, step: number) => Math.max(0, (Math.floor(at / step) - 1) * step);
    const after = (at: number, step: number) => (Math.ceil(at / step) + 1) * step;
    const whole = this.rows * columns <= wholeCells;
    const narrow = whole || columns <= wholeColumns;
    return {
      top: whole ? 0 : before(top, stride),
      bottom: whole ? this.rows : Math.min(this.rows, after(bottom, stride)),
      left: narrow ? 0 : before(left, 4),
      right: narrow ? columns : Math.min(columns, after(right, 4)),
    };
  }

  /** The places of an extent's columns, after those that are frozen. */
  placesIn({ left, right }: Extent): number[] {
    return [...range(this.frozen), ...range(Math.max(left, this.frozen), right)];
  }

  /** Moves a table that holds the cells of an extent to where they belong. */
  position(table: HTMLElement, { top, left, right }: Extent): void {
    const { element, across, edges } = this;
    element.classList.toggle("more", across + element.clientWidth < (edges.at(-1) ?? 0) - 1);
    element.classList.toggle("scrolled", across > 0);
    const skipped = Math.max(0, (edges[left] ?? 0) - this.covered);
    place(table, {
      top: top * this.rowHeight + this.slip,
      "inset-inline-start": skipped,
      width: (this.edges[right] ?? 0) - skipped,
    });
  }

  /** A cell's place within the scrolling content. */
  boxOf(position: number, column: number): Record<string, number> & { width: number } {
    const { rowHeight: height, edges } = this;
    const left = edges[column] ?? 0;
    const width = (edges[column + 1] ?? 0) - left;
    const start = column < this.frozen ? left + this.across : left;
    return { top: (position + 1) * height + this.slip, "inset-inline-start": start, width, height };
  }

  /** The nearest cell to a point in the window, which need not be over the table. */
  cellAt(clientX: number, clientY: number): [position: number, column: number] {
    const { left, right, top } = this.element.getBoundingClientRect();
    const zoom = scaleOf(this.element);
    const inset = (this.mirrored ? right - clientX : clientX - left) / zoom.x;
    const x = inset > (this.edges[0] ?? 0) && inset < this.covered ? inset : inset + this.across;
    const position = Math.floor(((clientY - top) / zoom.y + this.offset) / this.rowHeight) - 1;
    const column = firstWhere(this.edges.length - 2, (c) => (this.edges[c + 1] ?? 0) > x);
    return [clamp(position, 0, this.rows - 1), column];
  }

  /** Scrolls no further than it takes to show a cell, with `margin` rows on either side. */
  reveal(position: number, column: number, margin = 0): void {
    const { element, rowHeight, edges } = this;
    const least = (position + 2 + margin) * rowHeight - element.clientHeight;
    this.scrollTo(
      clamp(this.offset, Math.min(least, position * rowHeight), (position - margin) * rowHeight),
    );
    if (column < this.frozen) return;
    const most = (edges[column] ?? 0) - this.covered;
    const enough = (edges[column + 1] ?? 0) - element.clientWidth;
    element.scrollLeft =
      clamp(this.across, Math.min(enough, most), most) * (this.mirrored ? -1 : 1);
  }

  scrollTo(offset: number): void {
    this.offset = clamp(offset, 0, this.height - this.element.clientHeight);
    this.element.scrollTop = this.offset / this.scale;
    this.lastScrollTop = this.element.scrollTop;
  }

  /** How many pixels of columns have been scrolled past. */
  private get across(): number {
    return Math.abs(this.element.scrollLeft);
  }

  /** The width of the gutter and the frozen columns. */
  private get covered(): number {
    return this.edges[this.frozen] ?? 0;
  }

  private get slip(): number {
    return this.scale > 1 ? this.element.scrollTop - this.offset : 0;
  }

  private get height(): number {
    return (this.rows + 1) * this.rowHeight;
  }

  private get scale(): number {
    const { clientHeight } = this.element;
    return this.height > tallest ? (this.height - clientHeight) / (tallest - clientHeight) : 1;
  }
}
