import type { Hooks, Request, Session } from "../engine/types.js";
import type { Locale } from "../locale/locale.js";
import { pageTheme, type Theme } from "./appearance.js";
import { html, resizeWatcher } from "./dom.js";
import { type Evaluation, startEvaluation } from "./evaluation.js";
import { fire, type Outcome, outcomeOf } from "./events.js";
import { Explorer } from "./explorer.js";
import { langOf, loadLanguage } from "./language.js";
import { affectsRequest, fileLoader, hasProgram, requestOf, textOf } from "./markup.js";
import { nearViewport, parsed } from "./page.js";
import { dataAttributes } from "./reader-options.js";
import { diagnosticOf, Status } from "./status.js";
import { attachStyledShadow } from "./styles/index.js";

const programAttributes = ["src", "sections", "max-seconds"];
const paneAttributes = ["show-data", "rows", "no-edit"];

/** `<limpid-figure>`. See docs/element.md. Its fields are private so that no framework sets them. */
export class LimpidFigure extends HTMLElement {
  static readonly observedAttributes = [
    ...programAttributes,
    ...paneAttributes,
    "loading",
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
    const runs = name === "loading" ? !this.#started : programAttributes.includes(name);
    if (runs) void this.#run();
    else if (name === "theme") this.#updateTheme();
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
      const lazy = !this.#started && this.getAttribute("loading") !== "eager";
      if (lazy) await nearViewport(this, signal);
      signal.throwIfAborted();
      this.#started = true;
      // An editor's preview may be empty until its script has a program to give it.
      if (!this.#given && !hasProgram(this) && this.hasAttribute("keep-last")) return undefined;
      this.#status.working(() => this.#cancel(running));
      const load = this.#given?.load ?? fileLoader(this, { signal, cache });
      const request = this.#given?.request ?? requestOf(this, load);
      const onProgress = this.#status.advance.bind(this.#status);
      const read = async (path: string) => textOf(await load(path));
      const { locale } = await loadLanguage(langOf(this), this.getAttribute("words"), read);
      const evaluation = await startEvaluation(request, { load, signal, onProgress });
      session = evaluation.session;
      await this.#show(evaluation, locale, signal);
      outcome = outcomeOf(session);
    } catch (error) {
      outcome = outcomeOf(session, diagnosticOf(error));
    }
    if (signal.aborted) return undefined;
    this.#finish(outcome);
    return outcome;
  }

  /** Takes over the session. What was on show stays unless the new result can be drawn. */
  async #show(evaluation: Evaluation, locale: Locale, signal: AbortSignal): Promise<void> {
    let explorer: Explorer | undefined;
    try {
      signal.throwIfAborted();
      explorer = new Explorer(this, evaluation, locale);
      explorer.element.classList.add("unready");
      this.#frame.prepend(explorer.element);
      explorer.setTheme(this.#theme ?? "light");
      explorer.draw();
      // An article's slots hold the old charts and the new, which must not be seen together.
      if (evaluation.article) this.#replace(undefined);
      // The attributes may change while the pane is read, and only the figure on show hears that.
      let settings;
      do {
        settings = this.#settings();
        await explorer.configure();
      } while (settings !== this.#settings());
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
    if (error) this.#status.failed(error, this.#explorer !== undefined);
    else this.#status.clear();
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

  #settings(): string {
    return JSON.stringify(paneAttributes.map((name) => this.getAttribute(name)));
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
    this.#theme = this.#frame.dataset.theme = this.#frame.style.colorScheme = theme;
    this.#explorer?.setTheme(theme);
  }
}
