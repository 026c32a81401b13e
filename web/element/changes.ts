import type { Announcer } from "./announcer.js";
import { Controls } from "./controls/controls.js";
import { Edits } from "./edits.js";
import type { Evaluation } from "./evaluation.js";
import { fire, outcomeOf } from "./events.js";
import type { Notices } from "./notices.js";
import type { Pane } from "./pane/pane.js";
import { Reruns } from "./reruns.js";
import type { ResultView } from "./result-view.js";
import { progressBox } from "./status.js";

/** What follows a change. These need the edits and the controls, so they are made afterwards. */
export interface Followers {
  view: ResultView;
  pane: Pane;
  notices: Notices;
  announcer: Announcer;
  explainer: { pause(paused: boolean): void };
  link?: { update(): void };
  layout: { element: HTMLElement };
}

/** The two ways that a reader changes a result, edits and controls, and what each brings about. */
export class Changes {
  readonly reruns: Reruns;
  readonly edits: Edits;
  readonly controls: Controls;
  private progress?: HTMLElement;

  constructor(
    private readonly host: HTMLElement,
    private readonly evaluation: Evaluation,
    private readonly followers: Followers,
  ) {
    const { session, locale } = evaluation;
    this.reruns = new Reruns(session, (busy) => this.setBusy(busy));
    this.edits = new Edits(session, this.reruns, () => this.showEdit());
    this.controls = new Controls(session, this.reruns, locale, () => this.showSetting());
  }

  dispose(): void {
    this.reruns.cancel();
    this.controls.dispose();
  }

  private async showEdit(): Promise<void> {
    const notice = await this.show(true);
    await this.followers.pane.reload();
    this.followers.announcer.say(notice);
  }

  /** A drag does not wait for the pane. */
  private async showSetting(): Promise<void> {
    await this.edits.rebase();
    await this.show(false);
    const { pane, notices } = this.followers;
    pane
      .reload()
      .then(() => pane.showPinned())
      .catch(notices.report);
  }

  /** Returns what to say of the edits. */
  private async show(isEdit: boolean): Promise<string> {
    const { edits, controls } = this;
    const { view, notices, link } = this.followers;
    const cells = edits.inputs.length;
    const unedited = cells ? edits.unedited : undefined;
    const flagged = (await view.draw(isEdit, unedited))();
    notices.clearTrouble();
    if (controls.refresh()) fire(this.host, "limpid-change", controls.detail);
    link?.update();
    void this.warnAuthor();
    const reset = () => void edits.reset().catch(notices.report);
    return notices.showEdits(cells, unedited && flagged, reset);
  }

  private async warnAuthor(): Promise<void> {
    // The figure reports those of its first result itself, and a drag need not wait for the rest.
    if (this.host.getAttribute("state") !== "ready" || this.reruns.backlog) return;
    const warnings = await this.followers.view.newWarnings();
    for (const { message } of warnings) console.warn(message);
    if (warnings.length) fire(this.host, "limpid-result", outcomeOf(this.evaluation, warnings));
  }

  private setBusy(busy: boolean): void {
    const { locale } = this.evaluation;
    this.followers.explainer.pause(busy);
    if (this.progress?.matches(":focus-within")) this.followers.notices.refocus();
    this.progress?.remove();
    if (!busy) return;
    this.progress = progressBox(locale, locale.say("computing"), () => this.reruns.cancel());
    this.followers.layout.element.append(this.progress);
  }
}
