import type { Control, ControlValues, Session } from "../../engine/types.js";
import type { Locale } from "../../locale/locale.js";
import { html, localise } from "../dom.js";
import { diagnosticOf, isAbort, isOutOfMemory } from "../errors.js";
import type { ChangeDetail } from "../events.js";
import type { Reruns } from "../reruns.js";
import { applyTheme, type Theme } from "../theme.js";
import { Field } from "./field.js";
import { Setter } from "./setter.js";
import { settingsNote } from "./settings.js";

const valuesOf = (controls: readonly Control[]): ChangeDetail["values"] =>
  Object.fromEntries(controls.map(({ name, value }) => [name, value]));

/** A value that the reader has given, which the figure does not show yet, or cannot. */
interface Asked {
  value: Control["value"];
  error?: unknown;
}

/** A figure's controls: where they stand, and what the reader has asked of them. */
export class Controls {
  /** Holds those that have no place of their own. */
  readonly element = html("div", { class: "controls" });
  /** As they are for the result on show. */
  shown: readonly Control[];
  private readonly setter: Setter;
  private readonly fields: Field[] = [];
  /** What has been put in the host's places and above an article's charts. */
  private readonly holders: HTMLElement[] = [];
  private readonly asked = new Map<string, Asked>();
  private theme: Theme = "light";

  constructor(
    private readonly session: Session,
    reruns: Reruns,
    private readonly locale: Locale,
    show: () => Promise<void>,
  ) {
    this.shown = session.controls;
    this.setter = new Setter(session, reruns, show);
  }

  get detail(): ChangeDetail {
    return { values: valuesOf(this.shown), controls: this.shown };
  }

  async set(values: ControlValues): Promise<void> {
    for (const name of Object.keys(values)) this.asked.delete(name);
    await this.setter.set(values).finally(() => this.update());
  }

  /** In an article, a control with no `<limpid-control>` heads the first chart that can use it. */
  mount(host: Element, chartFrom: (section: number) => HTMLElement | undefined): void {
    const places = [...host.querySelectorAll("limpid-control")];
    const rows = new Map<HTMLElement, HTMLElement>();
    for (const { name, section = 0 } of this.shown) {
      const field = () => {
        const made = new Field(name, this.locale, (value) => this.ask(name, value));
        this.fields.push(made);
        return made.element;
      };
      const own = places.filter((place) => place.getAttribute("name") === name);
      for (const place of own) {
        const kind = place.hasAttribute("inline") ? "inline" : "controls";
        this.hold(place.shadowRoot, `limpid drawn ${kind}`).append(field());
      }
      if (own.length) continue;
      const chart = chartFrom(section);
      if (chart && !rows.has(chart)) rows.set(chart, this.hold(chart, "controls"));
      ((chart && rows.get(chart)) ?? this.element).append(field());
    }
    this.update();
  }

  /** Takes in the session's controls, and says whether any value has changed. */
  refresh(): boolean {
    const before = this.shown;
    // A list of options that is the same stays the same object, and its elements are left alone.
    this.shown = this.session.controls.map((control, index) => {
      const old = before[index];
      const same =
        control.kind === "choice" &&
        old?.kind === "choice" &&
        JSON.stringify(old.options) === JSON.stringify(control.options);
      return same ? { ...control, options: old.options } : control;
    });
    for (const [name, { error }] of this.asked) if (error) this.asked.delete(name);
    this.update();
    return JSON.stringify(valuesOf(before)) !== JSON.stringify(valuesOf(this.shown));
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    for (const holder of this.holders) applyTheme(holder, theme);
  }

  dispose(): void {
    for (const holder of this.holders) holder.remove();
  }

  private hold(parent: ParentNode | null, classes: string): HTMLElement {
    const holder = html("span", { class: classes });
    localise(holder, this.locale);
    applyTheme(holder, this.theme);
    parent?.prepend(holder);
    this.holders.push(holder);
    return holder;
  }

  /** A setting that fails stays in its control, so that the arrow keys can go on past it. */
  private ask(name: string, value: Control["value"]): void {
    const asked: Asked = { value };
    this.asked.set(name, asked);
    this.update();
    const settle = (error?: unknown) => {
      if (this.asked.get(name) !== asked) return;
      if (!error || isAbort(error)) this.asked.delete(name);
      else console.warn(diagnosticOf((asked.error = error)).message);
      this.update();
    };
    this.setter.set({ [name]: value }).then(() => settle(), settle);
  }

  private update(): void {
    const { locale } = this;
    for (const field of this.fields) {
      const control = this.shown.find(({ name }) => name === field.name);
      const asked = this.asked.get(field.name);
      if (!control) continue;
      let refusal = "";
      if (asked?.error) {
        refusal = locale.say("settingFailed", { setting: settingsNote([control], locale) });
        if (isOutOfMemory(asked.error)) refusal += ` ${locale.say("outOfMemory")}`;
      }
      field.update(asked ? ({ ...control, value: asked.value } as Control) : control, refusal);
    }
  }
}
