import { citesLast, type LinkState, readState, writeState } from "./format.js";

/** Safari allows a page about three changes of address a second, and then throws. */
const burst = { writes: 10, ms: 4000 };
let recentWrites: number[] = [];

/**
 * One figure's part of the page's address. It is in the query, so that the fragment stays the
 * host's and a link to a footnote keeps it. Writing adds nothing to the history.
 */
export class Address {
  private timer?: ReturnType<typeof setTimeout>;

  private readonly prefix: string;

  /** A figure goes by the value of its `link` attribute, or its id, or else its place. */
  constructor(figure: Element) {
    const link = figure.getAttribute("link");
    // Frameworks write a boolean attribute as "true".
    const name = ((link !== "true" && link) || figure.id).replace(/[.:]/g, "-");
    const root = figure.getRootNode() as ParentNode;
    const place = [...root.querySelectorAll("limpid-figure[link]")].indexOf(figure);
    this.prefix = name ? `limpid-${name}` : place > 0 ? `limpid${place + 1}` : "limpid";
  }

  /** Whether a link was opened that cites this figure, and names no anchor of the host's. */
  get isCited(): boolean {
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    const anchored = document.querySelector(":target") !== null;
    return citesLast(location.search, this.prefix) && !anchored && visit?.type !== "back_forward";
  }

  read(): LinkState | undefined {
    return readState(location.search, this.prefix);
  }

  with(state: LinkState | undefined): URL {
    const url = new URL(location.href);
    url.search = writeState(url.search, this.prefix, state);
    return url;
  }

  write(state: LinkState | undefined): void {
    this.stop();
    const { href } = this.with(state);
    if (href === location.href) return;
    const now = performance.now();
    recentWrites = recentWrites.filter((time) => now - time < burst.ms);
    const spacing = burst.ms / burst.writes;
    if (recentWrites.length >= burst.writes && now - (recentWrites.at(-1) ?? 0) < spacing) {
      this.timer = setTimeout(() => this.write(state), spacing / 4);
      return;
    }
    recentWrites.push(now);
    try {
      history.replaceState(history.state, "", href);
    } catch {
      // A page in a sandbox, or one with no address of its own, works on without it.
    }
  }

  stop(): void {
    clearTimeout(this.timer);
  }
}
