import { sharedEngine } from "../engine/shared.js";
import type { Hooks, Request, Session } from "../engine/types.js";
import { pageTheme, type Theme } from "./appearance.js";
import { html, resizeWatcher } from "./dom.js";
import { fire, type Outcome, outcomeOf } from "./events.js";
import { type Evaluation, Explorer } from "./explorer.js";
import { affectsRequest, fileLoader, hasProgram, requestOf } from "./markup.js";
import { nearViewport, parsed } from "./page.js";
import { dataAttributes } from "./reader-options.js";
import { diagnosticOf, Status } from "./status.js";
import { attachStyledShadow } from "./styles/index.js";

const programAttributes = ["src", "sections", "max-seconds"];

/** Past either of these, a second run is not made unless the reader asks for it. */
const lightInputs = 100_000;
const lightSeconds = 2;

/** `<limpid-figure>`. See docs/element.md. Its fields are private so that no framework sets them. */
export class LimpidFigure extends HTMLElement {
  static readonly observedAttributes = [
    ...programAttributes,
    "loading",
    "show-data",
    "rows",
    "no-edit",
    "theme",
  ];

  readonly #status = new Status();
  readonly #frame = html("div", { class: "limpid whole" }, this.#status.element);
  readonly #children = new MutationObserver((changes) => {
    if (!this.#given && changes.some(affectsRequest)) void this.#run();
  });
  readonly #resizes = resizeWatcher(() => this.#updateTheme());
  #given?: { request: Request; load?: Hooks["load"] };
  #running?: AbortController;
  #explorer?: Explorer;
  #theme?: Theme;
  #live = false;
  #started = false;

  constructor() {
    super();
    // A transition on an inherited colour is the one signal of every way that a page changes theme.
    const probe = html("span", { class: "probe" });
    probe.addEventListener("transitionend", () => this.#updateTheme());
    const [picture, prose] = [html("slot", { name: "picture" }), html("slot", { class: "prose" })];
    attachStyledShadow(this).append(picture, this.#frame, prose, probe);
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

  connectedCallback(): void {
    // A move has reset the tables' scroll bars.
    void this.#explorer?.configure();
    if (this.#live) return;
    this.#live = true;
    const attributeFilter = [...dataAttributes, "data-name", "data-encoding"];
    this.#children.observe(this, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter,
    });
    this.#resizes.observe(this);
    if (!this.#running) void this.#run();
  }

  disconnectedCallback(): void {
    // An element that is only being moved is back by then, and keeps its state.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#live = this.#started = false;
      this.#children.disconnect();
      this.#resizes.disconnect();
      this.#running?.abort();
      this.#running = undefined;
      this.#status.clear();
      this.#replace(undefined);
      this.setAttribute("state", "loading");
    });
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now || !this.#live) return;
    if (name === "src") this.#given = undefined;
    if (name === "theme") this.#updateTheme();
    else if (name === "loading" ? !this.#started : programAttributes.includes(name))
      void this.#run();
    else void this.#explorer?.configure();
  }

  async #run(cache?: RequestCache): Promise<Outcome | undefined> {
    this.#running?.abort();
    const running = (this.#running = new AbortController());
    const { signal } = running;
    this.setAttribute("state", "loading");
    let session: Session | undefined;
    let outcome: Outcome;
    try {
      await parsed();
      this.#updateTheme();
      this.#frame.classList.toggle("bare", this.#pictures().length === 0);
      signal.throwIfAborted();
      if (!this.#started && this.getAttribute("loading") !== "eager")
        await nearViewport(this, signal);
      signal.throwIfAborted();
      this.#started = true;
      // An editor's preview may be empty until its script has a program to give it.
      if (!this.#given && !hasProgram(this) && this.hasAttribute("keep-last")) return undefined;
      this.#status.working(() => this.#cancel(running));
      const evaluation = await this.#open(signal, cache);
      session = evaluation.session;
      await this.#show(evaluation, signal);
      outcome = outcomeOf(session);
    } catch (error) {
      outcome = outcomeOf(session, diagnosticOf(error));
    }
    if (signal.aborted) return undefined;
    this.#finish(outcome);
    return outcome;
  }

  async #open(signal: AbortSignal, cache?: RequestCache): Promise<Evaluation> {
    const load = this.#given?.load ?? fileLoader(this, { signal, cache });
    const [engine, request] = await Promise.all([
      sharedEngine(),
      this.#given?.request ?? requestOf(this, load),
    ]);
    const ticks: number[] = [];
    const onProgress: Hooks["onProgress"] = (progress) => {
      this.#status.advance(progress);
      if (progress.stage === "evaluating") ticks.push(progress.seconds);
    };
    const session = await engine.open(request, { load, signal, onProgress });
    const inputs = session.datasets.at(-1)?.end ?? 0;
    // Fetching is left out, since a second run does none.
    const seconds = (ticks.at(-1) ?? 0) - (ticks[0] ?? 0);
    const light = inputs <= lightInputs && seconds < lightSeconds;
    return { session, file: request.file, article: request.sections !== undefined, light };
  }

  /** Takes over the session. What was on show stays unless the new result can be drawn. */
  async #show(evaluation: Evaluation, signal: AbortSignal): Promise<void> {
    let explorer: Explorer | undefined;
    try {
      signal.throwIfAborted();
      explorer = new Explorer(this, evaluation);
      explorer.element.classList.add("unready");
      this.#frame.prepend(explorer.element);
      explorer.setTheme(this.#theme ?? "light");
      explorer.draw();
      // An article's slots hold the old charts and the new, which must not be seen together.
      if (evaluation.article) this.#replace(undefined);
      await explorer.configure();
      signal.throwIfAborted();
    } catch (error) {
      if (explorer) explorer.dispose();
      else void evaluation.session.dispose();
      throw error;
    }
    this.#replace(explorer);
    for (const picture of this.#pictures()) picture.remove();
    explorer.element.classList.remove("unready");
  }

  #finish(outcome: Outcome): void {
    const { error, warnings } = outcome;
    for (const warning of warnings) console.warn(warning.message);
    if (error && !this.hasAttribute("keep-last")) this.#replace(undefined);
    if (!error) this.#status.clear();
    else if (this.#explorer)
      this.#status.failed("This is the last result that worked. Now:", error);
    else this.#status.failed("This figure could not be drawn", error);
    this.setAttribute("state", error ? "error" : "ready");
    fire(this, "limpid-result", outcome);
  }

  #cancel(running: AbortController): void {
    running.abort();
    this.#finish(outcomeOf(undefined, diagnosticOf("The reader cancelled the evaluation.")));
    this.#status.cancelled(() => void this.#run());
  }

  #replace(explorer: Explorer | undefined): void {
    this.#explorer?.dispose();
    this.#explorer = explorer;
  }

  #pictures(): NodeListOf<Element> {
    return this.querySelectorAll(':scope > [slot="picture"]');
  }

  #updateTheme(): void {
    const page = pageTheme(this);
    const chosen = this.getAttribute("theme");
    const theme = chosen === "light" || chosen === "dark" ? chosen : page;

    this.#frame.classList.toggle("backed", theme !== page);
    if (theme === this.#theme) return;
    this.#theme = this.#frame.style.colorScheme = theme;
    this.#explorer?.setTheme(theme);
  }
}
