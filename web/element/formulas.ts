import type { Explanation } from "../engine/types.js";
import { type Entry, identityOf } from "../explain/entries.js";
import type { Part } from "../explain/text.js";
import type { Wording, Working } from "../explain/working.js";
import { button, type Child, html } from "./dom.js";
import type { TermProbe } from "./term-probe.js";

export interface Line {
  /** What the chart calls the value. */
  caption: string;
  explanation: Explanation;
  working: Working;
}

/** Workings as formulas with their keys. Terms light their cells, and names open and close. */
export class Formulas {
  /** Arithmetic runs from the left in any language: mirrored, a difference would change its sign. */
  readonly element = html("div", { class: "formulas", dir: "ltr" });
  private readonly nodes = new WeakMap<Element, Explanation>();
  private readonly lines = new WeakMap<Element, Explanation[]>();

  /** `onChange` is called when a name has been opened or closed. */
  constructor(
    private readonly probe: TermProbe,
    private readonly onChange: () => void,
    private readonly onError: (error: unknown) => void,
  ) {
    const on = this.element.addEventListener.bind(this.element);
    on("pointerover", (event) => this.enter(event.target as Element));
    on("focusin", (event) => this.enter(event.target as Element));
    on("pointerleave", (event) => {
      if (event.pointerType !== "touch") probe.leave();
    });
    on("focusout", () => probe.leave());
    on("keydown", (event) => this.move(event));
  }

  /** The values that have a line of their own on show. */
  get shown(): Explanation[] {
    const lines = [...this.element.querySelectorAll(".working-line, li")];
    return lines.flatMap((line) => this.lines.get(line) ?? []);
  }

  say(...message: Child[]): void {
    this.probe.leave();
    this.element.replaceChildren(...message);
  }

  show(lines: Line[], wording: Wording, focus: boolean): void {
    this.say(
      ...lines.flatMap(({ caption, explanation, working }) => {
        const title = working.name === undefined ? [] : [html("b", {}, working.name)];
        const captioned = lines.length > 1 && caption && caption !== working.name;
        const [formula, key] = this.working(working, title, wording);
        this.lines.set(formula, [explanation, working.node]);
        return [captioned ? html("small", { class: "caption" }, caption) : "", formula, key];
      }),
    );
    const [stop] = this.stops();
    if (stop) stop.tabIndex = 0;
    if (focus) stop?.focus({ preventScroll: true });
  }

  /** The formula, which wraps before a sign of equality if it can, and its key. */
  private working(working: Working, title: Child[], wording: Wording): [HTMLElement, Child] {
    const { node, steps, result, source, entries } = working;
    const items = entries.map((entry) => this.entry(entry, wording));
    const toggles = new Map(entries.map((entry, i) => [identityOf(entry.node), items[i]]));
    const sides = steps.map(({ kind, parts }): [string, Child[]] => [
      kind,
      this.parts(parts, kind === "words" ? toggles : undefined),
    ]);
    if (result !== undefined) sides.push(["result", [this.term(node, html("b", {}, result))]]);
    const spans = sides.flatMap(([kind, children], i) => {
      const follows = i > 0 || title.length > 0;
      return [follows ? " " : "", html("span", { class: kind }, follows ? "= " : "", ...children)];
    });
    const note = source ? [" ", html("span", { class: "source" }, source)] : [];
    const formula = html("p", { class: "working-line" }, ...title, ...spans, ...note);
    return [formula, items.length > 0 ? html("ul", {}, ...items) : ""];
  }

  /** In words, a name stands in for the button of its entry, which is the one that keys reach. */
  private parts(parts: Part[], entries?: Map<string, HTMLElement | undefined>): Child[] {
    return parts.map((part) => {
      if (typeof part === "string") return part;
      const text = html("span", {}, ...this.parts(part.parts, entries));
      const entry = entries?.get(identityOf(part.node));
      const term = this.term(part.node, text);
      if (entry) term.classList.add("named");
      if (entry?.querySelector("button")) {
        term.classList.add("opens");
        term.addEventListener("click", () => entry.querySelector("button")?.click());
      }
      return term;
    });
  }

  private entry(entry: Entry, wording: Wording): HTMLElement {
    const { node, label, value, source, opens } = entry;
    const item = html("li");
    this.lines.set(item, [node]);
    const toggle = () => {
      const opening = name.getAttribute("aria-expanded") === "false";
      name.setAttribute("aria-expanded", String(opening));
      if (!opening) {
        show(closed);
        return;
      }
      wording.workingOfEntry(entry).then((working) => {
        const still = item.isConnected && name.getAttribute("aria-expanded") === "true";
        if (still) show(this.working(working, [""], wording));
      }, this.onError);
    };
    const name = this.term(
      node,
      opens
        ? button({ class: "fold", "aria-expanded": "false" }, toggle, label)
        : html("span", {}, label),
    );
    const closed: Child[] = [
      label === value ? "" : html("span", { class: "result" }, `= ${value}`),
      ...(source ? [" ", html("span", { class: "source" }, source)] : []),
    ];
    // The button itself stays where it is, so that it keeps the focus.
    const rest = html("div", { class: "rest" }, ...closed);
    const show = (children: Child[]) => {
      const heldStop = rest.querySelector('[tabindex="0"]');
      rest.replaceChildren(...children);
      if (heldStop) name.tabIndex = 0;
      this.onChange();
    };
    item.append(name, " ", rest);
    return item;
  }

  private term(node: Explanation, element: HTMLElement): HTMLElement {
    if ((node.ref ?? node.id) === undefined) return element;
    element.classList.add("term", ...(node.id === undefined ? [] : ["input"]));
    element.tabIndex = -1;
    this.nodes.set(element, node);
    return element;
  }

  private enter(target: Element): void {
    const element = target.closest(".term");
    const node = element && this.nodes.get(element);
    if (node) this.probe.enter(element, node);
    else this.probe.leave();
  }

  /** The formulas are one tab stop, and arrow keys go from term to term. */
  private move(event: KeyboardEvent): void {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    const stops = this.stops();
    const to = step && stops[stops.indexOf(event.target as HTMLElement) + step];
    if (!to) return;
    event.preventDefault();
    for (const stop of stops) stop.tabIndex = stop === to ? 0 : -1;
    to.focus();
  }

  private stops(): HTMLElement[] {
    return [...this.element.querySelectorAll<HTMLElement>(".term:not(.words .term)")];
  }
}
