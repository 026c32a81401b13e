import { defaultLocale, type Locale } from "../locale/locale.js";
import { html, localise } from "./dom.js";
import { diagnosticOf, isOutOfMemory, MalformedChart } from "./errors.js";
import { Status } from "./status.js";

/** What a figure's shadow root always holds. The host's nodes are shown or not, but never touched. */
export class Shell {
  readonly status = new Status(defaultLocale);
  readonly frame = html("div", { class: "limpid whole" }, this.status.element);
  private readonly picture = html("slot", { name: "picture" });
  private readonly prose = html("slot", { class: "prose" });

  constructor(private readonly host: HTMLElement) {
    host.shadowRoot?.append(this.picture, this.frame, this.prose);
  }

  /** Whether the reader has something to look at without the live figure. */
  private get hasStill(): boolean {
    const pictured = !this.picture.hidden && this.picture.assignedElements().length > 0;
    return pictured || this.host.hasAttribute("sections");
  }

  /** An article's prose follows its dock. The children of a figure that place controls head it. */
  arrange(): void {
    const { host, frame, prose } = this;
    const heads = !host.hasAttribute("sections") && host.querySelector("limpid-control") !== null;
    if (heads !== prose.classList.contains("heading")) {
      prose.classList.toggle("heading", heads);
      if (heads) this.picture.before(prose);
      else frame.after(prose);
    }
    frame.classList.toggle("bare", !this.hasStill);
  }

  setLocale(locale: Locale): void {
    localise(this.frame, locale);
    this.status.setLocale(locale);
  }

  /** What only an author could act on is folded away, unless the figure is an editor's preview. */
  showFailure(error: unknown, lastResultKept: boolean): void {
    const diagnostic = diagnosticOf(error);
    const advice = isOutOfMemory(error) ? "outOfMemory" : undefined;
    const title = lastResultKept ? "lastResultKept" : this.hasStill ? "notInteractive" : "notDrawn";
    const forAuthor = advice !== undefined || error instanceof MalformedChart;
    const folded = forAuthor && !this.host.hasAttribute("keep-last");
    if (forAuthor) console.warn(diagnostic.message);
    this.status.failed(diagnostic, { title, advice, folded });
  }

  showPicture(shown: boolean): void {
    this.picture.hidden = !shown;
  }
}
