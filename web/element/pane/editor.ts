import { html } from "../dom.js";

export interface EditorHooks {
  label: string;
  /** Rejects if the text is refused, and the editor then stays open. */
  commit: (text: string) => Promise<void>;
  onRefusal: (error: unknown) => void;
  /** `byKey` is false if the reader has moved the focus elsewhere. */
  onClose: (byKey: boolean) => void;
}

/** Lays a text box over a cell. Enter or leaving it commits; Escape abandons. */
export function openEditor(cell: HTMLElement, hooks: EditorHooks): void {
  const text = cell.textContent;
  const input = html("input", {
    value: text,
    "aria-label": hooks.label,
    autocomplete: "off",
    spellcheck: "false",
    enterkeyhint: "done",
  });
  let busy = false;

  const close = (byKey: boolean) => {
    busy = true;
    hooks.onClose(byKey);
    input.remove();
  };
  const commit = (byKey: boolean) => {
    if (busy) return;
    if (input.value === text) {
      close(byKey);
      return;
    }
    busy = true;
    hooks.commit(input.value).then(
      () => close(byKey),
      (error: unknown) => {
        busy = false;
        input.setAttribute("aria-invalid", "true");
        hooks.onRefusal(error);
      },
    );
  };

  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) commit(true);
    if (event.key !== "Escape") return;
    // The figure takes an Escape that nobody has dealt with as an order to clear its pins.
    event.preventDefault();
    close(true);
  });
  input.addEventListener("blur", () => commit(false));
  cell.append(input);
  input.focus();
  input.select();
}
