import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Diagnostic } from "../engine/types.js";
import { complete, type Vocabulary } from "./completion.js";
import { limpidLanguage } from "./language.js";
import { programFile } from "./project.js";

export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: Element, vocabulary: Vocabulary, onChange: (source: string) => void) {
    this.#extensions = [
      limpidLanguage,
      syntaxHighlighting(classHighlighter),
      lineNumbers(),
      highlightActiveLineGutter(),
      history(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ override: [(context) => complete(context, vocabulary)], icons: false }),
      // Tab does not indent, so that it still leads out of the editor.
      keymap.of([
        { key: "Tab", run: acceptCompletion },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
      ]),
      EditorView.contentAttributes.of({ "aria-label": "Program", tabindex: "0" }),
      // The page takes dropped files. The editor would paste their text.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ];
    this.#view = new EditorView({ parent, extensions: EditorView.editable.of(false) });
  }

  /** Shows another program, with a history of its own. */
  open(source: string): void {
    this.#view.setState(EditorState.create({ doc: source, extensions: this.#extensions }));
  }

  /** Underlines the faults that lie in the program, as opposed to its data. */
  underline(error: Diagnostic | undefined, warnings: readonly Diagnostic[]): void {
    const marks = (error ? [error] : warnings).flatMap((fault) => {
      const span = this.#spanOf(fault);
      return span
        ? {
            ...span,
            severity: error ? ("error" as const) : ("warning" as const),
            message: fault.summary,
          }
        : [];
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  reveal(fault: Diagnostic): void {
    const span = this.#spanOf(fault);
    if (span) this.#view.dispatch({ selection: { anchor: span.from }, scrollIntoView: true });
    this.#view.focus();
  }

  /** The token at a fault's place. Columns count characters, where the editor counts UTF-16 units. */
  #spanOf({ file, line, column = 1 }: Diagnostic): { from: number; to: number } | undefined {
    const { doc } = this.#view.state;
    if (file !== programFile || !line) return undefined;
    const { from: start, text } = doc.line(Math.min(line, doc.lines));
    const offset = Array.from(text)
      .slice(0, column - 1)
      .join("").length;
    const token = /^(?:"(?:[^"\\]|\\.)*"?|[\w']+|[-+*/=<>&|]+|.)/u.exec(text.slice(offset))?.[0];
    return { from: start + offset, to: start + offset + (token?.length ?? 0) };
  }
}
