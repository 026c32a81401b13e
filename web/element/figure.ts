import { LimpidError } from "../engine/error.js";
import type { Control, ControlValues, Hooks, Request } from "../engine/types.js";
import { resizeWatcher } from "./dom.js";
import { diagnosticOf } from "./errors.js";
import { type Evaluation, evaluateFigure, type Given } from "./evaluation.js";
import { fire, type Outcome, outcomeOf } from "./events.js";
import type { Explorer } from "./explorer.js";
import { langOf, loadLanguage } from "./language.js";
import { affectsRequest, changedSettings, hasProgram, unknownControls } from "./markup.js";
import { openExplorer, paneAttributes } from "./open.js";
import { nearViewport, parsed } from "./page.js";
import { dataAttributes } from "./reader-options.js";
import { Shell } from "./shell.js";
import { StyledElement } from "./styles/index.js";
import { isSupported } from "./support.js";
import { ThemeWatcher } from "./theme.js";

const programAttributes = ["src", "sections", "max-seconds", "max-memory", "lang", "words", "link"];

/** `<limpid-figure>`. See docs/element.md. Its fields are private so that no framework sets them. */
export class LimpidFigure extends StyledElement {
  static readonly observedAttributes = [
    ...programAttributes,
    ...paneAttributes,
    "loading",
    "theme",
    "set",
  ];

  readonly #shell = new Shell(this);
  readonly #themes = new ThemeWatcher(this, this.#shell.frame, (theme) =>
    this.#explorer?.setTheme(theme),
  );
  readonly #children = new MutationObserver((changes) => {
    if (!this.#given && changes.some(affectsRequest)) void this.#run();
  });
  /** An app may set the page's language after it has loaded. */
  readonly #pageLang = new MutationObserver(() => {
    if (this.#started && langOf(this) !== this.#lang) void this.#run();
  });
  readonly #resizes = resizeWatcher(() => this.#themes.update());
  #given?: Given;
  /** Lasts while the figure stays in one place of one document. */
  #connection?: AbortController;
  #running?: AbortController;
  #outcome?: Promise<Outcome | undefined>;
  #explorer?: Explorer;
  #lang = "";
  #live = false;
  #started = false;

  constructor() {
    super();
    this.shadowRoot?.append(this.#themes.probe);
  }

  /** The program's controls with their present values. There are none until it is ready. */
  get controls(): readonly Control[] {
    return this.#explorer?.changes.controls.shown ?? [];
  }

  /** Shows a program given from JavaScript. Resolves to nothing if a later call overtakes it. */
  evaluate(request: Request, hooks: Pick<Hooks, "load"> = {}): Promise<Outcome | undefined> {
    this.#given = { request, load: hooks.load };
    return this.reload();
  }

  /** Fetches the program and its data afresh and evaluates again. */
  reload(): Promise<Outcome | undefined> {
    this.#started = true;
    return this.#run("no-cache");
  }

  /** Sets some controls as a reader would. If it rejects, the figure is as it was. */
  async setControls(values: ControlValues): Promise<void> {
    if (!this.#started) void this.reload();
    for (let awaited; awaited !== this.#outcome;) await (awaited = this.#outcome);
    if (!this.#explorer) throw new LimpidError("The figure has no result, and so no controls.");
    await this.#explorer.changes.controls.set(values);
  }

  connectedCallback(): void {
    if (!isSupported()) {
      if (!this.#running) void this.#run();
      return;
    }
    this.#connection?.abort();
    this.#connection = new AbortController();
    this.#themes.watchPrinting(this.#connection.signal);
    this.#explorer?.moved();
    if (this.#live) return this.#themes.update();
    this.#live = true;
    this.#children.observe(this, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: [...dataAttributes, "data-name", "data-encoding"],
    });
    this.#pageLang.observe(this.ownerDocument.documentElement, { attributeFilter: ["lang"] });
    this.#resizes.observe(this);
    if (!this.#running) void this.#run();
  }

  disconnectedCallback(): void {
    // An element that is only being moved is back by then, and keeps its state.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#live = this.#started = false;
      for (const watcher of [this.#children, this.#pageLang, this.#resizes]) watcher.disconnect();
      this.#connection?.abort();
      this.#running?.abort();
      this.#running = undefined;
      this.#shell.status.clear();
      this.#replace(undefined);
      this.#shell.showPicture(true);
      this.setAttribute("state", "loading");
    });
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now || !this.#live) return;
    if (name === "src") {
      this.#given = undefined;
      this.#explorer?.link?.forget();
    }
    const ready = this.getAttribute("state") === "ready";
    if (name === "set" && ready) void this.#follow(before, now).catch(() => this.#run());
    else if (name === "theme") this.#themes.update();
    else if (paneAttributes.includes(name)) void this.#explorer?.configure();
    else if (name !== "loading" || !this.#started) void this.#run();
  }

  async #follow(before: string | null, now: string | null): Promise<void> {
    const changes = changedSettings(before, now, this.controls);
    if (Object.keys(changes).length) await this.setControls(changes);
  }

  #run(cache?: RequestCache): Promise<Outcome | undefined> {
    this.#running?.abort();
    this.#running = new AbortController();
    this.setAttribute("state", "loading");
    return (this.#outcome = isSupported() ? this.#attempt(this.#running, cache) : this.#decline());
  }

  async #attempt(running: AbortController, cache?: RequestCache): Promise<Outcome | undefined> {
    const { signal } = running;
    const shell = this.#shell;
    let evaluation: Evaluation | undefined;
    try {
      await parsed(this);
      this.#themes.update();
      shell.arrange();
      signal.throwIfAborted();
      // A link may point into a figure that is far down the page.
      const linked = this.hasAttribute("link") && /[?&]limpid/.test(location.search);
      const eager = linked || this.getAttribute("loading") === "eager";
      if (!this.#started && !eager) await nearViewport(this, signal);
      signal.throwIfAborted();
      this.#started = true;
      this.#lang = langOf(this);
      // An editor's preview may be empty until its script has a program to give it.
      if (!this.#given && !hasProgram(this) && this.hasAttribute("keep-last")) return undefined;
      shell.status.working(() => this.#cancel(running));
      evaluation = await evaluateFigure(this, this.#given, {
        init: { signal, cache },
        onLocale: (locale) => shell.setLocale(locale),
        onProgress: (progress) => shell.status.advance(progress),
      });
      const explorer = await openExplorer(
        this,
        shell.frame,
        evaluation,
        this.#themes.theme,
        signal,
        () => {
          // The host's own places would hold the old and the new, which must not be seen together.
          if (evaluation?.article) this.#replace(undefined);
        },
      );
      this.#replace(explorer);
      shell.showPicture(false);
      shell.status.clear();
      explorer.setTheme(this.#themes.theme);
      explorer.reveal();
      const warnings = [
        ...unknownControls(this, explorer.changes.controls.shown),
        ...(await explorer.view.newWarnings()),
      ];
      return signal.aborted ? undefined : this.#finish(outcomeOf(evaluation, warnings));
    } catch (error) {
      return signal.aborted ? undefined : this.#fail(error, evaluation);
    }
  }

  #fail(error: unknown, evaluation?: Evaluation): Outcome {
    if (!this.hasAttribute("keep-last")) this.#replace(undefined);
    this.#shell.showFailure(error, this.#explorer !== undefined);
    return this.#finish(outcomeOf(evaluation, evaluation?.session.warnings, diagnosticOf(error)));
  }

  #cancel(running: AbortController): void {
    running.abort();
    if (!this.hasAttribute("keep-last")) this.#replace(undefined);
    this.#shell.status.cancelled(() => void this.#run());
    this.#finish(outcomeOf(undefined, [], diagnosticOf("The reader cancelled the evaluation.")));
  }

  async #decline(): Promise<Outcome> {
    const language = await loadLanguage(langOf(this)).catch(() => undefined);
    if (language) this.#shell.setLocale(language.locale);
    this.#shell.status.unsupported();
    return this.#finish(outcomeOf(undefined, [], diagnosticOf("This browser is too old.")));
  }

  #finish(outcome: Outcome): Outcome {
    for (const warning of outcome.warnings) console.warn(warning.message);
    this.setAttribute("state", outcome.error ? "error" : "ready");
    fire(this, "limpid-result", outcome);
    return outcome;
  }

  #replace(explorer: Explorer | undefined): void {
    this.#explorer?.dispose();
    this.#explorer = explorer;
  }
}
