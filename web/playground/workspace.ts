/** The open project: its editor, its list of files, its figure and its saved draft. */
import { button, html } from "../element/dom.js";
import type { DatasetSummary, LimpidFigure } from "../element/index.js";
import type { Engine } from "../engine/types.js";
import { save } from "./export.js";
import { type Draft, saveDraft, type Shelved } from "./drafts.js";
import { Editor } from "./editor.js";
import { describe } from "./intake.js";
import type { Actions, Notice } from "./notice.js";
import { Preview } from "./preview.js";
import { programFile, type Project, type ProjectFile } from "./project.js";
import { Shelf } from "./shelf.js";

export interface Parts {
  shelf: HTMLElement;
  editor: HTMLElement;
  files: HTMLElement;
  status: HTMLElement;
  figure: LimpidFigure;
}

export class Workspace {
  draft: Draft = { source: "", files: [], edited: false };
  readonly shelf: Shelf;
  readonly #editor: Editor;
  readonly #preview: Preview;
  #cannotSave = false;

  constructor(
    private readonly parts: Parts,
    private readonly engine: () => Promise<Engine>,
    private readonly notice: Notice,
  ) {
    const vocabulary = { tables: () => this.#tables() };
    this.#editor = new Editor(parts.editor, vocabulary, (source) => this.#change({ source }));
    this.shelf = new Shelf(parts.shelf, this.#warnOfStorage);
    this.#preview = new Preview(parts.figure, parts.status, this.#editor);
  }

  /** Replaces the project. One that the author has worked on goes on the shelf. */
  open(draft: Draft, message?: string, actions?: Actions): void {
    const shelved = this.draft.edited && this.shelf.add(this.draft);
    this.draft = draft;
    this.#editor.open(draft.source);
    this.#listFiles();
    this.#preview.open(draft);
    saveDraft(draft).catch(this.#warnOfStorage);
    if (shelved) {
      const back = { "Back to my draft": () => this.restore(shelved) };
      this.notice.show(message ?? "Your draft is kept in the Open menu.", { ...actions, ...back });
    } else if (message) {
      this.notice.show(message, actions);
    } else {
      this.notice.clear();
    }
  }

  restore(entry: Shelved): void {
    this.open(entry.draft);
    this.shelf.remove(entry);
  }

  setFiles(files: readonly ProjectFile[]): void {
    this.#change({ files });
    this.#listFiles();
  }

  #change(change: Partial<Project>): void {
    this.draft = { ...this.draft, ...change, edited: true };
    this.#preview.update(this.draft);
    saveDraft(this.draft).catch(this.#warnOfStorage);
  }

  readonly #warnOfStorage = (): void => {
    if (this.#cannotSave) return;
    this.#cannotSave = true;
    this.notice.fail(new Error("This browser cannot store your draft. Save it before you leave."));
  };

  /** A program that has never run has no datasets, but its files still have columns. */
  async #tables(): Promise<readonly DatasetSummary[]> {
    if (this.#preview.datasets.length > 0) return this.#preview.datasets;
    const engine = await this.engine();
    const read = async (file: ProjectFile) => {
      const dataset = await describe(engine, file).catch(() => undefined);
      return dataset && { ...dataset, name: file.name };
    };
    return (await Promise.all(this.draft.files.map(read))).filter((dataset) => !!dataset);
  }

  #remove(file: ProjectFile): void {
    const { files } = this.draft;
    this.setFiles(files.filter((other) => other !== file));
    this.notice.show(`Removed ${file.name}.`, { Undo: () => this.setFiles(files) });
  }

  #listFiles(): void {
    const saver = (name: string, content: () => BlobPart): HTMLElement =>
      button({ title: `Save ${name}` }, () => save(name, content()), name);
    const items = this.draft.files.map((file) =>
      html(
        "li",
        {},
        saver(file.name, () => file.bytes),
        button(
          { class: "dismiss", "aria-label": `Remove ${file.name}` },
          () => this.#remove(file),
          "×",
        ),
      ),
    );
    const program = html(
      "li",
      { class: "program" },
      saver(programFile, () => this.draft.source),
    );
    this.parts.files.replaceChildren(program, ...items);
  }
}
