/** Keeps the figure, the underlines and the status line in step with the program. */
import { button, type Child, html } from "../element/dom.js";
import type { DatasetSummary, LimpidFigure, Outcome } from "../element/index.js";
import type { Diagnostic } from "../engine/types.js";
import { defaultLocale } from "../locale/locale.js";
import type { Editor } from "./editor.js";
import { loaderOf, programFile, type Project } from "./project.js";

/** Long enough to let a word be finished before it is called unknown. */
const typingPause = 250;

/** Messages set names in backticks. */
function withCode(summary: string): Child[] {
  return summary.split(/`([^`]+)`/).map((part, i) => (i % 2 ? html("code", {}, part) : part));
}

export class Preview {
  /** Those of the last program that ran. */
  datasets: readonly DatasetSummary[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #latest: Project | undefined;
  /** Whether the open project has had a good result, which an error should leave on show. */
  #hasRun = false;

  constructor(
    private readonly figure: LimpidFigure,
    private readonly status: HTMLElement,
    private readonly editor: Editor,
  ) {}

  /** Shows another project. Its errors do not appear under a chart that belongs to the last one. */
  open(project: Project): void {
    this.datasets = [];
    this.#hasRun = false;
    this.#schedule(project, 0);
  }

  update(project: Project): void {
    this.#schedule(project, typingPause);
  }

  #schedule(project: Project, delay: number): void {
    this.#latest = project;
    this.status.dataset.state = "running";
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#run(project), delay);
  }

  async #run(project: Project): Promise<void> {
    this.figure.toggleAttribute("keep-last", this.#hasRun);
    const outcome = await this.figure.evaluate(
      { source: project.source, file: programFile },
      { load: loaderOf(project) },
    );
    if (!outcome || project !== this.#latest) return;
    if (!outcome.error) {
      this.datasets = outcome.datasets;
      this.#hasRun = true;
    }
    this.editor.underline(outcome.error, outcome.warnings);
    this.#report(outcome);
  }

  #report({ error, warnings, datasets }: Outcome): void {
    const faults = error ? [error] : warnings;
    this.status.dataset.state = error ? "error" : faults.length > 0 ? "warning" : "ready";
    const tables = datasets.flatMap(({ name, rows }) =>
      rows === undefined ? [] : `${name}: ${defaultLocale.say("rowCount", { n: rows })}`,
    );
    const lines = faults.flatMap((fault) => ["\n", ...this.#describe(fault)]).slice(1);
    this.status.replaceChildren(
      ...(lines.length > 0 ? lines : [["No errors", ...tables].join(" · ")]),
    );
  }

  #describe(fault: Diagnostic): Child[] {
    if (fault.file !== programFile || !fault.line) return withCode(fault.summary);
    const place = button({}, () => this.editor.reveal(fault), `Line ${fault.line}`);
    return [place, " ", ...withCode(fault.summary)];
  }
}
