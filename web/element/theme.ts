/** Light or dark: how a figure learns which it should be, and tells its parts. */
import { html, setAttributes } from "./dom.js";

/** `paper` is light, for a figure that is dark on the screen and is being printed. */
export type Theme = "light" | "dark" | "paper";

/** Light text means a dark page, whether or not the page declares a `color-scheme`. */
function pageTheme(figure: Element): Theme {
  const { color } = getComputedStyle(figure);
  const [space = "", ...numbers] = color.match(/^\w+|[\d.]+/g) ?? [];
  const [a = 0, b = 0, c = 0] = numbers.map(Number);
  const luma = 0.3 * a + 0.59 * b + 0.11 * c;
  const lightness = { oklch: a, oklab: a, lch: a / 100, lab: a / 100, color: luma }[space];
  return (lightness ?? luma / 255) > 0.6 ? "dark" : "light";
}

/** The styles go by the attribute, since `light-dark()` is newer than the oldest browsers. */
export function applyTheme(element: HTMLElement, theme: Theme): void {
  const scheme = theme === "dark" ? "dark" : "light";
  setAttributes(element, { "data-theme": scheme, "data-paper": theme === "paper" });
  element.style.colorScheme = scheme;
}

export class ThemeWatcher {
  /** A transition on an inherited colour is the one signal of every way that a page changes theme. */
  readonly probe = html("span", { class: "probe" });
  theme: Theme = "light";
  private printing = false;

  constructor(
    private readonly host: HTMLElement,
    private readonly frame: HTMLElement,
    private readonly onChange: (theme: Theme) => void,
  ) {
    this.probe.addEventListener("transitionend", () => this.update());
    applyTheme(frame, this.theme);
  }

  /** A canvas must be painted again for print, which styles alone cannot do. */
  watchPrinting(signal: AbortSignal): void {
    const view = this.host.ownerDocument.defaultView;
    const set = (printing: boolean) => {
      this.printing = printing;
      this.update();
    };
    view?.addEventListener("beforeprint", () => set(true), { signal });
    view?.addEventListener("afterprint", () => set(false), { signal });
    view?.matchMedia("print").addEventListener("change", ({ matches }) => set(matches), { signal });
  }

  update(): void {
    const page = pageTheme(this.host);
    const chosen = this.host.getAttribute("theme");
    let theme = chosen === "light" || chosen === "dark" ? chosen : page;
    if (this.printing && (theme === "dark" || this.theme !== "light")) theme = "paper";
    if (!this.printing) this.frame.classList.toggle("backed", theme !== page);
    if (theme === this.theme) return;
    applyTheme(this.frame, (this.theme = theme));
    this.onChange(theme);
  }
}
