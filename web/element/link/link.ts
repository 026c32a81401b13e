import { range } from "d3-array";
import { toIds, without } from "../../interaction/ids.js";
import { Latest } from "../../interaction/latest.js";
import type { Controls } from "../controls/controls.js";
import type { Notices } from "../notices.js";
import type { PaneContext } from "../pane/context.js";
import type { Sheets } from "../pane/sheets.js";
import type { ResultView } from "../result-view.js";
import type { Stage } from "../stage.js";
import { Address } from "./address.js";
import { readCell, writeCells } from "./cells.js";
import { copyButton } from "./copy-button.js";
import { type LinkState, version, writeState } from "./format.js";
import { readMark, writeMarks } from "./marks.js";
import { restoreSettings, writeSettings } from "./settings.js";

/** Servers commonly refuse an address of more than 8,000 characters, and a page has several figures. */
const longest = 2000;
const mostPinnedScalars = 50_000;

export interface LinkContext extends PaneContext {
  controls: Controls;
  sheets: Sheets;
  stage: Stage;
  view: ResultView;
  notices: Notices;
}

const fits = (state: LinkState): boolean => writeState("", "limpid", state).length <= longest;

const textOf = (state: LinkState | undefined): string =>
  JSON.stringify(state && { ...state, settings: [...state.settings] }) || "";

/** Keeps a figure's controls and pins in the page's address, and takes them from it. It is an add-on. */
export class Link {
  readonly button: HTMLElement;
  private readonly writes: Latest;
  /** The state of a figure that nobody has touched, which the address does not mention. */
  private readonly usual: string;
  /** Undefined until the address has been read. */
  private current?: { state: LinkState; partial: boolean };

  private readonly address: Address;

  constructor(
    private readonly host: HTMLElement,
    private readonly context: LinkContext,
    signal: AbortSignal,
  ) {
    const address = (this.address = new Address(host));
    this.writes = new Latest(context.onError);
    this.usual = textOf(this.stateWith([], []));
    this.button = copyButton(() => this.toShare(), context);
    // Back from a footnote leads to an entry that has an older state, but the figure has not changed.
    const { pathname } = location;
    const rewrite = () => location.pathname === pathname && host.isConnected && this.write();
    addEventListener("popstate", rewrite, { signal });
    signal.addEventListener("abort", () => {
      this.current = undefined;
      this.writes.drop();
      address.stop();
    });
  }

  /** Follows the address as far as it fits the figure, and tells the reader what does not. */
  async restore(): Promise<void> {
    const { locale, controls, notices } = this.context;
    const state = this.address.read();
    const problems: string[] = [];
    if (state?.version === version) {
      const ignored = await restoreSettings(controls, state.settings);
      // The text comes from the address, which anybody can write, so little of it is shown.
      const brief = (text: string) => text.replace(/^(.{30}).+/su, "$1…");
      const named = ignored
        .slice(0, 3)
        .map(({ label, value }) =>
          locale.say("setting", { label: brief(label), value: brief(value) }),
        );
      if (named.length)
        problems.push(locale.say("linkSettingIgnored", { settings: locale.list(named) }));
      if (!(await this.restorePins(state))) problems.push(locale.say("linkPinIgnored"));
    } else if (state) problems.push(locale.say("linkUnreadable"));
    notices.tell(...problems);
    this.current = await this.capture();
  }

  scrollToPin(target: () => Element): void {
    if (!this.address.isCited) return;
    const { selections, notices } = this.context;
    const { inputs, outputs } = selections.pinned.picked;
    const element = inputs.length + outputs.length ? target() : notices.element;
    const { top, bottom } = element.getBoundingClientRect();
    if (top < 0 || bottom > innerHeight * 0.6) element.scrollIntoView({ block: "center" });
  }

  /** For when the controls, the pins or the numbers under them may have changed. */
  update(): void {
    if (!this.current) return;
    this.writes.ask(
      () => this.capture(),
      (now) => {
        const changed = textOf(now.state) !== textOf(this.current?.state);
        this.current = now;
        if (changed) this.write();
      },
    );
  }

  /** For when the figure is given another program, which the address was not meant for. */
  forget(): void {
    this.current = undefined;
    this.address.write(undefined);
  }

  /** Whether all of them fit. */
  private async restorePins({ marks, cells }: LinkState): Promise<boolean> {
    const { view, sheets, stage, selections } = this.context;
    const parts = marks.map((pin) =>
      readMark(view.result, pin).flatMap(({ id, end }) => range(id, end)),
    );
    const rows = await Promise.all(cells.map((pin) => readCell(sheets, pin)));
    const [inputs, wanted] = [toIds(rows.flat()), toIds(parts.flat())];
    const outputs = stage.marksOf(wanted);
    selections.pinned.pick({ inputs, outputs });
    if (inputs.length) this.host.toggleAttribute("show-data", true);
    await selections.pinned.settled();
    return !without(wanted, outputs).length && [...parts, ...rows].every((ids) => ids.length);
  }

  private async capture(): Promise<NonNullable<Link["current"]>> {
    const { view, sheets, selections } = this.context;
    const { inputs, outputs } = selections.pinned.picked;
    if (inputs.length + outputs.length <= mostPinnedScalars) {
      const [marks, cells] = [writeMarks(view.result, outputs), await writeCells(sheets, inputs)];
      const state = this.stateWith(marks, cells);
      if (fits(state)) return { state, partial: false };
    }
    const state = this.stateWith([], []);
    return { state: fits(state) ? state : { ...state, settings: new Map() }, partial: true };
  }

  private stateWith(marks: string[], cells: string[]): LinkState {
    return { version, settings: writeSettings(this.context.controls.shown), marks, cells };
  }

  private write(): void {
    const state = this.current?.state;
    if (state) this.address.write(textOf(state) === this.usual ? undefined : state);
  }

  /** It has the settings even if they are the usual ones, which the author may change later. */
  private toShare(): { href: string; caveats: string[] } {
    const { locale, edits } = this.context;
    const { state, partial } = this.current ?? {};
    const pins = state ? state.marks.length + state.cells.length : 0;
    const url = this.address.with(pins || state?.settings.size ? state : undefined);
    // An anchor that the reader last followed would take the link's reader away from the pin.
    if (pins && document.querySelector(":target")) url.hash = "";
    const caveats = [
      ...(edits.inputs.length ? [locale.say("linkLacksEdits")] : []),
      ...(partial ? [locale.say("linkPartial")] : []),
    ];
    return { href: url.href, caveats };
  }
}
